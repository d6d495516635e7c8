package dev.nuthatch.docs.library;

import static java.util.Objects.requireNonNull;

import dev.nuthatch.common.docs.Demo;
import dev.nuthatch.common.docs.SiteIndex;
import dev.nuthatch.common.library.Library;
import dev.nuthatch.common.library.MenuItem;
import dev.nuthatch.common.library.Menus;
import dev.nuthatch.common.library.PageSource;
import dev.nuthatch.common.library.SiteConfig;
import dev.nuthatch.common.library.SiteRules;
import dev.nuthatch.common.text.TreePaths;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Names, groups and orders a library's pages. A configured sidebar wins over front matter, and that over the layout. */
final class Navigation {
    private final Library library;
    private final Map<String, PageFacts> byFile;
    private final DocumentedComponents documented;
    /** By locale and page, its label in the configured sidebar. */
    private final Map<String, Map<String, String>> configured = new HashMap<>();

    Navigation(Library library, Map<String, PageFacts> byFile, DocumentedComponents documented) {
        this.documented = documented;
        this.library = library;
        this.byFile = byFile;
    }

    SiteIndex index(@Nullable String logo, SiteConfig config) {
        SiteRules site = library.site();
        Menus menus = config.menus(site.defaultLocale(), site.defaultLocale());
        Map<String, Integer> places = new HashMap<>();
        menus.inSidebars()
                .forEach(item ->
                        Stream.ofNullable(item.page()).forEach(page -> places.putIfAbsent(page, places.size())));
        List<String> groups = Stream.concat(
                        site.categories().stream(), library.pages().stream().map(this::category))
                .distinct()
                .toList();
        List<SiteIndex.Entry> entries = library.pages().stream()
                .sorted(Comparator.comparing((PageSource page) -> places.getOrDefault(page.name(), places.size()))
                        .thenComparing(PageSource::kind)
                        .thenComparingInt(page -> groups.indexOf(category(page)))
                        .thenComparingDouble(this::order))
                .map(page -> new SiteIndex.Entry(
                        page.name(),
                        page.kind(),
                        page.listed(),
                        translations(page),
                        wholeDemos(page),
                        documented.of(page),
                        page.formerNames()))
                .toList();
        List<String> written = library.pages().stream()
                .flatMap(page -> page.files().keySet().stream())
                .sorted()
                .toList();
        List<String> locales = Stream.concat(Stream.of(site.defaultLocale()), written.stream())
                .distinct()
                .toList();
        return new SiteIndex(
                site.title(),
                menus.description().isEmpty() ? library.manifest().description() : menus.description(),
                library.manifest().name(),
                site.defaultLocale(),
                locales,
                logo,
                site.color(),
                site.phone(),
                entries,
                config);
    }

    private Map<String, SiteIndex.Translation> translations(PageSource page) {
        Map<String, SiteIndex.Translation> translations = new TreeMap<>();
        page.files().forEach((locale, file) -> {
            PageFacts facts = requireNonNull(byFile.get(file));
            String title = facts.title().isEmpty() ? standInTitle(page, locale) : facts.title();
            String label =
                    facts.frontMatter().getOrDefault("title", page.labels().getOrDefault(locale, title));
            String category = facts.frontMatter()
                    .getOrDefault("category", page.categories().getOrDefault(locale, category(page)));
            translations.put(
                    locale,
                    new SiteIndex.Translation(title, label, category.isEmpty() ? null : category, facts.description()));
        });
        return translations;
    }

    /** For a page that has none. */
    private String standInTitle(PageSource page, String locale) {
        SiteRules site = library.site();
        Map<String, String> inSidebar = configured.computeIfAbsent(
                locale,
                key -> site.config()
                        .menus(locale, site.defaultLocale())
                        .inSidebars()
                        .filter(item -> item.page() != null && !item.label().isEmpty())
                        .collect(Collectors.toMap(
                                item -> requireNonNull(item.page()), MenuItem::label, (first, later) -> first)));
        String usual = page.name().equals(SiteIndex.HOME)
                ? site.title()
                : TreePaths.fileName(page.name().replaceFirst("/(index|README)$", ""));
        return inSidebar.getOrDefault(page.name(), page.labels().getOrDefault(locale, usual));
    }

    /** In the order in which the page shows them, with the others last. */
    private List<String> wholeDemos(PageSource page) {
        List<Demo> shown = usualFacts(page).demos();
        return page.demos().stream()
                .map(Demo::ofFile)
                .sorted(Comparator.comparingInt(demo -> shown.contains(demo) ? shown.indexOf(demo) : shown.size()))
                .map(Demo::id)
                .toList();
    }

    private String category(PageSource page) {
        return frontMatter(page)
                .getOrDefault(
                        "category",
                        page.categories().getOrDefault(library.site().defaultLocale(), ""));
    }

    private double order(PageSource page) {
        String order = frontMatter(page).getOrDefault("order", "");
        return order.matches("-?\\d+(\\.\\d+)?") ? Double.parseDouble(order) : Double.MAX_VALUE;
    }

    private Map<String, String> frontMatter(PageSource page) {
        return usualFacts(page).frontMatter();
    }

    private PageFacts usualFacts(PageSource page) {
        String file = page.files()
                .getOrDefault(
                        library.site().defaultLocale(),
                        Collections.min(page.files().values()));
        return requireNonNull(byFile.get(file));
    }
}
