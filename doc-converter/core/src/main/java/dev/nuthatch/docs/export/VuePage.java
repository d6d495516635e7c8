package dev.nuthatch.docs.export;

import dev.nuthatch.common.docs.Page;
import dev.nuthatch.common.text.TreePaths;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Entities;

/**
 * Writes a page as a single-file component. The author's text is under {@code v-pre}, so {@code {{ x }}} stays text.
 *
 * @param template a single-file component with {@link #CONTENT}, and optionally {@link #BOOKMARKS} and {@link #TITLE}
 * @param bookmarks whether to list the headings of levels 2 and 3
 * @param codeTools whether code blocks get copy and full-screen buttons
 */
public record VuePage(String template, boolean bookmarks, boolean codeTools) {
    public static final String CONTENT = "<!-- content -->";
    public static final String BOOKMARKS = "<!-- bookmarks -->";
    public static final String TITLE = "<!-- title -->";
    public static final String PLAIN_TEMPLATE =
            "<template>\n<div class=\"doc-page\">\n" + BOOKMARKS + CONTENT + "\n</div>\n</template>\n";

    private static final Pattern SLOT = Pattern.compile(String.join("|", CONTENT, BOOKMARKS, TITLE));

    // One inline handler above v-pre serves every button, and leaves the template's own <script> to its author.
    private static final String ON_CLICK = "$event.target.dataset.tool === 'copy'"
            + " ? $event.view.navigator.clipboard.writeText($event.target.parentNode.firstChild.textContent)"
            + " : $event.target.dataset.tool === 'expand' && $event.target.parentNode.firstChild.requestFullscreen()";

    public String render(Page page) {
        return SLOT.matcher(template)
                .replaceAll(slot -> Matcher.quoteReplacement(
                        switch (slot.group()) {
                            case CONTENT -> content(page);
                            case BOOKMARKS -> bookmarks ? bookmarkList(page) : "";
                            default -> "<span v-pre>" + Entities.escape(page.title()) + "</span>";
                        }));
    }

    private String content(Page page) {
        if (!codeTools) {
            return "<article v-pre>" + page.html() + "</article>";
        }
        Document document = Jsoup.parseBodyFragment(page.html());
        document.outputSettings().prettyPrint(false);
        for (Element pre : document.select("pre")) {
            Element block = new Element("div").addClass("doc-code");
            pre.replaceWith(block);
            block.appendChild(pre);
            block.appendElement("button")
                    .attr("type", "button")
                    .attr("data-tool", "copy")
                    .text("Copy");
            block.appendElement("button")
                    .attr("type", "button")
                    .attr("data-tool", "expand")
                    .text("Full screen");
        }
        return "<div @click=\"" + ON_CLICK + "\"><article v-pre>"
                + document.body().html() + "</article></div>";
    }

    private static String bookmarkList(Page page) {
        return page.sections().stream()
                .filter(section -> section.level() == 2 || section.level() == 3)
                .map(section -> "<li class=\"level-" + section.level() + "\"><a href=\"#"
                        + TreePaths.toUrl(section.id()) + "\">" + Entities.escape(section.heading()) + "</a></li>")
                .collect(Collectors.joining("\n", "<nav class=\"doc-bookmarks\" v-pre><ul>\n", "\n</ul></nav>\n"));
    }
}
