package dev.nuthatch.layout;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.nuthatch.common.blob.BlobStore;
import dev.nuthatch.common.blob.Tree;
import dev.nuthatch.common.diagnostic.Diagnostic;
import dev.nuthatch.common.diagnostic.LibraryException;
import dev.nuthatch.common.given.GivenPackage;
import dev.nuthatch.common.library.Library;
import dev.nuthatch.common.library.Manifest;
import dev.nuthatch.common.source.SourceTree;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Tells whether git submodules whose files are not at hand matter to a library. */
public final class Submodules {
    public static final String CODE = "submodule-missing";

    /** What a submodule would have if it were a component, a folder of components, or a folder of pages. */
    private static final Map<String, String> STAND_INS = Map.of(
            "index.ts", "import StandIn from './index.vue';\nexport default StandIn;\n",
            "index.vue", "<template><p /></template>\n",
            "README.md", "# Stand-in\n",
            "stand-in-page.md", "# Stand-in\n");

    private Submodules() {}

    /**
     * An error for each submodule that lies where the layout looks for components or pages, and a warning for any other.
     * The layout itself is asked, by reading the library with stand-in files in each. With a given package, only
     * those that would hold pages are reported.
     */
    public static List<Diagnostic> missing(BlobStore blobs, Tree source, List<String> submodules, String remedy) {
        if (submodules.isEmpty()) {
            return List.of();
        }
        Optional<Manifest> given = GivenPackage.hashIn(source).map(blobs::get).map(GivenPackage::manifestOf);
        NavigableMap<String, String> files =
                new TreeMap<>(GivenPackage.without(source).files());
        STAND_INS.forEach((name, text) -> {
            String hash = blobs.put(text.getBytes(UTF_8));
            for (int i = 0; i < submodules.size() && (given.isEmpty() || PageName.isMarkdown(name)); i++) {
                files.put(submodules.get(i) + "/" + name, hash);
                files.put(submodules.get(i) + "/stand-in" + i + "/" + name, hash);
            }
        });
        List<String> used = given.isEmpty()
                ? filesUsed(blobs, files, source)
                : pageFiles(GivenSources.read(new SourceTree(blobs, new Tree(files, source.links())), given.get()))
                        .toList();
        Predicate<String> isUsed = folder -> used.stream().anyMatch(path -> path.startsWith(folder + "/"));
        Stream<Diagnostic> found = submodules.stream()
                .filter(folder -> given.isEmpty() || isUsed.test(folder))
                .map(folder -> (isUsed.test(folder)
                                ? Diagnostic.error(
                                        CODE,
                                        "This git submodule is where components or pages belong, and its files are missing")
                                : Diagnostic.warning(
                                        CODE, "This is a git submodule, and its files are not part of the build"))
                        .in(folder)
                        .withHint(remedy));
        return Stream.concat(
                        found,
                        used.isEmpty() && given.isEmpty() ? whyNoLibrary(blobs, source).stream() : Stream.empty())
                .toList();
    }

    private static Stream<String> pageFiles(Library library) {
        return library.pages().stream()
                .filter(page -> !page.optional())
                .flatMap(page -> page.files().values().stream());
    }

    /** Given beside the submodules, since one of them may hold what is lacking. */
    private static List<Diagnostic> whyNoLibrary(BlobStore blobs, Tree source) {
        try {
            Layouts.read(new SourceTree(blobs, source));
            return List.of();
        } catch (LibraryException e) {
            return e.diagnostics();
        }
    }

    /** Empty if the files are no library even so.  */
    private static List<String> filesUsed(BlobStore blobs, NavigableMap<String, String> files, Tree source) {
        try {
            // A stand-in could pass for an entry, so a library keeps the layout that it has without them.
            SourceTree whole = new SourceTree(blobs, new Tree(files, source.links()));
            Library library = whyNoLibrary(blobs, source).isEmpty()
                    ? Layouts.readLike(new SourceTree(blobs, source), whole)
                    : Layouts.read(whole);
            return Stream.concat(
                            library.components().stream()
                                    .map(component -> component.entry().module()),
                            pageFiles(library))
                    .toList();
        } catch (LibraryException noLibrary) {
            return List.of();
        }
    }
}
