package dev.nuthatch.common.component;

import dev.nuthatch.common.blob.BlobStore;
import dev.nuthatch.common.blob.Gzip;
import dev.nuthatch.common.json.Json;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.zip.GZIPInputStream;

/**
 * What a package offers besides its components.
 *
 * @param exports the root's types, functions and other values by name, each a signature of one part
 * @param cssVariables all that its sheets set or read
 */
public record Declared(Map<String, Signature> exports, List<String> cssVariables) {
    /** Gives its hash. It is compressed, since a large library's types take megabytes. */
    public String storeIn(BlobStore blobs) {
        return blobs.put(Gzip.of(Json.bytes(this)));
    }

    public static Declared stored(String hash, BlobStore blobs) {
        try (InputStream json = new GZIPInputStream(new ByteArrayInputStream(blobs.get(hash)))) {
            return Json.read(json.readAllBytes(), Declared.class);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
