package dev.nuthatch.site;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.nuthatch.common.blob.BlobStore;
import dev.nuthatch.common.blob.Tree;
import dev.nuthatch.common.docs.DocsFiles;
import dev.nuthatch.common.fixture.LibraryFixture;
import dev.nuthatch.docs.library.DocConverter;
import java.net.URI;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** URLs and navigation of pages at any depth. */
class NestedPagesTest {
    private static final Placement FILES = Placement.staticFiles("ui", "1.0.0");
    private static final Placement SERVED =
            new Placement("2.0.0", Placement.Standing.CURRENT, List.of("2.0.0", "1.0.0"), "", "npm i ui", null);
    private static final String CONFIG = "docs/.vitepress/config.ts";

    private final BlobStore blobs = BlobStore.inMemory();

    private static LibraryFixture library() {
        return LibraryFixture.withButton("ui")
                .with("docs/theming/index.md", "# Theming\n[Setup](../web/app/setup.md#first) [Button](#/en-US/button)")
                .with("docs/recipes/index.md", "# Recipes")
                .with(
                        "docs/web/app/setup.md",
                        "# Setup\n## First\n![](/a.png) [Theming](/theming/) `src=\"../files/x\"`")
                .with("docs/zh-CN/web/app/setup.md", "# 安装\n## First")
                .with("docs/public/a.png", "png");
    }

    private Tree docs(LibraryFixture library) {
        return requireNonNull(
                new DocConverter(blobs).convert(library.store(blobs)).output());
    }

    private Site site(LibraryFixture library) {
        return new Site(blobs, docs(library), Tree.of(Map.of()));
    }

    private static String text(Site site, String path, Placement placement) {
        return new String(site.file(path, placement).orElseThrow().body(), UTF_8);
    }

    private static Document page(Site site, String path, Placement placement) {
        return Jsoup.parse(text(site, path, placement), "http://host/base/" + path);
    }

    private static List<String> sidebar(Site site, String path) {
        return page(site, path, FILES)
                .select(".pages > :not(.top)")
                .select("p, summary, a")
                .eachText();
    }

    @Test
    void everyLinkOfAStaticSiteReachesAFileOfIt() {
        Site site = site(library().with(CONFIG, "export default { lang: 'fr', themeConfig: { logo: '/a.png' } }"));
        List<String> paths = site.paths(FILES);

        assertThat(paths)
                .contains("fr/web/app/setup.html", "zh-CN/theming/index.md", "fr/setup.html", "en-US/setup.html");
        assertThat(paths).allMatch(path -> site.file(path, FILES).isPresent());
        for (String path : paths) {
            if (path.endsWith(".html") && !path.startsWith("demos/")) {
                assertThat(page(site, path, FILES).select("[href], [src]"))
                        .extracting(link -> URI.create(link.absUrl(link.hasAttr("src") ? "src" : "href"))
                                .getPath()
                                .replaceFirst("^/base/", ""))
                        .as(path)
                        .isSubsetOf(paths);
            }
        }
        assertThat(page(site, "fr/web/app/setup.html", FILES)
                        .select("article code")
                        .text())
                .isEqualTo("src=\"../files/x\"");
    }

    @Test
    void aFormerNameLeadsToItsPageInFilesToo() {
        Site site = site(library());

        assertThat(page(site, "zh-CN/setup.html", FILES)
                        .select("meta[http-equiv=refresh]")
                        .attr("content"))
                .isEqualTo("0; url=../zh-CN/web/app/setup.html");
        assertThat(text(site, "en-US/setup.md", FILES)).startsWith("# Setup");
        assertThat(site.file("en-US/setup", SERVED)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "en-US/setup, en-US/web/app/setup",
        "zh-CN/setup.html, zh-CN/web/app/setup",
        "zh-CN/setup.md, zh-CN/web/app/setup.md",
        "setup, en-US/web/app/setup",
        "web/app/setup, en-US/web/app/setup",
        "zh/web/app/setup/, zh-CN/web/app/setup",
        "fr/web/app/setup, en-US/web/app/setup",
        "en-US/theming, en-US/theming/index",
        "en-US/theming/, en-US/theming/index",
        "en-US/web,",
        "en-US/gone/setup,",
        "en-US/index.md,",
        "try/en-US/setup,"
    })
    void aServerRedirects(String path, String meant) {
        assertThat(site(library()).correctedPath(path)).isEqualTo(Optional.ofNullable(meant));
    }

