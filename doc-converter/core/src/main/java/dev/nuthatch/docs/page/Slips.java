package dev.nuthatch.docs.page;

import dev.nuthatch.docs.markdown.Container;
import dev.nuthatch.docs.markdown.Markdown;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.commonmark.ext.gfm.tables.TableRow;
import org.commonmark.node.Node;
import org.commonmark.node.SourceSpan;

/** Warns of Markdown that is valid but does not give what its author meant. */
final class Slips {
    private static final Pattern PIPE = Pattern.compile("(?<!\\\\)\\|");
    private static final Set<String> PLAIN_CONTAINERS = Set.of("demo", "details", "card", "code-group", "raw", "v-pre");

    private Slips() {}

    static void check(Markdown markdown, Findings findings) {
        markdown.frontMatter().warnings().forEach(findings::add);
        ForeignSyntax.check(markdown, findings);
        String[] lines = markdown.frontMatter().body().split("\n", -1);
        for (TableRow row : markdown.all(TableRow.class)) {
            if (!row.getSourceSpans().isEmpty()
                    && writtenCells(row.getSourceSpans().get(0), lines) > cells(row)) {
                findings.warn(
                        Markdown.lineOf(row),
                        "table-cells",
                        "The row has more cells than the header, and the last are not shown",
                        "Write a pipe inside a cell as \\|, even in code.");
            }
        }
        for (Container container : markdown.all(Container.class)) {
            int line = Markdown.lineOf(container);
            if (!container.isClosed()) {
                findings.warn(
                        line,
                        "open-container",
                        ":::" + container.kind() + " is never closed",
                        "End it with a line that holds only :::.");
            }
            if (!Container.CALLOUTS.contains(container.kind()) && !PLAIN_CONTAINERS.contains(container.kind())) {
                findings.warn(
                        line,
                        "unknown-container",
                        "There is no container :::" + container.kind() + ", so its content is shown plain",
                        "Use tip, info, note, important, warning, caution, danger, details, code-group or demo.");
            }
        }
    }

    private static int writtenCells(SourceSpan span, String[] lines) {
        String line = lines[span.getLineIndex()];
        String row =
                line.substring(Math.min(span.getColumnIndex(), line.length())).strip();
        // Splitting with no limit leaves out empty cells at the end, where nothing is lost.
        return PIPE.split(row.startsWith("|") ? row.substring(1) : row, 0).length;
    }

    private static int cells(Node row) {
        return (int) Stream.iterate(row.getFirstChild(), Objects::nonNull, Node::getNext)
                .count();
    }
}
