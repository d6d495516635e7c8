package dev.nuthatch.site;

import dev.nuthatch.common.docs.ApiTable.Kind;
import dev.nuthatch.site.MemberTable.Column;
import dev.nuthatch.site.MemberTable.Row;
import java.util.List;
import java.util.Map;
import org.jsoup.nodes.Element;

/**
 * Writes one component's members as HTML.
 *
 * @param definitions its named types
 */
record MemberHtml(String locale, NamedTypes types, Map<String, String> definitions) {
    /** A longer type is folded. */
    private static final int LONGEST_OPEN = 240;

    private static final int FOLDED = 60;

    /** The key of a column's heading among the site's words. */
    static String wordOf(Column column, Kind kind) {
        return switch (column) {
            case DESCRIPTION -> "description";
            case TYPE -> kind == Kind.EVENTS || kind == Kind.SLOTS ? "arguments" : "type";
            case DEFAULT -> "default";
            default -> "name";
        };
    }

    Element table(MemberTable members) {
        Element box = new Element("div").attr("data-table", "").attr("tabindex", "0");
        Element table = box.appendElement("table").addClass("members");
        List<Column> columns = members.columns();
        Element head = table.appendElement("thead").appendElement("tr");
        columns.forEach(column -> head.appendElement("th").text(word(wordOf(column, members.kind()))));
        Element body = table.appendElement("tbody");
        for (Row row : members.rows()) {
            Element line = body.appendElement("tr");
            for (Column column : columns) {
                Element cell = line.appendElement("td");
                if (column == Column.TYPE || column == Column.DEFAULT) {
                    cell.attr("data-label", word(wordOf(column, members.kind())));
                }
                fill(cell, row, column, columns);
            }
        }
        return box;
    }

    /** What has no column among {@code columns} goes beside the name or the type. */
    void fill(Element cell, Row row, Column column, List<Column> columns) {
        switch (column) {
            case NAME -> {
                cell.appendElement(row.deprecated() ? "del" : "span")
                        .addClass("name")
                        .text(row.name());
                if (row.deprecated()) {
                    markDeprecated(cell);
                }
                if (row.required() && !columns.contains(Column.REQUIRED)) {
                    cell.appendText(" ").appendElement("small").addClass("mark").text(word("required"));
                }
                if (!columns.contains(Column.SINCE)) {
                    markSince(cell, row);
                }
            }
            case DESCRIPTION -> {
                cell.addClass("words").append(row.description().html());
                explainDeprecation(cell, row);
            }
            case TYPE -> {
                type(cell.addClass("type"), row);
                if (!columns.contains(Column.VALUES) && !row.hiddenValues().isEmpty()) {
                    values(cell.appendElement("p"), row.hiddenValues());
                }
            }
            case VALUES -> values(cell, row.shortValues());
            case DEFAULT -> {
                if (!row.initial().isEmpty()) {
                    cell.appendElement("code").text(Comment.cut(row.initial(), LONGEST_OPEN));
                }
            }
            case REQUIRED -> cell.text(row.required() ? word("required") : "");
            case SINCE -> cell.text(row.since());
            case OTHER -> {}
        }
    }

    void markDeprecated(Element cell) {
        cell.appendText(" ")
                .appendElement("small")
                .addClass("mark")
                .addClass("deprecated")
                .text(word("isDeprecated"));
    }

    void explainDeprecation(Element cell, Row row) {
        if (!row.deprecation().text().isEmpty()) {
            cell.appendElement("p")
                    .addClass("deprecated")
                    .append(row.deprecation().html());
        }
    }

    void markSince(Element cell, Row row) {
        if (!row.since().isEmpty()) {
            cell.appendText(" ")
                    .appendElement("small")
                    .addClass("since")
                    .attr("title", word("addedIn").formatted(row.since()))
                    .text(row.since());
        }
    }

    void linkTypes(Element cell) {
        types.link(cell, definitions);
    }

    private void type(Element cell, Row row) {
        String type = row.shortType(word("andMore"));
        Element place = cell;
        if (type.length() > LONGEST_OPEN) {
            place = cell.appendElement("details");
            place.appendElement("summary").appendElement("code").text(Comment.cut(type, FOLDED));
        }
        if (!type.isEmpty()) {
            linkTypes(place.appendElement("code").text(type));
        }
    }

    private static void values(Element place, List<String> values) {
        for (String value : values) {
            place.appendElement("code").text(value.isEmpty() ? "''" : value);
            place.appendText(" ");
        }
    }

    private String word(String key) {
        return Resources.word(locale, key);
    }
}
