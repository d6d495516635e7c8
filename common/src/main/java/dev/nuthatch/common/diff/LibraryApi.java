package dev.nuthatch.common.diff;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import dev.nuthatch.common.blob.BlobStore;
import dev.nuthatch.common.blob.Tree;
import dev.nuthatch.common.cache.Recent;
import dev.nuthatch.common.component.BundleFiles;
import dev.nuthatch.common.component.Component;
import dev.nuthatch.common.component.Declared;
import dev.nuthatch.common.component.Signature;
import dev.nuthatch.common.json.Json;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * All that is compared between two versions of a library. The last three are absent from what an earlier Nuthatch wrote.
 *
 * @param fingerprints by component; empty if they are not known
 * @param exports the named exports of the package's root; null if they are not known
 * @param signatures by component
 */
public record LibraryApi(
        List<Component> components,
        Map<String, String> fingerprints,
        @Nullable List<String> exports,
        Map<String, Signature> signatures,
        @Nullable Declared declared,
        @Nullable PackageTerms terms) {
    private static final Recent<Declared> READ = new Recent<>(8);

    public LibraryApi {
        signatures = requireNonNullElse(signatures, Map.of());
    }

    public LibraryApi(List<Component> components, Map<String, String> fingerprints, @Nullable List<String> exports) {
        this(components, fingerprints, exports, Map.of(), null, null);
    }

    /** Whether a bundle's records were made by today's reader. Others are to be read again from their packages. */
    public static boolean isCurrent(Tree bundle) {
        return bundle.files().containsKey(BundleFiles.DECLARED);
    }

    public static LibraryApi read(Tree bundle, BlobStore blobs) {
        String exports = bundle.files().get(BundleFiles.EXPORTS);
        String declared = bundle.files().get(BundleFiles.DECLARED);
        String manifest = bundle.files().get(BundleFiles.PACKAGE + "/package.json");
        List<Component> components = List.of(blobs.getJson(bundle.hashOf(BundleFiles.COMPONENTS), Component[].class));
        Map<String, Signature> signatures = new HashMap<>();
        components.forEach(component ->
                Signature.stored(component, blobs).ifPresent(found -> signatures.put(component.name(), found)));
        return new LibraryApi(
                components,
                Json.texts(blobs.getJson(bundle.hashOf(BundleFiles.FINGERPRINTS), JsonNode.class)),
                exports == null ? null : List.of(blobs.getJson(exports, String[].class)),
                signatures,
                declared == null ? null : READ.get(declared, () -> Declared.stored(declared, blobs)),
                manifest == null || declared == null ? null : PackageTerms.of(manifestIn(blobs.get(manifest))));
    }

    /** npm takes a manifest with bytes that are not UTF-8, and those are never in a name or a range. */
    private static JsonNode manifestIn(byte[] bytes) {
        try {
            return Json.read(bytes, JsonNode.class);
        } catch (UncheckedIOException e) {
            return Json.read(new String(bytes, UTF_8), JsonNode.class);
        }
    }
}
