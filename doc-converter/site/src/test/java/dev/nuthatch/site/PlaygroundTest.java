package dev.nuthatch.site;

import static dev.nuthatch.site.ReferencePagesTest.component;
import static dev.nuthatch.site.ReferencePagesTest.page;
import static dev.nuthatch.site.ReferencePagesTest.text;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.nuthatch.common.blob.BlobStore;
import dev.nuthatch.common.blob.Tree;
import dev.nuthatch.common.component.BundleFiles;
import dev.nuthatch.common.component.Component;
import dev.nuthatch.common.fixture.LibraryFixture;
import dev.nuthatch.common.json.Json;
import dev.nuthatch.docs.library.DocConverter;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlaygroundTest {
    private static final Component BUTTON =
            component("Button", "{ \"props\": [{ \"name\": \"size\", \"values\": [] }] }");

    private final BlobStore blobs = BlobStore.inMemory();

    private Site site(boolean live, Component component) {
        Map<String, String> bundle = new HashMap<>(Map.of(BundleFiles.COMPONENTS, blobs.putJson(List.of(component))));
        if (live) {
            bundle.put(BundleFiles.LIVE, blobs.putText("{\"framework\":\"vue3\"}"));
        }
        return new Site(
                blobs,
                new DocConverter(blobs)
                        .convert(LibraryFixture.withButton("ui").store(blobs))
                        .output(),
                Tree.of(bundle));
    }

    private JsonNode playable(Map<String, Object> record) {
        Document page = page(site(true, component("Button", Json.text(record))), "en-US/button.html");
        return Json.read(page.select(".playground").attr("data-playground"), JsonNode.class)
                .at("/components/0");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '`', textBlock = """
            boolean               ¦ boolean  ¦ []             ¦ false
            'a' | 'it\\'s' | 2    ¦ choice   ¦ ["a","it's",2] ¦ "a"
            'auto' | number       ¦ text     ¦ ["auto"]       ¦ "auto"
            string | null         ¦ text     ¦ []             ¦ "Tags"
            number                ¦ number   ¦ []             ¦ 1
            string[]              ¦ json     ¦ []             ¦ ["Tag 1","Tag 2","Tag 3"]
            Date                  ¦ date     ¦ []             ¦ "2025-01-15T09:00"
            Function              ¦ function ¦ []             ¦ true
            """)
    void aTypeDecidesTheControlAndWhatARequiredPropStartsWith(
            String type, String kind, String choices, String initial) {
        JsonNode control = playable(Map.of(
                        "props", List.of(Map.of("name", "tags", "type", type, "values", List.of(), "required", true))))
                .at("/props/0");

        assertThat(List.of(
                        control.path("kind").asText(),
                        control.path("choices").toString(),
                        control.path("initial").toString()))
                .containsExactly(kind, choices, initial);
    }

    @Test
    void aListenerThatIsDeclaredAsAPropIsAnEvent() {
        JsonNode playable = playable(Map.of(
                "props",
                List.of("value", "on-update-value", "on-update:value").stream()
                        .map(name -> Map.of(
                                "name",
                                name,
                                "type",
                                name.equals("value") ? "string" : "Function",
                                "values",
                                List.of()))
                        .toList()));

        assertThat(playable.path("events").toString()).isEqualTo("[\"update:value\"]");
        assertThat(playable.path("props").findValuesAsText("event")).containsExactly("update:value");
    }

    @Test
    void itComesBeforeTheTablesAndIsNotSearched() {
        Site site = site(true, BUTTON);
        Document page = page(site, "en-US/button.html");

        assertThat(page.select(".bookmarks.beside a").eachText()).containsExactly("Playground", "Props");
        assertThat(page.select(".playground iframe").attr("sandbox")).isEqualTo(SiteFile.SANDBOX);
        assertThat(text(site, "search/en-US.json", Placement.staticFiles("ui", "1.0.0")))
                .doesNotContain("Playground");
    }

    @Test
    void aReleaseWithAnOldRuntimeOffersNeitherItNorEditing() {
        assertThat(page(site(true, BUTTON), "en-US/button.html").select("[data-editable-demos]"))
                .hasSize(1);
        assertThat(page(site(false, BUTTON), "en-US/button.html")
                        .select("article")
                        .html())
                .doesNotContain("playground", "editable");
    }
}
