package dev.nuthatch.docs.page;

import dev.nuthatch.common.diagnostic.LibraryException;
import dev.nuthatch.common.docs.Demo;
import dev.nuthatch.common.docs.Page;
import dev.nuthatch.common.library.Framework;
import dev.nuthatch.common.text.DecodedText;
import dev.nuthatch.docs.api.FoundTable;
import dev.nuthatch.docs.markdown.Markdown;
import dev.nuthatch.docs.markdown.RawHtml;
import dev.nuthatch.docs.vue.StoryFile;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jsoup.nodes.Element;

/** Converts one Markdown file. It has no state, and is safe to call from many threads. */
public final class PageConverter {
    private static final int LONGEST_DESCRIPTION = 200;

    private PageConverter() {}

    /**
     * Throws {@link LibraryException} only if the file passes a limit or an included one is not text.
     *
     * @param framework decides what {@code v-model} means in an API table
     */
    public static ConvertedPage convert(
            String path, DecodedText source, Surroundings surroundings, Framework framework) {
        Findings findings = new Findings(path);
        findings.add(source.notice());
        VueInPage vue = VueInPage.of(
                Includes.parse(StoryFile.isOne(path) ? "" : source.text(), surroundings, findings),
                surroundings,
                findings,
                DemoLanguage.of(framework));
        Markdown markdown = vue.markdown();
        Slips.check(markdown, findings);
        Demos demos = new Demos(surroundings, findings, DemoLanguage.of(framework));
        List<Demo> found = demos.place(vue);

        Element article = Sanitiser.clean(markdown, findings);
        String home = HomePage.addTo(article, markdown.frontMatter(), surroundings, findings);
        demos.fold(article);
        Links links = new Links(surroundings, findings);
        links.rewrite(article);
        Ornaments ornaments = Ornaments.hide(article);
        List<Page.Section> sections = ornaments.withEmoji(Sections.cut(article, found));
        List<FoundTable> tables = PageTables.read(article, framework, findings);
        String firstParagraph = firstParagraph(article);
        ornaments.show();
        TableOfContents.fill(article, sections);
        article.select("[" + RawHtml.LINE + "]").removeAttr(RawHtml.LINE);
        // Both can be wider than a phone, and a keyboard must be able to scroll them.
        article.select("table").wrap("<div data-table></div>");
        article.select("pre, [data-table]").attr("tabindex", "0");
        article.select("input").forEach(box -> box.attr("aria-label", box.hasAttr("checked") ? "done" : "to do"));

        Map<String, String> front = markdown.frontMatter().values();
        List<String> ids = article.select("[id], a[name]").stream()
                .flatMap(element -> Stream.of(element.id(), element.attr("name")))
                .filter(id -> !id.isEmpty())
                .toList();
        Set<String> known = Set.copyOf(ids);
        links.anchorLinks().stream()
                .filter(link -> link.page().isEmpty() && !known.contains(link.anchor()))
                .filter(link -> surroundings.ask(Surroundings.Question.ADDED_HEADINGS, path).stream()
                        .flatMap(String::lines)
                        .noneMatch(link.anchor()::equals))
                .forEach(link -> findings.add(findings.located(link.broken(path))));
        Page page = new Page(
                front.getOrDefault(
                        "title",
                        sections.stream()
                                .filter(section -> section.level() == 1)
                                .map(Page.Section::heading)
                                .findFirst()
                                .orElse("")),
                front.getOrDefault("description", firstParagraph),
                path,
                article.html(),
                sections,
                (home + demos.fillIncludes(markdown.frontMatter().body())).strip() + "\n");
        return new ConvertedPage(
                page,
                front,
                tables,
                found,
                ids,
                links.anchorLinks().stream()
                        .filter(link -> !link.page().isEmpty())
                        .map(link -> link.writtenAt(findings.origin(link.line())))
                        .toList(),
                links.files(),
                findings.all());
    }

    private static String firstParagraph(Element article) {
        String text = article.select("> p, [data-hero] p").stream()
                .filter(Element::hasText)
                .map(Element::text)
                .findFirst()
                .orElse("");
        return text.codePointCount(0, text.length()) <= LONGEST_DESCRIPTION
                ? text
                : text.substring(0, text.offsetByCodePoints(0, LONGEST_DESCRIPTION)) + "…";
    }
}
