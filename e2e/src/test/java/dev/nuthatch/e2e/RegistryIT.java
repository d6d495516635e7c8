package dev.nuthatch.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.nuthatch.common.json.Json;
import dev.nuthatch.common.text.TreePaths;
import java.io.IOException;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RegistryIT {
    private static final Instance NUTHATCH = Instance.shared();
    private static Author author;

    /** 1.0.0 has Button; 1.1.0 gives it a size; 1.2.0 adds Tag; 2.0.0 takes a size away. They arrive out of order. */
    @BeforeAll
    static void pushReleases() throws IOException {
        author = new Author(NUTHATCH, "history");
        author.git("tag", "v1.0.0").ok();
        author.change(Author.BUTTON, "'s' | 'm'", "'s' | 'm' | 'l'")
                .git("tag", "v1.1.0")
                .ok();
        author.files
                .component("tag", "<template><b /></template>")
                .with("src/components/tag/README.md", "# Tag\n\n用来标记的小标签");
        author.commit().git("tag", "v1.2.0").ok();
        author.change(Author.BUTTON, "'s' | ", "").git("tag", "v2.0.0").ok();
        author.git("tag", "v3.0.0-rc.1").ok();
        for (String tag : List.of("v1.2.0", "v3.0.0-rc.1", "v1.0.0", "v2.0.0", "v1.1.0", "main")) {
            assertThat(author.push(tag).ok()).contains("succeeded");
        }
    }

    @Test
    void releasesAreListedHighestFirstAndLatestIsTheHighestStableOne() {
        assertThat(NUTHATCH.column(author.api("/versions"), "version"))
                .containsExactly("3.0.0-rc.1", "2.0.0", "1.2.0", "1.1.0", "1.0.0");
        assertThat(NUTHATCH.json(author.api("")).path("latest").asText()).isEqualTo("2.0.0");
        assertThat(NUTHATCH.json("/npm/@acme%2fhistory").at("/dist-tags/latest").asText())
                .isEqualTo("2.0.0");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Button", "acme-button", "button"})
    void aComponentIsFoundByItsExportTagOrFolder(String name) {
        JsonNode button = NUTHATCH.json(author.api("/versions/1.2.0/components/" + name));

        assertThat(Stream.of(
                                "/addedIn",
                                "/changedIn",
                                "/props/0/type",
                                "/props/0/default",
                                "/props/0/description",
                                "/slots/0/name")
                        .map(field -> button.at(field).asText()))
                .containsExactly("1.0.0", "1.1.0", "'s' | 'm' | 'l'", "'m'", "How tall it is", "default");
    }

    @Test
    void historyIsRightWhateverTheOrderOfArrival() {
        assertThat(NUTHATCH.column(author.api("/components/Button/versions"), "version"))
                .containsExactly("2.0.0", "1.1.0", "1.0.0");
        assertThat(NUTHATCH.column(author.api("/components/Button/versions"), "bump"))
                .containsExactly("major", "minor", "minor");
        assertThat(NUTHATCH.column(author.api("/versions/preview-main/components"), "addedIn"))
                .containsExactly("1.0.0", "1.2.0");
    }

    @Test
    void searchFindsChineseInsideASentence() {
        assertThat(NUTHATCH.column("/api/v1/components?q=" + TreePaths.toUrl("小标签"), "name"))
                .containsExactly("Tag");
        assertThat(NUTHATCH.column("/api/v1/components?q=" + TreePaths.toUrl("%' or 1=1 --"), "name"))
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "/versions,version",
        "/builds,number",
        "/versions/latest/components,name",
        "/components/button/versions,version"
    })
    void aListReadOneItemAtATimeIsTheWholeList(String path, String field) {
        List<String> read = new ArrayList<>();
        for (String cursor = ""; cursor != null; ) {
            JsonNode page = NUTHATCH.json(author.api(path + "?limit=1" + cursor));
            read.add(page.at("/items/0/" + field).asText());
            cursor = page.path("next").isNull()
                    ? null
                    : "&cursor=" + page.path("next").asText();
        }
        assertThat(read).hasSizeGreaterThan(1).isEqualTo(NUTHATCH.column(author.api(path), field));
    }

    @ParameterizedTest
    @CsvSource({
        "x,404,no library",
        "/builds/99,404,no build 99",
        "/builds/x,400,number",
        "/versions/9.9.9/components,404,no version",
        "/versions/latest/components/Nope,404,no component",
        "/builds?limit=0,400,limit",
        "/builds?cursor=x,400,cursor",
        "/versions/%00,400,NUL"
    })
    void aBadRequestGetsAProblemThatNamesTheCause(String path, int status, String cause) {
        HttpResponse<byte[]> answer = NUTHATCH.get(author.api(path));

        assertThat(answer.statusCode()).isEqualTo(status);
        assertThat(answer.headers().firstValue("Content-Type").orElseThrow()).startsWith("application/problem+json");
        assertThat(Json.read(answer.body(), JsonNode.class).path("detail").asText())
                .contains(cause);
    }

    @Test
    void theRoutesAreDescribedByOpenApi() {
        assertThat(NUTHATCH.json("/q/openapi?format=json")
                        .path("paths")
                        .has("/api/v1/libraries/{library}/versions/{version}/components/{name}"))
                .isTrue();
    }

    @ParameterizedTest
    @ValueSource(strings = {"@acme/history", "@acme/history@^1.1.0", "@acme/history@preview-main"})
    void npmInstallsThePackageAndNodeRendersItBothWays(String specifier) throws IOException {
        Path app = Run.folder("app");
        Files.writeString(app.resolve("package.json"), "{}");
        Files.writeString(app.resolve("app.mjs"), """
                import { createRequire } from 'node:module';
                import { createSSRApp, h, resolveComponent } from 'vue';
                import { renderToString } from 'vue/server-renderer';
                for (const library of [(await import('@acme/history')).default, createRequire(import.meta.url)('@acme/history')]) {
                  const app = createSSRApp({ render: () => h(resolveComponent('acme-button'), () => 'Go') }).use(library);
                  console.log((await renderToString(app)).replace(/<!--.*?-->/g, ''));
                }
                """);

        Run.in(app, "npm", "install", specifier, "--registry", NUTHATCH.url() + "/npm/", "--no-audit")
                .ok();

        assertThat(Run.in(app, Run.NODE, "app.mjs").ok())
                .isEqualTo("<button class=\"acme-button m\">Go</button>\n".repeat(2));
    }
}
