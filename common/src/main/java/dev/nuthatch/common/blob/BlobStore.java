package dev.nuthatch.common.blob;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.nuthatch.common.json.Json;
import dev.nuthatch.common.text.TreePaths;
import java.io.UncheckedIOException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Files named by the hash of their content. Safe to share between threads and processes. */
public final class BlobStore {
    private static final String TRASH = "trash";

    private final Shelf shelf;

    /** How many blobs a collection set aside, and how many it deleted. */
    public record Collected(int trashed, int deleted) {}

    public BlobStore(Shelf shelf) {
        this.shelf = shelf;
    }

    /** A folder whose writes survive a power cut. */
    public static BlobStore durable(Path folder) {
        return new BlobStore(new FolderShelf(folder, true));
    }

    /** A faster folder, for what can be built again. */
    public static BlobStore scratch(Path folder) {
        return new BlobStore(new FolderShelf(folder, false));
    }

    /** Gone with the process. */
    public static BlobStore inMemory() {
        return new BlobStore(new MemoryShelf());
    }

    /** Stores the content unless it is there already, and returns its hash. */
    public String put(byte[] content) {
        String hash = Hashes.of(content);
        if (!has(hash)) {
            shelf.write(keyOf(hash), content);
        }
        return hash;
    }

    public String putText(String text) {
        return put(text.getBytes(UTF_8));
    }

    public String putJson(Object value) {
        return put(Json.bytes(value));
    }

    /** Whoever remembers a hash from an earlier build must ask this before using it again. */
    public boolean has(String hash) {
        return shelf.has(keyOf(hash));
    }

    public Optional<byte[]> find(String hash) {
        // The third look is for a blob that left the trash between the first two.
        return shelf.read(keyOf(hash)).or(() -> shelf.read(TRASH + "/" + hash)).or(() -> shelf.read(keyOf(hash)));
    }

    public byte[] get(String hash) {
        return find(hash)
                .orElseThrow(() -> new UncheckedIOException(
                        "Could not read blob " + hash + ": it is missing", new NoSuchFileException(hash)));
    }

    public <T> T getJson(String hash, Class<T> type) {
        return Json.read(get(hash), type);
    }

    public Tree getTree(String hash) {
        return getJson(hash, Tree.class);
    }

    /** Throws unless the store can be written. */
    public void probe() {
        String key = "probes/" + UUID.randomUUID();
        shelf.write(key, new byte[] {1});
        shelf.delete(key);
    }

    /** Every hash outside the trash. */
    public Stream<String> hashes() {
        return items().map(item -> item.key().replace("/", "")).filter(Hashes::isHash);
    }

    /**
     * Moves the blobs that are not live to the trash, where they can still be read. A later collection brings back
     * those that have become live and deletes the rest. So a build may go on using any blob that it has seen, with no lock.
     *
     * @param before nothing is touched that was written or trashed since. It must precede the start of every running build
     */
    public Collected collect(Set<String> live, Instant before) {
        int deleted = 0;
        for (Shelf.Item item : shelf.list(TRASH)) {
            String hash = TreePaths.fileName(item.key());
            if (live.contains(hash)) {
                shelf.move(item.key(), keyOf(hash));
            } else if (item.modified().isBefore(before)) {
                shelf.delete(item.key());
                deleted++;
            }
        }
        List<String> unused = items().filter(item -> item.modified().isBefore(before))
                .map(Shelf.Item::key)
                .filter(key -> !live.contains(key.replace("/", "")))
                .toList();
        unused.forEach(key -> shelf.move(key, TRASH + "/" + key.replace("/", "")));
        return new Collected(unused.size(), deleted);
    }

    private Stream<Shelf.Item> items() {
        return IntStream.range(0, 256).mapToObj("%02x"::formatted).flatMap(folder -> shelf.list(folder).stream());
    }

    private static String keyOf(String hash) {
        if (!Hashes.isHash(hash)) {
            throw new IllegalArgumentException("Not a blob hash: " + hash);
        }
        return hash.substring(0, 2) + "/" + hash.substring(2);
    }
}
