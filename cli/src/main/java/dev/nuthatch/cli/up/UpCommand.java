package dev.nuthatch.cli.up;

import dev.nuthatch.bundle.toolchain.CommandRun;
import dev.nuthatch.bundle.toolchain.Toolchain;
import dev.nuthatch.cli.host.Failure;
import dev.nuthatch.cli.host.Folders;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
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

    @Override
    public Integer call() throws IOException, InterruptedException {
        if (port < 1 || port > HIGHEST_PORT) {
            throw new ParameterException(command.commandLine(), "--port must be from 1 to " + HIGHEST_PORT);
        }
        PrintWriter out = command.commandLine().getOut();
        try (DataFolder data = DataFolder.open(dataFolder)) {
            Child.stopOrphans(data);
            Ports ports = Ports.around(port);
            prerequisite(data, "git", "--version");
            String upstream = prerequisite(data, "npm", "config", "get", "registry");
            Optional<String> givenToken = Folders.setting("NUTHATCH_ADMIN_TOKEN");
            String token = givenToken.isPresent() ? givenToken.get() : data.secret("admin-token");
            out.println("Checking the compilers (the first time, npm installs them)");
            Toolchain.in(Folders.cache());

            out.println("Starting, with data and logs in " + data.root());
            Stack stack = new Stack(
                    data,
                    ports,
                    token,
                    Folders.setting("NUTHATCH_NPM_UPSTREAM")
                            .or(() -> Optional.of(upstream))
                            .filter(url -> url.matches("https?://\\S+")),
                    out);
            Runtime.getRuntime().addShutdownHook(new Thread(() -> {
                out.println("Stopping");
                stack.stop();
            }));
            stack.start();
            String url = Ports.url(port);
            if (!noExample) {
                ExamplePush.once(data, url, token, out);
            }
            welcome(out, url, givenToken.isPresent() ? "$NUTHATCH_ADMIN_TOKEN" : token);
            // Only a signal ends this, and the hook above then stops the stack.
            new CountDownLatch(1).await();
            return 0;
        }
    }

    private static String prerequisite(DataFolder data, String... words) {
        try {
            return CommandRun.of(List.of(words), data.root(), Duration.ofMinutes(1))
                    .output()
                    .strip();
        } catch (IOException e) {
            throw new Failure(words[0] + " is needed and was not found on the PATH");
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
