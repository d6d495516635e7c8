package dev.nuthatch.common.cache;

import dev.nuthatch.common.blob.AtomicFile;
import dev.nuthatch.common.json.Json;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/** Results of pure work, kept on disk by a hash of their inputs. Safe to share between threads and processes. */
public final class Memo {
    private final Path folder;

    public Memo(Path folder) {
        this.folder = folder;
    }

    /** Also notes the use, by which a {@link Sweep} goes. */
    public <T> Optional<T> find(String key, Class<T> type) {
        Lease.touch(folder.resolve(key));
        return peek(key, type);
    }

    /** Leaves the file as it is. */
    public <T> Optional<T> peek(String key, Class<T> type) {
        try {
            return Optional.of(Json.read(Files.readAllBytes(folder.resolve(key)), type));
        } catch (IOException | UncheckedIOException absentOrDamaged) {
            return Optional.empty();
        }
    }

    public void keep(String key, Object result) {
        AtomicFile.write(folder.resolve(key), Json.bytes(result), false);
    }
}
