package dev.nuthatch.cli.host;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.Optional;

/** Where Nuthatch is installed, and where it keeps what it can fetch or build again. */
public final class Folders {
    private Folders() {}

    /** The distribution, as named by the script that started us. */
    public static Path home() {
        return Path.of(requireNonNull(
                        System.getProperty("nuthatch.home"), "Start Nuthatch with its bin/nuthatch script"))
                .toAbsolutePath();
    }

    public static Path cache() {
        return setting("NUTHATCH_CACHE_DIR")
                .map(Path::of)
                .or(() -> setting("XDG_CACHE_HOME").map(folder -> Path.of(folder, "nuthatch")))
                .orElseGet(() -> Path.of(setting("HOME").orElse(System.getProperty("user.home")), ".cache", "nuthatch"))
                .toAbsolutePath();
    }

    /** An environment variable that is set and not blank. */
    public static Optional<String> setting(String name) {
        return Optional.ofNullable(System.getenv(name)).filter(value -> !value.isBlank());
    }
}
