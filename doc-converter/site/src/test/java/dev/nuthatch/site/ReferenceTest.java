package dev.nuthatch.site;

import static dev.nuthatch.site.ReferencePagesTest.component;
import static dev.nuthatch.site.ReferencePagesTest.page;
import static dev.nuthatch.site.ReferencePagesTest.rows;
import static dev.nuthatch.site.ReferencePagesTest.text;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.nuthatch.common.blob.BlobStore;
import dev.nuthatch.common.blob.Tree;
import dev.nuthatch.common.component.BundleFiles;
import dev.nuthatch.common.component.Component;
import dev.nuthatch.common.diagnostic.Diagnostic;
import dev.nuthatch.common.docs.DocsFiles;
import dev.nuthatch.common.event.StageResult;
import dev.nuthatch.common.fixture.LibraryFixture;
import dev.nuthatch.common.json.Json;
import dev.nuthatch.docs.library.DocConverter;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a written page gains from the records. */
class ReferenceTest {
    private static final Placement FILES = Placement.staticFiles("ui", "1.0.0");
    private static final String README = "src/components/button/README.md";
    private static final Component BUTTON = component("Button", """
            {
              "props": [
                { "name": "size", "type": "'s' | 'm'", "values": ["s", "m"], "description": "From the code", "since": "0.5.0" },
                { "name": "round", "type": "boolean", "values": [], "deprecated": true, "deprecation": "Use shape" },
                { "name": "model-value", "type": "boolean", "values": [] },
                { "name": "icon", "type": "Icon", "values": [], "default": "null", "required": true, "description": "Before the text" }
              ],
              "events": [{ "name": "update:modelValue" }, { "name": "press", "type": "(at: number)" }],
              "slots": [{ "name": "default" }],
              "methods": [{ "name": "handleClick" }]
            }""");
    private static final String WRITTEN = """
            # Button

            ## API

            ### Props

            | Type | Name | Details | Default |
            | --- | --- | --- | --- |
            | any size | size | How tall | m |
            | flag | round | No corners | - |
            | flag | v-model | Pressed | - |

            More words.

            ## Questions
            """;

    private final BlobStore blobs = BlobStore.inMemory();

    private Site site(LibraryFixture library, Component... components) {
        Map<String, String> types = Map.of(
                "Icon",
                "interface Icon { set: IconSet }",
                "IconSet",
                "type IconSet = 'Icon';",
                "Unused",
                "type Unused = 1;");
        return new Site(
                blobs,
                new DocConverter(blobs).convert(library.store(blobs)).output(),
                Tree.of(Map.of(
                        BundleFiles.COMPONENTS, blobs.putJson(components),
                        BundleFiles.TYPES, blobs.putJson(Map.of("Button", types)))));
    }

    private Site withReadme(String markdown, Component... components) {
        return site(LibraryFixture.withButton("ui").with(README, markdown), components);
    }

    private static List<String> outline(Document page) {
        return page.select("article :is(h2, h3, h4)").stream()
                .map(heading -> heading.tagName() + " " + heading.text())
                .toList();
    }

    private static Component withProps(String name, String... props) {
        List<Map<String, Object>> all = List.of(props).stream()
                .map(prop -> Map.<String, Object>of("name", prop, "values", List.of()))
                .toList();
        return component(name, Json.text(Map.of("props", all)));
    }

    @Test
    void aPartIsOnItsExportsPageAndOneLineStandsForThePropsOfTheDom() {
        Document page = page(
                withReadme(
                        "# Button\n\n## Props\n\n| Prop | Description |\n| --- | --- |\n| size | How tall |\n\nMore words.",
                        component("Button", """
                                { "props": [{ "name": "size", "values": [] }], "inherits": ["AriaAttributes", "onBlur"] }"""),
                        withProps("Button.Group", "isWide"),
                        component("Button.Same", """
                                { "props": [{ "name": "size", "values": [] }], "aliasOf": "Button" }""")),
                "en-US/button.html");

        assertThat(outline(page)).containsExactly("h2 Props", "h2 Button.Group Props");
        assertThat(rows(page)).containsExactly("size¦How tall", "isWide");
        assertThat(page.select("article > p").eachText())
                .containsExactly("Button also takes these props of the DOM: AriaAttributes, onBlur", "More words.");
    }

