package dev.nuthatch.docs.library;

import static java.util.Objects.requireNonNull;

import dev.nuthatch.common.docs.Demo;
import dev.nuthatch.common.docs.SiteIndex;
import dev.nuthatch.common.library.Library;
import dev.nuthatch.common.library.PageSource;
import dev.nuthatch.common.library.SiteRules;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Names, groups and orders a library's pages. Front matter wins over the layout. */
final class Navigation {
    private final Library library;
    private final Map<String, PageFacts> byFile;

    Navigation(Library library, Map<String, PageFacts> byFile) {
        this.library = library;
        this.byFile = byFile;
    }

    SiteIndex index(@Nullable String logo) {
        SiteRules site = library.site();
        List<String> groups = Stream.concat(
                        site.categories().stream(), library.pages().stream().map(this::category))
                .distinct()
                .toList();
        List<SiteIndex.Entry> entries = library.pages().stream()
                .sorted(Comparator.comparing(PageSource::kind)
                        .thenComparingInt(page -> groups.indexOf(category(page)))
                        .thenComparingDouble(this::order))
                .map(page -> new SiteIndex.Entry(
                        page.name(), page.kind(), page.listed(), translations(page), wholeDemos(page)))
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
                library.manifest().description(),
                library.manifest().name(),
                site.defaultLocale(),
                locales,
                logo,
                site.color(),
                site.phone(),
                entries);
    }

    private Map<String, SiteIndex.Translation> translations(PageSource page) {
        Map<String, SiteIndex.Translation> translations = new TreeMap<>();
        page.files().forEach((locale, file) -> {
            PageFacts facts = requireNonNull(byFile.get(file));
            String title = facts.title().isEmpty() ? page.labels().getOrDefault(locale, page.name()) : facts.title();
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
