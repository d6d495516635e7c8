package dev.nuthatch.site;

import dev.nuthatch.common.component.Component;
import dev.nuthatch.common.docs.ApiTable;
import dev.nuthatch.common.docs.Page;
import dev.nuthatch.common.text.Names;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Marks each prop in a page's tables with the release that added it. */
final class SinceMarks {
    private static final Pattern CELL =
            Pattern.compile("(?s)(<td[^>]*? " + Page.PROP_LINE + "=\"([^\"]+)\"[^>]*>.*?)</td>");

    private SinceMarks() {}

    static String added(String html, List<ApiTable> tables, Placement.Registry registry, String locale) {
        Map<String, String> byLine = new HashMap<>();
        for (ApiTable table : tables) {
            List<Component.Prop> props = registry.components()
                    .apply(table.component())
                    .map(Component::props)
                    .orElse(List.of());
            for (ApiTable.Row row : table.rows()) {
                props.stream()
                        .filter(prop -> Names.folded(prop.name()).equals(Names.folded(row.name())))
                        .flatMap(prop -> Stream.ofNullable(prop.since()))
                        .forEach(since -> byLine.putIfAbsent(row.place(), since));
            }
        }
        return CELL.matcher(html).replaceAll(cell -> {
            String since = byLine.get(cell.group(2));
            String mark = since == null
                    ? ""
                    : Resources.render(
                                    "since",
                                    Map.of(
                                            "since",
                                            since,
                                            "title",
                                            Resources.word(locale, "addedIn").formatted(since)))
                            .stripTrailing();
            return Matcher.quoteReplacement(cell.group(1) + mark + "</td>");
        });
    }
}
