package dev.nuthatch.impact.scan;

import java.util.Set;
import java.util.stream.Collectors;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.Range;
import org.jsoup.nodes.TextNode;
import org.jsoup.parser.Parser;
import org.jsoup.parser.Tag;

/**
 * A Vue file or template as a tree. Vue keeps the case of names, lets any tag close itself and moves no element, so the
 * parser is jsoup's for XML, told of HTML's void and raw elements.
 */
final class Markup {
    private static final Set<String> VOID = Set.of(
            "area", "base", "br", "col", "embed", "hr", "img", "input", "link", "meta", "param", "source", "track",
            "wbr");
    private static final Set<String> RAW = Set.of("script", "style", "textarea");
    /** Each round parses the file again. */
    private static final int MOST_ROUNDS = 50;

    private final String text;
    private final Document root;

    Markup(String text) {
        this.text = text;
        char[] masked = text.toCharArray();
        Document parsed = parse(text);
        for (int round = 0; round < MOST_ROUNDS && maskInterpolation(parsed, masked); round++) {
            parsed = parse(new String(masked));
        }
        this.root = parsed;
    }

    private static Document parse(String text) {
        Parser parser = Parser.xmlParser().setTrackPosition(true);
        parser.tagSet().onNewTag(tag -> {
            if (VOID.contains(tag.name())) {
                tag.set(Tag.Void);
            } else if (RAW.contains(tag.name())) {
                tag.set(Tag.Data);
            }
        });
        return parser.parseInput(text, "");
    }

    /** Hides the {@code <} of the first interpolation that it cut short, as in <code>{{ a&lt;b }}</code>. */
    private boolean maskInterpolation(Document document, char[] masked) {
        for (TextNode node : document.nodeStream(TextNode.class).toList()) {
            String content = source(node.sourceRange());
            int open = content.lastIndexOf("{{");
            if (open < 0 || content.indexOf("}}", open) >= 0 || !isInterpolated(node)) {
                continue;
            }
            int start = node.sourceRange().startPos() + open;
            int end = text.indexOf("}}", start);
            boolean changed = false;
            for (int i = start; i < end; i++) {
                changed |= masked[i] == '<';
                masked[i] = masked[i] == '<' ? ' ' : masked[i];
            }
            if (changed) {
                return true;
            }
        }
        return false;
    }

    private static boolean isInterpolated(Node node) {
        for (Element parent = node.parentElement(); parent != null; parent = parent.parentElement()) {
            if (parent.hasAttr("v-pre")
                    || RAW.contains(parent.tagName())
                    || parent.tagName().matches("docs|i18n|route")) {
                return false;
            }
        }
        return true;
    }

    Element root() {
        return root;
    }

    /** As written, with no entity decoded. */
    String source(Range range) {
        return range.isTracked() ? text.substring(range.startPos(), Math.min(range.endPos(), text.length())) : "";
    }

    /** The content of a script or a style. It starts at the end of {@link Element#sourceRange()}. */
    String inside(Element raw) {
        return raw.dataNodes().stream().map(data -> source(data.sourceRange())).collect(Collectors.joining());
    }

    boolean hasEndTag(Element element) {
        return source(element.endSourceRange()).startsWith("</" + element.tagName());
    }

    boolean isUnclosed(Element element) {
        // The end of a raw element has the range of all of it.
        String end = source(element.endSourceRange());
        return !hasEndTag(element)
                && !(RAW.contains(element.tagName()) && end.matches("(?s).*</\\w+\\s*>"))
                && !VOID.contains(element.tagName())
                && !source(element.sourceRange()).endsWith("/>");
    }
}
