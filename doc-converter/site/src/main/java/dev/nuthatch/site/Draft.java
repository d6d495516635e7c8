package dev.nuthatch.site;

import dev.nuthatch.common.docs.Page;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jspecify.annotations.Nullable;

/** A page that is being added to. It keeps the HTML, the sections to search and the Markdown in step. */
final class Draft {
    static final String HEADINGS = "h1, h2, h3, h4, h5, h6";

    private final Page page;
    private final String locale;
    private final Element article;
    private final Set<String> ids = new HashSet<>();
    private final Map<String, Page.Section> sections = new HashMap<>();
    private final NamedTypes types = new NamedTypes();
    private final MarkdownTables markdown;
    private final List<String> moreMarkdown = new ArrayList<>();

    Draft(Page page, String locale) {
        this.page = page;
        this.locale = locale;
        Document document = Jsoup.parseBodyFragment(page.html());
        document.outputSettings().prettyPrint(false);
        this.article = document.body();
        this.markdown = new MarkdownTables(page.markdown());
        article.select("[id]").forEach(element -> ids.add(element.id()));
        page.sections().forEach(section -> sections.put(section.id(), section));
    }

    static int levelOf(Element heading) {
        return heading.normalName().charAt(1) - '0';
    }

    Element article() {
        return article;
    }

    NamedTypes types() {
        return types;
    }

    MarkdownTables markdown() {
        return markdown;
    }

    /** The part of the article that holds an element. */
    Element blockOf(Element element) {
        return Stream.concat(Stream.of(element), element.parents().stream())
                .filter(block -> article.equals(block.parent()))
                .findFirst()
                .orElse(element);
    }

    /** The first block after an element that is, or starts with, a heading of this level or a higher one. Null at the end. */
    @Nullable
    Element nextSection(Element after, int level) {
        return blockOf(after).nextElementSiblings().stream()
                .filter(block -> Stream.of(block, block.firstElementChild())
                        .anyMatch(first -> first != null && first.is(HEADINGS) && levelOf(first) <= level))
                .findFirst()
                .orElse(null);
    }

    /**
     * Adds a heading and its blocks.
     *
     * @param before null for the end of the page
     * @param id gets a number if the page has it already
     * @param text what a search finds the section by
     */
    void addSection(@Nullable Element before, int level, String id, String title, String text, List<Element> blocks) {
        String free = id;
        for (int i = 1; !ids.add(free); i++) {
            free = id + "-" + i;
        }
        sections.put(free, new Page.Section(level, free, title, text));
        Stream.concat(Stream.of(new Element("h" + level).id(free).text(title)), blocks.stream())
                .forEach(before == null ? article::appendChild : before::before);
    }

    /** Lets a search find the section of a heading by more text. */
    void addText(String id, String text) {
        sections.computeIfPresent(
                id, (key, old) -> new Page.Section(old.level(), id, old.heading(), (old.text() + " " + text).strip()));
    }

    /** At the end of the Markdown. */
    void addMarkdown(String block) {
        moreMarkdown.add(block);
    }

    Page finished() {
        article.appendChildren(types.popovers());
        addMarkdown(types.markdown(Resources.word(locale, "types")));
        List<Page.Section> ordered = Stream.concat(
                        Stream.of(""), article.select(HEADINGS).stream().map(Element::id))
                .distinct()
                .flatMap(id -> Stream.ofNullable(sections.get(id)))
                .toList();
        List<String> blocks = Stream.concat(Stream.of(markdown.text().stripTrailing()), moreMarkdown.stream())
                .filter(block -> !block.isEmpty())
                .toList();
        return new Page(
                page.title(),
                page.description(),
                page.file(),
                article.html(),
                ordered,
                String.join("\n\n", blocks) + "\n");
    }
}
