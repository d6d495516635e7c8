package dev.nuthatch.registry.source;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nuthatch.common.blob.BlobStore;
import dev.nuthatch.common.fixture.LibraryFixture;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class VersionFilesTest {
    private static final String MANIFEST = "{\"name\": \"@acme/ui\"}";

    private static VersionFiles files(LibraryFixture commit, LibraryFixture bundle) {
        BlobStore blobs = BlobStore.inMemory();
        return new VersionFiles("1.0.0", "@acme/ui", commit.source(), bundle.store(blobs), blobs);
    }

    private static Document readme(VersionFiles files) {
        return Jsoup.parse(Prose.of(files.readme().orElseThrow(), files).html("/files"));
    }

    private static Document readme(String text) {
        return readme(files(LibraryFixture.empty().with("README.md", text), LibraryFixture.empty()));
    }

    @Test
    void linksInAMonorepoStartFromWhereThePublishedReadmeWasWritten() {
        String text = "![a](./图.png) [b](../../LICENSE) [c](/docs) [d](https://example.test/) [e](//example.test/e)";
        Document page = readme(files(
                LibraryFixture.empty()
                        .with("README.md", "The monorepo")
                        .with("LICENSE", "Free")
                        .with("docs/README.md", "Docs")
                        .with("templates/package.json", "{{ broken")
                        .with("packages/ui/package.json", MANIFEST)
                        .with("packages/ui/README.md", text)
                        .with("packages/ui/图.png", "png"),
                LibraryFixture.empty().with("package/README.md", text)));

        assertThat(page.select("img").attr("src")).isEqualTo("/files/1.0.0/packages/ui/%E5%9B%BE.png");
        assertThat(page.select("a").eachAttr("href"))
                .containsExactly(
                        "/files/1.0.0/LICENSE",
                        "/files/1.0.0/docs/README.md",
                        "https://example.test/",
                        "//example.test/e");
    }

    @Test
    void whatLeadsNowhereBecomesItsWords() {
        Document page = readme("# Use\n\n![A logo](gone.png) [lost](gone.md) [out](../x) [nowhere](#no) [up](#use)");

        assertThat(page.select("p").text()).isEqualTo("A logo lost out nowhere up");
        assertThat(page.select("[href], [src]").eachText()).containsExactly("up");
    }

    @Test
    void nothingInAReadmeRuns() {
        Document page = readme("""
                <script>alert(1)</script>

                <p onclick="alert(1)" style="color: red">A <Button> of Array<Item>, {{ x }}</p>

                [a](javascript:alert(1)) <iframe src="javascript:alert(1)"></iframe>
                """);

        assertThat(page.select("script, iframe, button, [onclick], [style], [href]"))
                .isEmpty();
        assertThat(page.text()).contains("<Button>", "Array<Item>", "{{ x }}");
    }

    @Test
    void tagsInAChangelogsSentencesStayText() {
        assertThat(readme("- fix: <Button> and <nut-cell /> crash\n- {{ a }} in <template>")
                        .text())
                .isEqualTo("fix: <Button> and <nut-cell /> crash {{ a }} in <template>");
    }

    @Test
    void aReadmePastTheConvertersLimitsIsShownAsText() {
        assertThat(readme(">".repeat(500) + " <b>deep").select("pre").text()).endsWith("> <b>deep");
    }

    @Test
    void aFileWhoseEncodingCannotBeToldIsShownWithANotice() {
        byte[] mixed = "Größe für Knöpfe, Übersicht und Menüs: ?".getBytes(StandardCharsets.UTF_8);
        mixed[mixed.length - 1] = (byte) 0xe9;

        assertThat(readme(files(LibraryFixture.empty().with("README.md", mixed), LibraryFixture.empty()))
                        .select(".notice")
                        .text())
                .startsWith("Some characters of README.md could not be read");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "x-UTF-16LE-BOM", "GB18030"})
    void thePackagesOwnChangelogComesFirstInAnyEncoding(String encoding) {
        String text = "## 1.0.0\n\n- 修复了按钮在加载状态下仍然可以点击的问题，并且新增了圆角属性。\n";
        VersionFiles files = files(
                LibraryFixture.empty()
                        .with("CHANGELOG.md", "The monorepo")
                        .with("packages/icons/CHANGELOG.md", "Icons")
                        .with("packages/ui/package.json", MANIFEST)
                        .with("packages/ui/CHANGELOG.en-US.md", "English")
                        .with(
                                "packages/ui/CHANGELOG.md",
                                text.replace("\n", "\r\n").getBytes(Charset.forName(encoding))),
                LibraryFixture.empty().with("package/history.js", "code"));

        assertThat(files.changelogs().map(VersionFiles.Document::text))
                .containsExactly(text, "English", "The monorepo");
    }

    @Test
    void aComponentOwnsItsFolderOrElseTheFilesOfItsName() {
        String sfc = "<template><i /></template>";
        LibraryFixture library = LibraryFixture.named("@acme/ui")
                .with("src/index.ts", """
                        export { default as Chip } from './chip/Chip.vue';
                        export { default as Tab } from './tabs/Tab.vue';
                        export { default as TabList } from './tabs/TabList.vue';
                        """)
                .with("src/chip/Chip.vue", sfc)
                .with("src/tabs/Tab.vue", sfc)
                .with("src/tabs/Tab.css", "i {}")
                .with("src/tabs/Tab.test.ts", "")
                .with("src/tabs/TabList.vue", sfc);

        assertThat(ComponentCommits.pathsIn(library.source()))
                .containsEntry("Chip", List.of("src/chip"))
                .containsEntry("Tab", List.of("src/tabs/Tab.vue", "src/tabs/Tab.css"));
        assertThat(ComponentCommits.pathsIn(LibraryFixture.empty().source())).isEmpty();
    }
}
