package dev.nuthatch.site;

import com.fasterxml.jackson.databind.JsonNode;
import dev.nuthatch.common.blob.BlobStore;
import dev.nuthatch.common.blob.Hashes;
import dev.nuthatch.common.blob.Tree;
import dev.nuthatch.common.cache.Recent;
import dev.nuthatch.common.component.BundleFiles;
import dev.nuthatch.common.component.Component;
import dev.nuthatch.common.docs.ApiTable;
import dev.nuthatch.common.docs.DocsFiles;
import dev.nuthatch.common.docs.Page;
import dev.nuthatch.common.docs.SiteIndex;
import dev.nuthatch.common.json.Json;
import dev.nuthatch.common.library.Framework;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the docs tree of one version, and its bundle's demos and records. */
final class SiteContent {
    /** Tells the site's script that it may offer to edit the page's demos. */
    private static final String EDITABLE = "<div data-editable-demos hidden></div>";

    /** The components that each Markdown file has tables about, by the hash of a site's API tables. */
    private static final Recent<Map<String, List<String>>> TABLES = new Recent<>(64);
    /** By all that they are made from, so that a push of one page leaves the others ready. */
    private static final Recent<Page> COMPLETED = new Recent<>(1000);

    private static final Recent<String> PLAYGROUNDS = new Recent<>(500);

    private final BlobStore blobs;
    private final Tree docs;
    private final Records records;
    private final Map<String, List<String>> inTables;
    /** Whether an earlier Nuthatch converted the pages. The Markdown that it published for a release does not change. */
    private final boolean isOfEarlierVersion;

    private final ReferencePages references;
    private final SiteIndex index;
    private final Map<String, String> pushedFiles = new TreeMap<>();

    SiteContent(BlobStore blobs, Tree docs, Tree bundle) {
        this.blobs = blobs;
        this.docs = docs;
        this.records = new Records(blobs, bundle);
        this.inTables = records.components().isEmpty() ? Map.of() : tables(docs.hashOf(DocsFiles.API), blobs);
        JsonNode stored = blobs.getJson(docs.hashOf(DocsFiles.SITE), JsonNode.class);
        this.isOfEarlierVersion = !stored.has("config");
        this.references = new ReferencePages(
                Json.convert(stored, SiteIndex.class),
                records.components(),
                inTables.values().stream().flatMap(List::stream).collect(Collectors.toSet()));
        this.index = references.index();
        pushedFiles.putAll(docs.under(DocsFiles.FILES));
        pushedFiles.putAll(bundle.under(BundleFiles.DEMOS));
    }

    SiteIndex index() {
        return index;
    }

    /** In the locale if it is translated, and otherwise in the nearest. It has every member of its components. */
    Page page(SiteIndex.Entry entry, String locale) {
        return page(entry, locale, null);
    }

    /** With a registry, it also says which release added each prop. */
    Page page(SiteIndex.Entry entry, String locale, Placement.@Nullable Registry registry) {
        return Playground.without(completed(entry, locale, registry));
    }

    /**
     * The page as a browser gets it: with its playground, and with demos that can be edited, if this version's shared
     * script can run them.
     *
     * @param frameUrl that of a frame with no demo
     */
    Page article(SiteIndex.Entry entry, String locale, Placement.@Nullable Registry registry, String frameUrl) {
        Page page = completed(entry, locale, registry);
        Framework framework = records.live().orElse(null);
        if (framework == null) {
            return Playground.without(page);
        }
        List<Component> documented = references.documentedBy(entry, inTablesOf(page));
        String key = Hashes.ofValues(records.version(), framework, index.packageName(), namesOf(documented));
        String data = cached(
                PLAYGROUNDS, key, () -> new Playground(records, framework, index.packageName()).data(documented));
        Page playable = Playground.addedTo(page, data, frameUrl, locale);
        return Playground.with(playable, playable.html() + EDITABLE, playable.sections());
    }

    /** The assets that no demo of this site could load. */
    List<String> unusedCompilers() {
        String used = records.live()
                .map(framework -> "compile-" + framework.label() + ".js")
                .orElse("");
        return Resources.COMPILERS.stream().filter(name -> !name.equals(used)).toList();
    }

    /** The name by which a registry finds the page's component. */
    String componentName(SiteIndex.Entry entry) {
        return entry.components().stream().findFirst().orElse(entry.name());
    }

    private Page completed(SiteIndex.Entry entry, String locale, Placement.@Nullable Registry registry) {
        String written = index.localeOf(entry, locale);
        Optional<Component> generated = references.componentOf(entry);
        String source = generated
                .map(component -> records.importLine(component, index.packageName()))
                .orElseGet(() -> docs.hashOf(DocsFiles.page(written, entry.name())));
        Page page = generated
                .map(component -> ReferencePage.of(component, source, written))
                .orElseGet(() -> blobs.getJson(source, Page.class));
        List<Component> own = references.documentedBy(entry, inTablesOf(page));
        List<Component> documented = withHistory(own.stream(), registry);
        List<Component> mentioned = withHistory(
                references.named(inTablesOf(page)).stream().filter(component -> !own.contains(component)), registry);
        if (documented.isEmpty() && mentioned.isEmpty()) {
            return page;
        }
        List<String> releases = Stream.concat(documented.stream(), mentioned.stream())
                .flatMap(component -> component.props().stream())
                .map(prop -> String.valueOf(prop.since()))
                .toList();
        String key =
                Hashes.ofValues(source, written, records.version(), namesOf(documented), namesOf(mentioned), releases);
        Page full = cached(COMPLETED, key, () -> new Reference(page, written, records, documented, mentioned).page());
        return isOfEarlierVersion && generated.isEmpty()
                ? new Page(full.title(), full.description(), full.file(), full.html(), full.sections(), page.markdown())
                : full;
    }

    private List<String> inTablesOf(Page page) {
        return inTables.getOrDefault(page.file(), List.of());
    }

    private static List<Component> withHistory(Stream<Component> components, Placement.@Nullable Registry registry) {
        return components
                .map(own -> registry == null
                        ? own
                        : registry.components().apply(own.name()).orElse(own))
                .toList();
    }

    private static List<String> namesOf(List<Component> components) {
        return components.stream().map(Component::name).toList();
    }

    /** Unlike {@link Recent#get}, it lets threads make different values at once. */
    private static <T> T cached(Recent<T> recent, String key, Supplier<T> make) {
        return recent.find(key).orElseGet(() -> recent.keep(key, make.get()));
    }

    private static Map<String, List<String>> tables(String hash, BlobStore blobs) {
        return cached(
                TABLES,
                hash,
                () -> Stream.of(blobs.getJson(hash, ApiTable[].class))
                        .filter(table -> !table.variant())
                        .collect(Collectors.groupingBy(
                                ApiTable::file, Collectors.mapping(ApiTable::component, Collectors.toList()))));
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
