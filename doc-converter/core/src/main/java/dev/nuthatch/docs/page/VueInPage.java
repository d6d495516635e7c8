package dev.nuthatch.docs.page;

import dev.nuthatch.docs.markdown.Markdown;
import dev.nuthatch.docs.page.Rewrite.Piece;
import dev.nuthatch.docs.vue.PageScript;
import dev.nuthatch.docs.vue.Tag;
import dev.nuthatch.docs.vue.Tags;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.commonmark.node.HtmlBlock;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.Text;

/**
 * A page with its Vue rewritten as plain Markdown. In VitePress a whole page is a component. Here the page stays text,
 * and each part that must run becomes a {@code :::demo} container, which gets a sandbox of its own.
 *
 * @param demos what runs in the containers that were made, by their lines
 */
record VueInPage(Markdown markdown, Map<Integer, Demos.Placed> demos) {
    /** Most pages have none of these, and are not read a second time. */
    private static final Pattern MAY_HAVE_TAGS = Pattern.compile(
            "<(?:[A-Z]|[a-z]++-|(?:demo|preview|code\\s[^<>]{0,500}?\\bsrc|script|style|section|article|aside|header|footer|main)\\b)");

    private static final Pattern EXPRESSION = Pattern.compile("\\{\\{\\s*+([\\w$]++)[^{}]{0,200}+}}");

    static VueInPage of(Markdown markdown, Surroundings surroundings, Findings findings, DemoLanguage language) {
        String text = markdown.frontMatter().body();
        Rewrite page = new Rewrite(text, findings);
        DemoFiles files = new DemoFiles(surroundings, findings, language);
        ReactMarkup react = language == DemoLanguage.JSX ? new ReactMarkup(page, surroundings, files, findings) : null;
        Tags tags = mayHaveTags(markdown) ? new Tags(markdown) : null;
        PageScript script = new PageScript(text, tags == null ? List.of() : tags.blocks());
        new DemoLists(page, files, script, react).rewrite(markdown);
        if (tags != null) {
            ComponentTags components = new ComponentTags(page, surroundings, files, script, react);
            components.rewrite(tags.elements());
            tags.blocks().forEach(block -> takeOut(block, components.hasDemos(), page));
            reportExpressions(markdown, script, components, page);
        }
        List<Piece> stories = new StorySections(surroundings, findings).pieces();
        if (!stories.isEmpty()) {
            page.append(stories);
        }
        return page.isEmpty()
                ? new VueInPage(markdown, Map.of())
                : new VueInPage(markdown.withBody(findings.path(), page.apply()), page.demos());
    }

    private static boolean mayHaveTags(Markdown markdown) {
        return markdown.nodes().stream()
                .anyMatch(node -> MAY_HAVE_TAGS
                        .matcher(
                                node instanceof Text words
                                        ? words.getLiteral()
                                        : node instanceof HtmlInline tag
                                                ? tag.getLiteral()
                                                : node instanceof HtmlBlock block ? block.getLiteral() : "")
                        .find());
    }

    private static void takeOut(Tag block, boolean isUsed, Rewrite page) {
        boolean isVue = block.attribute("setup", "scoped", "module", "lang").isPresent();
        if (isUsed || isVue) {
            page.block(block.start(), block.end(), List.of());
        }
        if (!isUsed) {
            page.warn(
                    block.start(),
                    "unused-block",
                    "The page has no demo for this <" + block.name() + ">, so it "
                            + (isVue ? "is left out" : "is shown as text"),
                    "A page's scripts and styles apply only to the components in it. Put an example in a code block.");
        }
    }

    private static void reportExpressions(
            Markdown markdown, PageScript script, ComponentTags components, Rewrite page) {
        for (Text words : markdown.all(Text.class)) {
            Matcher expression = EXPRESSION.matcher(words.getLiteral());
            int lineEnd = page.lines().end(Markdown.lineOf(words) - 1);
            if (expression.find()
                    && (script.defines(expression.group(1))
                            || expression.group(1).equals("$frontmatter"))
                    && !components.isLive(lineEnd - 1)) {
                page.warn(
                        lineEnd,
                        "unknown-syntax",
                        expression.group() + " is outside a component, and is shown as text",
                        "Put it inside a component's tag, which runs as a demo.");
            }
        }
    }
}
