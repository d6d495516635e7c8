package dev.nuthatch.docs.page;

import dev.nuthatch.common.docs.Page;
import dev.nuthatch.common.text.TreePaths;
import java.util.List;
import org.jsoup.nodes.Element;

/** Fills each {@code [[toc]]} with links to the headings of levels 2 and 3. */
final class TableOfContents {
    /** Each repeats every heading, so their number bounds the size of the page. */
    private static final int MOST = 3;

    private TableOfContents() {}

    static void fill(Element article, List<Page.Section> sections) {
        article.select("div[data-toc]").stream().limit(MOST).forEach(place -> place.appendChild(list(sections)));
    }

    private static Element list(List<Page.Section> sections) {
        Element list = new Element("ul");
        Element above = null;
        for (Page.Section section : sections) {
            if (section.level() != 2 && section.level() != 3) {
                continue;
            }
            Element item = new Element("li");
            item.appendElement("a")
                    .attr("href", "#" + TreePaths.toUrl(section.id()))
                    .text(section.heading());
            if (section.level() == 2 || above == null) {
                list.appendChild(item);
                above = section.level() == 2 ? item : null;
            } else {
                (above.childrenSize() > 1 ? above.child(1) : above.appendElement("ul")).appendChild(item);
            }
        }
        return list;
    }
}
