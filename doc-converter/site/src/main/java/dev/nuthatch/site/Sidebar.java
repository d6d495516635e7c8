package dev.nuthatch.site;

import static java.util.Objects.requireNonNullElse;

import dev.nuthatch.common.docs.SiteIndex;
import dev.nuthatch.common.library.MenuItem;
import dev.nuthatch.common.library.Menus;
import dev.nuthatch.common.library.PageSource;
import dev.nuthatch.common.text.Names;
import dev.nuthatch.common.text.TreePaths;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The list of pages in one locale. The configured items come first, in their order. The pages that no menu lists follow,
 * grouped by category or by folder, so that every page can be reached.
 */
final class Sidebar {
    private final SiteIndex index;
    private final String locale;
    private final Menus menus;

    Sidebar(SiteIndex index, String locale) {
        this.index = index;
        this.locale = locale;
        this.menus = index.menus(locale);
    }

    /** The groups that a page shows. Links that stand between groups are in one with no title. */
    List<MenuItem> groupsOn(String page) {
        return grouped(menus.sidebars().stream()
                .filter(sidebar -> !page.equals(SiteIndex.HOME) && page.startsWith(sidebar.prefix()))
                .max(Comparator.comparingInt(sidebar -> sidebar.prefix().length()))
                .map(Menus.Sidebar::items)
                .orElseGet(() -> menus.sidebars().stream()
                        .flatMap(sidebar -> sidebar.items().stream())
                        .distinct()
                        .toList()));
    }

    private List<MenuItem> grouped(List<MenuItem> configured) {
        List<MenuItem> groups = new ArrayList<>();
        List<MenuItem> loose = new ArrayList<>();
        for (MenuItem item : configured) {
            if (item.items().isEmpty() && (item.page() != null || !item.url().isEmpty())) {
                loose.add(item);
            } else {
                groups.add(group("", loose));
                groups.add(item);
                loose.clear();
            }
        }
        groups.add(group("", loose));
        unlisted().forEach((title, items) -> {
            int same = groups.stream().map(MenuItem::label).toList().indexOf(title);
            if (same < 0) {
                groups.add(group(title, items));
            } else {
                groups.set(
                        same,
                        groups.get(same)
                                .withItems(Stream.concat(groups.get(same).items().stream(), items.stream())
                                        .toList()));
            }
        });
        groups.removeIf(group -> group.items().isEmpty());
        return groups;
    }

    /** By the title of their group. */
    private Map<String, List<MenuItem>> unlisted() {
        boolean configured = !menus.sidebars().isEmpty();
        Set<String> listed = configured ? menus.pages().collect(Collectors.toSet()) : Set.of();
        List<SiteIndex.Entry> pages = index.pages().stream()
                .filter(page -> page.listed() && !page.name().equals(SiteIndex.HOME) && !listed.contains(page.name()))
                .toList();
        Set<String> folders = pages.stream()
                .map(page -> TreePaths.parent(withoutIndex(page.name())))
                .collect(Collectors.toSet());
        Map<String, List<MenuItem>> groups = new LinkedHashMap<>();
        for (SiteIndex.Entry page : pages) {
            String category = index.translation(page, locale).category();
            // A folder's index leads its group, and is a page like any other if the folder has no more.
            boolean leads = folders.contains(withoutIndex(page.name()))
                    && !withoutIndex(page.name()).equals(page.name());
            String folder = leads ? withoutIndex(page.name()) : TreePaths.parent(withoutIndex(page.name()));
            String usual =
                    page.kind() != PageSource.Kind.GUIDE || !page.components().isEmpty()
                            ? "components"
                            : configured ? "morePages" : "guides";
            String title =
                    requireNonNullElse(category, folder.isEmpty() ? Resources.word(locale, usual) : titleOf(folder));
            List<MenuItem> items = groups.computeIfAbsent(title, key -> new ArrayList<>());
            items.add(
                    leads && category == null ? 0 : items.size(),
                    new MenuItem("", "", page.name(), "", null, List.of()));
        }
        return groups;
    }

    /** {@code web/getting-started} to {@code Web / Getting started}. */
    private String titleOf(String folder) {
        return Arrays.stream(folder.split("/", -1))
                .map(part -> part.matches("components|guides") ? Resources.word(locale, part) : Names.words(part))
                .collect(Collectors.joining(" / "));
    }

    private static String withoutIndex(String name) {
        return name.replaceFirst("/(index|README)$", "");
    }

    private static MenuItem group(String title, List<MenuItem> items) {
        return new MenuItem(title, "", null, "", null, List.copyOf(items));
    }
}
