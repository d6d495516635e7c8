package dev.nuthatch.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.nuthatch.common.fixture.LibraryFixture;
import dev.nuthatch.common.json.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.ResourceLock;

@ResourceLock(Instance.SHARED)
class UsageIT {
    private static final Instance NUTHATCH = Instance.shared();
    private static final String HIT = "till-app (on 1.0.0): src/Checkout.vue:7";
    private static final String REPORT = """
            {"app": "%s", "packages": [{"name": "%s", "version": "%s", "inventory": {"elements": [
              {"place": {"file": "src/Tags.vue", "line": 4}, "reference": {"way": "import", "name": "Chip"},
               "members": [{"kind": "prop", "name": "tone", "line": 5}]}]}}]}""";

    private static Author author;
    private static String reporter;
    private static String writer;
    private static String reader;
    private static Path till;
    private static String pushed;

    /** Both apps have 1.0.0. Then a push deprecates one prop and removes another. */
    @BeforeAll
    static void reportAndPush() throws IOException {
        author = new Author(
                NUTHATCH,
                "used",
                LibraryFixture.named("@acme/used")
                        .component("button", """
                                <script setup lang="ts">
                                defineOptions({ name: 'AcmeButton' });
                                defineProps<{ size?: 's' | 'm'; plain?: boolean; round?: boolean; fullWidth?: boolean }>();
                                </script>
                                <template><button><slot /></button></template>
                                """)
                        .component("badge", "<template><b>New</b></template>"));
        author.release("1.0.0");
        reporter = author.token("usage").path("token").asText();
        writer = author.token("write").path("token").asText();
        reader = author.token("read").path("token").asText();
        till = app("1.0.0").with("src/Checkout.vue", """
                        <script setup>
                        import { Button as Pay } from '@acme/used';
                        const secret = 'never leaves';
                        </script>
                        <template>
                          <Pay
                            size="s">{{ secret }}</Pay>
                          <other-picker colour="not ours" />
                        </template>
                        """).writeTo(Run.folder("till"));
        Path blog = app("^1.0.0")
                .with("src/Post.vue", "<template><acme-button plain :fullWidth=\"true\">Like</acme-button></template>")
                .with("src/broken.ts", "import { Button } from '@acme/used'; const = {")
                .writeTo(Run.folder("blog"));
        assertThat(usage(till, reporter, "--app", "till-app").ok()).contains("@acme/used@1.0.0");
        assertThat(usage(blog, NUTHATCH.token(), "--app", "blog-app", "--package-version", "1.0.0")
                        .ok())
                .contains("src/broken.ts", "warning");

        author.change(Author.BUTTON, "size?: 's' | 'm'; plain", "\n/** @deprecated Use round */\nplain");
        pushed = author.release("1.1.0");
    }

    private static LibraryFixture app(String range) {
        return LibraryFixture.empty()
                .with("package.json", Json.text(Map.of("dependencies", Map.of("vue", "^3.5.0", "@acme/used", range))));
    }

    private static Run usage(Path folder, String token, String... options) {
        return Run.in(
                folder,
                Stream.concat(
                                Stream.of(Run.NUTHATCH, "usage", "--url", NUTHATCH.url(), "--token", token),
                                Stream.of(options))
                        .toArray(String[]::new));
    }

    private static String[] as(String token) {
        return token.isEmpty() ? new String[0] : new String[] {"Authorization", "Bearer " + token};
    }

    private static Run publishChip(String version, String... props) throws IOException {
        App app = App.using(NUTHATCH, NUTHATCH.token());
        Files.write(app.folder().resolve("chip.tgz"), PackageFixture.chip("@acme/chips", version, props));
        return app.run("npm", "publish", "chip.tgz", "--registry", NUTHATCH.url() + "/npm/");
    }

    @Test
    void thePusherSeesTheOneAppAndLineThatARemovedPropHits() {
        assertThat(pushed)
                .contains("of 2 apps checked, the changes since 1.0.0 hit till-app", "`size` is removed", HIT)
                .doesNotContain("blog-app", "Post.vue");
        assertThat(NUTHATCH.json(author.api("/builds/2/hits"), as(writer))
                        .at("/breaks/0/apps/0/certain")
                        .toString())
                .isEqualTo("[{\"file\":\"src/Checkout.vue\",\"line\":7}]");
    }

    @Test
    void aWriterSeesUsageByComponentAndMember() throws SQLException {
        JsonNode usage = NUTHATCH.json(author.api("/usage"), as(writer));
        assertThat(usage.at("/components/0/apps").toString()).isEqualTo("{\"blog-app\":1,\"till-app\":1}");
        assertThat(usage.at("/components/0/unusedProps").toString()).isEqualTo("[\"round\"]");
        assertThat(usage.path("unusedComponents").toString()).isEqualTo("[\"Badge\"]");
        assertThat(usage.path("deprecated").toString()).contains("blog-app", "src/Post.vue", "Use round");
        assertThat(NUTHATCH.json(author.api("/usage/lines?component=Button&name=size"), as(writer))
                        .path("items"))
                .singleElement()
                .satisfies(use -> assertThat(use.path("line").asInt()).isEqualTo(7));
        assertThat(NUTHATCH.sql("select inventory from app_usage where app = 'till-app'"))
                .singleElement()
                .asString()
                .doesNotContain("never leaves", "not ours");
        assertThat(Run.nodeTests("usage", Map.of("LIBRARY", NUTHATCH.url() + "/libraries/used", "TOKEN", writer))
                        .ok())
                .contains("fail 0");
    }

