package dev.nuthatch.docs.page;

import dev.nuthatch.docs.markdown.RawHtml;
import java.util.Set;
import org.jsoup.nodes.Element;

/** HTML that a page may not have as it is, but that has a harmless equivalent. */
final class ForeignHtml {
    private static final Set<String> GROUPS =
            Set.of("section", "article", "aside", "header", "footer", "main", "nav", "hgroup", "address");
    private static final Set<String> WRAPPERS =
            Set.of("picture", "font", "big", "tt", "time", "bdi", "dfn", "nobr", "source", "track");
    private static final String FRAME = "embedded-frame";
    private static final Set<String> MEDIA = Set.of("video", "audio", "iframe", FRAME);

    /** Elements that need a script, a form or a policy that pages do not have. They are shown as text. */
    private static final Set<String> REFUSED = Set.of(
            "button",
            "input",
            "select",
            "textarea",
            "label",
            "form",
            "fieldset",
            "svg",
            "canvas",
            "math",
            "dialog",
            "progress",
            "meter",
            "embed",
            "link",
            "meta",
            "Badge");

    private ForeignHtml() {}

    static boolean hasEquivalent(String tag) {
        return GROUPS.contains(tag) || WRAPPERS.contains(tag) || MEDIA.contains(tag);
    }

    /** An HTML parser takes all that follows {@code <iframe>} for its text, even if the tag closes itself. */
    static String parsedAs(String tag) {
        return tag.equalsIgnoreCase("iframe") ? FRAME : tag;
    }

    static boolean isRefused(String tag) {
        return REFUSED.contains(tag);
    }

    static void warnOfRefused(String tag, int line, Findings findings) {
        findings.warn(
                line,
                "unsupported-html",
                "<" + tag + "> cannot be rendered here, and is shown as text",
                tag.equals("Badge")
                        ? "A badge takes only type and text, with fixed values."
                        : "Put it in a :::demo container to run it, in backticks to show it, or in an image file.");
    }

    /** The sanitiser later drops the tags of wrappers, and keeps their content. */
    static void replace(Element body, Findings findings) {
        for (Element element : body.getAllElements()) {
            if (GROUPS.contains(element.normalName())) {
                element.tagName("div");
            } else if (MEDIA.contains(element.normalName())) {
                toLink(element, findings);
            }
        }
    }

    /** The page's policy allows no media, and no frame from elsewhere. */
    private static void toLink(Element media, Findings findings) {
        String src = media.hasAttr("src")
                ? media.attr("src")
                : media.select("source").attr("src");
        findings.warn(
                Sanitiser.lineOf(media),
                "unsupported-html",
                "<" + media.normalName().replace(FRAME, "iframe") + "> cannot be embedded, and is "
                        + (src.isBlank() ? "left out" : "shown as a link"),
                "Link to it, perhaps from an image.");
        if (!src.isBlank()) {
            media.before(new Element("a")
                    .attr("href", src)
                    .attr(RawHtml.LINE, media.attr(RawHtml.LINE))
                    .text(media.attr("title").isBlank() ? src : media.attr("title")));
        }
        // With no end tag it holds the rest of the page, so its content is kept.
        media.unwrap();
    }
}
