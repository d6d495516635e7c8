package dev.nuthatch.docs.markdown;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.commonmark.node.CustomNode;
import org.commonmark.node.HtmlBlock;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.Node;
import org.commonmark.node.Text;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Entities;

/**
 * VitePress's {@code <Badge type="tip" text="new" />}, or {@code <Badge>new</Badge>}. A tag with other attributes, or on
 * a page that imports a {@code Badge} of its own, is some other component and is left alone.
 */
final class Badge extends CustomNode {
    private static final String OPENING = "<Badge(?=[\\s/>])(?:[^<>\"']|\"[^\"]*+\"|'[^']*+')*+>";
    private static final Pattern TAG = Pattern.compile(OPENING);
    private static final Pattern WHOLE = Pattern.compile("(" + OPENING + ")(?:(?<=/>)|([^<]*+)</Badge>)");
    private static final Pattern IMPORTED = Pattern.compile("\\bimport\\s[\\w\\s{},]{0,2000}?\\bBadge\\b(?!\\s+as\\b)");
    private static final Pattern COMPONENT = Pattern.compile("<(?:[A-Z][a-z]|[a-z]++-)");
    private static final Set<String> ATTRIBUTES = Set.of("type", "text", "vertical");

    private final String type;
    private final String text;

    private Badge(String type, String text) {
        this.type = type;
        this.text = text;
    }

    String type() {
        return type;
    }

    static void findIn(List<Node> nodes) {
        if (nodes.stream()
                .anyMatch(node -> node instanceof HtmlBlock html
                        && html.getLiteral().stripLeading().startsWith("<script")
                        && IMPORTED.matcher(html.getLiteral()).find())) {
            return;
        }
        for (Node node : nodes) {
            if (node instanceof HtmlInline html
                    && html.getParent() != null
                    && TAG.matcher(html.getLiteral()).matches()) {
                of(html.getLiteral()).ifPresent(badge -> badge.replace(html));
            } else if (node instanceof HtmlBlock html && html.getLiteral().contains("<Badge")) {
                rewrite(html);
            }
        }
    }

    private static Optional<Badge> of(String tag) {
        Element element = Jsoup.parseBodyFragment(tag).body().firstElementChild();
        if (element == null
                || !element.attributes().asList().stream().allMatch(one -> ATTRIBUTES.contains(one.getKey()))) {
            return Optional.empty();
        }
        String type = element.hasAttr("type") ? element.attr("type") : "tip";
        return Optional.of(new Badge(type.equals("error") ? "danger" : type, element.attr("text")));
    }

    private void replace(HtmlInline opening) {
        if (!opening.getLiteral().endsWith("/>")) {
            Node closing = opening.getNext();
            while (closing != null
                    && !(closing instanceof HtmlInline html && html.getLiteral().matches("(?s)</?Badge\\b.*"))) {
                closing = closing.getNext();
            }
            if (!(closing instanceof HtmlInline html && html.getLiteral().startsWith("</"))) {
                return;
            }
            while (!closing.equals(opening.getNext())) {
                appendChild(opening.getNext());
            }
            closing.unlink();
        }
        if (getFirstChild() == null) {
            appendChild(new Text(text));
        }
        setSourceSpans(opening.getSourceSpans());
        opening.insertAfter(this);
        opening.unlink();
    }

    /** Among other components' tags, a badge is part of a demo. */
    private static void rewrite(HtmlBlock block) {
        String html = WHOLE.matcher(block.getLiteral())
                .replaceAll(whole -> Matcher.quoteReplacement(of(whole.group(1))
                        .map(badge -> "<span data-badge=\"" + Entities.escape(badge.type) + "\""
                                + whole.group(1).replaceAll("[^\\n]", "") + ">"
                                + (whole.group(2) == null || whole.group(2).isEmpty()
                                        ? Entities.escape(badge.text)
                                        : whole.group(2))
                                + "</span>")
                        .orElse(whole.group())));
        if (!COMPONENT.matcher(html).find()) {
            block.setLiteral(html);
        }
    }
}
