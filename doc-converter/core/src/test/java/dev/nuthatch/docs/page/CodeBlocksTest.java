package dev.nuthatch.docs.page;

import static dev.nuthatch.docs.page.DocsFolder.page;
import static org.assertj.core.api.Assertions.assertThat;

import dev.nuthatch.docs.page.DocsFolder.Result;
import java.util.List;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CodeBlocksTest {
    private static final String SOURCE = """
            import x from 'x';
            function f() {
              // #region body
              one();
                // #region inner
                two(```);
                // #endregion inner
              // #endregion body
            }
            """;

    private static List<String> marks(Result page) {
        return page.article().select("code > *").stream()
                .map(line -> line.attr("data-marks"))
                .toList();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            js{2}                           | js   |          | b   |
            js {1,3-4} title="x.js"         | js   | x.js     | a c |
            ts:line-numbers                 | ts   |          |     | 1 2 3
            ts:line-numbers=8 {1} [a[0].ts] | ts   | a[0].ts  | a   | 8 9 10
            ts:no-line-numbers              | ts   |          |     |
            vue line=2-3                    | vue  |          | b c |
            js-vue [{2}]                    | js   | {2}      |     |
            vue-html                        | html |          |     |
            """)
    void theFenceGivesLanguageTitleHighlightsAndNumbers(
            String info, String language, String title, String marked, String numbers) {
        Element article = page("```" + info + "\na\nb\nc\n```").article();

        assertThat(article.select("code").attr("class")).isEqualTo("language-" + language);
        assertThat(article.select("figcaption").text()).isEqualTo(title == null ? "" : title);
        assertThat(article.select("mark").text()).isEqualTo(marked == null ? "" : marked);
        assertThat(String.join(" ", article.select("[data-number]").eachAttr("data-number")))
                .isEqualTo(numbers == null ? "" : numbers);
        assertThat(article.expectFirst("pre").wholeText()).isEqualTo("a\nb\nc\n");
    }

    @Test
    void commentsMarkTheirLinesAndAreTakenOut() {
        Result page = page("""
                ```vue
                a(); // [!code ++]
                <b /> <!-- [!code --] -->
                c: d; /* [!code error] */
                e # why [!code warning]
                i-- // [!code focus] [!code highlight]
                // [!code ++:2]
                f
                g
                h // [!!code ++]
                j // [!code word:j]
                ```
                """);

        assertThat(page.article().expectFirst("pre").wholeText())
                .isEqualTo("a();\n<b />\nc: d;\ne # why\ni--\nf\ng\nh // [!code ++]\nj // [!code word:j]\n");
        assertThat(marks(page))
                .containsExactly("added", "removed", "error", "warning", "highlight focus", "added", "added", "", "");
        assertThat(page.warnings()).containsExactly("unknown-syntax page.md:11");
    }

    @Test
    void eachBlockOfAGroupHasALabelAndGroupsNest() {
        Result page = new DocsFolder().with("guide/a.js", "a").convert("""
                ::: tip Outer
                ::: code-group
                ```sh [npm]
                npm i
                ```
                ```yaml
                a: b
                ```
                <<< ./a.js
                <<< @/guide/a.js{ts} [typed]
                :::
                still in the tip
                :::

                <<< a.js
                """);

        assertThat(page.article()
                        .select("[data-callout] > [data-code-group] > figure > figcaption")
                        .eachText())
                .containsExactly("npm", "yaml", "a.js", "typed");
        assertThat(page.article().select("figcaption")).hasSize(4);
        assertThat(page.article().select("code").eachAttr("class"))
                .containsExactly("language-sh", "language-yaml", "language-js", "language-ts", "language-js");
        assertThat(page.article().select("[data-callout] > p").eachText()).containsExactly("Outer", "still in the tip");
        assertThat(page.warnings()).isEmpty();
    }

    @Test
    void aBlockDirectlyBelowAComponentIsStillCode() {
        Result page = page(
                "<my-demo size=\"a/b\" />\n```vue\n<template>\n  <my-box />\n</template>\n\n<script />\n```\n## Next");

        assertThat(page.article().expectFirst("pre").wholeText())
                .isEqualTo("<template>\n  <my-box />\n</template>\n\n<script />\n");
        assertThat(page.article().select("h2").eachText()).containsExactly("Next");
    }

    @Test
    void aSnippetTakesARegionWithoutItsIndentAndMarkers() {
        Result page = new DocsFolder()
                .with("code/f.js", SOURCE)
                .convert("1. Write:\n\n   <<< @/code/f.js#body{2 ts:line-numbers}\n");

        assertThat(page.article().expectFirst("li pre").wholeText()).isEqualTo("one();\n  two(```);\n");
        assertThat(marks(page)).containsExactly("", "highlight");
        assertThat(page.article().select("[data-number]")).hasSize(2);
        assertThat(page.converted().page().markdown()).contains("   one();\n").doesNotContain("<<<");
    }

    @Test
    void aSnippetThatIsMissingIsAWarningAndOneInCodeIsText() {
        Result page = new DocsFolder()
                .with("guide/f.js", SOURCE)
                .convert("<<< f.js\n<<< gone.js\n<<< f.js#gone\n\n```sh\n<<< f.js\n```\n\n[x](gone.md)\n");

        assertThat(page.warnings())
                .containsExactly("broken-include page.md:2", "broken-include page.md:3", "broken-link page.md:9");
        assertThat(page.article().select("pre").stream().map(Element::wholeText))
                .containsExactly(SOURCE, "<<< f.js\n");
    }
}
