package dev.nuthatch.registry.mcp;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.nuthatch.common.blob.BlobStore;
import dev.nuthatch.common.blob.Tree;
import dev.nuthatch.common.component.BundleFiles;
import dev.nuthatch.common.component.Component;
import dev.nuthatch.common.diff.Change;
import dev.nuthatch.common.given.GivenPackage;
import dev.nuthatch.common.json.Json;
import dev.nuthatch.common.library.Framework;
import dev.nuthatch.common.library.Manifest;
import dev.nuthatch.impact.judge.PackageApi;
import dev.nuthatch.registry.component.Diffs;
import dev.nuthatch.registry.library.LibraryRow;
import dev.nuthatch.registry.mcp.Catalog.Chosen;
import dev.nuthatch.registry.version.VersionRow;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;

/** The tools that answer from a version's package. */
@Singleton
class Apis {
    private static final int KEPT = 8;

    private final Catalog catalog;
    private final Diffs diffs;
    private final BlobStore blobs;
    private final SnippetCheck snippets = new SnippetCheck();
    /** By the hash of the bundle. A model checks one snippet after another against the same version. */
    private final Cache<String, PackageApi> packages =
            Caffeine.newBuilder().maximumSize(KEPT).softValues().build();

    Apis(Catalog catalog, Diffs diffs, BlobStore blobs) {
        this.catalog = catalog;
        this.diffs = diffs;
        this.blobs = blobs;
    }

    String ofComponent(Arguments arguments) {
        Chosen chosen = catalog.chosen(arguments);
        Component component = catalog.component(arguments.required(Parameter.COMPONENT), chosen);
        Tree bundle = blobs.getTree(chosen.bundleTree());
        Manifest manifest = manifest(bundle);
        List<String> exports = json(bundle, BundleFiles.EXPORTS)
                .map(names -> names.valueStream().map(JsonNode::asText).toList())
                .orElse(null);
        String deprecation = chosen.version().deprecation;
        return new ApiText(
                                component,
                                json(bundle, BundleFiles.LIVE)
                                        .map(live -> Json.convert(live.path("framework"), Framework.class))
                                        .orElseGet(manifest::framework),
                                new PackageImports(
                                                manifest.name(), manifest.file().root(), exports)
                                        .of(component),
                                Json.texts(json(bundle, BundleFiles.TYPES)
                                        .orElseGet(Json::object)
                                        .path(component.name())))
                        .write(chosen.label())
                + (deprecation == null ? "" : "\n\n" + chosen.label() + " is deprecated: " + deprecation);
    }

    String changes(Arguments arguments) {
        LibraryRow library = catalog.library(arguments.required(Parameter.LIBRARY));
        VersionRow to = catalog.version(library, arguments.text(Parameter.TO));
        Optional<String> from =
                arguments.text(Parameter.FROM).map(name -> catalog.version(library, Optional.of(name)).name);
        Diffs.Comparison comparison = diffs.compare(library, from.orElse(null), to.name);
        Optional<String> component = arguments
                .text(Parameter.COMPONENT)
                .map(name -> catalog.component(
                                name,
                                new Chosen(library, to),
                                new Chosen(library, catalog.version(library, Optional.of(comparison.from()))))
                        .name());
        List<Change> changes = comparison.diff().changes().stream()
                .filter(change -> component.map(name -> concerns(change, name)).orElse(true))
                .toList();
        return ChangesText.of(
                component.map(name -> name + " in ").orElse("") + library.name + " from " + comparison.from() + " to "
                        + comparison.to(),
                changes,
                arguments.flag(Parameter.BREAKING_ONLY));
    }

    /** A component's parts, such as {@code Form.Item}, count as its own. */
    private static boolean concerns(Change change, String component) {
        return (change.component() + ".").startsWith(component + ".");
    }

    String check(Arguments arguments) {
        Chosen chosen = catalog.chosen(arguments);
        Snippet snippet = Snippet.of(arguments.verbatim(Parameter.CODE), arguments.required(Parameter.LANGUAGE));
        Tree bundle = blobs.getTree(chosen.bundleTree());
        PackageApi api = requireNonNull(packages.get(chosen.bundleTree(), hash -> PackageApi.of(bundle, blobs)));
        return snippets.check(snippet, manifest(bundle).name(), api, chosen.label());
    }

    private Manifest manifest(Tree bundle) {
        String path = BundleFiles.PACKAGE + "/package.json";
        return GivenPackage.parseManifest(GivenPackage.textOf(path, blobs.get(bundle.hashOf(path))));
    }

    /** A bundle of an earlier Nuthatch lacks some files. */
    private Optional<JsonNode> json(Tree bundle, String path) {
        return Optional.ofNullable(bundle.files().get(path)).map(hash -> blobs.getJson(hash, JsonNode.class));
    }
}
