package dev.nuthatch.docs.library;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;

import dev.nuthatch.common.docs.Demo;
import dev.nuthatch.common.docs.DocsFiles;
import dev.nuthatch.common.fixture.LibraryFixture;
import dev.nuthatch.layout.DumiDemos;
import dev.nuthatch.layout.Layouts;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReactPagesTest {
    private static final String HOME = "src/components/button/";
    private static final String CODE = "export default () => <b>it's</b>;\n";

    @TempDir
    Path folder;

    private static LibraryFixture library(String page) {
        return LibraryFixture.empty()
                .with("package.json", """
                        { "name": "ui", "version": "1.0.0", "peerDependencies": { "react": "^18.0.0" } }""")
                .with(HOME + "index.tsx", "export default function Button() { return <button />; }")
                .with(HOME + "demos/h5/a.tsx", CODE)
                .with(HOME + "demos/b.jsx", "/**\n * title: Own\n * title.zh-CN: 自己\n * desc: In *words*\n */\n" + CODE)
                .with(HOME + "demos/c.tsx", "/**\n * debug: true\n */\n" + CODE)
                .with(Converted.BUTTON, "# Button\n\n" + page + "\n");
    }

    private static LibraryFixture dumi(String page, String config) {
        return library(page).with(".dumirc.ts", "export default " + config + ";");
    }

    /** Each as its file below the component's folder, and its line. */
    private static List<String> demos(Converted converted) {
        return Stream.of(converted.file(DocsFiles.DEMOS, Demo[].class))
                .map(demo -> demo.file().replace(HOME, "") + ":" + demo.line())
                .toList();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '£', textBlock = """
            :::demo⏎⏎<CodeBlock src='h5/a.tsx'></CodeBlock>⏎⏎:::        ¦ demos/h5/a.tsx:1 ¦ tsx
            :::demo⏎<CodeBlock src="h5/a.tsx" />⏎:::                    ¦ demos/h5/a.tsx:1 ¦ tsx
            <code src="./demos/b.jsx"></code>                           ¦ demos/b.jsx:1    ¦ jsx
            <code compact src="./demos/h5/a"></code>                    ¦ demos/h5/a.tsx:1 ¦ tsx
            After words. <code src="@/components/button/demos/b.jsx" /> ¦ demos/b.jsx:1    ¦ jsx
            :::demo⏎```jsx⏎<Button />⏎```⏎:::                           ¦ README.md:5      ¦ jsx
            ```tsx | preview⏎/**⏎ * inline: true⏎ */⏎<Button />⏎```     ¦ README.md:7      ¦ tsx
            <Button size={2}>Save</Button>                              ¦ README.md:3      ¦ tsx
            """)
    void eachWayToWriteADemoGivesOne(String page, String demo, String language) {
        Converted converted = Converted.of(library(page.replace("⏎", "\n")), folder);

        assertThat(converted.diagnostics()).isEmpty();
        assertThat(demos(converted)).containsExactly(demo);
        assertThat(converted.article().select("figure[data-demo] code.language-" + language))
                .hasSize(1);
        assertThat(converted.article().text()).doesNotContain(":::", "src=");
    }

    @Test
    void aDemoHasTheTitleOfItsTagOrItsCommentAndADebugDemoIsHidden() {
        LibraryFixture library = library("""
                <code src="./demos/b.jsx"></code> <code src="./demos/h5/a.tsx" debug></code>
                <code src="./demos/c.tsx"></code>

                <code src="./demos/b.jsx" description="Other">Named</code>

                <code src="./demos/gone.tsx"></code>""");
        Converted converted = Converted.of(library, folder);

        assertThat(converted.article().select("> p").eachText()).containsExactly("Own", "In words", "Named", "Other");
        assertThat(converted.article().select("figure code").eachText()).containsOnly(CODE.strip());
        assertThat(demos(converted)).containsExactly("demos/b.jsx:1");
        assertThat(converted.diagnostics()).containsExactly("broken-include:8");

        LibraryFixture resaved =
                library.resaved(text -> text.replace("\n", "\r\n").getBytes(UTF_16));
        assertThat(Converted.of(resaved, folder).page()).isEqualTo(converted.page());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', textBlock = """
            {}                                        ¦ jsx           ¦ 1
            {}                                        ¦ jsx | pure    ¦ 0
            { resolve: { passivePreview: true } }     ¦ jsx           ¦ 0
            { resolve: { codeBlockMode: 'passive' } } ¦ tsx           ¦ 0
            { resolve: { passivePreview: true } }     ¦ jsx | preview ¦ 1
            """)
    void dumisConfigurationDecidesWhichCodeBlocksRun(String config, String info, int count) {
        assertThat(demos(Converted.of(dumi("```" + info + "\n" + CODE + "```", config), folder)))
                .hasSize(count);
    }

    @Test
    void dumisOwnTagsAreRenderedAndOthersWarnedOf() {
        Converted converted = Converted.of(dumi("""
                ## Loading <Experimental></Experimental>

                <Alert type="error">
                  Take care
                </Alert>

                <ResourceCard title="Kit" description="A & B" link="https://example.com/kit"></ResourceCard>

                <embed src="./part.md"></embed>

                <API id="Button"></API>

                <Tree></Tree>""", "{}").with(HOME + "part.md", "From a part\n"), folder);

        Element article = converted.article();
        assertThat(article.select("h2 [data-badge]").text()).isEqualTo("Experimental");
        assertThat(article.select("p:has(a[href='https://example.com/kit'])").text())
                .isEqualTo("Kit: A & B");
        assertThat(article.text()).contains("Take care", "From a part").doesNotContain("<");
        assertThat(converted.diagnostics())
                .filteredOn(found -> found.startsWith("unknown"))
                .containsExactly("unknown-tag:15");
    }

    @Test
    void dumisConfigurationGivesAliasesAndThePhone() {
        var source = library("")
                .with("src/index.ts", "export { default as Button } from './components/button';")
                .with("nuthatch.json", "{ \"entry\": \"src/index.ts\" }")
                .edit("package.json", "\"peer", "\"devDependencies\": { \"dumi\": \"^1.1.0\" }, \"peer")
                .with(
                        "config/config.ts",
                        "export default { themeConfig: { hd: {} }, alias: { helpers: process.cwd() + '/src/components' } };")
                .source();

        assertThat(DumiDemos.of(source, Layouts.read(source)).orElseThrow().aliases())
                .isEqualTo(Map.of("@", "src", "helpers", "src/components"));
        assertThat(Layouts.read(source).site().phone()).isTrue();
    }

    @Test
    void rowsKeepTheirSpellingAndAreAllPropsButForARefsMethods() {
        String table = "\n\n| Name | Description |\n| - | - |\n| %s | Words |\n\n";
        Converted converted = Converted.of(
                library("## Props" + table.formatted("loadingText") + "## Events" + table.formatted("onClick")
                        + "## Ref" + table.formatted("scrollTo")),
                folder);

        assertThat(converted.tables())
                .map(found -> found.kind() + " " + found.rows().get(0).name())
                .containsExactly("PROPS loadingText", "PROPS onClick", "METHODS scrollTo");
    }
}
