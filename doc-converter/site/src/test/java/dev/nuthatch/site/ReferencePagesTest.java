package dev.nuthatch.site;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.nuthatch.common.blob.BlobStore;
import dev.nuthatch.common.blob.Tree;
import dev.nuthatch.common.component.BundleFiles;
import dev.nuthatch.common.component.Component;
import dev.nuthatch.common.docs.SiteIndex;
import dev.nuthatch.common.fixture.LibraryFixture;
import dev.nuthatch.common.json.Json;
import dev.nuthatch.common.text.Names;
import dev.nuthatch.docs.library.DocConverter;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;

class ReferencePagesTest {
    private static final Placement FILES = Placement.staticFiles("ui", "1.0.0");
    private static final String TAG = """
            {
              "description": "A small `label`.\\n\\nSee [the guide](https://example.test/tag).",
              "props": [
                { "name": "size", "type": "'s' | 'm'", "values": ["s", "m"], "default": "'m'", "description": "How tall" },
                { "name": "tone", "type": "Tone", "values": ["calm", "loud"], "required": true },
                { "name": "round", "type": "boolean", "values": [], "since": "0.9.0", "deprecated": true,
                  "deprecation": "Use `shape`" }
              ],
              "events": [{ "name": "close", "type": "(event: MouseEvent)", "description": "On closing" }],
              "slots": [{ "name": "icon" }],
              "methods": [
                { "name": "focus", "type": "() => void" },
                { "name": "measure", "internal": true, "description": "Measures again" },
                { "name": "onPointerDown", "internal": true }
              ],
              "cssVariables": [{ "name": "--tag-gap", "default": "4px" }]
            }""";

    private final BlobStore blobs = BlobStore.inMemory();

    /** A record with these fields, and no members but those among them. */
    static Component component(String name, String fields) {
        ObjectNode json = Json.object().put("name", name).put("title", name).put("folder", Names.kebab(name));
        Stream.of("props", "events", "slots", "methods", "cssVariables", "unknown")
                .forEach(json::putArray);
        return Json.convert(json.setAll(Json.read(fields, ObjectNode.class)), Component.class);
    }

    private Site site(LibraryFixture library, Component... components) {
        return new Site(
                blobs,
                new DocConverter(blobs).convert(library.store(blobs)).output(),
                Tree.of(Map.of(
                        BundleFiles.COMPONENTS, blobs.putJson(components),
                        BundleFiles.EXPORTS, blobs.putJson(List.of("Button", "Tag")))));
    }

    static String text(Site site, String path, Placement placement) {
        return new String(site.file(path, placement).orElseThrow().body(), UTF_8);
    }

    static Document page(Site site, String path) {
        return Jsoup.parse(text(site, path, FILES));
    }

    static List<String> rows(Document page) {
        return page.select("article tbody tr").stream()
                .map(row -> row.children().stream().map(Element::text).collect(Collectors.joining("¦")))
                .toList();
    }

    @Test
    void aComponentWithNoMarkdownGetsItsRecordAsAPage() {
        Site site = site(LibraryFixture.withButton("ui"), component("Tag", TAG), component("Button", "{}"));
        Document page = page(site, "en-US/tag.html");

        assertThat(page.select("article h2").eachText())
                .containsExactly("Props", "Events", "Slots", "Methods", "CSS variables");
        assertThat(rows(page))
                .containsExactly(
                        "size¦How tall¦'s' | 'm'¦'m'",
                        "tone Required¦¦Tone calm loud¦",
                        "round Deprecated 0.9.0¦Use shape¦boolean¦",
                        "close¦On closing¦(event: MouseEvent)",
                        "icon",
                        "focus¦¦() => void",
                        "measure¦Measures again¦",
                        "--tag-gap¦4px");
        assertThat(page.select("article pre").text()).isEqualTo("import { Tag } from 'ui';");
        assertThat(page.select("article a").attr("href")).isEqualTo("https://example.test/tag");
        assertThat(page(site, "en-US/button.html").select("article").text()).contains("Starts an action.");
    }

