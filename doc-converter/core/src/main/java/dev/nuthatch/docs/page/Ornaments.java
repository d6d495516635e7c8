package dev.nuthatch.docs.page;

import dev.nuthatch.common.docs.Page;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;

/**
 * What a reader sees but is no part of a heading's name or a page's words: badges in headings, and the numbers and arrows
 * of footnotes. They are emptied while ids, titles, search text and API tables are read from the page.
 */
final class Ornaments {
    private static final String HEADINGS = ":is(h1, h2, h3, h4, h5, h6)";

    private record Emptied(Element element, List<Node> children) {}

    private final Element article;
    private final List<Emptied> emptied = new ArrayList<>();
    private final List<Emptied> emoji = new ArrayList<>();

    private Ornaments(Element article) {
        this.article = article;
    }

    static Ornaments hide(Element article) {
        Ornaments hidden = new Ornaments(article);
        for (Element element :
                article.select(HEADINGS + " [data-badge], [data-footnote-ref], [data-footnote-backref]")) {
            hidden.emptied.add(new Emptied(element, List.copyOf(element.childNodes())));
            element.empty();
        }
        // GitHub makes a heading's id from the shortcode.
        for (Element element : article.select(HEADINGS + " [data-emoji]")) {
            hidden.emoji.add(new Emptied(element, List.copyOf(element.childNodes())));
            element.text(element.attr("data-emoji"));
        }
        return hidden;
    }

    /** Gives the sections with the emoji back in their headings. */
    List<Page.Section> withEmoji(List<Page.Section> sections) {
        if (emoji.isEmpty()) {
            return sections;
        }
        emoji.forEach(one -> one.element().empty());
        addVitePressAnchors();
        emoji.forEach(one -> one.element().appendChildren(one.children()));
        Map<String, String> headings = new HashMap<>();
        article.select(HEADINGS).forEach(heading -> headings.put(heading.id(), heading.text()));
        return sections.stream()
                .map(section -> new Page.Section(
                        section.level(),
                        section.id(),
                        headings.getOrDefault(section.id(), section.heading()),
                        section.text()))
                .toList();
    }

    /** VitePress leaves a shortcode out of the anchor. */
    private void addVitePressAnchors() {
        Set<String> taken = new HashSet<>(article.select("[id]").eachAttr("id"));
        for (Element heading : article.select(HEADINGS + ":has([data-emoji])")) {
            String anchor = HeadingNames.of(heading.text()).get(0);
            if (!anchor.isEmpty() && taken.add(anchor)) {
                heading.prependChild(HeadingNames.marker(anchor));
            }
        }
    }

    void show() {
        emptied.forEach(one -> one.element().appendChildren(one.children()));
        article.select("span[data-emoji]").unwrap();
    }
}
