package dev.nuthatch.layout;

import dev.nuthatch.common.library.MenuItem;
import dev.nuthatch.common.script.SiteScripts;
import dev.nuthatch.common.script.Value;
import dev.nuthatch.common.text.Names;
import dev.nuthatch.common.text.TreePaths;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.jspecify.annotations.Nullable;

/**
 * Turns a configured list of links into a menu. It takes VitePress's keys, and the others that sites use for a label, a
 * link and the items of a group.
 */
final class MenuReader {
    private static final List<String> LABELS = List.of("text", "title", "label", "groupName");
    private static final List<String> LINKS = List.of("link", "path", "href", "url", "to");
    private static final List<String> GROUPS = List.of("items", "children", "groups", "list", "pages");
    private static final Pattern ELSEWHERE = Pattern.compile("(?i)https?://|//|mailto:|tel:");
    private static final Pattern SCHEME = Pattern.compile("[A-Za-z][\\w+.-]*:");
    private static final int DEEPEST = 8;

    private record Label(String text, String badge) {}

    private final Function<String, Optional<String>> pageAt;
    private final String locale;
    private final boolean htmlLabels;
    private final KnownValues values;

    /** @param pageAt gives the name of the page at a URL of the library's own site */
    MenuReader(Function<String, Optional<String>> pageAt, String locale, boolean htmlLabels, KnownValues values) {
        this.pageAt = pageAt;
        this.locale = locale;
        this.htmlLabels = htmlLabels;
        this.values = values;
    }

    static boolean isElsewhere(String link) {
        return ELSEWHERE.matcher(link).lookingAt();
    }

    /** Of an object that has a value for each locale, the one for this locale, or else for its language. */
    static Optional<Value> forLocale(Map<String, Value> fields, String locale) {
        return Stream.of(Names.folded(locale), locale.replaceFirst("-.*", ""))
                .flatMap(wanted -> fields.entrySet().stream()
                        .filter(field -> field.getKey().length() <= locale.length()
                                && Names.folded(field.getKey()).equals(wanted)))
                .map(Map.Entry::getValue)
                .findFirst();
    }

    /** Takes a list, or an object with {@code base} and {@code items}. */
    List<MenuItem> items(Value list) {
        return list instanceof Value.Fields
                ? item(list, "", 0).map(MenuItem::items).orElse(List.of())
                : items(list, "", 1);
    }

    private List<MenuItem> items(Value list, String base, int depth) {
        return list.items().stream()
                .flatMap(item -> item(values.known(item, "A part of the navigation"), base, depth).stream())
                // Deeper groups would not fit a sidebar, so their links join the group above.
                .flatMap(item -> depth < DEEPEST
                        ? Stream.of(item)
                        : item.flattened()
                                .map(one ->
                                        new MenuItem(one.label(), one.badge(), one.page(), one.url(), null, List.of())))
                .toList();
    }

    private Optional<MenuItem> item(Value item, String outerBase, int depth) {
        Map<String, Value> fields = values.fields(item);
        String base = values.text(item, "base", "A base").orElse(outerBase);
        Optional<Value> group = first(fields, GROUPS);
        List<MenuItem> items = group.map(list -> items(list, base, depth + 1)).orElse(List.of());
        Label label = label(fields);
        Optional<MenuItem> link = (item instanceof Value.Text ? Optional.of(item) : first(fields, LINKS))
                .map(value -> values.known(value, "A link of the navigation"))
                .flatMap(value -> value instanceof Value.Text text ? target(text, base) : Optional.empty());
        if (link.isEmpty()
                && (group.isEmpty() || (items.isEmpty() && label.text().isEmpty()))) {
            return Optional.empty();
        }
        String url = link.map(MenuItem::url).orElse("");
        String page = link.map(MenuItem::page).orElse(null);
        return Optional.of(new MenuItem(
                label.text().isEmpty() && page == null ? url : label.text(),
                label.badge(),
                page,
                url,
                collapsed(item),
                items));
    }

    private static @Nullable Boolean collapsed(Value item) {
        if (item.get("collapsed") instanceof Value.Bool collapsed) {
            return collapsed.value();
        }
        return item.get("collapsible").equals(new Value.Bool(true)) ? false : null;
    }

    /** An item with no label. Empty, with a warning, if the link leads nowhere. */
    private Optional<MenuItem> target(Value.Text link, String base) {
        String url = link.value().strip();
        if (isElsewhere(url)) {
            return Optional.of(MenuItem.link("", url));
        }
        if (SCHEME.matcher(url).lookingAt()) {
            values.warn(
                    link,
                    "unsafe-link",
                    "The link to " + KnownValues.shown(link) + " is left out",
                    "Links may use http, https, mailto and tel.");
            return Optional.empty();
        }
        String[] parts = (base + url).replaceFirst("^[^#]*#/", "/").split("#", 2);
        Optional<String> page = pageAt.apply(TreePaths.fromUrl(parts[0].replaceFirst("\\?.*", "")));
        if (page.isEmpty()) {
            values.warn(
                    link,
                    "broken-link",
                    "The navigation's link to " + KnownValues.shown(link) + " reaches no page",
                    "It is left out. Give the path of a Markdown file, from the docs folder.");
        }
        String fragment = parts.length > 1 ? "#" + TreePaths.toUrl(TreePaths.fromUrl(parts[1])) : "";
        return page.map(name -> new MenuItem("", "", name, fragment, null, List.of()));
    }

    private Label label(Map<String, Value> fields) {
        Value written = first(fields, LABELS)
                .map(value -> value instanceof Value.Fields translations
                        ? forLocale(translations.values(), locale)
                                .or(() ->
                                        translations.values().values().stream().findFirst())
                                .orElse(value)
                        : value)
                .or(() -> forLocale(fields, locale))
                .or(() -> first(fields, List.of("name", "en")))
                .orElseGet(Value.Absent::new);
        if (!(written instanceof Value.Text text)) {
            values.known(written, "A label of the navigation");
            return new Label("", "");
        }
        if (text.value().contains(SiteScripts.UNREADABLE)) {
            values.warnPartlyUnreadable(text, "A part of a label");
        }
        String label = text.value().replace(SiteScripts.UNREADABLE, "");
        return htmlLabels && (label.contains("<") || label.contains("&"))
                ? fromHtml(label)
                : new Label(label.strip(), "");
    }

    /** VitePress shows a label as HTML. Its text is kept, and a block or a span after the words is a badge. */
    private static Label fromHtml(String html) {
        Element body = Jsoup.parseBodyFragment(html).body();
        Element last = body.lastElementChild();
        if (last != null
                && last.is("div, span, sup, small, badge")
                && !body.ownText().isEmpty()) {
            String badge = last.hasText() ? last.text() : last.attr("text");
            if (body.text().endsWith(last.text())) {
                last.remove();
                return new Label(body.text(), badge);
            }
        }
        return new Label(body.text(), "");
    }

    private static Optional<Value> first(Map<String, Value> fields, List<String> keys) {
        return keys.stream()
                .map(fields::get)
                .filter(value -> value != null && !(value instanceof Value.Absent))
                .findFirst();
    }
}
