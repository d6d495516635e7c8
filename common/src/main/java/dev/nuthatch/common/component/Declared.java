package dev.nuthatch.common.component;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonInclude;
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
import org.jspecify.annotations.Nullable;

/**
 * What a package offers besides its components.
 *
 * @param exports the root's types, functions and other values by name, each a signature of one part
 * @param cssVariables all that its sheets set or read
 * @param traits of each export of the root, components too
 */
public record Declared(Map<String, Signature> exports, List<String> cssVariables, Map<String, Traits> traits) {
    /**
     * How an export may be used, apart from its type.
     *
     * @param deprecation the words of its {@code @deprecated} tag, which may be none
     * @param callable whether it can be called without {@code new}
     * @param members the names that the package declares on it, such as {@code fail} on {@code Toast}; null if it may have any
     */
    @JsonInclude(JsonInclude.Include.NON_NULL)
    public record Traits(
            @Nullable String deprecation,
            boolean callable,
            @Nullable List<String> members) {}

    public Declared {
        traits = requireNonNullElse(traits, Map.of());
    }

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
