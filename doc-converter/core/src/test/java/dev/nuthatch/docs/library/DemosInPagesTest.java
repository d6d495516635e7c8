package dev.nuthatch.docs.library;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nuthatch.common.docs.Demo;
import dev.nuthatch.common.docs.DocsFiles;
import dev.nuthatch.common.docs.Page;
import dev.nuthatch.common.fixture.LibraryFixture;
import java.nio.file.Path;
import java.util.List;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The ways in which teams put demos and other components into their pages. */
class DemosInPagesTest {
    private static final String FOLDER = "src/components/button/";
    private static final String BASIC = FOLDER + "examples/Basic.vue";
    private static final String THEME = "docs/.vitepress/theme/";

    @TempDir
    Path folder;

    private static LibraryFixture library(String page) {
        return Converted.library(page).with(BASIC, "<template>basic</template>\n");
    }

    private Converted convert(LibraryFixture library) {
        return Converted.of(library, folder);
    }

    private static List<Demo> demos(Converted converted) {
        return List.of(converted.file(DocsFiles.DEMOS, Demo[].class));
    }

    @Test
    void aWholeDemosSourceIsKeptThoughNoPageShowsIt() {
        String demo = FOLDER + "demo/basic.vue";
        Converted converted = convert(library("# Button").with(demo, "<template>whole</template>"));

        assertThat(converted.result().output().under(DocsFiles.DEMO_SOURCES))
                .containsOnlyKeys(DocsFiles.DEMO_SOURCES + "/" + demo);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<script setup>\nimport Basic from './examples/Basic.vue'\n</script>\n\n<Basic />\n",
                "<basic-one></basic-one>\n\n<script setup lang=\"ts\">\nimport BasicOne from './examples/Basic.vue';\n</script>",
                "<script setup>\nimport B1 from './examples/Basic.vue'\nimport Basic from './examples/Basic.vue'\n</script>\n\n<DemoBox>\n  <Basic/>\n</DemoBox>",
                "<demo src=\"./examples/Basic.vue\" />",
                "<code src=\"./examples/Basic.vue\"></code>",
                "<ComponentPreview\n  path=\"./examples/Basic\"\n/>",
                "```demo\nexamples/Basic.vue\nexamples/layout-debug.vue\n```",
                ":::demo\n\nexamples/Basic\n\n:::",
                "- <demo src=\"./examples/Basic.vue\" />",
                "> <demo src=\"./examples/Basic.vue\" />"
            })
    void aFileIsShownWithItsSource(String page) {
        Converted converted = convert(library(page));

        assertThat(converted.diagnostics()).isEmpty();
        assertThat(demos(converted)).containsExactly(Demo.ofFile(BASIC));
        assertThat(converted.article().text()).isEqualTo("<template>basic</template>");
        assertThat(converted.article().select("figure[data-demo] code.language-vue"))
                .hasSize(1);
        assertThat(converted.page().markdown()).contains("<template>basic</template>");
    }

    @ParameterizedTest
    @ValueSource(strings = {"debug-panel.vue", "Debugger.vue", "debug/basic.vue"})
    void aListedFileThatIsOnlyAboutDebuggingIsShown(String name) {
        String file = BASIC.replace("Basic.vue", name);

        assertThat(demos(convert(library("```demo\nexamples/" + name + "\nexamples/debug2.demo.vue\n```")
                        .with(file, "<template>a</template>"))))
                .containsExactly(Demo.ofFile(file));
    }

    @Test
    void theLibrarysTagsRunWithThePagesScriptAndNoOtherDemo() {
        Converted converted = convert(library("""
                # Button

                <script setup>
                import { ref } from 'vue';
                import Broken from './missing.vue';
                const count = ref(0);
                </script>

                <ui-button
                  @click="count++"
                >

                **Pressed** {{ count }}

                </ui-button>
                <Cell />

                After, with [a slip](./gone.md).
                """));

        assertThat(demos(converted)).singleElement().satisfies(demo -> {
            assertThat(demo.line()).isEqualTo(8);
            assertThat(demo.source())
                    .contains("@click=\"count++\"", "<strong>Pressed</strong> {{ count }}", "<Cell />", "ref(0)")
                    .doesNotContain("Broken");
        });
        assertThat(converted.diagnostics()).containsExactly("broken-link:18");
        assertThat(converted.article().select("figure > details[data-source] pre"))
                .hasSize(1);
    }

    @Test
    void tagsInCodeAndTypesInProseStayText() {
        Converted converted = convert(library("""
                An Array<Cell> or `<Cell />`, **注意：**必填 `<Cell></Cell>`.

                ```vue
                <Cell />
                ```

                    <Cell />
                """));

        assertThat(demos(converted)).isEmpty();
        assertThat(converted.diagnostics()).isEmpty();
        assertThat(converted.article().text()).startsWith("An Array<Cell> or <Cell />");
    }

    @Test
    void aCodeBlockStraightBelowATagIsNotSwallowed() {
        Converted converted = convert(library("""
                <Cell />
                ```vue
                <Cell />

                <Cell />
                ```
                [a slip](./gone.md)
                """));

        assertThat(demos(converted)).hasSize(1);
        assertThat(converted.article().select("body > pre").text()).isEqualTo("<Cell />\n\n<Cell />");
        assertThat(converted.diagnostics()).containsExactly("broken-link:7");
    }

    @Test
    void aTagOnManyPagesIsReportedOnce() {
        Converted converted =
                convert(library("<Ad />").with("docs/a.md", "<Ad />").with("docs/b.md", "<Ad />"));

        assertThat(converted.result().report().diagnostics())
                .singleElement()
                .satisfies(found -> assertThat(found.message()).endsWith("here and in 2 more places"));
    }

    @Test
    void aPageCannotGrowWithoutEnd() {
        String script = "<script setup>\n" + "// words\n".repeat(10_000) + "</script>\n\n";

        assertThat(convert(library(script + "<Cell />\n\n".repeat(10_000))).diagnostics())
                .singleElement()
                .asString()
                .startsWith("page-too-large");
    }

    @Test
    void aDescriptionStaysAboveItsDemo() {
        Converted converted = convert(library("""
                ## Uses

                :::demo Set `round`.
                ```html
                <ui-button round />
                ```
                :::

                ```demo
                size.vue
                gone.vue
                ```
                """)
                .with(
                        FOLDER + "size.demo.vue",
                        "<markdown>\n# Size\n\nSee [x](./x.md).\n</markdown>\n\n<template>big</template>"));

        assertThat(converted.article().select("p, h3, figure").eachText())
                .containsExactly("Set round.", "<ui-button round />", "Size", "See x.", "<template>big</template>");
        assertThat(demos(converted).get(0).line()).isEqualTo(5);
        assertThat(converted.result().report().diagnostics())
                .extracting(found -> found.code() + " " + found.file().replace(FOLDER, "") + ":" + found.line())
                .containsExactlyInAnyOrder("broken-include README.md:11", "broken-link size.demo.vue:4");
    }

    @Test
    void aThemesComponentsAreRunOrKeptAsTextAndTheRestIsNamed() {
        Converted converted = convert(library("""
                <Showcase wide />

                <Lead>
                    Words *to* find.
                </Lead>

                <Callout type="warning" title="Mind">Careful.</Callout>

                <PropsTable :data="[
                  { name: 'size', type: '\\'s\\' | \\'m\\'', description: '<p>How &quot;big&quot;, as <code>Size</code></p>' },
                ]" />

                <Features :list="['Small', 'Quick']" />

                <Sponsors />

                See <ui-link href="../cell/README.md">Cell</ui-link> and <Kbd />.
                """)
                .with(THEME + "index.ts", """
                        import Showcase from './Showcase.vue';
                        export default { enhanceApp({ app }) { app.component('Showcase', Showcase); } };""")
                .with(THEME + "Showcase.vue", "<template><ui-button /></template>"));

        assertThat(demos(converted))
                .singleElement()
                .extracting(Demo::source)
                .asString()
                .contains("<Showcase wide />");
        assertThat(converted.article().select("> p em").text()).isEqualTo("to");
        assertThat(converted.article().select("[data-callout=warning]").text()).isEqualTo("Mind Careful.");
        assertThat(converted.article().select("td").eachText())
                .containsExactly("size", "'s' | 'm'", "How \"big\", as Size");
        assertThat(converted.article().select("li").eachText()).containsExactly("Small", "Quick");
        assertThat(converted.article().select("a").attr("href")).isEqualTo("cell");
        assertThat(converted.diagnostics()).containsExactly("unknown-tag:3", "unknown-tag:15", "unknown-tag:17");
    }

    @Test
    void theSettingsSayWhatATagIs() {
        Converted converted = convert(library("""
                <Sample id="Basic" />

                <Sample id="Gone" />

                <Lead>Words</Lead>

                <Sponsors>Money</Sponsors>

                <x-chart />
                """).with("nuthatch.json", """
                        { "demos": { "tags": { "Sample": "src/components/button/examples/{id}.vue",
                          "lead": "text", "Sponsors": "hide", "x-*": "live" } } }"""));

        assertThat(demos(converted)).extracting(Demo::file).containsExactly(BASIC, Converted.BUTTON);
        assertThat(converted.article().select("> p").eachText()).containsExactly("Words");
        assertThat(converted.diagnostics()).containsExactly("broken-include:3");
    }

    @Test
    void aNameThatFitsTwoFilesIsNotGuessedInSilence() {
        Converted converted = convert(library("<ComponentPreview name=\"Tabs\" />")
                .with("docs/demo/Tabs/css/index.vue", "<template>a</template>")
                .with("docs/demo/Tabs/tailwind/index.vue", "<template>b</template>"));

        assertThat(demos(converted)).containsExactly(Demo.ofFile("docs/demo/Tabs/css/index.vue"));
        assertThat(converted.diagnostics()).containsExactly("guessed-demo:1");
    }

    @Test
    void storiesJoinTheirComponentsPageOrMakeOne() {
        String stories = """
                import Subject from './index';
                const meta = { title: 'Forms/Form item', component: Subject, excludeStories: /.*Data$/ } satisfies Meta;
                export default meta;
                export const sampleData = [];
                /** The **usual** one. */
                export const WithLabel = { args: { label: '```' } };
                export const Other = { name: 'A <b> name' };
                """;
        Converted converted = convert(library("# Button\n")
                .with(FOLDER + "Button.stories.ts", stories)
                .with("src/components/form-item/index.stories.ts", stories)
                .with("src/components/cell/Cell.stories.js", "export default {"));
        Page made = converted.file(DocsFiles.page("en-US", "form-item"), Page.class);

        assertThat(converted.article().select("h2, h3, strong").eachText())
                .containsExactly("Stories", "With Label", "usual", "A <b> name");
        assertThat(made.title()).isEqualTo("Form item");
        assertThat(Jsoup.parse(made.html())
                        .select("figure code.language-ts")
                        .first()
                        .text())
                .isEqualTo("export const WithLabel = { args: { label: '```' } };");
        assertThat(demos(converted))
                .extracting(Demo::story)
                .containsExactlyInAnyOrder("WithLabel", "Other", "WithLabel", "Other");
        assertThat(converted.diagnostics()).containsExactly("broken-demo:1");
    }
}
