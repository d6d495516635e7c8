package dev.nuthatch.docs.page;

import dev.nuthatch.common.docs.Demo;
import dev.nuthatch.common.docs.Page;
import dev.nuthatch.common.text.TreePaths;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;
import org.jsoup.select.NodeFilter;

/** Gives each heading an id, by GitHub's rule so that links carry over, and cuts the page's text at the headings. */
final class Sections implements NodeFilter {
    private static final Pattern OWN_ID = Pattern.compile("\\{#([^\\s{}]++)}\\s*+$");
    /** Each is compared with every heading. */
    private static final int MOST_LOOSE_ANCHORS = 200;

    private final Set<String> taken = new HashSet<>();
    private final Map<String, Integer> repeats = new HashMap<>();
    private final List<Page.Section> sections = new ArrayList<>();
    /** The headings whose ids come from their text, by that id. */
    private final Map<String, Element> headings = new LinkedHashMap<>();

    private final StringBuilder text = new StringBuilder();
    private Page.Section open = new Page.Section(0, "", "", "");

    private Sections() {}

    static List<Page.Section> cut(Element article, List<Demo> demos) {
        Sections cutter = new Sections();
        article.select("[id]:not(h1, h2, h3, h4, h5, h6)").forEach(element -> cutter.taken.add(element.id()));
        article.filter(cutter);
        cutter.finish();
        cutter.addDemoAnchors(article, demos);
        cutter.addOtherAnchors(article);
        return cutter.sections;
    }

    @Override
    public FilterResult head(Node node, int depth) {
        if (node instanceof TextNode words) {
            text.append(words.getWholeText());
        } else if (node instanceof Element element) {
            if (element.normalName().matches("h[1-6]")) {
                finish();
                String id = identify(element);
                open = new Page.Section(element.normalName().charAt(1) - '0', id, element.text(), "");
                return FilterResult.SKIP_ENTIRELY;
            }
            if (element.nameIs("pre") || element.nameIs("thead")) {
                return FilterResult.SKIP_ENTIRELY;
            }
            text.append(element.isBlock() || element.nameIs("br") ? " " : "");
        }
        return FilterResult.CONTINUE;
    }

    private void finish() {
        String words = text.toString().replaceAll("\\s+", " ").strip();
        if (open.level() > 0 || !words.isEmpty()) {
            sections.add(new Page.Section(open.level(), open.id(), open.heading(), words));
        }
        text.setLength(0);
    }

    private String identify(Element heading) {
        if (heading.lastChild() instanceof TextNode last) {
            Matcher own = OWN_ID.matcher(last.getWholeText());
            if (own.find()) {
                heading.id(own.group(1));
                last.text(last.getWholeText().substring(0, own.start()).stripTrailing());
            }
        }
        String slug = heading.text()
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^\\p{L}\\p{M}\\p{N}_ -]", "")
                .replace(' ', '-');
        String wanted = !heading.id().isEmpty() ? heading.id() : slug.isEmpty() ? "section" : slug;
        String id = wanted;
        while (!taken.add(id)) {
            id = wanted + "-" + repeats.merge(wanted, 1, Integer::sum);
        }
        if (heading.id().isEmpty()) {
            headings.put(id, heading);
        }
        heading.id(id);
        return id;
    }

    /** Adds the anchors that other generators would give, and those by which this page's own links mean a heading. */
    private void addOtherAnchors(Element article) {
        // Each generator numbers its own repeats.
        Map<String, Integer> seen = new HashMap<>();
        for (Page.Section section : sections) {
            Element heading = headings.get(section.id());
            List<String> names = heading == null ? List.of() : HeadingNames.of(section.heading());
            for (int i = 0; i < names.size(); i++) {
                int earlier = seen.merge(i + " " + names.get(i), 1, Integer::sum) - 1;
                if (!names.get(i).isEmpty()) {
                    addAnchor(section.id(), names.get(i) + (earlier == 0 ? "" : "-" + earlier));
                }
            }
        }
        article.select("a[href^='#']").stream()
                .map(link -> TreePaths.fromUrl(link.attr("href").substring(1)))
                .filter(anchor -> !taken.contains(anchor))
                .distinct()
                .limit(MOST_LOOSE_ANCHORS)
                .toList()
                .forEach(anchor -> HeadingNames.looselyNamed(sections, anchor)
                        .ifPresent(section -> addAnchor(section.id(), anchor)));
    }

    /** Sites that list demos as {@code name.demo.vue} link to one as {@code #name.vue}. That names the heading above it. */
    private void addDemoAnchors(Element article, List<Demo> demos) {
        Map<String, String> names = new HashMap<>();
        demos.stream()
                .filter(demo -> demo.file().endsWith(".demo.vue"))
                .forEach(demo ->
                        names.put(demo.id(), TreePaths.fileName(demo.file()).replace(".demo.vue", "")));
        String heading = "";
        for (Element element :
                names.isEmpty() ? List.<Element>of() : article.select("h2, h3, h4, h5, h6, figure[data-demo]")) {
            String name = names.get(element.attr("data-demo"));
            if (name != null) {
                addAnchor(heading, name + ".vue");
                addAnchor(heading, name);
            } else if (!element.nameIs("figure")) {
                heading = element.id();
            }
        }
    }

    private void addAnchor(String id, String anchor) {
        Element heading = headings.get(id);
        if (heading != null && taken.add(anchor)) {
            heading.prependChild(HeadingNames.marker(anchor));
        }
    }
}
