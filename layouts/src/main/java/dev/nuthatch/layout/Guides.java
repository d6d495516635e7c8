package dev.nuthatch.layout;

import dev.nuthatch.common.diagnostic.Diagnostic;
import dev.nuthatch.common.docs.SiteIndex;
import dev.nuthatch.common.library.PageSource;
import dev.nuthatch.common.source.SourceTree;
import dev.nuthatch.common.text.TreePaths;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Names the Markdown files below a docs folder. A page keeps its path there, without the folder of its locale. */
final class Guides {
    private static final Pattern INDEX = Pattern.compile("(?i)(index|readme)(\\..*)?");

    /**
     * @param formerFolder the folder whose files earlier versions of Nuthatch published under their file names alone
     * @param locales the locale folders that a configuration declares
     * @param rewrites from a file's path in the folder to the path that it counts as having
     * @param excluded takes a file's whole path
     */
    record Rules(
            String folder,
            String formerFolder,
            Map<String, String> locales,
            UnaryOperator<String> rewrites,
            Predicate<String> excluded) {
        static Rules plain(String folder) {
            return new Rules(folder, folder, Map.of(), UnaryOperator.identity(), path -> false);
        }

        Rules withRewrites(UnaryOperator<String> changed) {
            return new Rules(folder, formerFolder, locales, changed, excluded);
        }
    }

    private record Named(String path, PageName page) {}

    /** Where two files claim one page, the standard spelling wins. */
    private static final Comparator<Named> STANDARD_FIRST =
            Comparator.comparing(file -> !file.page().standard());

    private final String defaultLocale;
    private final Rules rules;
    private final List<Diagnostic> warnings;
    /** By whole path, each file's path in the folder. */
    private final Map<String, String> files = new TreeMap<>();

    private final LocaleFolders localeFolders;
    private final Map<String, Long> filesPerFolder;

    Guides(SourceTree source, String defaultLocale, Rules rules, List<Diagnostic> warnings) {
        this.defaultLocale = defaultLocale;
        this.rules = rules;
        this.warnings = warnings;
        int start = TreePaths.join(rules.folder(), "").length();
        visibleUnder(source, rules.folder())
                .filter(path -> PageName.isMarkdown(path) && !rules.excluded().test(path))
                .forEach(path -> files.put(path, rules.rewrites().apply(path.substring(start))));
        this.localeFolders = new LocaleFolders(files.values(), rules.locales(), defaultLocale);
        this.filesPerFolder =
                files.values().stream().collect(Collectors.groupingBy(TreePaths::parent, Collectors.counting()));
    }

    /** Folders that start with a dot are passed over. */
    static Stream<String> visibleUnder(SourceTree source, String folder) {
        return source.tree().under(folder).keySet().stream()
                .filter(path -> path.indexOf("/.", folder.length()) < 0 && !(folder.isEmpty() && path.startsWith(".")));
    }

    /** The name by which a layout's own list knows a page. Such lists name files without their folders. */
    static String listedAs(PageSource page, List<String> list) {
        return list.contains(page.name())
                ? page.name()
                : page.formerNames().stream().filter(list::contains).findFirst().orElse(page.name());
    }

    List<PageSource> pages() {
        Map<String, Map<String, String>> guides = new TreeMap<>();
        Map<String, String> pageOfFile = new HashMap<>();
        for (Named file : files.entrySet().stream()
                .map(file -> new Named(file.getKey(), nameOf(file.getValue())))
                .sorted(STANDARD_FIRST)
                .toList()) {
            String name = file.page().name();
            if (guides.computeIfAbsent(name, key -> new TreeMap<>())
                            .putIfAbsent(file.page().locale(), file.path())
                    == null) {
                pageOfFile.put(file.path(), name);
            } else {
                warnings.add(Translations.nameTaken(name, file.path()));
            }
        }
        List<Named> former = files.keySet().stream()
                .filter(path -> path.startsWith(rules.formerFolder() + "/"))
                .map(path -> new Named(path, PageName.ofGuide(path, defaultLocale)))
                .sorted(Comparator.comparing(
                                (Named file) -> !file.page().locale().equals(defaultLocale))
                        .thenComparing(STANDARD_FIRST))
                .toList();
        Set<String> taken = new HashSet<>(guides.keySet());
        taken.add(SiteIndex.HOME);
        Map<String, List<String>> formerNames = new HashMap<>();
        for (Named file : former) {
            String page = pageOfFile.get(file.path());
            if (page != null && taken.add(file.page().name())) {
                formerNames
                        .computeIfAbsent(page, name -> new ArrayList<>())
                        .add(file.page().name());
            }
        }
        List<PageSource> pages = underWholeFileNames(former, taken);
        guides.forEach((name, byLocale) -> pages.add(PageSource.plain(name, PageSource.Kind.GUIDE, byLocale, List.of())
                .withFormerNames(formerNames.getOrDefault(name, List.of()))
                .withOptional(
                        byLocale.values().stream().noneMatch(file -> file.startsWith(rules.formerFolder() + "/")))));
        return pages;
    }

    /** start.zh-cn.md was once published as a page of its own, start.zh-cn. Links to that must still work. */
    private List<PageSource> underWholeFileNames(List<Named> former, Set<String> taken) {
        Map<String, Map<String, String>> byName = new TreeMap<>();
        for (Named file : former) {
            PageName whole = PageName.asStandard(file.path(), defaultLocale);
            if (whole.standard() && !whole.name().equals(file.page().name()) && !taken.contains(whole.name())) {
                byName.computeIfAbsent(whole.name(), key -> new TreeMap<>()).putIfAbsent(whole.locale(), file.path());
            }
        }
        List<PageSource> pages = new ArrayList<>();
        byName.forEach((name, byLocale) ->
                pages.add(new PageSource(name, PageSource.Kind.GUIDE, byLocale, Map.of(), Map.of(), false, List.of())));
        return pages;
    }

    private PageName nameOf(String path) {
        LocaleFolders.Place place = localeFolders.placeOf(TreePaths.parent(path));
        PageName own = PageName.ofGuide(TreePaths.fileName(path), place.locale().orElse(defaultLocale));
        // In setup/en-US/index.md the folder is the page, since it holds nothing but its translations.
        boolean folderIsPage = place.endsInLocale()
                && !place.folder().isEmpty()
                && INDEX.matcher(own.name()).matches()
                && filesPerFolder.getOrDefault(TreePaths.parent(path), 0L) == 1
                && !filesPerFolder.containsKey(TreePaths.parent(TreePaths.parent(path)));
        return new PageName(
                folderIsPage ? place.folder() : TreePaths.join(place.folder(), own.name()),
                own.locale(),
                own.standard() && place.standard());
    }
}
