package dev.nuthatch.site;

import dev.nuthatch.common.blob.BlobStore;
import dev.nuthatch.common.blob.Tree;
import dev.nuthatch.common.cache.Recent;
import dev.nuthatch.common.component.BundleFiles;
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

/** Reads the docs tree and the compiled demos of one version. */
final class SiteContent {
    /** By the hash of a site's API tables, which most pushes leave as they are. */
    private static final Recent<Map<String, List<ApiTable>>> PROP_TABLES = new Recent<>(64);

    private final BlobStore blobs;
    private final Tree docs;
    private final SiteIndex index;
    private final Map<String, String> pushedFiles = new TreeMap<>();

    SiteContent(BlobStore blobs, Tree docs, Tree bundle) {
        this.blobs = blobs;
        this.docs = docs;
        this.index = blobs.getJson(docs.hashOf(DocsFiles.SITE), SiteIndex.class);
        pushedFiles.putAll(docs.under(DocsFiles.FILES));
        pushedFiles.putAll(bundle.under(BundleFiles.DEMOS));
    }

    SiteIndex index() {
        return index;
    }

    /** In the locale if it is translated, and otherwise in the nearest. */
    Page page(SiteIndex.Entry entry, String locale) {
        return blobs.getJson(docs.hashOf(DocsFiles.page(index.localeOf(entry, locale), entry.name())), Page.class);
    }

    /** The tables of props in one Markdown file. */
    List<ApiTable> propTables(String file) {
        String hash = docs.hashOf(DocsFiles.API);
        return PROP_TABLES
                .find(hash)
                .orElseGet(() -> PROP_TABLES.keep(
                        hash,
                        Stream.of(blobs.getJson(hash, ApiTable[].class))
                                .filter(table -> table.kind() == ApiTable.Kind.PROPS && !table.variant())
                                .collect(Collectors.groupingBy(ApiTable::file))))
                .getOrDefault(file, List.of());
    }

    boolean hasDemo(String id) {
        return pushedFiles.containsKey(BundleFiles.DEMOS + "/" + id + ".js");
    }

    Set<String> pushedPaths() {
        return pushedFiles.keySet();
    }

    Optional<byte[]> pushedFile(String path) {
        return Optional.ofNullable(pushedFiles.get(path)).map(blobs::get);
    }
}
