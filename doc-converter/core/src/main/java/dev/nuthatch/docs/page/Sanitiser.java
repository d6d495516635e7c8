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
import org.jspecify.annotations.Nullable;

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
            .addAttributes(
                    "a",
                    "href",
                    "name",
                    "target",
                    "download",
                    "aria-label",
                    "data-footnote-ref",
                    "data-footnote-backref")
            .addAttributes("img", "src", "alt", "width", "height")
            .addAttributes("code", "class")
            .addAttributes("ol", "start")
            .addAttributes("td", "colspan", "rowspan")
            .addAttributes("th", "colspan", "rowspan")
            .addAttributes("details", "open")
            .addAttributes("figure", "data-demo", "data-code")
            .addAttributes("div", "data-callout", "data-code-group", "data-toc", "data-footnotes")
            .addAttributes("pre", "data-lines")
            .addAttributes("span", "data-badge", "data-emoji", "data-math", "data-number")
            .addAttributes("mark", "data-number", "data-marks")
            .addAttributes("ins", "data-number", "data-marks")
            .addAttributes("del", "data-number", "data-marks")
            .addAttributes("input", "checked")
            .addEnforcedAttribute("input", "type", "checkbox")
            .addEnforcedAttribute("input", "disabled", "disabled");

    private static final Pattern TAG_START = Pattern.compile("<(/?)([A-Za-z][^\\s/<>]*+)|<(?=[?!](?!--))");
    private static final Pattern NOT_MARKUP = Pattern.compile("\\s*+<(!--|script|style)");
    private static final Pattern SOURCE = Pattern.compile("<(source|track|video|audio|iframe)\\s[^>]*?\\bsrc(set)?=");
    private static final Pattern LANGUAGE = Pattern.compile("language-[\\w+#-]+");

    private Sanitiser() {}

    static Element clean(Markdown markdown, Findings findings) {
        Set<Node> paired = pairedTags(markdown.all(HtmlInline.class));
        for (HtmlInline html : markdown.all(HtmlInline.class)) {
            boolean whole = paired.contains(html) || html.getLiteral().endsWith("/>");
            html.setLiteral(escapeTags(
                    html.getLiteral(),
                    Markdown.lineOf(html),
                    paired.contains(html) || SOURCE.matcher(html.getLiteral()).lookingAt(),
                    whole ? findings : null));
        }
        for (HtmlBlock html : markdown.all(HtmlBlock.class)) {
            String escaped = escapeTags(html.getLiteral(), Markdown.lineOf(html), true, findings);
            html.setLiteral(escaped.stripLeading().startsWith("&lt;") ? "<p>" + escaped + "</p>" : escaped);
        }
        return cleaned(RawHtml.of(markdown), findings);
    }

    /** For HTML that is not in the Markdown, such as a value of the front matter. */
    static List<org.jsoup.nodes.Node> fragment(String html, int line, Findings findings) {
        return List.copyOf(cleaned(escapeTags(html, line, html.contains("</"), findings), findings)
                .childNodes());
    }

    private static Element cleaned(String html, Findings findings) {
        Document parsed = Jsoup.parseBodyFragment(html);
        parsed.body().traverse((node, depth) -> {
            if (depth > 2 * Markdown.DEEPEST_NESTING) {
                throw Markdown.tooDeep(findings.path(), 1);
            }
        });
        ForeignHtml.replace(parsed.body(), findings);
        Document clean = new Cleaner(ALLOWED).clean(parsed);
        clean.outputSettings().prettyPrint(false);
        clean.select("a[target]:not([target=_blank])").removeAttr("target");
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

    /** @param findings null for what may be a word in angle brackets, and so deserves no warning */
    private static String escapeTags(String html, int firstLine, boolean paired, @Nullable Findings findings) {
        boolean warns = !NOT_MARKUP.matcher(html).lookingAt();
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
                if (warns && findings != null && "".equals(tag.group(1)) && ForeignHtml.isRefused(tag.group(2))) {
                    ForeignHtml.warnOfRefused(tag.group(2), line, findings);
                    warns = false;
                }
            } else {
                result.append('<')
                        .append(tag.group(1))
                        .append(ForeignHtml.parsedAs(tag.group(2)))
                        .append(tag.group(1).isEmpty() ? " " + RawHtml.LINE + "=\"" + line + "\" " : "");
            }
        }
        return result.append(html, copied, html.length()).toString();
    }

    /** {@code <Table>} is a type or a component, while {@code <table>} and {@code <TABLE>} are HTML. */
    private static boolean isTag(String name, boolean paired) {
        String lower = name.toLowerCase(Locale.ROOT);
        boolean oneCase = name.equals(lower) || name.equals(name.toUpperCase(Locale.ROOT));
        return oneCase
                && (ALLOWED.isSafeTag(lower) || ForeignHtml.hasEquivalent(lower))
                && !lower.equals("input")
                && (paired || VOID_TAGS.contains(lower));
    }
}
