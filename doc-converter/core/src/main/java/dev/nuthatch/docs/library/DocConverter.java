package dev.nuthatch.docs.library;

import static java.util.Objects.requireNonNull;

import dev.nuthatch.common.blob.BlobStore;
import dev.nuthatch.common.blob.Tree;
import dev.nuthatch.common.cache.Memo;
import dev.nuthatch.common.diagnostic.Diagnostic;
import dev.nuthatch.common.diagnostic.LibraryException;
import dev.nuthatch.common.docs.ApiTable;
import dev.nuthatch.common.docs.Demo;
import dev.nuthatch.common.docs.DocsFiles;
import dev.nuthatch.common.docs.SiteIndex;
import dev.nuthatch.common.event.StageLog;
import dev.nuthatch.common.event.StageResult;
import dev.nuthatch.common.library.Framework;
import dev.nuthatch.common.library.Library;
import dev.nuthatch.common.library.PageSource;
import dev.nuthatch.common.library.SiteConfig;
import dev.nuthatch.common.source.SourceTree;
import dev.nuthatch.common.text.LfsPointer;
import dev.nuthatch.docs.api.FoundTable;
import dev.nuthatch.docs.page.Surroundings;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The docs stage: a function from a source tree to the tree that {@link DocsFiles} describes. Safe to share between threads. */
public final class DocConverter {
    private final BlobStore blobs;
    private final PageCache cache;

    /** Keeps nothing on the disk. */
    public DocConverter(BlobStore blobs) {
        this.blobs = blobs;
        this.cache = new PageCache(blobs, null, blobs);
    }

    public DocConverter(BlobStore blobs, Path cacheFolder) {
        this(blobs, cacheFolder, blobs);
    }

    /** For {@code blobs} that end with the process: converted pages are also put in {@code kept}. */
    public DocConverter(BlobStore blobs, Path cacheFolder, BlobStore kept) {
        this.blobs = blobs;
        this.cache = new PageCache(blobs, new Memo(pagesIn(cacheFolder)), kept);
    }

    /** Where converted pages are remembered. Any of its files may be deleted at any time. */
    public static Path pagesIn(Path cacheFolder) {
        return cacheFolder.resolve("pages");
    }

    public StageResult convert(Tree sourceTree) {
        return StageLog.run("convert", log -> {
            DocsSource docs = DocsSource.read(blobs, sourceTree, log);
            SourceTree source = docs.files();
            log.report(docs.library().warnings());
            Map<String, PageFacts> byFile = convertPages(docs, log);
            Library library = docs.withOnly(byFile.keySet());
            SiteConfig config = library.site().config();
            Stream.ofNullable(config.file()).forEach(file -> log.note("The sidebar is read from " + file));
            DocumentedComponents documented = new DocumentedComponents(library);
            SiteIndex index = new Navigation(library, byFile, documented)
                    .index(
                            logo(source, library.site().logo(), log),
                            config.withDarkLogo(logo(source, config.darkLogo(), log)));
            Anchors anchors = new Anchors(blobs, library, index, byFile);
            log.report(anchors.broken());
            SiteStyles styles = new SiteStyles(docs.pushed(), library.site(), blobs);
            log.report(styles.warnings());
            Map<String, String> files =
                    output(source, library, index, byFile, anchors, new TableOwners(library, documented));
            styles.files().forEach((path, hash) -> files.put(DocsFiles.FILES + "/" + path, hash));
            files.putAll(demoSources(library, docs.pushed()));
            return Tree.of(files);
        });
    }

    /** A page need not show a whole demo's source, and the pushed files are not kept once the next build has run. */
    private static Map<String, String> demoSources(Library library, SourceTree pushed) {
        Map<String, String> files = new TreeMap<>();
        library.pages().stream()
                .flatMap(page -> page.demos().stream())
                .filter(pushed::has)
                .forEach(path -> files.put(
                        DocsFiles.DEMO_SOURCES + "/" + path, pushed.tree().hashOf(path)));
        return files;
    }

