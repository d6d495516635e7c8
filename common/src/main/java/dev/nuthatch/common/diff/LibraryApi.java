package dev.nuthatch.common.diff;

import com.fasterxml.jackson.databind.JsonNode;
import dev.nuthatch.common.blob.BlobStore;
import dev.nuthatch.common.blob.Tree;
import dev.nuthatch.common.component.BundleFiles;
import dev.nuthatch.common.component.Component;
import dev.nuthatch.common.json.Json;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * All that is compared between two versions of a library.
 *
 * @param fingerprints by component; empty if they are not known
 * @param exports the named exports of the package's root; null if they are not known
 */
public record LibraryApi(
        List<Component> components,
        Map<String, String> fingerprints,
        @Nullable List<String> exports) {
    public static LibraryApi read(Tree bundle, BlobStore blobs) {
        String exports = bundle.files().get(BundleFiles.EXPORTS);
        return new LibraryApi(
                List.of(blobs.getJson(bundle.hashOf(BundleFiles.COMPONENTS), Component[].class)),
                Json.texts(blobs.getJson(bundle.hashOf(BundleFiles.FINGERPRINTS), JsonNode.class)),
                exports == null ? null : List.of(blobs.getJson(exports, String[].class)));
    }
}
