package dev.nuthatch.cli.up;

import dev.nuthatch.cli.host.Folders;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** {@code nuthatch up}. */
@Command(
        name = "up",
        description = "Start Kafka, PostgreSQL and the three services on loopback. Ctrl+C stops them all.",
        footer = {
            "",
            "The admin token is NUTHATCH_ADMIN_TOKEN; without it, one is made, kept and printed.",
            "",
            "Example: nuthatch up --port 9000 --data ~/nuthatch-data"
        })
public final class UpCommand implements Callable<Integer> {
    private static final int HIGHEST_PORT = 65_535;

    @Spec
    CommandSpec command;

    @Option(names = "--port", paramLabel = "PORT", description = "The port of the registry. Default: 8080")
    int port = 8080;

    @Option(names = "--data", paramLabel = "DIR", description = "Where everything is stored. Default: .nuthatch")
    Path dataFolder = Path.of(".nuthatch");

    @Option(names = "--no-example", description = "Do not push the example library on first start.")
    boolean noExample;

    @Option(names = "--dev", description = "Run the services in Quarkus's dev mode, with the Dev UI. Needs a checkout.")
    boolean dev;

    @Override
    public Integer call() throws IOException, InterruptedException {
        if (port < 1 || port > HIGHEST_PORT) {
            throw new ParameterException(command.commandLine(), "--port must be from 1 to " + HIGHEST_PORT);
        }
        PrintWriter out = command.commandLine().getOut();
        try (LocalInstance instance = LocalInstance.start(dataFolder, port, dev, Map.of(), out)) {
            if (!noExample) {
                ExamplePush.once(instance.data(), instance.url(), instance.token(), out);
            }
            welcome(
                    out,
                    instance.url(),
                    Folders.setting("NUTHATCH_ADMIN_TOKEN").isPresent() ? "$NUTHATCH_ADMIN_TOKEN" : instance.token());
            instance.supervise();
            return 0;
        }
    }

    private static void welcome(PrintWriter out, String url, String token) {
        out.printf("%nNuthatch is ready at %s%n%n", url);
        out.printf("  Admin token: %s%n%n", token);
        out.printf("  Next, in your library's repository:%n%n");
        out.printf("    git push %s/git/my-ui.git HEAD%n%n", url.replace("//", "//admin:" + token + "@"));
        out.println("Ctrl+C stops it.");
    }
}
