package dev.nuthatch.site;

import dev.nuthatch.common.docs.ApiTable.Kind;
import dev.nuthatch.common.docs.Vocabulary;
import dev.nuthatch.common.text.Names;
import dev.nuthatch.site.MemberTable.Column;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.TextNode;

/** Adds to one written table, in its own columns: marks on the rows that it has, and the rows that it lacks. */
final class TableAdditions {
    private static final Pattern DEPRECATED = Pattern.compile("(?i)deprecated|废弃|弃用");

    private final Draft draft;
    private final WrittenTable table;
    private final Kind kind;
    private final List<Column> columns;
    private final MemberHtml html;
    private final MemberMarkdown markdown;
    private final Optional<MarkdownTables.Table> source;

    TableAdditions(Draft draft, WrittenTable table, Kind kind, MemberHtml html) {
        this.draft = draft;
        this.table = table;
        this.kind = kind;
        this.columns = table.columns(kind);
        this.html = html;
        this.markdown = new MemberMarkdown(html.locale());
        this.source =
                draft.markdown().find(table.rows().stream().map(this::firstWord).toList(), table.nameColumn(kind));
    }

    /** Gives each written row the release and the deprecation that it does not state, and lets its named types open. */
    void mark(MemberTable members) {
        for (int i = 0; i < table.rows().size(); i++) {
            int index = i;
            Element line = table.rows().get(i);
            List<String> names = table.namesIn(line, kind);
            members.rows().stream()
                    .filter(row -> names.contains(Names.folded(row.name())))
                    .findFirst()
                    .ifPresent(row -> mark(line, index, row));
            html.linkTypes(WrittenTable.cell(line, columns.indexOf(Column.TYPE)));
        }
    }

    /** False if the page's Markdown has no such table, and so did not get the rows. */
    boolean add(MemberTable missing) {
        Element last = table.rows().get(table.rows().size() - 1);
        boolean namesAreCode = table.rows().stream()
                .allMatch(line -> table.nameCell(line, kind).ownText().isBlank()
                        && table.nameCell(line, kind).selectFirst("code") != null);
        Element previous = last;
        for (MemberTable.Row row : missing.rows()) {
            Element line = new Element("tr").addClass("added");
            for (int i = 0; i < columns.size(); i++) {
                Element cell = line.appendElement("td");
                WrittenTable.cell(last, i).attributes().asList().stream()
                        .filter(attribute -> List.of("align", "data-label").contains(attribute.getKey()))
                        .forEach(attribute -> cell.attr(attribute.getKey(), attribute.getValue()));
                html.fill(cell, row, columns.get(i), columns);
            }
            if (namesAreCode) {
                line.select("span.name").tagName("code");
            }
            previous.after(line);
            previous = line;
        }
        draft.addText(table.headings().isEmpty() ? "" : table.headings().get(0).id(), missing.text());
        source.ifPresent(written -> written.addRows(markdown.rows(missing, columns)));
        return source.isPresent();
    }

    private void mark(Element line, int index, MemberTable.Row row) {
        Element name = table.nameCell(line, kind);
        String stated = name.wholeText() + " "
                + WrittenTable.cell(line, columns.indexOf(Column.SINCE)).text();
        boolean lacksSince =
                !Vocabulary.VERSION.matcher(stated).find() && !name.text().contains(row.since());
        boolean lacksDeprecation = row.deprecated()
                && name.selectFirst("del, s, strike") == null
                && !DEPRECATED.matcher(line.text()).find();
        if (lacksDeprecation) {
            html.markDeprecated(name);
            int words = columns.indexOf(Column.DESCRIPTION);
            html.explainDeprecation(words < 0 ? name : WrittenTable.cell(line, words), row);
            if (words >= 0 && !row.deprecation().text().isEmpty()) {
                source.ifPresent(written ->
                        written.addToCell(index, words, " (" + row.deprecation().markdown() + ")"));
            }
        }
        if (lacksSince) {
            html.markSince(name, row);
        }
        String marks = markdown.marks(false, lacksSince ? row.since() : "", lacksDeprecation);
        source.ifPresent(written -> written.addToCell(index, table.nameColumn(kind), marks));
    }

    /** As much of a row's name as its Markdown has too, whatever markup is around it. */
    private String firstWord(Element line) {
        return table.nameCell(line, kind)
                .nodeStream(TextNode.class)
                .map(text -> Names.folded(text.text()))
                .filter(word -> !word.isEmpty())
                .findFirst()
                .orElse("");
    }
}
