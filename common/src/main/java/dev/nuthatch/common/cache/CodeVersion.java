package dev.nuthatch.common.cache;

import dev.nuthatch.common.blob.Hashes;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.UUID;

/** Tells one build of Nuthatch from another, so that no result outlives the code that made it. */
public final class CodeVersion {
    private CodeVersion() {}

    /** A hash of the jar that holds the class. Unpacked classes may change at any time, and never get the same twice. */
    public static String of(Class<?> type) {
        try {
            Path code = Path.of(
                    type.getProtectionDomain().getCodeSource().getLocation().toURI());
            return Files.isRegularFile(code)
                    ? Hashes.of(Files.readAllBytes(code))
                    : UUID.randomUUID().toString();
        } catch (IOException | URISyntaxException e) {
            throw new IllegalStateException("Could not read the code of " + type, e);
        }
    }
}
