package dev.nuthatch.docs.page;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.nuthatch.common.docs.ApiTable.Row;
import dev.nuthatch.docs.page.DocsFolder.Result;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IncludesTest {
    private static final String PART = """
            ---
            title: Part
            ---
            zero

            <!-- #region pick -->
            one
            <!-- #endregion pick -->

            ## My part

            two

            ### Below

            three

            ## Other {#own}

            four
            """;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ./part.md              | zero one My part two Below three Other four
            @/guide/part.md#pick   | one
            part.md#my-part        | two Below three
            part.md#own            | four
            part.md{4,7}           | zero one
            part.md{20,}           | four
            part.md#my-part{,2}    | two
            """)
    void takesAFileOrAPartOfIt(String target, String text) {
        Result page = new DocsFolder().with("guide/part.md", PART).convert("<!--@include: " + target + " -->\n");

        assertThat(page.article().text()).isEqualTo(text);
        assertThat(page.converted().frontMatter()).isEmpty();
        assertThat(page.converted().page().markdown()).doesNotContain("@include");
        assertThat(page.warnings()).isEmpty();
    }

    @Test
    void warnsInTheFileThatHoldsTheLine() {
        Result page = new DocsFolder()
                .with("parts/outer.md", "---\na: b\n---\n\n[x](gone.md)\n\n<!-- @include: inner.md -->\n")
                .with("parts/inner.md", "text\r\n\r\n[y](#gone)\r\n\r\n<!-- @include: gone.md -->".getBytes(UTF_16))
                .convert("# Page\n\n<!-- @include: ../parts/outer.md -->\n\n![z](gone.png)\n");

        assertThat(page.warnings())
                .containsExactlyInAnyOrder(
                        "broken-image page.md:5",
                        "broken-link outer.md:5",
                        "broken-anchor inner.md:3",
                        "broken-include inner.md:5");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            page.md         | includes itself
            part.md#gone    | has no region or heading #gone
            part.md{90,99}  | takes nothing
            ../../../out.md | There is no file
            image.png       | is not text
            large.md        | limit of 2 MiB
            """)
    void saysWhyItCannot(String target, String message) {
        Result page = new DocsFolder()
                .with("guide/part.md", PART)
                .with("guide/image.png", new byte[] {(byte) 0x89, 'P', 0, 0, 0, 13, (byte) 0xff, 1, 2})
                .with("guide/large.md", "word ".repeat(420_000))
                .convert("kept\n\n<!-- @include: " + target + " -->\n");

        assertThat(page.warnings()).containsExactly("broken-include page.md:3");
        assertThat(page.converted().warnings().get(0).message()).contains(message);
        assertThat(page.article().text()).isEqualTo("kept");
    }

    @Test
    void rowsOfApiTablesKnowWhereTheyWereWritten() {
        String header = "| Prop | Type |\n| - | - |\n";
        Result page = new DocsFolder()
                .with("a b.md", "\n".repeat(4) + header + "| size | string |\n")
                .convert("## Props\n\n<!-- @include: @/a b.md -->\n\n" + header + "| tone | string |\n");

        assertThat(page.converted().tables().stream().flatMap(table -> table.rows().stream()))
                .extracting(Row::name, Row::includedFrom, Row::line)
                .containsExactly(tuple("size", "docs/a b.md", 7), tuple("tone", null, 7));
    }

    @Test
    void stopsIncludesThatMultiply() {
        DocsFolder folder = new DocsFolder().with("guide/9.md", "");
        for (int level = 0; level < 9; level++) {
            folder.with("guide/" + level + ".md", ("<!-- @include: " + (level + 1) + ".md -->\n").repeat(10));
        }

        assertThat(folder.convert("<!-- @include: 0.md -->").converted().warnings())
                .isNotEmpty()
                .allMatch(found -> found.message().contains("1000 includes"));
    }

    @Test
    void staysInItsListAndFillsCodeBlocksButNotSamplesOfItself() {
        Result page = new DocsFolder().with("guide/two.md", "a\n\nb\n").convert("""
                - <!-- @include: two.md -->

                `<!-- @include: two.md -->`

                ```txt
                <!-- @include: two.md -->
                ```

                ```md
                <!-- @include: your-file.md -->
                ```
                """);

        assertThat(page.article().select("li > p").eachText()).containsExactly("a", "b");
        assertThat(page.article().select("code").eachText())
                .containsExactly("<!-- @include: two.md -->", "a\n\nb", "<!-- @include: your-file.md -->");
        assertThat(page.warnings()).isEmpty();
    }
}
