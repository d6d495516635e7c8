package dev.nuthatch.layout;

import dev.nuthatch.common.diagnostic.Diagnostic;
import dev.nuthatch.common.library.PageSource;
import dev.nuthatch.common.library.SiteRules;
import dev.nuthatch.common.source.SourceTree;
import dev.nuthatch.common.text.Names;
import dev.nuthatch.common.text.TreePaths;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Finds the pages that lie among a component's sources, one for each locale: {@code button/demos/enUS/index.md} or {@code
 * button/docs/en-US.md}.
 */
final class LocalisedFolders {
    private static final Pattern PAGE =
            Pattern.compile("(?i)(.+)/(?:demos?|docs?|examples?)/([^/.]+)(?:/(?:index|readme)(?:\\.[^/]+)?)?\\.md");

    private LocalisedFolders() {}

    /** @param known the pages that were found in other ways, which keep their files and their names */
    static List<PageSource> pages(
            SourceTree source, String root, SiteRules site, List<PageSource> known, List<Diagnostic> warnings) {
        Set<String> used = new HashSet<>();
        known.forEach(page -> used.addAll(page.files().values()));
        Map<String, Map<String, String>> byFolder = new TreeMap<>();
        int start = TreePaths.join(root, "").length();
        for (String path : source.tree().under(root).keySet()) {
            if (!path.endsWith(".md")
                    || used.contains(path)
                    || path.startsWith(site.docs().source() + "/")) {
                continue;
            }
            Matcher parts = PAGE.matcher(path.substring(start));
            if (parts.matches() && !AuthoredPackage.isNotALibrary(parts.group(1) + "/")) {
                PageName.ofLocaleFolder(parts.group(2))
                        .ifPresent(locale -> byFolder.computeIfAbsent(parts.group(1), folder -> new TreeMap<>())
                                .merge(locale, path, (first, rival) -> {
                                    warnings.add(NamedFiles.passedOver(rival, first));
                                    return first;
                                }));
            }
        }
        Set<String> taken = known.stream().map(PageSource::name).collect(Collectors.toCollection(HashSet::new));
        List<PageSource> pages = new ArrayList<>();
        byFolder.forEach((folder, files) -> {
            String usual = Names.kebab(TreePaths.fileName(folder));
            Stream.of(usual, "components/" + usual)
                    .filter(taken::add)
                    .findFirst()
                    .ifPresentOrElse(
                            name -> pages.add(PageSource.plain(name, PageSource.Kind.COMPONENT, files, List.of())
                                    .withOptional(true)),
                            () -> files.values().forEach(file -> warnings.add(Translations.nameTaken(usual, file))));
        });
        return pages;
    }
}
