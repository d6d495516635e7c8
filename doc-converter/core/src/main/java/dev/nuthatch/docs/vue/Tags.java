package dev.nuthatch.docs.vue;

import dev.nuthatch.docs.markdown.Markdown;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.commonmark.node.Code;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.HtmlBlock;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.Node;
import org.commonmark.node.SourceSpan;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Attribute;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Range;
import org.jsoup.parser.Parser;

/**
 * Finds the elements in a page's text. CommonMark sees only single tags, and takes one with Vue's attributes or several
 * lines for prose. So the text is also read as XML, with its code blanked out.
 */
public final class Tags {
    private static final Pattern OWN_BLOCK = Pattern.compile("(?s)<(script|style)(?:\\s[^>]*+)?>(.*)</\\1>");
    private static final Pattern BEFORE = Pattern.compile("[\\s>]*+(?:(?:[-*+]|\\d{1,9}[.)])\\s++)?(?:<.*>\\s*+)?");
    private static final Pattern AFTER = Pattern.compile("\\s*+(?:<.*>\\s*+)?");
    /** A {@code <} that is escaped, or that starts something other than a tag or a comment. */
    private static final Pattern NO_TAG = Pattern.compile("(?<=\\\\)<|<(?!!--|/?[A-Za-z][\\w.-]*+[\\s/>])");

    private static final int LONGEST_NEIGHBOUR = 2000;

    private final String text;
    private final char[] markup;
    private final BitSet indentedCode = new BitSet();
    private final List<Tag> blocks = new ArrayList<>();
    private final List<Tag> elements;

    public Tags(Markdown markdown) {
        this.text = markdown.frontMatter().body();
        this.markup = text.toCharArray();
        Lines lines = new Lines(text);
        for (Node node : markdown.nodes()) {
            if (node instanceof FencedCodeBlock || node instanceof Code) {
                node.getSourceSpans().forEach(span -> blank(node, span, lines));
            } else if (node instanceof IndentedCodeBlock) {
                node.getSourceSpans()
                        .forEach(span ->
                                indentedCode.set(lines.start(span.getLineIndex()), lines.end(span.getLineIndex())));
            } else if (node instanceof HtmlBlock && !node.getSourceSpans().isEmpty()) {
                takeOwnBlock(node.getSourceSpans(), lines);
            }
        }
        NO_TAG.matcher(new String(markup)).results().forEach(found -> markup[found.start()] = ' ');
        this.elements =
                closedIn(Jsoup.parse(new String(markup), "", Parser.xmlParser().setTrackPosition(true)), 0, false);
    }

    /** The outermost elements, in the order of the text. One that is never closed is a word, as in {@code List<Item>}. */
    public List<Tag> elements() {
        return elements;
    }

    /** The page's own {@code <script>} and {@code <style>} blocks. */
    public List<Tag> blocks() {
        return blocks;
    }

    /** The parser's columns can be too high by the marks of emphasis, so inline code is looked for by its backticks. */
    private void blank(Node node, SourceSpan span, Lines lines) {
        int lineStart = lines.start(span.getLineIndex());
        int lineEnd = lines.end(span.getLineIndex());
        if (node instanceof FencedCodeBlock) {
            Arrays.fill(markup, lineStart, lineEnd, ' ');
            return;
        }
        int start = Math.min(lineStart + span.getColumnIndex(), lineEnd);
        while (start > lineStart && node.getSourceSpans().size() == 1 && (start == lineEnd || markup[start] != '`')) {
            start--;
        }
        for (int i = start; i < Math.min(start + span.getLength(), lineEnd); i++) {
            markup[i] = "<`".indexOf(markup[i]) < 0 ? markup[i] : ' ';
        }
    }

    private void takeOwnBlock(List<SourceSpan> spans, Lines lines) {
        int start = lines.start(spans.get(0).getLineIndex());
        Matcher block = OWN_BLOCK
                .matcher(text)
                .region(start, lines.end(spans.get(spans.size() - 1).getLineIndex()));
        if (block.lookingAt()) {
            Element opening = Jsoup.parse(text.substring(start, block.start(2)), "", Parser.xmlParser())
                    .firstElementChild();
            Map<String, String> attributes = new LinkedHashMap<>();
            if (opening != null) {
                opening.attributes().forEach(one -> attributes.put(one.getKey(), one.getValue()));
            }
            blocks.add(new Tag(
                    block.group(1), attributes, start, block.start(2), block.end(2), block.end(), true, List.of()));
            Arrays.fill(markup, start, block.end(), ' ');
        }
    }

    private List<Tag> closedIn(Element parent, int depth, boolean inClosed) {
        List<Tag> found = new ArrayList<>();
        Deque<Element> waiting = new ArrayDeque<>(parent.children());
        while (!waiting.isEmpty()) {
            Element element = waiting.pop();
            Range opening = element.sourceRange();
            int start = opening.startPos();
            boolean isEmpty = text.startsWith("/>", opening.endPos() - 2);
            Range closing = element.endSourceRange();
            boolean isClosed = isEmpty
                    || (closing.startPos() >= opening.endPos()
                            && text.startsWith("</" + element.tagName(), closing.startPos())
                            && closing.endPos() > closing.startPos());
            if (start < 0 || !isClosed || (!inClosed && indentedCode.get(start))) {
                List<Element> inside = element.children();
                for (int i = inside.size() - 1; i >= 0; i--) {
                    waiting.push(inside.get(i));
                }
                continue;
            }
            int end = isEmpty ? opening.endPos() : closing.endPos();
            found.add(new Tag(
                    element.tagName(),
                    attributesOf(element),
                    start,
                    opening.endPos(),
                    isEmpty ? end : closing.startPos(),
                    end,
                    standsAlone(start, end),
                    depth < Markdown.DEEPEST_NESTING ? closedIn(element, depth + 1, true) : List.of()));
        }
        return found;
    }

    /** From the text as written, since what was blanked out may be inside a value. */
    private Map<String, String> attributesOf(Element element) {
        Map<String, String> attributes = new LinkedHashMap<>();
        for (Attribute attribute : element.attributes()) {
            Range value = attribute.sourceRange().valueRange();
            boolean isPlaced = value.isTracked() && !attribute.getValue().isEmpty() && value.endPos() <= text.length();
            attributes.put(attribute.getKey(), isPlaced ? text.substring(value.startPos(), value.endPos()) : "");
        }
        return attributes;
    }

    private boolean standsAlone(int start, int end) {
        String before = text.substring(Math.max(0, start - LONGEST_NEIGHBOUR), start);
        String after = text.substring(end, Math.min(text.length(), end + LONGEST_NEIGHBOUR));
        return BEFORE.matcher(before.substring(before.lastIndexOf('\n') + 1)).matches()
                && AFTER.matcher(after.split("\n", 2)[0]).matches();
    }
}
