package dev.nuthatch.cli.admin;

import static java.util.Objects.requireNonNullElse;

import dev.nuthatch.cli.host.Failure;
import dev.nuthatch.cli.host.Folders;
import dev.nuthatch.cli.up.LocalInstance;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Which registry a command is for. */
public final class Target {
    @Option(
            names = "--url",
            paramLabel = "URL",
            description = "The registry. Default: NUTHATCH_URL, else the one of --data, else http://127.0.0.1:8080")
    @Nullable
    String url;

    @Option(
            names = "--data",
            paramLabel = "DIR",
            description =
                    "The data folder of a local one, which is started for the command if it is not running. Default: .nuthatch")
    @Nullable
    Path data;

    @Option(
            names = "--token",
            paramLabel = "TOKEN",
            description = "Default: NUTHATCH_TOKEN, NUTHATCH_ADMIN_TOKEN, or the one in the data folder.")
    @Nullable
    String token;

    @FunctionalInterface
    public interface Use<T> {
        T with(Registry registry) throws IOException, InterruptedException;
    }

    public <T> T use(Use<T> work) throws IOException, InterruptedException {
        Optional<String> given = Optional.ofNullable(token).or(Registry::givenToken);
        Optional<String> named = Optional.ofNullable(url)
                .or(() -> Folders.setting("NUTHATCH_URL").filter(unused -> data == null));
        Path folder = requireNonNullElse(data, Path.of(".nuthatch"));
        if (named.isPresent() || (data == null && !Files.exists(folder.resolve("format")))) {
            return work.with(Registry.strict(named.orElse(Registry.USUAL_URL), given));
        }
        if (!Files.exists(folder.resolve("format"))) {
            throw new Failure(folder + " is not a data folder of Nuthatch");
        }
        Optional<String> running = LocalInstance.runningIn(folder);
        if (running.isPresent()) {
            Path kept = folder.resolve("secrets/admin-token");
            return work.with(Registry.strict(
                    running.get(),
                    given.isEmpty() && Files.exists(kept)
                            ? Optional.of(Files.readString(kept).strip())
                            : given));
        }
        try (LocalInstance instance = LocalInstance.start(folder, Map.of())) {
            return work.with(Registry.strict(instance.url(), Optional.of(instance.token())));
        }
    }
}
