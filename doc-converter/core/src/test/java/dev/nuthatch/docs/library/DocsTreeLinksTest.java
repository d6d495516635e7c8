package dev.nuthatch.docs.library;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import dev.nuthatch.common.diagnostic.Diagnostic;
import dev.nuthatch.common.docs.ApiTable;
import dev.nuthatch.common.docs.DocsFiles;
import dev.nuthatch.common.docs.Page;
import dev.nuthatch.common.docs.SiteIndex;
import dev.nuthatch.common.fixture.LibraryFixture;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Links, anchors, tables and stylesheets in a docs tree. */
class DocsTreeLinksTest {
    @TempDir
    Path folder;

    private static LibraryFixture library() {
        return LibraryFixture.named("ui")
                .with(
                        "src/index.ts",
                        Stream.of("Button", "TabsRoot", "TabsItem")
                                .map("export { default as Ac%s } from './Part.vue';\n"::formatted)
                                .collect(Collectors.joining()))
                .with("src/Part.vue", "<template><p /></template>\n")
                .with("docs/.vitepress/config.js", "export default { base: '/ui/' }")
                .with("docs/guide/index.md", "# Guide")
                .with("docs/components/button.md", "# Button\n## Button Props")
                .with("docs/public/img/a.png", "png");
    }

    private static Element article(Converted converted, String locale, String name) {
        return Jsoup.parseBodyFragment(
                        converted.file(DocsFiles.page(locale, name), Page.class).html())
                .body();
    }

    @ParameterizedTest
    @CsvSource({
        "/guide/, guide/index",
        "/guide, guide/index",
        "./, guide/index",
        "index.html, guide/index",
        "../components/button, components/button",
        "/components/button.html, components/button",
        "/components/button.md#button-props, components/button#button-props",
        "/docs/components/button.md, components/button",
        "/ui/components/button, components/button",
        "/ui/#/en-US/button, components/button",
        "./#/en-US/component/button#button-props, components/button#button-props",
        "/, index",
        "/ui/, index",
        "#/en-US, index",
        "/img/a.png, ../files/docs/public/img/a.png",
        "/ui/img/a.png, ../files/docs/public/img/a.png",
        "@/public/img/a.png, ../files/docs/public/img/a.png"
    })
    void aLinkReachesItsPageOrFile(String written, String href) {
        Converted converted = Converted.of(library().with("docs/guide/setup.md", "[x](" + written + ")"), folder);

        assertThat(article(converted, "en-US", "guide/setup").select("a").attr("href"))
                .isEqualTo(href);
        assertThat(converted.diagnostics()).isEmpty();
    }

