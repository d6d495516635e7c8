package dev.nuthatch.docs.markdown;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.nuthatch.common.diagnostic.Diagnostic;
import dev.nuthatch.common.diagnostic.LibraryException;
import java.util.ArrayList;
import java.util.List;
import org.commonmark.Extension;
import org.commonmark.ext.autolink.AutolinkExtension;
import org.commonmark.ext.footnotes.FootnotesExtension;
import org.commonmark.ext.gfm.strikethrough.StrikethroughExtension;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.ext.task.list.items.TaskListItemsExtension;
import org.commonmark.node.BlockQuote;
import org.commonmark.node.Node;
import org.commonmark.node.Paragraph;
import org.commonmark.node.Text;
import org.commonmark.parser.IncludeSourceSpans;
import org.commonmark.parser.Parser;

/**
 * A parsed file: CommonMark with GitHub's extensions, front matter, VitePress's syntax and demo includes.
 *
 * @param nodes every node as parsed, in the order of the text
 */
public record Markdown(FrontMatter frontMatter, Node root, List<Node> nodes) {
    public static final int MOST_BYTES = 2 * 1024 * 1024;
    public static final int DEEPEST_NESTING = 64;
    private static final int MOST_CELLS = 200_000;

    // One tilde is ordinary text in ranges such as 1~5.
    static final List<Extension> EXTENSIONS = List.of(
            TablesExtension.builder().maxCells(MOST_CELLS).build(),
            StrikethroughExtension.builder().requireTwoTildes(true).build(),
            AutolinkExtension.create(),
            FootnotesExtension.create(),
            TaskListItemsExtension.create());

    // The parser's own caps, above ours, keep it quick and off the stack's end until we can refuse.
    private static final Parser PARSER = Parser.builder()
            .extensions(EXTENSIONS)
            .customBlockParserFactory(ContainerParser.FACTORY)
            .customBlockParserFactory(DemoInclude.FACTORY)
            .customBlockParserFactory(FormulaBlock.FACTORY)
            .customInlineContentParserFactory(Formula.FACTORY)
            .customBlockParserFactory(ComponentLineParser.FACTORY)
            .includeSourceSpans(IncludeSourceSpans.BLOCKS_AND_INLINES)
            .maxOpenBlockParsers(2 * DEEPEST_NESTING)
            .maxInlineNesting(2 * DEEPEST_NESTING)
            .build();

    /** Throws {@link LibraryException} if the text passes a limit. Safe to call from many threads. */
    public static Markdown parse(String path, String text) {
        if (text.getBytes(UTF_8).length > MOST_BYTES) {
            throw tooLarge(path, "The page is larger than the limit of 2 MiB");
        }
        return parse(path, FrontMatter.split(path, text));
    }

    /** The page with another text below its front matter. */
    public Markdown withBody(String path, String body) {
        return parse(path, frontMatter.withBody(body));
    }

    private static Markdown parse(String path, FrontMatter frontMatter) {
        String marked = CjkEmphasis.mark(frontMatter.body());
        Node root;
        try {
            root = PARSER.parse(marked);
        } catch (IllegalArgumentException e) {
            if (!String.valueOf(e.getMessage()).contains("maxCells")) {
                throw e;
            }
            throw tooLarge(path, "A table has more than the limit of " + MOST_CELLS + " cells");
        }
        List<Node> parsed = new ArrayList<>();
        collect(path, root, 0, parsed);
        parsed.forEach(CjkEmphasis::unmark);
        rewrite(parsed, marked);
        List<Node> nodes = new ArrayList<>();
        collect(path, root, 0, nodes);
        return new Markdown(frontMatter, root, nodes);
    }

    /** Finds the syntax that CommonMark reads as something else: a quote, a paragraph, a tag or text. */
    private static void rewrite(List<Node> nodes, String source) {
        Badge.findIn(nodes);
        for (Node node : nodes) {
            if (node instanceof BlockQuote quote) {
                Alerts.convert(quote);
            } else if (node instanceof Paragraph paragraph && paragraph.getParent() != null) {
                Contents.convert(paragraph);
            } else if (node instanceof Text text && text.getParent() != null) {
                if (text.getLiteral().indexOf('{') >= 0 && !isEscaped(text, '{', source)) {
                    Attributes.findIn(text);
                }
                Emoji.findIn(text);
            }
        }
    }

    /** Whether the author wrote a backslash before that character, somewhere in the text. */
    private static boolean isEscaped(Text text, char character, String source) {
        return text.getSourceSpans().stream()
                .anyMatch(span -> source.substring(span.getInputIndex(), span.getInputIndex() + span.getLength())
                        .contains("\\" + character));
    }

    /** The line on which the node starts, counted from 1. */
    public static int lineOf(Node node) {
        for (Node placed = node; placed != null; placed = placed.getParent()) {
            if (!placed.getSourceSpans().isEmpty()) {
                return placed.getSourceSpans().get(0).getLineIndex() + 1;
            }
        }
        return 1;
    }

    public static LibraryException tooDeep(String path, int line) {
        return new LibraryException(Diagnostic.error(
                        "page-too-deep", "The page nests deeper than the limit of " + DEEPEST_NESTING + " levels")
                .at(path, line)
                .withHint("Look for lists, quotes, containers or tags that are never closed."));
    }

    public <T extends Node> List<T> all(Class<T> type) {
        return nodes.stream().filter(type::isInstance).map(type::cast).toList();
    }

    private static LibraryException tooLarge(String path, String message) {
        return new LibraryException(Diagnostic.error("page-too-large", message)
                .at(path, 1)
                .withHint("Split it, and keep images in files of their own."));
    }

    private static void collect(String path, Node node, int depth, List<Node> nodes) {
        if (depth > DEEPEST_NESTING) {
            throw tooDeep(path, lineOf(node));
        }
        nodes.add(node);
        for (Node child = node.getFirstChild(); child != null; child = child.getNext()) {
            collect(path, child, depth + 1, nodes);
        }
    }
}
