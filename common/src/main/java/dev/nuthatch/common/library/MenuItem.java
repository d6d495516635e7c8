package dev.nuthatch.common.library;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A link or a group in a configured menu.
 *
 * @param label empty if the page's own label is to be shown, or if a group has no title
 * @param badge a short remark after the label, or empty
 * @param page the name of the page that it leads to; null for a link to the web, and for a group that is no link
 * @param url with a page, its {@code #fragment} or nothing. Without one, an address on the web or nothing
 * @param collapsed whether a group starts closed; null if it cannot be closed
 */
public record MenuItem(
        String label,
        String badge,
        @Nullable String page,
        String url,
        @Nullable Boolean collapsed,
        List<MenuItem> items) {

    public static MenuItem link(String label, String url) {
        return new MenuItem(label, "", null, url, null, List.of());
    }

    public MenuItem withItems(List<MenuItem> changed) {
        return new MenuItem(label, badge, page, url, collapsed, changed);
    }

    /** This and all the items below it, in reading order. */
    public Stream<MenuItem> flattened() {
        return Stream.concat(Stream.of(this), items.stream().flatMap(MenuItem::flattened));
    }
}
