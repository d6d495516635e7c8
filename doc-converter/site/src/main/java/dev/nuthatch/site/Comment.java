package dev.nuthatch.site;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.commonmark.node.Code;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.Image;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.commonmark.node.Text;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;
import org.commonmark.renderer.markdown.MarkdownRenderer;
import org.jspecify.annotations.Nullable;

/**
 * A description from a component's record, which is inline Markdown, as doc comments are. It keeps code, emphasis and
 * links to the web. Tags stay text, and other links and images become their words.
 */
final class Comment {
    private static final int LONGEST = 4000;
    private static final int LONGEST_SUMMARY = 200;
    private static final int DEEPEST = 20;
    private static final Pattern WEB = Pattern.compile("(?i)https?://");
    /** A line that starts an item of a list or a tag stays a line. */
    private static final Pattern LINE_START = Pattern.compile("\\s*\\n\\s*(?=[-*] |\\d+\\. |@)|\\s*\\n\\s*\\n\\s*");

    private static final Parser PARSER =
            Parser.builder().enabledBlockTypes(Set.of()).build();
    private static final HtmlRenderer HTML = HtmlRenderer.builder()
            .escapeHtml(true)
            .percentEncodeUrls(true)
            .omitSingleParagraphP(true)
            .softbreak(" ")
            .attributeProviderFactory(context -> (node, tag, attributes) -> {
                if (node instanceof Link) {
                    attributes.put("rel", "noreferrer");
                }
            })
            .build();

    private final List<Node> lines;

    Comment(@Nullable String written) {
        this.lines = LINE_START
                .splitAsStream(cut(requireNonNullElse(written, "").strip(), LONGEST))
                .filter(line -> !line.isBlank())
                .map(line -> harmless(PARSER.parse(line.replaceAll("\\s+", " ")), 0))
                .toList();
    }

    /** Words that are no Markdown, such as a name, as Markdown that shows them unchanged. */
    static String escaped(String text) {
        return text.replaceAll("\\s+", " ").replaceAll("[\\\\`*_\\[\\]<>&#~]", "\\\\$0");
    }

    /** Source text as a code span of Markdown. */
    static String code(String text) {
        return markdownOf(new Code(text.replaceAll("\\s+", " ")));
    }

    String html() {
        return lines.stream().map(line -> HTML.render(line).strip()).collect(Collectors.joining("<br>"));
    }

    /** On one line. */
    String markdown() {
        return lines.stream().map(Comment::markdownOf).collect(Collectors.joining(" "));
    }

    String text() {
        return lines.stream().map(Comment::textOf).collect(Collectors.joining(" "));
    }

    /** The start of the first paragraph. */
    String summary() {
        return lines.isEmpty() ? "" : cut(textOf(lines.get(0)), LONGEST_SUMMARY);
    }

    private static String markdownOf(Node node) {
        return MarkdownRenderer.builder().build().render(node).strip();
    }

    /** Without recursion, so it takes any depth. */
    private static String textOf(Node root) {
        StringBuilder text = new StringBuilder();
        Deque<Node> waiting = new ArrayDeque<>(List.of(root));
        while (!waiting.isEmpty()) {
            Node node = waiting.pop();
            if (node instanceof Text words) {
                text.append(words.getLiteral());
            } else if (node instanceof Code code) {
                text.append(code.getLiteral());
            } else if (node instanceof HtmlInline tag) {
                text.append(tag.getLiteral());
            }
            for (Node child = node.getLastChild(); child != null; child = child.getPrevious()) {
                waiting.push(child);
            }
        }
        return text.toString();
    }

    private static Node harmless(Node parent, int depth) {
        for (Node node = parent.getFirstChild(); node != null; node = node.getNext()) {
            if (depth > DEEPEST
                    || node instanceof HtmlInline
                    || node instanceof Image
                    || (node instanceof Link link
                            && !WEB.matcher(link.getDestination()).lookingAt())) {
                Text words = new Text(textOf(node));
                node.insertAfter(words);
                node.unlink();
                node = words;
            } else {
                harmless(node, depth + 1);
            }
        }
        return parent;
    }

    static String cut(String text, int most) {
        return text.codePointCount(0, text.length()) <= most
                ? text
                : text.substring(0, text.offsetByCodePoints(0, most)) + "…";
    }
}