    @Test
    void nobodyElseSeesAnyOfIt() {
        List<String> closed = List.of(
                author.api("/usage"),
                author.api("/usage/lines"),
                author.api("/builds/2/hits"),
                "/libraries/used/usage");
        List<String> open = List.of(
                author.api("/builds"), author.api("/builds/2"), "/libraries/used", "/libraries/used/components/Button");
        // A writer asks first, so that an answer that was wrongly cached would show.
        Stream.concat(closed.stream(), open.stream()).forEach(path -> NUTHATCH.text(path, as(writer)));
        for (String token : List.of("", reader, reporter)) {
            closed.forEach(path ->
                    assertThat(NUTHATCH.get(path, as(token)).statusCode()).isIn(401, 403));
            open.forEach(path ->
                    assertThat(NUTHATCH.text(path, as(token))).doesNotContain("till-app", "Checkout", "/usage"));
            assertThat(NUTHATCH.send("DELETE", author.api("/usage?app=till-app"), "", as(token))
                            .statusCode())
                    .isIn(401, 403);
        }
        assertThat(NUTHATCH.logged("registry-api").toString()).doesNotContain("till-app", "Checkout");
    }

    /** AccessIT calls every route of a private library with one. */
    @Test
    void aUsageTokenNeitherPushesNorSignsIn() {
        assertThat(author.git("push", author.remote(reporter), "HEAD:refs/tags/a")
                        .failed(128))
                .contains("may only report usage");
        assertThat(NUTHATCH.send("POST", "/login", "token=" + reporter).statusCode())
                .isEqualTo(403);
        assertThat(Instance.body(NUTHATCH.send("PUT", "/npm/-/user/me", Json.text(Map.of("password", reporter)))))
                .contains("may only report usage");
    }

    @Test
    void aDryRunPrintsTheReportAndARefusalSaysWhy() throws IOException {
        assertThat(usage(till, writer, "--app", "dry", "--dry-run").ok())
                .contains("{\"app\":\"dry\",", "src/Checkout.vue")
                .doesNotContain("never leaves");
        assertThat(usage(till, reader, "--app", "dry").failed(1)).contains("may only read");
        assertThat(usage(till, reporter, "--app", "dry", "--package-version", "0.0.900000001-preview-main.7")
                        .failed(1))
                .contains("has no preview");
        Path other = LibraryFixture.empty()
                .with("package.json", "{\"dependencies\": {\"vue\": \"3.5.0\"}}")
                .writeTo(Run.folder("other"));
        assertThat(usage(other, reporter, "--app", "dry").failed(1)).contains("None of the app's dependencies");
        Map.of(
                        REPORT.formatted("dry", "@acme/used", "9.0.0"), "has no release",
                        REPORT.formatted("dry", "vue", "1.0.0"), "is not a package of used",
                        " ".repeat(9 << 20), "larger than the limit")
                .forEach((body, reason) -> assertThat(
                                Instance.body(NUTHATCH.send("POST", author.api("/usage"), body, as(reporter))))
                        .contains(reason));
        assertThat(NUTHATCH.text(author.api("/usage"), as(writer))).doesNotContain("dry");
    }

    @Test
    void npmPublishNamesAnAppThatIsSeveralVersionsBehind() throws IOException, SQLException {
        String api = "/api/v1/libraries/acme-chips";
        publishChip("1.0.0", "tone").ok();
        publishChip("1.1.0", "tone", "size").ok();
        for (String version : List.of("1.1.0", "1.0.0")) {
            assertThat(NUTHATCH.asAdmin("POST", api + "/usage", REPORT.formatted("@acme/标签", "@acme/chips", version))
                            .statusCode())
                    .isEqualTo(204);
        }
        assertThat(NUTHATCH.admin("GET", api + "/usage").path("apps")).hasSize(1);
        NUTHATCH.asAdmin("POST", api + "/usage", REPORT.formatted("tags", "@acme/chips", "1.0.0"));
        usage(till, NUTHATCH.token(), "--app", "@acme/标签", "--library", "acme-chips", "--remove")
                .ok();

        NUTHATCH.admin("PATCH", api, "gate", "reject");
        String hit = "tags (on 1.0.0): src/Tags.vue:5";
        assertThat(publishChip("1.2.0", "size").failed(1)).contains("of 1 app checked", hit);
        assertThat(publishChip("2.0.0", "size").ok()).contains(hit).doesNotContain("breaking-change");

        NUTHATCH.admin("DELETE", api);
        assertThat(NUTHATCH.sql("select app from app_usage union select hits from build_hits")
                        .toString())
                .doesNotContain("tags");
    }
}