    @Test
    void theSwitchesStayOnThePageAlsoIntoAnOldRelease() {
        Document page = page(site(library()), "en-US/web/app/setup", SERVED);
        assertThat(page.select(".versions a, .languages a").eachAttr("abs:href"))
                .contains("http://host/1.0.0/en-US/web/app/setup", "http://host/base/zh-CN/web/app/setup");

        // Its index has none of the later fields.
        Map<String, String> files =
                new TreeMap<>(docs(LibraryFixture.withButton("ui").with("docs/setup.md", "# Setup"))
                        .files());
        ObjectNode index = blobs.getJson(requireNonNull(files.get(DocsFiles.SITE)), ObjectNode.class);
        index.remove("config");
        index.get("pages").forEach(entry -> ((ObjectNode) entry).remove(List.of("components", "formerNames")));
        files.put(DocsFiles.SITE, blobs.putJson(index));
        Site old = new Site(blobs, Tree.of(files), Tree.of(Map.of()));

        assertThat(old.correctedPath("en-US/web/app/setup")).contains("en-US/setup");
        assertThat(sidebar(old, "en-US/setup.html"))
                .containsExactly("Overview", "Guides", "Setup", "Components", "Button");
    }

    @Test
    void searchLlmsAndSuggestionsHaveTheWholePath() {
        Site site = site(library());

        assertThat(text(site, "search/en-US.json", FILES)).contains("\"url\":\"web/app/setup\"");
        assertThat(text(site, "llms.txt", FILES)).contains("[Setup](en-US/web/app/setup.md)");
        assertThat(Jsoup.parse(new String(
                                site.notFound("en-US/web/setop", "/ui/", SERVED).body(), UTF_8))
                        .select("main li a")
                        .eachAttr("href"))
                .containsExactly("/ui/en-US/web/app/setup");
    }

    @Test
    void withNoSidebarFoldersAreGroupsAndTheOverviewStays() {
        Site site = site(library());

        assertThat(page(site, "en-US/index.html", FILES).select(".cards")).isNotEmpty();
        assertThat(sidebar(site, "en-US/index.html"))
                .containsExactly(
                        "Overview", "Guides", "Recipes", "Theming", "Web / App", "Setup", "Components", "Button");
    }

    @Test
    void aPageShowsItsOwnSidebarAndThenWhatNoMenuLists() {
        Site site = site(library().with(CONFIG, """
                export default { themeConfig: { sidebar: {
                  '/web/': [{ text: 'Web', items: [{ text: 'Start', link: '/web/app/setup' }, { text: 'Top', link: '/' }] }],
                  '/theming/': [{ text: 'Looks', link: '/theming/' }],
                } } }
                """));

        assertThat(sidebar(site, "en-US/web/app/setup.html"))
                .containsExactly("Web", "Start", "Top", "More pages", "Recipes", "Components", "Button");
        assertThat(sidebar(site, "en-US/index.html")).contains("Start", "Looks", "Recipes");
        assertThat(page(site, "en-US/theming/index.html", FILES)
                        .select("[rel=next]")
                        .attr("href"))
                .isEqualTo("../../en-US/recipes/index.html");
    }

    @Test
    void aLeadingSecondLevelHeadingThatNamesThePageIsItsTitle() {
        Site site = site(library()
                .with("docs/card.md", "## A card\n### Use")
                .with("docs/notes.md", "## First\n## Second")
                .with("nuthatch.json", """
                        { "sidebar": [{ "text": "Card", "link": "card" }, { "text": "Notes", "link": "notes" }] }
                        """));

        assertThat(page(site, "en-US/card.html", FILES)
                        .select("article :is(h1, h2)")
                        .eachText())
                .containsExactly("A card");
        assertThat(page(site, "en-US/notes.html", FILES)
                        .select("article :is(h1, h2)")
                        .eachText())
                .containsExactly("Notes", "First", "Second");
    }
}
