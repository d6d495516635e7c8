package dev.nuthatch.docs.library;

import dev.nuthatch.common.blob.BlobStore;
import dev.nuthatch.common.blob.Tree;
import dev.nuthatch.common.event.StageLog;
import dev.nuthatch.common.given.GivenPackage;
import dev.nuthatch.common.library.Library;
import dev.nuthatch.common.library.PageSource;
import dev.nuthatch.common.source.SourceTree;
import dev.nuthatch.layout.GivenSources;
import dev.nuthatch.layout.Layouts;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * Where a build's pages come from: its sources, or a given package that came with none.
 *
 * @param pushed the sources, without any package
 * @param inPackage whether the files are the package's. It is published whatever its README holds, so a page that
 *     cannot be converted is then only left out
 */
record DocsSource(SourceTree files, SourceTree pushed, Library library, boolean inPackage) {

    static DocsSource read(BlobStore blobs, Tree tree, StageLog log) {
        SourceTree source = new SourceTree(blobs, GivenPackage.without(tree));
        Optional<GivenPackage> given = GivenPackage.hashIn(tree).map(blobs::get).map(GivenPackage::unpack);
        if (given.isEmpty()) {
            Library library = Layouts.read(source);
            library.packaging().authored().ifPresent(entry -> log.note(entry.describe()));
            return new DocsSource(source, source, new StoryPages(source, library).withPages(), false);
        }
        log.report(given.get().warnings());
        Library library =
                new StoryPages(source, GivenSources.read(source, given.get().manifest())).withPages();
        return library.pages().isEmpty()
                ? of(given.get(), source, library)
                : new DocsSource(source, source, library, false);
    }

    /** The package is unpacked in memory, since the site needs only a few of its files. */
    private static DocsSource of(GivenPackage given, SourceTree source, Library library) {
        BlobStore memory = BlobStore.inMemory();
        Map<String, String> files = new TreeMap<>(given.storeIn(memory).files());
        Stream.of(library.site().logo(), library.site().config().darkLogo())
                .filter(Objects::nonNull)
                .forEach(logo -> files.put(logo, memory.put(source.bytes(logo))));
        SourceTree unpacked = new SourceTree(memory, Tree.of(files));
        return new DocsSource(unpacked, source, GivenSources.withReadme(library, unpacked, given.readmePath()), true);
    }

    /** Whether the build goes on if this page's file cannot be converted. */
    boolean mayLeaveOut(String file) {
        return inPackage
                || library.pages().stream()
                        .filter(page -> page.files().containsValue(file))
                        .allMatch(PageSource::optional);
    }

    /** The library without the pages, and the translations, that are not among these files. */
    Library withOnly(Set<String> converted) {
        List<PageSource> pages = new ArrayList<>();
        for (PageSource page : library.pages()) {
            Map<String, String> kept = new TreeMap<>(page.files());
            kept.values().retainAll(converted);
            if (!kept.isEmpty()) {
                pages.add(page.withFiles(kept));
            }
        }
        return library.withPages(pages, library.warnings());
    }
}
