package dev.nuthatch.docs.page;

import static dev.nuthatch.docs.page.DocsFolder.page;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.nuthatch.common.docs.ApiTable;
import dev.nuthatch.common.docs.Page;
import dev.nuthatch.docs.page.DocsFolder.Result;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What GitHub and VitePress add to Markdown. In the tables below, ¶ is a line end. */
class SyntaxTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '§', textBlock = """
            > [!WARNING]¶> Mind the step.               | [data-callout=warning] > p         | Warning/Mind the step.
            > [!tip] Own *title*¶>¶> Text               | [data-callout=tip] > p             | Own title/Text
            :::caution¶Text¶:::                         | [data-callout=caution] > p         | Caution/Text
            :::important[Own title]¶Text¶:::            | [data-callout=important] > p       | Own title/Text
            ::: tip Use `size`¶Text¶:::                 | [data-callout] > p > code          | size
            ::: details More {open}¶Text¶:::            | details[open] > *                  | More/Text
            :::raw¶**a**¶:::¶:::v-pre¶{{ b }}¶:::       | div > p                            | a/{{ b }}
            A <Badge type="warning" text="beta" /> b    | p > [data-badge=warning]           | beta
            A <Badge>*new*</Badge>                      | [data-badge=tip] > em              | new
            <Badge text="a &lt; b"/>                    | [data-badge=tip]                   | a < b
            :tada::+1: `:tada:` a:x:b :nothing:         | p                                  | 🎉👍 :tada: a:x:b :nothing:
            $a_1 * b_2 * c$ and $`x`$, 当$n$大于        | [data-math=inline]                 | a_1 * b_2 * c/x/n
            So $$ x^2 $$                                | [data-math=display]                | x^2
            Text¶$$¶a¶- b¶$$¶After                      | pre > .language-math, p            | Text/a¶- b/After
            [a](https://a.b/){target="_blank" rel=x} b  | p:has(a[target=_blank])            | a b
            ![a](https://a.b/c.png){width=20} b         | p:has(img[width=20])               | b
            - Text {#own}                               | li#own                             | Text
            <section>¶¶Text¶¶</section>                 | p                                  | Text
            <picture><source srcset="x"><b>a</b></picture> | p                               | a
            """)
    void isRendered(String markdown, String selector, String texts) {
        Result page = page(markdown.replace('¶', '\n'));

        assertThat(String.join("/", page.article().select(selector).eachText())).isEqualTo(texts.replace('¶', '\n'));
        assertThat(page.warnings()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "From $5 to $10, or $5-$10",
                "It costs $5 or US$ 7",
                "5$ and 10$",
                "Use $slots and $attrs, or $slots/$attrs",
                "$slots 判断的地方都改成 $ 开头，$confirm和$属性",
                "${checked}/${total}",
                "Type $END$ here",
                "A sign ($) or two ($$)",
                "$radio-colors is dv.$colors",
                "$$typeof and $$ref",
                "The slot gets { row, index }",
                "Defaults to {span: 12}",
                "Write size={20}",
                "Match /^[a-z]/ or /[^abc]/ when a == b == c, in a[[0]]",
                "At 10:100:5, v-model:a:b"
            })
    void ordinaryTextIsLeftAlone(String text) {
        Result page = page(text);

        assertThat(page.article().select("p > *")).isEmpty();
        assertThat(page.article().text()).isEqualTo(text);
        assertThat(page.warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '§', textBlock = """
            :::                               | unknown-syntax
            @import ./__demo__/basic.md       | unknown-syntax
            !!! note                          | unknown-syntax
            ::card{title="a"}                 | unknown-syntax
            import A from './A.vue'           | unknown-syntax
            > [!SUCCESS]                      | unknown-syntax
            See [[Other page]]                | unknown-syntax
            A note[^gone]                     | unknown-syntax
            size ^(2.1.0)                     | unknown-syntax
            Some ==marked== text              | unknown-syntax
            {% include a.html %}              | unknown-syntax
            ```mermaid¶mindmap¶```            | unknown-syntax
            [^spare]: Text                    | unused-footnote
            Text {.red}                       | ignored-attribute
            $$¶x                              | open-formula
            Press <button>it</button>         | unsupported-html
            A <Badge :text="version" />       | unsupported-html
            <video src="https://a.b/c.mp4" /> | unsupported-html
            """)
    void whatCannotBeRenderedIsAWarningOnItsLine(String markdown, String code) {
        assertThat(page("# Title\n\n" + markdown.replace('¶', '\n')).warnings()).containsExactly(code + " page.md:3");
    }

    @Test
    void markdownThatHtmlSwallowsIsAWarning() {
        assertThat(page("<div>a</div>\n```js\nb\n").warnings()).containsExactly("unknown-syntax page.md:2");
    }

    @Test
    void escapesKeepBracesAndDollarsAsText() {
        assertThat(page("中文**注：**a \\$x\\$ \\{#id}").article().text()).isEqualTo("中文注：a $x$ {#id}");
    }

    @Test
    void anEmbeddedFrameBecomesALinkAndLeavesTheRestOfThePage() {
        Element article = page("<iframe src=\"https://a.b/\" title=\"Play\" />\n\n## After")
                .article();

        assertThat(article.select("> a[href=https://a.b/], > h2").eachText()).containsExactly("Play", "After");
    }

    @Test
    void footnotesAreNumberedAndLinkedBothWays() {
        Result page = page("It is fast.[^1] It is small.[^大小]\n\n[^大小]: Two kilobytes.\n\n[^1]: Measured.\n");

        assertThat(page.article().select("sup > a[href]").eachText()).containsExactly("1", "2");
        assertThat(page.article().select("[data-footnotes] li").eachText())
                .containsExactly("Measured. ↩", "Two kilobytes. ↩");
        assertThat(page.converted().page().description()).isEqualTo("It is fast. It is small.");
        assertThat(page.converted().page().sections().get(0).text()).endsWith("small. Measured. Two kilobytes.");
        assertThat(page.warnings()).isEmpty();
    }

    @Test
    void badgesStayOutOfTitlesIdsAndContents() {
        Result page = page("""
                # Misc :tada: <Badge text="new" />

                [[toc]]

                ## Props <Badge text="beta" />

                | Name | Type |
                | - | - |
                | size <Badge text="v1.2.0" /> | string |

                ### Own {#mine} <Badge text="x" />
                """);

        assertThat(page.converted().page().title()).isEqualTo("Misc 🎉");
        assertThat(page.converted().page().sections())
                .extracting(Page.Section::id)
                .containsExactly("misc-tada", "props", "mine");
        assertThat(page.article().select("h1, h2, h3").eachText())
                .containsExactly("Misc 🎉 new", "Props beta", "Own x");
        assertThat(page.converted().ids()).contains("misc");
        assertThat(page.article().select("[data-toc] li li a").eachAttr("href")).containsExactly("#mine");
        assertThat(page.article().select("[data-toc] a").eachText()).containsExactly("Props", "Own");
        assertThat(page.converted().page().sections().get(0).text()).isEmpty();
        assertThat(page.converted().tables().get(0).rows())
                .extracting(ApiTable.Row::name, ApiTable.Row::since)
                .containsExactly(tuple("size", "1.2.0"));
    }
}
