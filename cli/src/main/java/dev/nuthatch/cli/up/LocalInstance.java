package dev.nuthatch.cli.up;

import dev.nuthatch.bundle.toolchain.CommandRun;
import dev.nuthatch.bundle.toolchain.Toolchain;
import dev.nuthatch.cli.host.Failure;
import dev.nuthatch.cli.host.Folders;
import dev.nuthatch.common.json.Json;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The stack of one data folder, for a command that needs it only while it runs. */
public final class LocalInstance implements AutoCloseable {
    private final DataFolder data;
    private final Stack stack;
    private final String url;
    private final String token;

    private LocalInstance(DataFolder data, Stack stack, String url, String token) {
        this.data = data;
        this.stack = stack;
        this.url = url;
        this.token = token;
    }

    /** On a free port, and without a word. {@code settings} are for registry-api. */
    public static LocalInstance start(Path folder, Map<String, String> settings)
            throws IOException, InterruptedException {
        return start(folder, 0, false, settings, new PrintWriter(Writer.nullWriter()));
    }

    static LocalInstance start(Path folder, int port, boolean dev, Map<String, String> given, PrintWriter out)
            throws IOException, InterruptedException {
        DataFolder data = DataFolder.open(folder);
        Child.stopOrphans(data, port);
        Ports ports = Ports.around(port);
        prerequisite(data, "git", "--version");
        String upstream = prerequisite(data, "npm", "config", "get", "registry");
        Optional<String> givenToken = Folders.setting("NUTHATCH_ADMIN_TOKEN");
        String token = givenToken.isPresent() ? givenToken.get() : data.secret("admin-token");
        Map<String, String> settings = new HashMap<>(given);
        settings.put("NUTHATCH_ADMIN_TOKEN", token.replace("$", "\\$"));
        settings.put("NUTHATCH_SECRET_KEY", SecretKeys.of(data).replace("$", "\\$"));
        Folders.setting("NUTHATCH_NPM_UPSTREAM")
                .or(() -> Optional.of(upstream))
                .filter(url -> url.matches("https?://\\S+"))
                .ifPresent(url -> settings.put("NUTHATCH_NPM_UPSTREAM", url));
        if (settings.getOrDefault("NUTHATCH_NPM_UPSTREAM", "")
                .matches("http://(.*@)?(localhost|127\\.0\\.0\\.1):" + ports.registry() + "(/.*)?")) {
            out.println(
                    "Warning: the upstream npm registry is this Nuthatch itself, so packages that are not published here are refused."
                            + " Set NUTHATCH_NPM_UPSTREAM and npm_config_registry to another registry");
        }
        Services mode = dev ? Services.DevMode.prepare() : new Services.Packaged();
        out.println("Checking the compilers (the first time, npm installs them)");
        Toolchain.in(Folders.cache());
        out.println("Starting, with data and logs in " + data.root());
        Stack stack = new Stack(data, ports, mode, settings, out);
        Runtime.getRuntime().addShutdownHook(new Thread(() -> {
            out.println("Stopping");
            stack.stop();
        }));
        stack.start();
        if (dev) {
            Stream.of(ports.registry(), ports.docConverter(), ports.bundleBuilder())
                    .forEach(one -> out.println("  Dev UI: " + Ports.url(one) + "/q/dev-ui/"));
        }
        return new LocalInstance(data, stack, Ports.url(ports.registry()), token);
    }

    /** The URL of the {@code up} that is using a data folder, if one is. */
    public static Optional<String> runningIn(Path folder) throws IOException {
        return DataFolder.isInUse(folder)
                ? Optional.of(Ports.url(Json.read(Files.readAllBytes(folder.resolve("run/ports.json")), Ports.class)
                        .registry()))
                : Optional.empty();
    }

    public String url() {
        return url;
    }

    public String token() {
        return token;
    }

    /** Keeps {@code up} from pushing the example library to this data. */
    public void forgoExample() throws IOException {
        ExamplePush.markDone(data);
    }

    DataFolder data() {
        return data;
    }

    /** Only a signal ends this. */
    void supervise() throws IOException, InterruptedException {
        stack.watch();
    }

    @Override
    public void close() throws IOException {
        stack.stop();
        data.close();
    }

    private static String prerequisite(DataFolder data, String... words) {
        try {
            return CommandRun.of(List.of(words), data.root(), Duration.ofMinutes(30))
                    .output()
                    .strip();
        } catch (IOException e) {
            boolean absent = String.valueOf(e.getMessage()).startsWith("Cannot run program");
            throw new Failure(
                    absent ? words[0] + " is needed and was not found on the PATH" : String.valueOf(e.getMessage()));
        }
    }
}
