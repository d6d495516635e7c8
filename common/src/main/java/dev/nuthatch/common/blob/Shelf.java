package dev.nuthatch.common.blob;

import java.io.UncheckedIOException;
import java.time.Instant;
import java.util.List;
import java.util.Optional;

/** Where a {@link BlobStore} keeps its bytes: a folder, or a bucket. Faults are {@link UncheckedIOException}s. */
public interface Shelf {
    record Item(String key, Instant modified) {}

    boolean has(String key);

    Optional<byte[]> read(String key);

    /** A reader sees all of the content or none. */
    void write(String key, byte[] content);

    /** The item counts as modified now. Nothing happens if it is not there. */
    void move(String from, String to);

    void delete(String key);

    /** Every item whose key starts with a folder's name and a slash. */
    List<Item> list(String folder);
}