    @ParameterizedTest
    @ValueSource(strings = {"\n", "\r\n"})
    void aTableKeepsItsWordsAndGainsRowsInItsOwnColumns(String lineEnd) {
        Site site = withReadme(WRITTEN.replace("\n", lineEnd), BUTTON);
        Document page = page(site, "en-US/button.html");

        assertThat(rows(page))
                .containsExactly(
                        "any size¦size 0.5.0¦How tall¦m",
                        "flag¦round Deprecated¦No corners Use shape¦-",
                        "flag¦v-model¦Pressed¦-",
                        "Icon¦icon Required¦Before the text¦null",
                        "press¦(at: number)",
                        "default");
        assertThat(outline(page)).containsExactly("h2 API", "h3 Props", "h3 Events", "h3 Slots", "h2 Questions");
        assertThat(page.select(".bookmarks.beside a").eachText())
                .containsExactly("API", "Props", "Events", "Slots", "Questions");
        assertThat(text(site, "search/en-US.json", FILES))
                .contains("More words. icon Before the text", "\"Events\",\"press (at: number)");
        assertThat(text(site, "en-US/button.md", FILES))
                .contains("""
                | any size | size (Added in 0.5.0) | How tall | m |
                | flag | round (Deprecated) | No corners (Use shape) | - |
                | flag | v-model | Pressed | - |
                | `Icon` | `icon` (Required) | Before the text | `null` |

                More words.
                """, "## Events\n\n| Name | Arguments |", "## Types\n\n```ts\ninterface Icon");
    }

    @Test
    void aNamedTypeIsOnThePageOnceWithThoseThatItNames() {
        Document page = page(withReadme(WRITTEN.replace("any size", "`Icon[]`"), BUTTON), "en-US/button.html");

        assertThat(page.select("td button").eachAttr("popovertarget")).containsExactly("nh-type-0", "nh-type-0");
        assertThat(page.select("article [popover]"))
                .extracting(Element::wholeText)
                .containsExactly("interface Icon { set: IconSet }", "type IconSet = 'Icon';");
        assertThat(page.select("[popover] button").eachText()).containsExactly("IconSet");
    }

    @Test
    void aRegistryMarksAWrittenRowWithItsRelease() {
        Component served = BUTTON.withHistory("1.0.0", "1.2.0", Map.of("model-value", "1.2.0"));
        Placement registry = new Placement(
                "1.2.0",
                Placement.Standing.CURRENT,
                List.of("1.2.0"),
                "",
                "",
                new Placement.Registry("library", "", null, name -> Optional.of(served)));
        Site site = withReadme(WRITTEN, BUTTON);

        assertThat(rows(page(site, "en-US/button.html"))).contains("flag¦v-model¦Pressed¦-");
        assertThat(rows(Jsoup.parse(text(site, "en-US/button", registry)))).contains("flag¦v-model 1.2.0¦Pressed¦-");
    }

    @Test
    void aFamilysPageGetsEachMembersOnce() {
        Site site = site(
                LibraryFixture.named("ui").component("other", "").with("docs/components/fold.md", """
                        # Fold

                        ## API Reference

                        ### Root

                        <table><tr><th>Prop</th><th>Type</th></tr><tr><td><code>asChild</code></td><td>flag</td></tr></table>

                        ### Item

                        <table><tr><th>Prop</th><th>Type</th></tr><tr><td><code>value</code></td><td>text</td></tr></table>

                        ## Examples
                        """),
                withProps("FoldRoot", "as-child", "value"),
                component(
                        "FoldItem",
                        "{ \"props\": [{ \"name\": \"value\", \"values\": [] }], \"slots\": [{ \"name\": \"mark\" }] }"),
                withProps("FoldTrigger", "disabled"),
                withProps("Other"),
                withProps("Plain"),
                withProps("Third"));
        Document page = page(site, "en-US/components/fold.html");

        assertThat(outline(page))
                .containsExactly(
                        "h2 API Reference", "h3 Root", "h3 Item", "h4 Slots", "h3 FoldTrigger Props", "h2 Examples");
        assertThat(rows(page))
                .containsExactly("Prop¦Type", "asChild¦flag", "value¦", "Prop¦Type", "value¦text", "mark", "disabled");
        assertThat(text(site, "en-US/components/fold.md", FILES))
                .contains("## FoldRoot Props\n\n| Name |\n| --- |\n| `value` |");
        assertThat(text(site, "llms.txt", FILES))
                .contains("(en-US/components/fold.md): (FoldRoot, FoldItem, FoldTrigger)");
    }

    @Test
    void aNewHeadingNamesItsComponentWhereNoHeadingAboveDoes() {
        Site site = site(
                LibraryFixture.withButton("ui").component("button-group", "").with(README, """
                        ## Button

                        ### Attributes

                        | Attribute | Description |
                        | --- | --- |
                        | size | How tall |

                        ### Button-Group Attributes

                        | Attribute | Description |
                        | --- | --- |
                        | gap | How far apart |
                        """),
                BUTTON,
                component("ButtonGroup", "{ \"slots\": [{ \"name\": \"default\" }] }"));

        assertThat(outline(page(site, "en-US/button.html")))
                .containsSubsequence(
                        "h3 Attributes", "h3 Button Slots", "h3 Button-Group Attributes", "h3 ButtonGroup Slots");
    }

