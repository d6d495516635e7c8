package dev.nuthatch.site;

import dev.nuthatch.common.text.Names;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.commonmark.ext.gfm.tables.TableBlock;
import org.commonmark.ext.gfm.tables.TableCell;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.AbstractVisitor;
import org.commonmark.node.CustomBlock;
import org.commonmark.node.Node;
import org.commonmark.node.SourceSpan;
import org.commonmark.parser.IncludeSourceSpans;
import org.commonmark.parser.Parser;

/** Adds to the tables in a page's Markdown, and leaves every other character as it was written. */
final class MarkdownTables {
    private static final Parser PARSER = Parser.builder()
            .extensions(List.of(TablesExtension.create()))
            .includeSourceSpans(IncludeSourceSpans.BLOCKS_AND_INLINES)
            .build();
    /** What a table's lines start with inside a quote or a list. */
    private static final Pattern INDENT = Pattern.compile("[\\s>]*");

    private final String source;
    private final List<Table> tables = new ArrayList<>();
    private final Set<Table> found = new HashSet<>();
    /** By offset in the source. */
    private final Map<Integer, String> insertions = new HashMap<>();

    /** One table, as its rows without the header. */
    final class Table {
        private final List<Node> rows;

        private Table(List<Node> rows) {
            this.rows = rows;
        }

        void addRows(String lines) {
            SourceSpan last = rows.get(rows.size() - 1).getSourceSpans().get(0);
            Matcher indent =
                    INDENT.matcher(source).region(last.getInputIndex() - last.getColumnIndex(), source.length());
            String start = "\n" + (indent.lookingAt() ? indent.group() : "");
            insertions.merge(endOf(last), start + lines.replace("\n", start), String::concat);
        }

        void addToCell(int row, int column, String text) {
            cell(row, column)
                    .ifPresent(span -> insertions.merge(
                            span.getInputIndex() + textOf(span).stripTrailing().length(),
                            text.replace("|", "\\|"),
                            (before, added) -> added + before));
        }

        private Optional<SourceSpan> cell(int row, int column) {
            return childrenOf(rows.get(row)).stream()
                    .filter(TableCell.class::isInstance)
                    .skip(column)
                    .limit(1)
                    .flatMap(cell -> cell.getSourceSpans().stream())
                    .findFirst();
        }

        private boolean has(List<String> names, int column) {
            return rows.size() == names.size()
                    && IntStream.range(0, rows.size())
                            .allMatch(row -> Names.folded(cell(row, column)
                                            .map(span -> textOf(span))
                                            .orElse(""))
                                    .contains(names.get(row)));
        }
    }

    MarkdownTables(String source) {
        this.source = source;
        PARSER.parse(source).accept(new AbstractVisitor() {
            @Override
            public void visit(CustomBlock block) {
                if (block instanceof TableBlock && block.getFirstChild().getNext() != null) {
                    tables.add(new Table(childrenOf(block.getLastChild())));
                }
            }
        });
    }

    /**
     * The first table not found before whose rows have these folded names in a column. Empty if the page's table was
     * not written as one of Markdown.
     */
    Optional<Table> find(List<String> names, int column) {
        return tables.stream()
                .filter(table -> !found.contains(table) && table.has(names, column))
                .findFirst()
                .filter(found::add);
    }

    String text() {
        StringBuilder text = new StringBuilder(source);
        insertions.entrySet().stream()
                .sorted(Map.Entry.<Integer, String>comparingByKey().reversed())
                .forEachOrdered(insertion -> text.insert(insertion.getKey(), insertion.getValue()));
        return text.toString();
    }

    private String textOf(SourceSpan span) {
        return source.substring(span.getInputIndex(), endOf(span));
    }

    private static int endOf(SourceSpan span) {
        return span.getInputIndex() + span.getLength();
    }

    private static List<Node> childrenOf(Node parent) {
        List<Node> children = new ArrayList<>();
        for (Node child = parent.getFirstChild(); child != null; child = child.getNext()) {
            children.add(child);
        }
        return children;
    }
}