    @Test
    void itIsInTheNavigationTheSearchAndTheMarkdownForms() {
        Site site = site(LibraryFixture.withButton("ui").with("docs/start.zh-CN.md", "# 上手"), component("Tag", TAG));

        assertThat(site.paths(FILES)).contains("en-US/tag.html", "en-US/tag.md", "zh-CN/tag.html");
        assertThat(page(site, "en-US/button.html").select("a[rel=next]").attr("href"))
                .isEqualTo("../en-US/tag.html");
        assertThat(text(site, "search/en-US.json", FILES)).contains("[\"props\",\"Props\",\"size How tall");
        assertThat(text(site, "llms.txt", FILES)).contains("- [Tag](en-US/tag.md): A small label.\n");
        assertThat(text(site, "en-US/tag.md", FILES)).contains("""
                | Name | Description | Type | Default |
                | --- | --- | --- | --- |
                | `size` | How tall | `'s' \\| 'm'` | `'m'` |
                | `tone` (Required) |  | `Tone`: `calm`, `loud` |  |
                | `round` (Added in 0.9.0, Deprecated) | Deprecated: Use `shape` | `boolean` |  |
                """);
        assertThat(page(site, "zh-CN/tag.html").select("h2#props").text()).isEqualTo("属性");
        assertThat(page(site, "zh-CN/tag.html").select(".untranslated")).isEmpty();
    }

    @Test
    void aRegistrySaysWhichReleaseAddedAProp() {
        Component tag = component("Tag", TAG);
        Placement served = new Placement(
                "1.2.0",
                Placement.Standing.CURRENT,
                List.of("1.2.0"),
                "",
                "npm install ui",
                new Placement.Registry(
                        "library",
                        "",
                        null,
                        name -> Optional.of(tag.withHistory("1.0.0", "1.2.0", Map.of("size", "1.2.0")))));
        Site site = site(LibraryFixture.withButton("ui"), tag);

        assertThat(rows(Jsoup.parse(text(site, "en-US/tag", served))).get(0)).startsWith("size 1.2.0¦");
        assertThat(text(site, "en-US/tag", served)).contains("href=\"../library/components/Tag\"");
        assertThat(text(site, "en-US/tag.md", served)).contains("`size` (Added in 1.2.0)");
    }

    @Test
    void noWrittenPageLosesItsNameOrItsPlace() {
        Site site = site(
                LibraryFixture.withButton("ui")
                        .component("button-group", "")
                        .edit("src/components/button/README.md", "## Props", "## ButtonGroup Props")
                        .with("docs/Layout.md", "# How to lay out"),
                component("ButtonGroup", "{}"),
                component("Layout", "{}"),
                component("Index", "{}"),
                component("../Odd", "{}"));

        assertThat(site.index().pages())
                .extracting(SiteIndex.Entry::name, SiteIndex.Entry::listed)
                .containsExactly(
                        tuple("Layout", true),
                        tuple("button", true),
                        tuple("-odd", true),
                        tuple("button-group", false),
                        tuple("index-api", true),
                        tuple("layout-api", true));
        assertThat(page(site, "en-US/layout-api.html").select("article").text())
                .isEqualTo("Layout No props, events or slots were found for this component.");
    }

    @Test
    void aPackagesWordsStayText() {
        String words = "<img src=x> ![a](https://example.test/a.png) [b](javascript:c) {{title}} | `";
        Map<String, Object> prop = Map.of(
                "name",
                words,
                "type",
                words,
                "values",
                List.of(),
                "default",
                words,
                "description",
                words,
                "since",
                words);
        Site site = site(
                LibraryFixture.withButton("ui"),
                component("Tag", Json.text(Map.of("title", words, "description", words, "props", List.of(prop)))));
        String markdown = text(site, "en-US/tag.md", FILES);
        Site again = site(LibraryFixture.withButton("ui").with("docs/copy.md", markdown));

        for (Document page : List.of(page(site, "en-US/tag.html"), page(again, "en-US/copy.html"))) {
            assertThat(page.select("img, article a[href^=java]")).isEmpty();
            assertThat(page.select("h1").text()).isEqualTo(words);
            assertThat(rows(page))
                    .singleElement()
                    .asString()
                    .endsWith("¦<img src=x> a b {{title}} | `¦" + words + "¦" + words);
        }
    }

    @Test
    void aLongTypeIsFolded() {
        String type = "'a' | ".repeat(50) + "'z'";
        Site site = site(
                LibraryFixture.withButton("ui"),
                component("Tag", Json.text(Map.of("slots", List.of(Map.of("name", "icon", "type", type))))));

        assertThat(page(site, "en-US/tag.html").select("td details > code").text())
                .isEqualTo(type);
    }

    @Test
    void aDescriptionOfAnyDepthIsShown() {
        assertThat(new Comment("*a ".repeat(600) + "deep" + " b*".repeat(600)).html())
                .contains("deep");
    }
}
