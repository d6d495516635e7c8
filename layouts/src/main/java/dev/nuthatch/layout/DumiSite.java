package dev.nuthatch.layout;

import dev.nuthatch.common.diagnostic.Diagnostic;
import dev.nuthatch.common.library.PageSource;
import dev.nuthatch.common.script.Value;
import dev.nuthatch.common.source.SourceTree;
import dev.nuthatch.common.text.Names;
import dev.nuthatch.common.text.TreePaths;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * The pages and locales of a React library whose docs are written for dumi 1 or 2.
 *
 * @param home the folder in which dumi runs
 */
record DumiSite(SourceTree source, String home, Value config) {
    /** Empty if neither the package nor the repository's root uses dumi. */
    static Optional<DumiSite> find(SourceTree source, String packageFolder, List<Diagnostic> warnings) {
        return Stream.of(packageFolder, "")
                .filter(folder -> usesDumi(source, folder))
                .findFirst()
                .map(home -> new DumiSite(
                        source,
                        home,
                        Stream.of(".dumirc", ".umirc", "config/config")
                                .flatMap(stem -> source.find(TreePaths.join(home, stem), "ts", "js").stream())
                                .findFirst()
                                .map(file -> SiteFiles.value(source, file, warnings))
                                .orElseGet(Value.Absent::new)));
    }

    private static boolean usesDumi(SourceTree source, String folder) {
        return source.find(TreePaths.join(folder, ".dumirc"), "ts", "js").isPresent()
                || AuthoredPackage.manifestAt(source, TreePaths.join(folder, "package.json"))
                        .filter(manifest -> manifest.sectionOf("dumi").isPresent() && !manifest.needs("vue"))
                        .isPresent();
    }

    /** The default one is first. Version 1 writes each as a pair, and version 2 as an object. */
    List<String> locales() {
        return config.get("locales").items().stream()
                .flatMap(locale -> locale
                        .get("id")
                        .text()
                        .or(() -> locale.items().stream().findFirst().flatMap(Value::text))
                        .flatMap(PageName::anySpelling)
                        .stream())
                .toList();
    }

    /** The site has a page of its own for that. */
    static boolean isNotFoundPage(String path) {
        return TreePaths.fileName(path).startsWith("404.");
    }

    /**
     * The Markdown files among the sources. Each is the page of the component that it, or as an index its folder, is
     * named for.
     *
     * @param known the pages that were found in other ways, which keep their files and their names
     */
    List<PageSource> pages(String defaultLocale, String guides, List<PageSource> known, List<Diagnostic> warnings) {
        Set<String> used = new HashSet<>();
        Set<String> taken = new HashSet<>();
        known.forEach(page -> {
            used.addAll(page.files().values());
            taken.add(page.name());
        });
        Map<String, Map<String, String>> byPath = new TreeMap<>();
        for (String folder : sourceFolders()) {
            Guides.visibleUnder(source, folder)
                    .filter(path -> PageName.isMarkdown(path)
                            && !path.startsWith(guides + "/")
                            && !SourceTree.isTestOrDemo(path.substring(folder.length()))
                            && !Translations.isNeverAPage(path)
                            && used.add(path))
                    .forEach(path -> {
                        PageName page = PageName.ofGuide(TreePaths.fileName(path), defaultLocale);
                        String subject = page.name().matches("(?i)index|readme")
                                ? TreePaths.parent(path)
                                : TreePaths.join(TreePaths.parent(path), page.name());
                        if (byPath.computeIfAbsent(subject, none -> new TreeMap<>())
                                        .putIfAbsent(page.locale(), path)
                                != null) {
                            warnings.add(Translations.nameTaken(TreePaths.fileName(subject), path));
                        }
                    });
        }
        List<PageSource> pages = new ArrayList<>();
        byPath.forEach((subject, files) -> {
            String usual = Names.kebab(TreePaths.fileName(subject));
            Stream.of(usual, Names.kebab(TreePaths.fileName(TreePaths.parent(subject))) + "/" + usual)
                    .filter(name -> !name.startsWith("/") && taken.add(name))
                    .findFirst()
                    .ifPresentOrElse(
                            name -> pages.add(PageSource.plain(name, PageSource.Kind.COMPONENT, files, List.of())
                                    .withOptional(true)),
                            () -> files.values().forEach(file -> warnings.add(Translations.nameTaken(usual, file))));
        });
        return pages;
    }

    private List<String> sourceFolders() {
        List<String> named = Stream.concat(
                        config.get("resolve", "includes").items().stream(),
                        config.get("resolve", "atomDirs").items().stream().map(atoms -> atoms.get("dir")))
                .flatMap(folder -> folder.text().stream())
                .toList();
        return (named.isEmpty() ? List.of("src") : named)
                .stream()
                        .flatMap(folder -> TreePaths.resolve(home, folder).stream())
                        .toList();
    }
}