    @Test
    void aLinkToNothingIsStillAWarning() {
        assertThat(Converted.of(
                                library()
                                        .with(
                                                "docs/a.md",
                                                "[x](/gone/)\n[x](gone/index)\n[x](button.md)\n[x](/components/button#size)"),
                                folder)
                        .diagnostics())
                .containsExactly("broken-link:1", "broken-link:2", "broken-link:3", "broken-anchor:4");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Plain words      | plain-words
            2. A/B & Café    | 2-ab--café _2-a-b-cafe 2.-a-b-cafe 2-a-b-cafe
            桌面端适配        | 桌面端适配 zhuo-mian-duan-gua-pei
            触发Vue.js       | 触发vuejs 触发vue-js chu-fa-vue.js hong-fa-vue-js
            用法 {#usage}    | usage
            """)
    void aHeadingHasTheAnchorsOfOtherGenerators(String heading, String ids) {
        assertThat(article(Converted.of(library().with("docs/a.md", "## " + heading), folder), "en-US", "a")
                        .select("h2, h2 > span")
                        .eachAttr("id"))
                .containsExactlyInAnyOrder(ids.split(" ", -1));
    }

    @Test
    void aHeadingGainsTheAnchorByWhichALinkMeansIt() {
        Converted converted = Converted.of(
                library()
                        .with("docs/a.md", """
                                ## My Part
                                [x](#My-Part) [x](components/button#Button-Props) [x](b#zu-jian) [x](b#zui4hou4)
                                [x](b#qi-ta)
                                """)
                        .with("docs/b.md", "# B\n## Parts\n## Last")
                        .with("docs/b.zh-CN.md", "# B\n## 组件\n## 最后\n## 其他"),
                folder);

        assertThat(article(converted, "en-US", "a").select("h2 > #My-Part")).hasSize(1);
        assertThat(article(converted, "en-US", "components/button").select("h2 > #Button-Props"))
                .hasSize(1);
        assertThat(article(converted, "en-US", "b").select("h2#parts > #zu-jian, h2#last > #zui4hou4"))
                .hasSize(2);
        assertThat(converted.diagnostics()).containsExactly("broken-anchor:3");
    }

    @Test
    void theTablesOfAMatchedPageCountForItsComponents() {
        String table = "\n| Prop | Description |\n| --- | --- |\n| size | How tall |\n\n";
        Converted converted = Converted.of(
                library()
                        .with("docs/components/button.md", "# Button\n## Props" + table + "## Column Props" + table)
                        .with("docs/components/tabs.md", "# Tabs\n## Root Props" + table + "## Item\n### Props" + table)
                        .with("docs/guide/index.md", "# Guide\n## Props" + table),
                folder);

        assertThat(converted.tables())
                .extracting(ApiTable::component)
                .containsExactly("AcButton", "AcTabsRoot", "AcTabsItem");
        assertThat(converted.tables()).allMatch(ApiTable::doubtful);
        assertThat(converted.file(DocsFiles.SITE, SiteIndex.class).pages())
                .extracting(SiteIndex.Entry::components)
                .containsExactly(List.of("AcButton"), List.of("AcTabsRoot", "AcTabsItem"), List.of());
    }

    @Test
    void aPageFoundOutsideDocsCannotFailTheBuild() {
        String tooLarge = "# Large\n" + "x".repeat(3 << 20);
        Converted elsewhere = Converted.of(
                library().without("docs").with("examples/docs/a.md", tooLarge).with("examples/docs/b.md", "# B"),
                folder);

        assertThat(elsewhere.file(DocsFiles.SITE, SiteIndex.class).pages())
                .extracting(SiteIndex.Entry::name)
                .containsExactly("b");
        assertThat(elsewhere.result().report().diagnostics())
                .extracting(Diagnostic::file)
                .containsExactly("examples/docs/a.md");
        assertThat(Converted.of(library().with("docs/a.md", tooLarge), folder)
                        .result()
                        .output())
                .isNull();
    }

    @Test
    void siteStylesComeWithWhatTheyLoad() {
        Converted converted = Converted.of(
                library()
                        .with("nuthatch.json", "{ \"siteStyles\": [\"docs/site.css\"] }")
                        .with("docs/site.css", """
                                @import './more.css'; /* url(ignored.png) */
                                @import url(https://example.com/fonts.css);
                                @font-face { font-family: A }
                                a { background: url( "/img/a.png" ), url(data:image/gif;base64,AA), url(gone.png) }
                                """)
                        .with("docs/more.css", "@import 'site.css'; b::after { content: '中' }".getBytes(UTF_16)),
                folder);
        Function<String, String> served = path -> new String(
                converted
                        .blobs()
                        .get(requireNonNull(converted.result().output()).hashOf("files/" + path)),
                UTF_8);

        assertThat(served.apply("docs/site.css")).contains("url( \"./public/img/a.png\" )");
        assertThat(served.apply("docs/more.css")).contains("'中'");
        assertThat(served.apply("docs/public/img/a.png")).isEqualTo("png");
        assertThat(converted.diagnostics()).containsExactly("blocked-style:2", "blocked-style:3", "broken-link:4");
    }
}
