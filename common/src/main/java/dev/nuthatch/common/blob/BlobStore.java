package dev.nuthatch.common.blob;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.nuthatch.common.json.Json;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Files named by the hash of their content. Safe to share between threads and processes. */
public final class BlobStore {
    private final Path folder;
    private final boolean durable;

    private BlobStore(Path folder, boolean durable) {
        this.folder = folder;
        this.durable = durable;
    }

    /** A store whose writes survive a power cut. */
    public static BlobStore durable(Path folder) {
        return new BlobStore(folder, true);
    }

    /** A faster store, for what can be built again. */
    public static BlobStore scratch(Path folder) {
        return new BlobStore(folder, false);
    }

    /** Stores the content unless it is there already, and returns its hash. */
    public String put(byte[] content) {
        String hash = Hashes.of(content);
        if (!has(hash)) {
            AtomicFile.write(fileOf(hash), content, durable);
        }
        return hash;
    }

    public String putText(String text) {
        return put(text.getBytes(UTF_8));
    }

    public String putJson(Object value) {
        return put(Json.bytes(value));
    }

    public boolean has(String hash) {
        return Files.exists(fileOf(hash));
    }

    public byte[] get(String hash) {
        try {
            return Files.readAllBytes(fileOf(hash));
        } catch (IOException e) {
            throw new UncheckedIOException("Could not read blob " + hash + ": " + e, e);
        }
    }

    public <T> T getJson(String hash, Class<T> type) {
        return Json.read(get(hash), type);
    }

    public Tree getTree(String hash) {
        return getJson(hash, Tree.class);
    }

    private Path fileOf(String hash) {
        if (!Hashes.isHash(hash)) {
            throw new IllegalArgumentException("Not a blob hash: " + hash);
        }
        return folder.resolve(hash.substring(0, 2)).resolve(hash.substring(2));
    }
}
