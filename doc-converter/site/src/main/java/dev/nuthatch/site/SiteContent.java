package dev.nuthatch.site;

import dev.nuthatch.common.blob.BlobStore;
import dev.nuthatch.common.blob.Tree;
import dev.nuthatch.common.cache.Recent;
import dev.nuthatch.common.component.BundleFiles;
import dev.nuthatch.common.component.Component;
import dev.nuthatch.common.docs.ApiTable;
import dev.nuthatch.common.docs.DocsFiles;
import dev.nuthatch.common.docs.Page;
import dev.nuthatch.common.docs.SiteIndex;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the docs tree of one version, and its bundle's demos and records. */
final class SiteContent {
    /** @param props by Markdown file */
    private record Tables(Map<String, List<ApiTable>> props, Set<String> components) {}

    /** By the hash of a site's API tables, which most pushes leave as they are. */
    private static final Recent<Tables> TABLES = new Recent<>(64);
    /** Likewise, by the hash of the records. */
    private static final Recent<List<Component>> RECORDS = new Recent<>(16);

    private final BlobStore blobs;
    private final Tree docs;
    private final Tree bundle;
    private final ReferencePages references;
    private final SiteIndex index;
    private final Set<String> exports;
    private final Map<String, String> pushedFiles = new TreeMap<>();

    SiteContent(BlobStore blobs, Tree docs, Tree bundle) {
        this.blobs = blobs;
        this.docs = docs;
        this.bundle = bundle;
        List<Component> records = inBundle(BundleFiles.COMPONENTS)
                .map(hash -> RECORDS.find(hash)
                        .orElseGet(() -> RECORDS.keep(hash, List.of(blobs.getJson(hash, Component[].class)))))
                .orElse(List.of());
        this.references = new ReferencePages(
                blobs.getJson(docs.hashOf(DocsFiles.SITE), SiteIndex.class),
                records,
                records.isEmpty() ? Set.of() : tables().components());
        this.index = references.index();
        this.exports = inBundle(BundleFiles.EXPORTS)
                .map(hash -> Set.copyOf(List.of(blobs.getJson(hash, String[].class))))
                .orElse(Set.of());
        pushedFiles.putAll(docs.under(DocsFiles.FILES));
        pushedFiles.putAll(bundle.under(BundleFiles.DEMOS));
    }

    SiteIndex index() {
        return index;
    }

    /** In the locale if it is translated, and otherwise in the nearest. */
    Page page(SiteIndex.Entry entry, String locale) {
        return page(entry, locale, null);
    }

    /** With a registry, a generated page also says which release added each member. */
    Page page(SiteIndex.Entry entry, String locale, Placement.@Nullable Registry registry) {
        return references
                .componentOf(entry)
                .map(own -> registry == null
                        ? own
                        : registry.components().apply(own.name()).orElse(own))
                .map(component -> new ReferencePage(
                                component, exports.contains(component.name()) ? index.packageName() : null, locale)
                        .page())
                .orElseGet(() -> blobs.getJson(
                        docs.hashOf(DocsFiles.page(index.localeOf(entry, locale), entry.name())), Page.class));
    }

    /** The name by which a registry finds the page's component. */
    String componentName(SiteIndex.Entry entry) {
        return references.componentOf(entry).map(Component::name).orElse(entry.name());
    }

    /** The tables of props in one Markdown file. */
    List<ApiTable> propTables(String file) {
        return tables().props().getOrDefault(file, List.of());
    }

    private Tables tables() {
        String hash = docs.hashOf(DocsFiles.API);
        return TABLES.find(hash).orElseGet(() -> {
            List<ApiTable> all = Stream.of(blobs.getJson(hash, ApiTable[].class))
                    .filter(table -> !table.variant())
                    .toList();
            return TABLES.keep(
                    hash,
                    new Tables(
                            all.stream()
                                    .filter(table -> table.kind() == ApiTable.Kind.PROPS)
                                    .collect(Collectors.groupingBy(ApiTable::file)),
                            all.stream().map(ApiTable::component).collect(Collectors.toSet())));
        });
    }

    private Optional<String> inBundle(String path) {
        return Optional.ofNullable(bundle.files().get(path));
    }

    boolean hasDemo(String id) {
        return pushedFiles.containsKey(BundleFiles.DEMOS + "/" + id + ".js");
    }

    Set<String> pushedPaths() {
        return pushedFiles.keySet();
    }

    Optional<String> pushedHash(String path) {
        return Optional.ofNullable(pushedFiles.get(path));
    }

    Optional<byte[]> pushedFile(String path) {
        return Optional.ofNullable(pushedFiles.get(path)).map(blobs::get);
    }
}
