package dev.nuthatch.site;

import dev.nuthatch.common.docs.SiteIndex;
import dev.nuthatch.common.library.MenuItem;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** The menus of one page, as the templates show them. */
final class MenuViews {
    /**
     * A link, or a group of items.
     *
     * @param href empty for a group
     * @param note the description of its page
     * @param open whether a group that can be closed starts open
     */
    record Item(
            String label,
            String badge,
            String href,
            boolean external,
            boolean current,
            String note,
            boolean collapsible,
            boolean open,
            List<Item> items) {

        Stream<Item> links() {
            return href.isEmpty() ? items.stream().flatMap(Item::links) : Stream.of(this);
        }
    }

    private final SiteIndex index;
    private final String locale;
    private final String page;
    private final UnaryOperator<String> hrefOf;
    private final Map<String, SiteIndex.Entry> byName = new HashMap<>();

    /** @param hrefOf gives the URL of a page from its name */
    MenuViews(SiteIndex index, String locale, String page, UnaryOperator<String> hrefOf) {
        this.index = index;
        this.locale = locale;
        this.page = page;
        this.hrefOf = hrefOf;
        index.pages().forEach(entry -> byName.put(entry.name(), entry));
    }

    List<Item> of(List<MenuItem> menu) {
        // Of several links into this page, the one to the whole page is marked, or else the first.
        String fragment = menu.stream()
                .flatMap(MenuItem::flattened)
                .filter(item -> page.equals(item.page()))
                .map(MenuItem::url)
                .min(Comparator.comparing(url -> !url.isEmpty()))
                .orElse("");
        return items(menu, fragment);
    }

    private List<Item> items(List<MenuItem> menu, String fragment) {
        return menu.stream()
                .map(item -> item.items().isEmpty() ? link(item, fragment) : group(item, fragment))
                .filter(item -> item.links().findAny().isPresent())
                .toList();
    }

    /** A group's title opens and closes it, so a link of its own is its first item. */
    private Item group(MenuItem group, String fragment) {
        Item own = link(group, fragment);
        List<Item> items = new ArrayList<>(items(group.items(), fragment));
        if (!own.href().isEmpty()
                && items.stream()
                        .flatMap(Item::links)
                        .noneMatch(link -> link.href().equals(own.href()))) {
            items.add(0, own);
        }
        boolean holdsPage = items.stream().flatMap(Item::links).anyMatch(Item::current);
        return new Item(
                own.label(),
                group.badge(),
                "",
                false,
                false,
                "",
                group.collapsed() != null && !own.label().isEmpty(),
                holdsPage || !Boolean.TRUE.equals(group.collapsed()),
                items);
    }

    private Item link(MenuItem item, String fragment) {
        String name = item.page();
        if (name == null) {
            return new Item(item.label(), item.badge(), item.url(), true, false, "", false, false, List.of());
        }
        Optional<SiteIndex.Translation> words =
                Optional.ofNullable(byName.get(name)).map(entry -> index.translation(entry, locale));
        return new Item(
                item.label().isEmpty()
                        ? words.map(SiteIndex.Translation::label).orElseGet(() -> Resources.word(locale, "overview"))
                        : item.label(),
                item.badge(),
                // A page that could not be converted is still in the configured menu.
                words.isEmpty() && !name.equals(SiteIndex.HOME) ? "" : hrefOf.apply(name) + item.url(),
                false,
                name.equals(page) && item.url().equals(fragment),
                words.map(SiteIndex.Translation::description).orElse(""),
                false,
                false,
                List.of());
    }
}
