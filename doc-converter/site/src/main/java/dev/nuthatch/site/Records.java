package dev.nuthatch.site;

import com.fasterxml.jackson.databind.JsonNode;
import dev.nuthatch.common.blob.BlobStore;
import dev.nuthatch.common.blob.Tree;
import dev.nuthatch.common.cache.Recent;
import dev.nuthatch.common.component.BundleFiles;
import dev.nuthatch.common.component.Component;
import dev.nuthatch.common.component.Signature;
import dev.nuthatch.common.json.Json;
import dev.nuthatch.common.library.Framework;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a version's bundle says of its components. All is empty for a version that has no bundle yet. */
final class Records {
    /** By the hash of their file, which most pushes leave as it is. */
    private static final Recent<List<Component>> COMPONENTS = new Recent<>(16);

    private static final Recent<JsonNode> TYPES = new Recent<>(16);

    private final BlobStore blobs;
    private final Tree bundle;
    private final List<Component> components;
    private final Set<String> exports;
    private final @Nullable Framework live;

    Records(BlobStore blobs, Tree bundle) {
        this.blobs = blobs;
        this.bundle = bundle;
        this.components = hashOf(BundleFiles.COMPONENTS)
                .map(hash -> COMPONENTS.get(
                        hash,
                        () -> Stream.of(blobs.getJson(hash, Component[].class))
                                .filter(one -> one.aliasOf() == null)
                                .toList()))
                .orElse(List.of());
        this.exports = hashOf(BundleFiles.EXPORTS)
                .map(hash -> Set.copyOf(List.of(blobs.getJson(hash, String[].class))))
                .orElse(Set.of());
        this.live = hashOf(BundleFiles.LIVE)
                .map(hash -> Json.convert(blobs.getJson(hash, JsonNode.class).path("framework"), Framework.class))
                .orElse(null);
    }

    /** Without the parts that are exports too, which would be shown twice. */
    List<Component> components() {
        return components;
    }

    /** Differs whenever a record or a named type does. */
    String version() {
        return Stream.of(BundleFiles.COMPONENTS, BundleFiles.TYPES)
                .map(this::hashOf)
                .toList()
                .toString();
    }

    /** Empty unless the package's root exports it by name. */
    String importLine(Component component, String packageName) {
        String export = Component.exportOf(component.name());
        return exports.contains(export) && export.matches("[\\p{L}\\p{N}_$]+")
                ? "import { " + export + " } from '" + packageName + "';"
                : "";
    }

    /** The definitions of the types that its members name, by name. A release of an earlier Nuthatch has none. */
    Map<String, String> namedTypes(Component component) {
        return hashOf(BundleFiles.TYPES)
                .map(hash -> TYPES.get(hash, () -> blobs.getJson(hash, JsonNode.class)))
                .map(all -> Json.texts(all.path(component.name())))
                .orElse(Map.of());
    }

    Signature signature(Component component) {
        return Signature.stored(component, blobs).orElseGet(() -> Signature.of(component));
    }

    /** The framework, if the demos' shared script can run a playground and edited demos. */
    Optional<Framework> live() {
        return Optional.ofNullable(live);
    }

    private Optional<String> hashOf(String path) {
        return Optional.ofNullable(bundle.files().get(path));
    }
}
