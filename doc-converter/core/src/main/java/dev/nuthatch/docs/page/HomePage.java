package dev.nuthatch.docs.page;

import com.fasterxml.jackson.databind.JsonNode;
import dev.nuthatch.common.text.TreePaths;
import dev.nuthatch.docs.markdown.FrontMatter;
import dev.nuthatch.docs.markdown.RawHtml;
import dev.nuthatch.docs.page.Surroundings.Question;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jsoup.nodes.Element;

/** The {@code hero} and {@code features} of a page with VitePress's {@code layout: home}. Their texts may hold HTML. */
final class HomePage {
    private static final Set<String> LAYOUTS = Set.of("doc", "page", "home", "false", "default");

    private final FrontMatter front;
    private final Surroundings surroundings;
    private final Findings findings;
    private final Element home = new Element("div").attr("data-home", "");
    private final List<String> markdown = new ArrayList<>();
    private int line;

    private HomePage(FrontMatter front, Surroundings surroundings, Findings findings) {
        this.front = front;
        this.surroundings = surroundings;
        this.findings = findings;
    }

    /**
     * Puts them at the top of a sanitised article, whose links are not yet decided.
     *
     * @return the same as Markdown; empty for any other page
     */
    static String addTo(Element article, FrontMatter front, Surroundings surroundings, Findings findings) {
        String layout = front.values().getOrDefault("layout", "doc");
        if (!LAYOUTS.contains(layout)) {
            findings.warn(
                    front.lineOf("layout"),
                    "unknown-syntax",
                    "There is no layout " + layout + ", so this is shown as an ordinary page",
                    "Use doc, page or home.");
        }
        if (!layout.equals("home")) {
            return "";
        }
        HomePage page = new HomePage(front, surroundings, findings);
        page.hero(front.data().path("hero"));
        page.features(front.data().path("features"));
        if (page.home.childrenSize() > 0) {
            article.prependChild(page.home);
        } else if (!article.hasText() && article.select("img, figure").isEmpty()) {
            findings.warn(
                    front.lineOf("layout"),
                    "empty-page",
                    "The home page has no hero, features or text",
                    "What a VitePress theme adds to it is not shown. Give hero and features in the front matter.");
        }
        return page.markdown.isEmpty() ? "" : String.join("\n\n", page.markdown) + "\n\n";
    }

    private void hero(JsonNode hero) {
        line = front.lineOf("hero");
        if (!hero.isObject()) {
            refuse(hero, "hero", "Give it the keys name, text, tagline, image and actions.");
            return;
        }
        Element box = home.appendElement("div").attr("data-hero", "");
        Element words = box.appendElement("div");
        for (String key : List.of("name", "text", "tagline")) {
            String text = hero.path(key).asText("").strip();
            if (!text.isEmpty()) {
                boolean first = words.childrenSize() == 0 && !key.equals("tagline");
                html(words.appendElement(first ? "h1" : "p").attr("data-part", key), text);
                markdown.add((first ? "# " : "") + text);
            }
        }
        Element actions = new Element("div").attr("data-part", "actions");
        for (JsonNode action : hero.path("actions")) {
            String text = action.path("text").asText("");
            if (!text.isBlank()) {
                link(actions, action)
                        .attr(
                                "data-action",
                                action.path("theme").asText("brand").equals("brand") ? "brand" : "alt")
                        .text(text);
                markdown.add("[" + text + "](<" + action.path("link").asText("") + ">)");
            }
        }
        if (actions.childrenSize() > 0) {
            words.appendChild(actions);
        }
        if (hero.hasNonNull("image")) {
            image(box.appendElement("div").attr("data-part", "image"), hero.path("image"));
        }
    }

    private void features(JsonNode features) {
        line = front.lineOf("features");
        if (!features.isArray() || !features.valueStream().allMatch(JsonNode::isObject)) {
            refuse(features, "features", "Give a list whose items have a title and details.");
            return;
        }
        Element list = home.appendElement("ul").attr("data-features", "");
        for (JsonNode feature : features) {
            Element card = list.appendElement("li");
            JsonNode icon = feature.path("icon");
            if (icon.isObject()) {
                image(card.appendElement("div").attr("data-part", "icon"), icon);
            } else if (!icon.asText("").isBlank()) {
                html(card.appendElement("div").attr("data-part", "icon").attr("aria-hidden", "true"), icon.asText());
            }
            String title = feature.path("title").asText("").strip();
            String details = feature.path("details").asText("").strip();
            String more = feature.path("linkText").asText("").strip();
            boolean linked = feature.hasNonNull("link");
            if (!title.isEmpty()) {
                Element heading = card.appendElement("h2");
                html(linked && more.isEmpty() ? link(heading, feature) : heading, title);
                markdown.add("## " + title);
            }
            if (!details.isEmpty()) {
                html(card.appendElement("p"), details);
                markdown.add(details);
            }
            if (linked && !more.isEmpty()) {
                link(card, feature).attr("data-part", "more").text(more);
            }
            if (linked) {
                markdown.add("[" + (more.isEmpty() ? title : more) + "](<"
                        + feature.path("link").asText("") + ">)");
            }
        }
    }

    private void refuse(JsonNode value, String key, String hint) {
        if (!value.isMissingNode() && !value.isNull()) {
            findings.warn(line, "invalid-front-matter", "The front matter's " + key + " is left out", hint);
        }
    }

    private void html(Element parent, String html) {
        parent.appendChildren(Sanitiser.fragment(html, line, findings));
    }

    private Element link(Element parent, JsonNode item) {
        Element link = parent.appendElement("a").attr(RawHtml.LINE, String.valueOf(line));
        if (item.path("target").asText("").equals("_blank")) {
            link.attr("target", "_blank");
        }
        return item.hasNonNull("link") ? link.attr("href", item.path("link").asText("")) : link;
    }

    /** A path, or an object with {@code src}, or with {@code light} and {@code dark}. */
    private void image(Element parent, JsonNode image) {
        for (String key : image.isObject() && !image.has("src") ? List.of("light", "dark") : List.of("src")) {
            JsonNode one = image.isObject() ? image.path(key) : image;
            String src = one.isObject() ? one.path("src").asText("") : one.asText("");
            if (!src.isEmpty()) {
                Element img = parent.appendElement("img")
                        .attr("src", located(src))
                        .attr("alt", image.path("alt").asText(""))
                        .attr(RawHtml.LINE, String.valueOf(line));
                if (!key.equals("src") && image.has("light") && image.has("dark")) {
                    img.attr("data-only", key);
                }
            }
        }
    }

    /** VitePress leaves this path to the browser, so a relative one reaches a file of {@code public}. */
    private String located(String src) {
        boolean besidePage = TreePaths.resolve(TreePaths.parent(findings.path()), src)
                .flatMap(path -> surroundings.ask(Question.FILE_URL, path))
                .isPresent();
        return besidePage || src.startsWith("/") || src.contains(":") ? src : "/" + src.replaceFirst("^\\./", "");
    }
}
