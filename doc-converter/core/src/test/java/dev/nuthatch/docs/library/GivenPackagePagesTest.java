package dev.nuthatch.docs.library;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.nuthatch.common.blob.BlobStore;
import dev.nuthatch.common.blob.Tree;
import dev.nuthatch.common.diagnostic.Diagnostic;
import dev.nuthatch.common.diagnostic.Severity;
import dev.nuthatch.common.docs.ApiTable;
import dev.nuthatch.common.docs.DocsFiles;
import dev.nuthatch.common.docs.Page;
import dev.nuthatch.common.docs.SiteIndex;
import dev.nuthatch.common.fixture.LibraryFixture;
import dev.nuthatch.common.fixture.TarFixture;
import dev.nuthatch.common.given.GivenPackage;
import dev.nuthatch.layout.Submodules;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GivenPackagePagesTest {
    private static final String PROPS = "# Button\n## Props\n| Prop | Description |\n| - | - |\n| size | How tall |\n";

    @TempDir
    Path folder;

    private Converted convert(LibraryFixture sources, TarFixture tarball) {
        return Converted.of(sources.with(GivenPackage.PATH, tarball.tgz()), folder);
    }

    private static TarFixture ui() {
        return TarFixture.of("ui", "1.0.0");
    }

    private static List<String> pages(Converted docs) {
        return docs.file(DocsFiles.SITE, SiteIndex.class).pages().stream()
                .map(SiteIndex.Entry::name)
                .toList();
    }

    @Test
    void aPackageAloneHasItsReadmeAsHomeWithTheFilesThatItShows() {
        Converted docs = convert(
                LibraryFixture.empty(),
                ui().file("package/readme.md", "Hello ![](./img/a.png) [terms](LICENSE) [中文](README.zh-CN.md)")
                        .file("package/README.zh-CN.md", "# 你好")
                        .file("package/img/a.png", "png")
                        .file("package/LICENSE", "MIT")
                        .file("package/docs/other.md", "# Not a page"));

        SiteIndex site = docs.file(DocsFiles.SITE, SiteIndex.class);
        assertThat(docs.diagnostics()).isEmpty();
        assertThat(pages(docs)).containsExactly("index");
        assertThat(site.locales()).containsExactly("en-US", "zh-CN");
        assertThat(site.translation(site.pages().get(0), "en-US").title()).isEqualTo("ui");
        assertThat(docs.file(DocsFiles.page("en-US", "index"), Page.class).html())
                .contains("src=\"../files/img/a.png\"", "href=\"../files/LICENSE\"");
        assertThat(docs.result().output().under("files")).containsOnlyKeys("files/LICENSE", "files/img/a.png");
        assertThat(docs.blobs().get(docs.result().output().hashOf("files/img/a.png")))
                .asString()
                .isEqualTo("png");
    }

    @Test
    void aPackageWithNoUsableReadmeStillHasASite() {
        Converted none = convert(LibraryFixture.empty(), ui());
        Converted huge = convert(LibraryFixture.empty(), ui().file("package/README.md", "word ".repeat(500_000)));

        assertThat(none.diagnostics()).isEmpty();
        assertThat(none.file(DocsFiles.SITE, SiteIndex.class).packageName()).isEqualTo("ui");
        assertThat(pages(huge)).isEmpty();
        assertThat(huge.result().report().diagnostics())
                .extracting(Diagnostic::severity, Diagnostic::file)
                .containsExactly(tuple(Severity.WARNING, "README.md"));
    }

    @Test
    void aLibraryThatCouldBeBuiltHasTheSamePagesWithItsPackage() {
        LibraryFixture sources = LibraryFixture.withButton("ui").with("docs/start.md", "# Start");
        Tree built = Converted.of(sources, folder).result().output();

        assertThat(convert(sources, ui()).result().output()).isEqualTo(built);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '£', textBlock = """
            vite.config.ts  ¦ import Icons from 'unplugin-icons/vite'; export default { build: { lib: { entry: 'src/index.ts' } } }
            vite.config.ts  ¦ export default { build: { lib: { entry: { a: 'src/index.ts', b: 'src/other.ts' } } } }
            vite.config.ts  ¦ export default { ] (
            tsconfig.json   ¦ { "compilerOptions":
            .browserslistrc ¦ supports es6-module, > 1% in my stats
            src/config.json ¦ not JSON
            src/index.ts    ¦ export * from './generated'
            package.json    ¦ { "private": true }
            nuthatch.json   ¦ { "entry": "dist/a.js", "sassPrelude": ["gen.scss"], "exports": ["gen.ts"], "jsx": 1, "package": "x" }
            """)
    void whatOnlyMattersForCompilingIsNotReported(String file, String text) {
        String entry = "export { default as Button } from './button/Button.vue';";
        Converted docs = convert(
                LibraryFixture.named("ui")
                        .with("src/index.ts", entry)
                        .with("src/other.ts", entry)
                        .with("src/button/Button.vue", "<template><p /></template>")
                        .with("src/button/README.md", PROPS)
                        .with("src/tools/README.md", "# For developers")
                        .with("docs/start.md", "# Start")
                        .with(file, text),
                ui());

        assertThat(docs.diagnostics()).isEmpty();
        assertThat(pages(docs)).containsExactly("start", "button");
        assertThat(docs.tables()).extracting(ApiTable::component).containsExactly("Button");
    }

    @Test
    void whatIsWrongWithTheSiteIsStillReported() {
        assertThat(convert(LibraryFixture.named("ui").with("nuthatch.json", "{ \"logo\": \"no.svg\" }"), ui())
                        .diagnostics())
                .containsExactly("invalid-settings:1");
        assertThat(convert(LibraryFixture.named("ui").with("docs/a.md", "[b](b.md)"), ui())
                        .diagnostics())
                .containsExactly("broken-link:1");
    }

    @Test
    void vantsNavigationIsKeptThoughItsBuildSettingsCannotBeRead() {
        Converted docs = convert(
                LibraryFixture.named("ui")
                        .with("vant.config.mjs", """
                                export default {
                                  name: process.env.NAME,
                                  site: { nav: [{ title: 'Basic', items: [{ path: 'cell' }, { path: 'button' }] }] },
                                };""")
                        .with("src/button/README.md", "# Button")
                        .with("src/cell/README.md", "# Cell"),
                ui());

        assertThat(docs.diagnostics()).isEmpty();
        assertThat(pages(docs)).containsExactly("cell", "button");
    }

    @ParameterizedTest
    @ValueSource(strings = {"core", "react"})
    void inAMonorepoThePackagesNamePicksItsSources(String name) {
        LibraryFixture sources = LibraryFixture.empty().with("package.json", "{ \"private\": true }");
        Map.of("core", "vue", "icons", "vue", "react", "tsx")
                .forEach((one, extension) -> sources.with(
                                "packages/" + one + "/package.json", "{ \"name\": \"@acme/" + one + "\" }")
                        .with("packages/" + one + "/README.md", "# About " + one)
                        .with(
                                "packages/" + one + "/src/index.ts",
                                "export { default as Box } from './box/Box." + extension + "';")
                        .with("packages/" + one + "/src/box/Box." + extension, "")
                        .with("packages/" + one + "/src/box/README.md", "# Box of " + one));

        Converted docs = convert(sources, TarFixture.of("@acme/" + name, "1.0.0"));

        assertThat(docs.diagnostics()).isEmpty();
        assertThat(pages(docs)).containsExactly("index", "box");
        assertThat(docs.file(DocsFiles.page("en-US", "index"), Page.class).title())
                .isEqualTo("About " + name);
        assertThat(docs.file(DocsFiles.page("en-US", "box"), Page.class).title())
                .isEqualTo("Box of " + name);
    }

    @Test
    void aMissingSubmoduleMattersOnlyWherePagesBelong() {
        BlobStore blobs = BlobStore.inMemory();
        Tree source =
                LibraryFixture.named("ui").with(GivenPackage.PATH, ui().tgz()).store(blobs);

        assertThat(Submodules.missing(blobs, source, List.of("docs/shared", "src/vendor"), "Fetch it."))
                .extracting(Diagnostic::severity, Diagnostic::file)
                .containsExactly(tuple(Severity.ERROR, "docs/shared"));
    }
}
