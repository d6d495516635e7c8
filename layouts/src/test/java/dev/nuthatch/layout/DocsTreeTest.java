package dev.nuthatch.layout;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nuthatch.common.fixture.LibraryFixture;
import dev.nuthatch.common.library.DocsFolders;
import dev.nuthatch.common.library.Library;
import dev.nuthatch.common.library.Manifest;
import dev.nuthatch.common.text.TreePaths;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which files are pages, and under which names. */
class DocsTreeTest {
    static final String CONFIG = "docs/.vitepress/config.ts";

    /** A library in the general layout, with a titled page at each path. */
    static LibraryFixture library(String... pages) {
        LibraryFixture library = LibraryFixture.named("ui")
                .with("src/index.ts", "export { default as AcButton } from './button/Button.vue';\n")
                .with("src/button/Button.vue", "<template><button /></template>\n");
        Stream.of(pages).forEach(page -> library.with(page, "# Title\n"));
        return library;
    }

    static List<String> warnings(Library library) {
        return library.warnings().stream()
                .map(found ->
                        found.code() + " " + TreePaths.fileName(String.valueOf(found.file())) + ":" + found.line())
                .toList();
    }

    private static List<String> pages(Library library) {
        return library.pages().stream()
                .flatMap(page -> page.files().keySet().stream().map(locale -> locale + "/" + page.name()))
                .toList();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            docs/web/setup.md docs/a/index.md docs/b/index.md | en-US/web/setup en-US/a/index en-US/b/index
            docs/web/setup.md docs/web/setup.zh-CN.md         | en-US/web/setup zh-CN/web/setup
            docs/en/web/setup.md docs/zh/web/setup.md         | en-US/web/setup zh/web/setup
            docs/web/enUS/setup.md docs/web/zh_cn/setup.md    | en-US/web/setup zh-CN/web/setup
            docs/index.md docs/es/index.md                    | en-US/index es/index
            docs/index.md docs/ts/index.md docs/es/modules.md | en-US/index en-US/ts/index en-US/es/modules
            docs/start.md docs/sv/start.md                    | en-US/start sv/start
            examples/docs/en-US/a.md examples/docs/es/a.md    | en-US/a es/a
            docs/a.md examples/docs/b.md                      | en-US/a
            site/pages/docs/ssr/enUS/index.md                 | en-US/ssr
            src/button/demos/zhCN/index.page.md src/button/docs/en-US.md | en-US/button zh-CN/button
            """)
    void aPageKeepsItsPathWithoutItsLocale(String files, String expected) {
        Library library = Layouts.read(library(files.split(" ", -1)).source());

        assertThat(pages(library)).containsExactlyInAnyOrder(expected.split(" ", -1));
        assertThat(library.warnings()).isEmpty();
    }

    @Test
    void aFormerNameGoesToThePageThatHadIt() {
        Library library = Layouts.read(
                library("docs/a/setup.md", "docs/b/setup.md", "docs/b/index.md", "docs/b/start.md", "docs/start.md")
                        .source());

        assertThat(library.pages().stream().filter(page -> !page.formerNames().isEmpty()))
                .singleElement()
                .satisfies(page -> {
                    assertThat(page.name()).isEqualTo("a/setup");
                    assertThat(page.formerNames()).containsExactly("setup");
                });
    }

    @Test
    void vitePressSaysWhereThePagesAre() {
        Library library = Layouts.read(library(
                        "docs/README.md",
                        "docs/content/root/index.md",
                        "docs/content/root/web/setup.md",
                        "docs/content/english/web/setup.md",
                        "docs/content/parts/card/src/card.md",
                        "docs/content/TODO.md",
                        "docs/content/drafts/a.md",
                        "docs/content/public/notes.md",
                        "docs/content/tags/[tag].md")
                .with(CONFIG, """
                        export default {
                          srcDir: './content',
                          base: '/ui/',
                          srcExclude: ['**/TODO.md', '{drafts,old}/**'],
                          rewrites: { 'root/:rest*': ':rest*', 'parts/:name/src/(.*)': ':name/index.md' },
                          locales: { root: { lang: 'zh-CN' }, english: { lang: 'en' } },
                        }
                        """)
                .source());

        assertThat(library.site().docs()).isEqualTo(new DocsFolders("docs/content", "docs", "ui"));
        assertThat(pages(library))
                .containsExactlyInAnyOrder("zh-CN/index", "zh-CN/web/setup", "en-US/web/setup", "zh-CN/card/index");
        assertThat(warnings(library)).containsExactly("unused-page [tag].md:1");
    }

    @Test
    void aSiteElsewhereKeepsTheGuidesOfDocs() {
        Library library = Layouts.read(library("docs/notes.md", "packages/site/guide/start.md", "playground/a.md")
                .with("packages/site/.vitepress/config.mjs", "export default {}")
                .with("playground/.vitepress/config.mjs", "export default {}")
                .source());

        assertThat(pages(library)).containsExactlyInAnyOrder("en-US/notes", "en-US/guide/start");
    }

    @Test
    void filesThatAreOnlyIncludedAreNoPages() {
        Library library = Layouts.read(library("docs/titled.md")
                .with("docs/card.md", """
                        # Card
                        <!-- @include: @/meta/Props.md -->
                        <!--@include: ./meta/Slots.md{2,}-->
                        <!-- @include: titled.md#part -->
                        """)
                .with("docs/meta/Props.md", "Props")
                .with("docs/meta/Slots.md", "Slots")
                .with("docs/meta/Unused.md", "Unused")
                .with("docs/plain.md", "No title")
                .source());

        assertThat(pages(library)).containsExactly("en-US/card", "en-US/plain", "en-US/titled");
        assertThat(library.pages().get(0).formerNames()).containsExactly("Props", "Slots");
        assertThat(warnings(library)).containsExactly("unused-page Unused.md:1");
    }

    @Test
    void aReadmeMovesAsideForThePageOfTheLibrarysOwnSite() {
        Library library = Layouts.read(library("examples/docs/en-US/ac-button.md", "src/button/README.md")
                .source());

        assertThat(pages(library)).containsExactly("en-US/ac-button", "en-US/ac-button/README");
    }

    @Test
    void thePhoneFrameIsOffWhereNoLayoutAsksForIt() {
        Manifest given = Manifest.read(library().source(), "package.json");

        assertThat(Layouts.read(library().source()).site().phone()).isFalse();
        assertThat(GivenSources.read(library("docs/a.md").without("src").source(), given)
                        .site()
                        .phone())
                .isFalse();
        assertThat(Layouts.read(library()
                                .with("nuthatch.json", "{ \"phone\": true }")
                                .source())
                        .site()
                        .phone())
                .isTrue();
        assertThat(Layouts.read(LibraryFixture.withButton("ui").source()).site().phone())
                .isTrue();
    }
}
