package dev.nuthatch.docs.library;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nuthatch.common.diagnostic.Diagnostic;
import dev.nuthatch.common.docs.Demo;
import dev.nuthatch.common.docs.DocsFiles;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class MarkdownCasesTest {
    @TempDir
    Path folder;

    private Converted convert(String markdown) {
        return Converted.of(Converted.library(markdown), folder);
    }

    @Test
    void doubleBracesAreText() {
        assertThat(convert("`{{ a b }}` and {{ x }}").article().text()).isEqualTo("{{ a b }} and {{ x }}");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Array<Item>",
                "Promise<Table>",
                "Array<object>",
                "Ref<A>",
                "the <table> element",
                "<nut-button>",
                "<script>alert(1)</script>"
            })
    void textThatLooksLikeATagStaysVisibleInProseAndInACell(String text) {
        Element article = convert(text + "\n\n| a |\n| - |\n| " + text + " |\n").article();

        assertThat(article.select("p, td").eachText()).containsExactly(text, text);
    }

    @Test
    void harmlessHtmlIsKeptWithoutItsHandlersAndStyles() {
        assertThat(convert("Press <kbd onclick=\"x()\" style=\"color:red\">K</kbd><br>now")
                        .page()
                        .html())
                .isEqualTo("<p>Press <kbd>K</kbd><br>now</p>\n");
    }

    @Test
    void anEscapedPipeStaysInItsCellAndABareOneIsAWarning() {
        Converted converted = convert("| a | b |\n| - | - |\n| x | `'s' \\| 'm'` |\n| y | `'s' | 'm'` |\n");

        assertThat(converted.article().select("td").get(1).text()).isEqualTo("'s' | 'm'");
        assertThat(converted.diagnostics()).containsExactly("table-cells:4");
    }

    @Test
    void repeatedHeadingsGetIdsOfTheirOwn() {
        assertThat(convert("## 用法\n## 用法\n## 用法-1\n## Custom Color!\n## Other {#mine}")
                        .article()
                        .select("h2")
                        .eachAttr("id"))
                .containsExactly("用法", "用法-1", "用法-1-1", "custom-color", "mine");
    }

    @Test
    void emphasisThatEndsInChinesePunctuationIsBold() {
        Element article = convert("**注意：**必填，**提示：**选填，见**`a`**和`/*中*/`").article();

        assertThat(article.select("strong").eachText()).containsExactly("注意：", "提示：", "a");
        assertThat(article.text()).isEqualTo("注意：必填，提示：选填，见a和/*中*/");
    }

    @Test
    void imagesAreServedAndLinksReachPagesBesideThisOne() {
        Converted converted = Converted.of(
                Converted.library(
                                "<img src=\"图/a b.png\">\n\n[x](../cell/README.md#props) [y](#/en-US/component/cell) [z](../cell/)")
                        .with("src/components/button/图/a b.png", "png"),
                folder);

        assertThat(converted.article().select("img").attr("src"))
                .isEqualTo("../files/src/components/button/%E5%9B%BE/a%20b.png");
        assertThat(converted.result().output().files()).containsKey("files/src/components/button/图/a b.png");
        assertThat(converted.article().select("a").eachAttr("href")).containsExactly("cell#props", "cell", "cell");
        assertThat(converted.diagnostics()).isEmpty();
    }

    @Test
    void brokenLinksAnchorsImagesAndIncludesAreWarningsWithTheirLines() {
        Converted converted = convert(
                "---\ntitle: B\n---\n[a](nope.md)\n[b](#nope)\n[c](../cell/README.md#nope)\n\n<div>\n<img src=\"../../../../x.png\">\n</div>\n\n> demo: button nope\n\n[d](javascript:x)");

        assertThat(converted.diagnostics())
                .containsExactly(
                        "broken-link:4",
                        "broken-anchor:5",
                        "broken-anchor:6",
                        "broken-image:9",
                        "broken-include:12",
                        "unsafe-link:14");
        assertThat(converted.article().text()).isEqualTo("a b c d");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "a | b\n--- | ---\n1 | 2",
                "## Title\n| a | b |\n| - | - |\n| 1 | 2 |",
                "Some text\n| a | b |\n| - | - |\n| 1 | 2 |"
            })
    void aTableNeedsNoOuterPipesAndNoBlankLineAbove(String markdown) {
        assertThat(convert(markdown).article().select("td").eachText()).containsExactly("1", "2");
    }

    @Test
    void eachDemoBlockIsADemoOfItsOwn() {
        String demo = ":::demo\n```vue\n<script setup>import { ref } from 'vue'</script>\n:::\n```\n:::\n";
        Converted converted = convert(demo + demo);

        Demo[] demos = converted.file(DocsFiles.DEMOS, Demo[].class);
        assertThat(demos).extracting(Demo::line).containsExactly(3, 9);
        assertThat(demos[0].source()).endsWith("</script>\n:::\n");
        assertThat(converted.article().select("figure").eachAttr("data-demo"))
                .containsExactly(demos[0].id(), demos[1].id())
                .doesNotHaveDuplicates();
    }

    @Test
    void anIncludeShowsItsFileInThePageAndInItsMarkdown() {
        Converted converted = Converted.of(
                Converted.library("Text\n> demo: cell basic\n")
                        .with("src/components/cell/demo/basic.vue", "<template>x</template>"),
                folder);

        assertThat(converted.article().select("figure code").text()).isEqualTo("<template>x</template>");
        assertThat(converted.page().markdown()).isEqualTo("Text\n```vue\n<template>x</template>\n```\n");
    }

    @Test
    void containersNestAndAnOpenOneIsAWarning() {
        Converted converted = convert(":::details <b>More</b>\n:::tip\ninner\n:::\nouter\n:::\n::: warning\nopen");

        assertThat(converted
                        .article()
                        .select("details > summary, details > [data-callout=tip], details > p")
                        .eachText())
                .containsExactly("More", "Tip inner", "outer");
        assertThat(converted.diagnostics()).containsExactly("open-container:7");
    }

    @ParameterizedTest
    @CsvSource({"UTF-8,\ufeff", "UTF-16LE,\ufeff", "UTF-16BE,''", "GB18030,''"})
    void otherEncodingsAndLineEndsGiveTheSamePage(String charset, String mark) {
        String markdown = "---\ntitle: 按钮\n---\n# 按钮\n\n支持按需引入组件\n\n```js\na\n```\n";
        byte[] saved = (mark + markdown.replace("\n", "\r\n")).getBytes(Charset.forName(charset));

        assertThat(Converted.of(Converted.library("").with(Converted.BUTTON, saved), folder)
                        .page())
                .isEqualTo(convert(markdown).page());
    }

    static Stream<Arguments> pagesPastALimit() {
        return Stream.of(
                Arguments.of("a".repeat(3 << 20), "page-too-large"),
                Arguments.of("---\ntags: " + "[".repeat(20_000) + "]".repeat(20_000) + "\n---\n", "nested-too-deep"),
                Arguments.of("<div>\n\n".repeat(5000), "page-too-deep"),
                Arguments.of("<b>".repeat(5000) + "a" + "</b>".repeat(5000), "page-too-deep"),
                Arguments.of("<table><tr><td>".repeat(5000), "page-too-deep"),
                Arguments.of("- ".repeat(5000) + "a", "page-too-deep"),
                Arguments.of("*a ".repeat(5000) + "b" + " c*".repeat(5000), "page-too-deep"),
                Arguments.of("~~a ".repeat(5000) + "b" + " c~~".repeat(5000), "page-too-deep"),
                Arguments.of("![".repeat(5000) + "a" + "](b)".repeat(5000), "page-too-deep"),
                Arguments.of(">".repeat(100_000) + " a", "page-too-deep"),
                Arguments.of(":::tip\n".repeat(20_000), "page-too-deep"),
                Arguments.of("<div>".repeat(100_000), "page-too-deep"),
                Arguments.of("*a ".repeat(20_000) + "b" + " a*".repeat(20_000), "page-too-deep"),
                Arguments.of(
                        "|a".repeat(1000) + "\n" + "|-".repeat(1000) + "\n" + "|b\n".repeat(1000), "page-too-large"));
    }

    @ParameterizedTest(name = "{1}")
    @MethodSource("pagesPastALimit")
    void aPagePastALimitFailsTheStageAndNamesIt(String markdown, String code) {
        Converted converted = convert(markdown);

        assertThat(converted.result().output()).isNull();
        assertThat(converted.result().report().diagnostics())
                .singleElement()
                .extracting(Diagnostic::code, Diagnostic::file)
                .containsExactly(code, Converted.BUTTON);
    }
}