    @Test
    void aPartIsKnownByItsHeadingsFirstWordAndNotByItsDataAttributes() {
        Site site = site(
                LibraryFixture.named("ui").component("other", "").with("docs/components/pager.md", """
                        # Pager

                        ## Root

                        | Attribute | Values |
                        | --- | --- |
                        | `[data-busy]` | Present |

                        ## Next Button

                        | Prop | Type |
                        | --- | --- |
                        | step | number |
                        """),
                withProps("PagerRoot", "step"),
                withProps("PagerNext", "step", "as"),
                withProps("Other"),
                withProps("Plain"));
        Document page = page(site, "en-US/components/pager.html");

        assertThat(rows(page)).containsExactly("[data-busy]¦Present", "step¦number", "as¦", "step");
        assertThat(outline(page)).containsExactly("h2 Root", "h2 Next Button", "h2 PagerRoot Props");
    }

    @Test
    void tablesAboutSomethingElseAreLeftAlone() {
        Site site = withReadme("""
                # Button

                ## Column Props

                | Prop | Description |
                | --- | --- |
                | size | A column's |
                | width | A column's |

                ## Réglages

                > | Nom | Sens |
                > | --- | --- |
                > | size | Taille |
                > | round | Rond |
                """, withProps("Button", "size", "round", "flat"));

        assertThat(rows(page(site, "en-US/button.html")))
                .containsExactly("size¦A column's", "width¦A column's", "size¦Taille", "round¦Rond", "flat¦");
        assertThat(text(site, "en-US/button.md", FILES)).endsWith("> | round | Rond |\n> | `flat` |  |\n");
    }

    @Test
    void anOldReleaseGainsTheRowsAndKeepsItsMarkdown() {
        Tree docs = new DocConverter(blobs)
                .convert(LibraryFixture.withButton("ui").with(README, WRITTEN).store(blobs))
                .output();
        Map<String, String> files = new HashMap<>(docs.files());
        ObjectNode index = blobs.getJson(docs.hashOf(DocsFiles.SITE), ObjectNode.class);
        index.path("pages").forEach(page -> ((ObjectNode) page).remove("components"));
        files.put(DocsFiles.SITE, blobs.putJson(index.without("config")));
        Site site = new Site(
                blobs, Tree.of(files), Tree.of(Map.of(BundleFiles.COMPONENTS, blobs.putJson(List.of(BUTTON)))));

        assertThat(rows(page(site, "en-US/button.html"))).contains("press¦(at: number)");
        assertThat(text(site, "en-US/button.md", FILES)).isEqualTo(WRITTEN);
    }

    @Test
    void aGiantUnionIsCut() {
        List<String> icons = IntStream.range(0, 5000).mapToObj(i -> "icon-" + i).toList();
        String type = icons.stream().collect(Collectors.joining("' | '", "'", "'"));
        Site site = withReadme(
                "# Button",
                component(
                        "Button",
                        Json.text(Map.of("props", List.of(Map.of("name", "icon", "type", type, "values", icons))))));

        assertThat(page(site, "en-US/button.html").select("td details > code").text())
                .endsWith("'icon-100' | … and 4899 more");
        for (String path : List.of("en-US/button.html", "en-US/button.md", "search/en-US.json")) {
            assertThat(text(site, path, FILES)).hasSizeLessThan(12_000);
        }
    }

    @Test
    void aLinkMayLeadToWhatIsGenerated() {
        LibraryFixture library = LibraryFixture.withButton("ui")
                .component("tag", "")
                .with(
                        README,
                        "# Button\n\n[a](../tag/) [b](../tag/README.md#props) [c](#/en-US/tag) [d](#playground) [e](../gone/)")
                .with("docs/start.md", "[a](./tag.md) [b](../src/components/button/README.md#events) [c](#events)");
        StageResult result = new DocConverter(blobs).convert(library.store(blobs));

        assertThat(result.report().diagnostics())
                .extracting(Diagnostic::describe)
                .satisfiesExactlyInAnyOrder(
                        gone -> assertThat(gone).contains(README, "../gone/"),
                        own -> assertThat(own).contains("docs/start.md", "#events"));
        assertThat(page(site(library, BUTTON, withProps("Tag", "size")), "en-US/button.html")
                        .select("article a[href]")
                        .eachAttr("href"))
                .containsExactly("tag.html", "tag.html#props", "tag.html", "#playground");
    }
}
