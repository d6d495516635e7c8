package dev.nuthatch.docs.page;

import dev.nuthatch.docs.markdown.Markdown;
import dev.nuthatch.docs.markdown.RawHtml;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.commonmark.node.HtmlBlock;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.Node;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.safety.Cleaner;
import org.jsoup.safety.Safelist;

/**
 * Renders Markdown to a tree of harmless elements. What is not on the list of tags stays visible as text, so {@code
 * Array<Item>} is not lost. URLs are left to {@link Links}, which must run next.
 */
final class Sanitiser {
    private static final Set<String> VOID_TAGS = Set.of("br", "hr", "img", "wbr", "col");
    private static final Safelist ALLOWED = new Safelist()
            .addTags(
                    ("a abbr b blockquote br caption center cite code col colgroup dd del details div dl dt em figcaption figure"
                                    + " h1 h2 h3 h4 h5 h6 hr i img input ins kbd li mark ol p pre q rp rt ruby s samp small span strike strong sub"
                                    + " summary sup table tbody td tfoot th thead tr u ul var wbr")
                            .split(" ", -1))
            .addAttributes(":all", "id", "title", "align", "lang", RawHtml.LINE)
            .addAttributes("a", "href", "name")
            .addAttributes("img", "src", "alt", "width", "height")
            .addAttributes("code", "class")
            .addAttributes("ol", "start")
            .addAttributes("td", "colspan", "rowspan")
            .addAttributes("th", "colspan", "rowspan")
            .addAttributes("details", "open")
            .addAttributes("figure", "data-demo")
            .addAttributes("div", "data-callout")
            .addAttributes("input", "checked")
            .addEnforcedAttribute("input", "type", "checkbox")
            .addEnforcedAttribute("input", "disabled", "disabled");

    private static final Pattern TAG_START = Pattern.compile("<(/?)([A-Za-z][^\\s/<>]*+)|<(?=[?!](?!--))");
    private static final Pattern LANGUAGE = Pattern.compile("language-[\\w+#-]+");

    private Sanitiser() {}

    static Element clean(String path, Markdown markdown) {
        Set<Node> paired = pairedTags(markdown.all(HtmlInline.class));
        for (HtmlInline html : markdown.all(HtmlInline.class)) {
            html.setLiteral(escapeTags(html.getLiteral(), Markdown.lineOf(html), paired.contains(html)));
        }
        for (HtmlBlock html : markdown.all(HtmlBlock.class)) {
            String escaped = escapeTags(html.getLiteral(), Markdown.lineOf(html), true);
            html.setLiteral(escaped.stripLeading().startsWith("&lt;") ? "<p>" + escaped + "</p>" : escaped);
        }
        Document parsed = Jsoup.parseBodyFragment(RawHtml.of(markdown));
        parsed.body().traverse((node, depth) -> {
            if (depth > 2 * Markdown.DEEPEST_NESTING) {
                throw Markdown.tooDeep(path, 1);
            }
        });
        Document clean = new Cleaner(ALLOWED).clean(parsed);
        clean.outputSettings().prettyPrint(false);
        for (Element code : clean.select("code[class]")) {
            Matcher language = LANGUAGE.matcher(code.className());
            code.clearAttributes();
            if (language.lookingAt()) {
                code.attr("class", language.group().toLowerCase(Locale.ROOT));
            }
        }
        return clean.body();
    }

    /** The line of the source that a link, an image or a table row came from. */
    static int lineOf(Element element) {
        String line = element.attr(RawHtml.LINE);
        return line.matches("\\d{1,9}") ? Integer.parseInt(line) : 1;
    }

    /** Inline tags that are closed within their paragraph or cell. A lone {@code <table>} in a sentence is a word. */
    private static Set<Node> pairedTags(List<HtmlInline> tags) {
        record Place(Node parent, String tag) {}
        Set<Node> paired = new HashSet<>();
        Map<Place, Deque<Node>> open = new HashMap<>();
        for (HtmlInline html : tags) {
            Matcher tag = TAG_START.matcher(html.getLiteral());
            if (tag.lookingAt() && tag.group(2) != null) {
                Deque<Node> waiting =
                        open.computeIfAbsent(new Place(html.getParent(), tag.group(2)), place -> new ArrayDeque<>());
                if (tag.group(1).isEmpty()) {
                    waiting.push(html);
                } else if (!waiting.isEmpty()) {
                    paired.add(waiting.pop());
                    paired.add(html);
                }
            }
        }
        return paired;
    }

    private static String escapeTags(String html, int firstLine, boolean paired) {
        StringBuilder result = new StringBuilder();
        Matcher tag = TAG_START.matcher(html);
        int line = firstLine;
        int copied = 0;
        while (tag.find()) {
            String between = html.substring(copied, tag.start());
            line += (int) between.chars().filter(c -> c == '\n').count();
            copied = tag.end();
            result.append(between);
            if (tag.group(2) == null || !isTag(tag.group(2), paired)) {
                result.append("&lt;").append(tag.group().substring(1));
            } else {
                result.append(tag.group())
                        .append(tag.group(1).isEmpty() ? " " + RawHtml.LINE + "=\"" + line + "\" " : "");
            }
        }
        return result.append(html, copied, html.length()).toString();
    }

    /** {@code <Table>} is a type or a component, while {@code <table>} and {@code <TABLE>} are HTML. */
    private static boolean isTag(String name, boolean paired) {
        String lower = name.toLowerCase(Locale.ROOT);
        boolean oneCase = name.equals(lower) || name.equals(name.toUpperCase(Locale.ROOT));
        return oneCase && ALLOWED.isSafeTag(lower) && !lower.equals("input") && (paired || VOID_TAGS.contains(lower));
    }
}