    private static @Nullable String logo(SourceTree source, @Nullable String logo, StageLog log) {
        if (logo != null && LfsPointer.matches(source.bytes(logo))) {
            log.report(List.of(LfsPointer.error(logo).asWarning()));
            return null;
        }
        return logo;
    }

    private Map<String, PageFacts> convertPages(DocsSource docs, StageLog log) {
        Library library = docs.library();
        Surroundings surroundings = new LibrarySurroundings(docs.files(), library);
        Framework framework = library.manifest().framework();
        Map<String, PageFacts> byFile = new ConcurrentHashMap<>();
        List<Diagnostic> diagnostics = Collections.synchronizedList(new ArrayList<>());
        AtomicInteger reused = new AtomicInteger();
        library.pages().stream().flatMap(page -> page.files().values().stream()).distinct().toList().parallelStream()
                .forEach(file -> {
                    try {
                        PageCache.Outcome outcome = cache.convert(file, surroundings, framework);
                        byFile.put(file, outcome.facts());
                        diagnostics.addAll(outcome.facts().warnings());
                        reused.addAndGet(outcome.reused() ? 1 : 0);
                    } catch (LibraryException e) {
                        e.diagnostics()
                                .forEach(found -> diagnostics.add(docs.mayLeaveOut(file) ? found.asWarning() : found));
                    }
                });
        log.count("pagesConverted", byFile.size() - reused.get());
        log.count("pagesReused", reused.get());
        log.check(RepeatedWarnings.merged(diagnostics));
        return new TreeMap<>(byFile);
    }

    private Map<String, String> output(
            SourceTree source,
            Library library,
            SiteIndex index,
            Map<String, PageFacts> byFile,
            Anchors anchors,
            TableOwners owners) {
        Map<String, String> files = new TreeMap<>();
        List<ApiTable> tables = new ArrayList<>();
        for (PageSource page : library.pages()) {
            new TreeMap<>(page.files()).forEach((locale, file) -> {
                PageFacts facts = requireNonNull(byFile.get(file));
                files.put(DocsFiles.page(locale, page.name()), anchors.hashOf(file));
                for (FoundTable table : facts.tables()) {
                    owners.allOf(table, page)
                            .forEach(owner -> tables.add(new ApiTable(
                                    owner.name(),
                                    page.kind() == PageSource.Kind.VARIANT,
                                    table.kind(),
                                    locale,
                                    file,
                                    table.rows(),
                                    table.doubtful() || owner.doubtful(),
                                    page.optional())));
                }
            });
        }
        Stream.concat(
                        byFile.values().stream().flatMap(facts -> facts.files().stream()),
                        Stream.of(index.logo(), index.config().darkLogo()).filter(Objects::nonNull))
                .forEach(path -> files.put(DocsFiles.FILES + "/" + path, stored(source, path)));
        Stream<Demo> inline = library.pages().stream()
                .filter(page -> page.kind() != PageSource.Kind.VARIANT)
                .flatMap(page -> page.files().values().stream())
                .flatMap(file -> requireNonNull(byFile.get(file)).demos().stream());
        Stream<Demo> whole =
                library.pages().stream().flatMap(page -> page.demos().stream()).map(Demo::ofFile);
        files.put(
                DocsFiles.DEMOS,
                blobs.putJson(Stream.concat(inline, whole).distinct().toList()));
        files.put(DocsFiles.API, blobs.putJson(tables));
        files.put(DocsFiles.SITE, blobs.putJson(index));
        return files;
    }

    /** The hash of a file that the site serves. One of a given package may not be in the store yet. */
    private String stored(SourceTree source, String path) {
        String hash = source.tree().hashOf(path);
        return blobs.has(hash) ? hash : blobs.put(source.bytes(path));
    }
}
