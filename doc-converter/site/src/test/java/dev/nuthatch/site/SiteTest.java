package dev.nuthatch.site;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.nuthatch.common.blob.BlobStore;
import dev.nuthatch.common.blob.Tree;
import dev.nuthatch.common.docs.Demo;
import dev.nuthatch.common.fixture.LibraryFixture;
import dev.nuthatch.common.json.Json;
import dev.nuthatch.common.text.TreePaths;
import dev.nuthatch.docs.library.DocConverter;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SiteTest {
    private static final Placement FILES = Placement.staticFiles("ui", "1.0.0");

    @TempDir
    Path folder;

    private Site site(LibraryFixture library, Tree bundle) {
        BlobStore blobs = BlobStore.scratch(folder);
        return new Site(
                blobs,
                new DocConverter(blobs, folder).convert(library.store(blobs)).output(),
                bundle);
    }

    private static Document page(Site site, String path) {
        return Jsoup.parse(
                new String(site.file(path, FILES).orElseThrow().body(), UTF_8),
                "http://host/base/" + TreePaths.toUrl(path));
    }

    @Test
    void everyLinkOfAStaticSiteReachesAFileOfIt() {
        Site site = site(
                LibraryFixture.withButton("ui")
                        .with("docs/快速 上手.zh-CN.md", "# 上手\n[b](../src/components/button/README.md#props) ![](图.png)")
                        .with("docs/图.png", "png"),
                Tree.of(Map.of()));
        List<String> paths = site.paths(FILES);

        assertThat(paths).contains("en-US/快速 上手.html", "zh-CN/button.html");
        for (String path : paths.stream()
                .filter(name -> name.endsWith(".html") && !name.startsWith("demos/"))
                .toList()) {
            assertThat(page(site, path).select("[href], [src]").stream()
                            .map(link -> URI.create(link.absUrl(link.hasAttr("src") ? "src" : "href"))
                                    .getPath()
                                    .replace("/base/", "")))
                    .as(path)
                    .isNotEmpty()
                    .allMatch(paths::contains);
        }
    }

    @Test
    void whatDrawsFormulasAndDiagramsIsWrittenOnlyForASiteThatHasThem() {
        Site formulas = site(
                LibraryFixture.withButton("ui").with("docs/a.md", "$x^2$ and `<code class=\"language-mermaid\">`"),
                Tree.of(Map.of()));
        Site diagrams = site(
                LibraryFixture.withButton("ui").with("docs/a.md", "```mermaid\ngraph TD; A-->B\n```"),
                Tree.of(Map.of()));

        assertThat(formulas.paths(FILES)).contains("assets/math.js").doesNotContain("assets/mermaid.js");
        assertThat(diagrams.paths(FILES)).contains("assets/mermaid.js").doesNotContain("assets/math.js");
        assertThat(diagrams.file("assets/diagram.html", FILES).orElseThrow().policy())
                .startsWith("sandbox")
                .doesNotContain("allow-same-origin");
    }

    @Test
    void aLibrarysWordsStayTextOnEveryPage() {
        String words = "\"><img src=x>{{title}}";
        Site site = site(
                LibraryFixture.withButton("ui")
                        .with("nuthatch.json", Json.text(Map.of("title", words)))
                        .with(
                                "docs/<img>.md",
                                "---\ntitle: x" + words + "\ncategory: x" + words + "\ndescription: x" + words
                                        + "\n---\n## `" + words + "`\n## b"),
                Tree.of(Map.of()));

        assertThat(Stream.of(
                        page(site, "en-US/index.html"),
                        page(site, "en-US/<img>.html"),
                        Jsoup.parse(new String(
                                site.notFound("en-US/" + words, "/", FILES).body(), UTF_8))))
                .allSatisfy(page -> {
                    assertThat(page.select("img")).isEmpty();
                    assertThat(page.select(".brand").text()).isEqualTo(words);
                });
    }

    @ParameterizedTest
    @CsvSource({"true,1", "false,0"})
    void thePhoneCanBeTurnedOffAndTheDemoIsStillOffered(boolean phone, int frames) {
        String demo = "src/components/button/demo/index.vue";
        Site site = site(
                LibraryFixture.withButton("ui").with(demo, "").with("nuthatch.json", "{\"phone\": " + phone + "}"),
                Tree.of(Map.of("demos/" + Demo.ofFile(demo).id() + ".js", "unread")));

        assertThat(page(site, "en-US/button.html").select(".phone iframe[sandbox]"))
                .hasSize(frames);
        assertThat(page(site, "en-US/button.html").select(".open-demo").attr("href"))
                .isEqualTo("../try/en-US/button.html");
    }

    @Test
    void aColourIsKeptWhereItCanBeReadAndMovedWhereItCannot() {
        assertThat(BrandColors.css("#ff0")).matches("(?s).*light-dark\\(#6[0-9a-f]6[0-9a-f]00,#ffff00\\).*");
    }
}
