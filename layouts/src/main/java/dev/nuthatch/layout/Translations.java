package dev.nuthatch.layout;

import dev.nuthatch.common.diagnostic.Diagnostic;
import dev.nuthatch.common.library.PageSource;
import dev.nuthatch.common.source.SourceTree;
import dev.nuthatch.common.text.TreePaths;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Groups Markdown files into pages: {@code name.md} is in the default locale, {@code name.zh-CN.md} in another. */
final class Translations {
    private static final Pattern NEVER_A_PAGE =
            Pattern.compile("(?i)(changelog|licen[cs]e|notice|contributing|todo)\\b.*");

    private record Named(String path, PageName page) {}

    /** Where two files claim one page, the standard spelling wins. */
    private static final Comparator<Named> STANDARD_FIRST =
            Comparator.comparing(file -> !file.page().standard());

    private final SourceTree source;
    private final String defaultLocale;
    private final List<Diagnostic> warnings;
    /** The files among the guides that are meant to be no pages. */
    private final Set<String> excluded = new HashSet<>();

    Translations(SourceTree source, String defaultLocale, List<Diagnostic> warnings) {
        this.source = source;
        this.defaultLocale = defaultLocale;
        this.warnings = warnings;
    }

    /** By locale, the files such as {@code README.md} in a folder. */
    Map<String, String> of(String folder, String stem) {
        Map<String, String> files = new TreeMap<>();
        source.filesIn(folder).stream()
                .flatMap(path ->
                        PageName.withStem(path, stem, defaultLocale).map(page -> new Named(path, page)).stream())
                .sorted(STANDARD_FIRST.thenComparing(Named::path, Comparator.reverseOrder()))
                .forEach(file -> claim(files, TreePaths.fileName(folder), file));
        return files;
    }

    /** Every Markdown file below a folder, by its path there. */
    List<PageSource> guides(String folder) {
        return guides(Guides.Rules.plain(folder));
    }

    List<PageSource> guides(Guides.Rules rules) {
        visibleUnder(rules.folder()).filter(rules.excluded()).forEach(excluded::add);
        return new Guides(source, defaultLocale, rules, warnings).pages();
    }

    /**
     * Warns of the Markdown files in the two folders that are in no page. Notes for the library's developers are not
     * reported: a README of the components folder itself, changelogs and the like, and files among tests and demos.
     *
     * @param stem the name of a component's page in this layout
     */
    void reportUnused(List<PageSource> pages, String guides, String components, String stem) {
        Set<String> known = new HashSet<>(excluded);
        pages.forEach(page -> known.addAll(page.files().values()));
        warnings.stream()
                .filter(warning -> warning.code().startsWith("duplicate-")
                        || warning.code().equals("unused-page"))
                .forEach(warning -> known.add(warning.file()));
        Stream<String> inComponents = visibleUnder(components)
                .filter(path -> !SourceTree.isTestOrDemo(path.substring(components.length()))
                        && !isNeverAPage(path)
                        && !(TreePaths.parent(path).equals(components)
                                && PageName.withStem(path, "README", defaultLocale)
                                        .isPresent()));
        Stream.concat(visibleUnder(guides), inComponents)
                .filter(path ->
                        PageName.isMarkdown(path) || TreePaths.extension(path).equals("mdx"))
                .filter(known::add)
                .forEach(path -> warnings.add(unused(path, remedy(path, guides, components, stem))));
    }

    /** Whether the file is a changelog, a licence or the like. */
    static boolean isNeverAPage(String path) {
        return NEVER_A_PAGE.matcher(TreePaths.fileName(path)).matches();
    }

    static Diagnostic unused(String path, String remedy) {
        return Diagnostic.warning("unused-page", "The file is not a page of the site")
                .at(path, 1)
                .withHint(remedy);
    }

    static Diagnostic nameTaken(String page, String path) {
        return Diagnostic.warning(
                        "duplicate-page", "Another file is already the page '" + page + "', so this one is left out")
                .at(path, 1)
                .withHint("Rename the file.");
    }

    private String remedy(String path, String guides, String components, String stem) {
        if (!PageName.isMarkdown(path)) {
            return "MDX is not supported. Write it as Markdown, in a .md file.";
        }
        boolean wellNamed = TreePaths.parent(TreePaths.parent(path)).equals(components)
                && PageName.withStem(path, stem, defaultLocale).isPresent();
        return wellNamed
                ? "Add its component to the library's list of components, or move the file to " + guides + "."
                : "A component's page is %s/<name>/%s.md, and a translation %2$s.<locale>.md. A guide goes in %s."
                        .formatted(components, stem, guides);
    }

    private void claim(Map<String, String> byLocale, String page, Named file) {
        if (byLocale.putIfAbsent(file.page().locale(), file.path()) != null) {
            warnings.add(nameTaken(page, file.path()));
        }
    }

    private Stream<String> visibleUnder(String folder) {
        return Guides.visibleUnder(source, folder);
    }
}
