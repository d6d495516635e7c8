package dev.nuthatch.e2e;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import com.fasterxml.jackson.databind.JsonNode;
import dev.nuthatch.common.fixture.TarFixture;
import dev.nuthatch.common.json.Json;
import dev.nuthatch.common.text.TreePaths;
import java.io.IOException;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.parser.Parser;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.ResourceLock;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@ResourceLock(Instance.SHARED)
class RegistryIT {
    private static final Instance NUTHATCH = Instance.shared();
    private static final Map<String, String> PUSHED = new HashMap<>();
    private static final String MARKUP = "<img src=x onerror=alert(1)>";
    private static final String BROKEN = "<script setup>import './gone.js'</script><template><b /></template>";
    private static Author author;

    /** 1.0.0 has Button and Old; 1.1.0 gives Button a size and a prop; 1.2.0 has Tag for Old; 2.0.0 takes a size away. They arrive out of order. */
    @BeforeAll
    static void pushReleases() throws IOException {
        author = new Author(NUTHATCH, "history");
        author.files
                .component("old", "<template><i /></template>")
                .with(
                        "src/components/old/index.ts",
                        "export { default } from './Main.vue';\nexport const useOld = () => 1;")
                .edit(Author.BUTTON_PAGE, "it is |", "it is |\n| round | <script>alert(1)</script> |");
        author.files
                .with("README.md", "# History\n\n![Logo](art/logo.svg) [Rules](RULES.md), [lost](gone.md) " + MARKUP)
                .with("art/logo.svg", "<svg xmlns='http://www.w3.org/2000/svg' width='9' height='9'/>")
                .with("RULES.md", "# Rules\n\nSee the [start](README.md).");
        author.commit().git("tag", "v1.0.0").ok();
        author.files
                .edit(Author.BUTTON, "'s' | 'm'", "'s' | 'm' | 'l'; round?: boolean")
                .with("CHANGELOG.md", "## [1.1.0] - 2024-05-01\r\n- 圆角按钮\r\n## [1.0.0]\r\n- First".getBytes(UTF_16));
        author.commit("--author", "Rounder <rounder@example.test>");
        author.git("commit", "--amend", "--message", "Round it " + MARKUP).ok();
        author.git("tag", "--message", "Rounder buttons\n\nSigned-off-by: Signer <signer@example.test>", "v1.1.0")
                .ok();
        author.files
                .without("src/components/old")
                .component(
                        "tag", "<script setup>import Button from '../button'</script><template><Button /></template>")
                .with("src/components/tag/README.md", "# Tag\n\n用来标记的小标签");
        author.commit().git("tag", "v1.2.0").ok();
        author.change(Author.BUTTON, "'s' | ", "").git("tag", "v2.0.0").ok();
        author.git("tag", "v3.0.0-rc.1").ok();
        for (String tag : List.of("v1.2.0", "v3.0.0-rc.1", "v1.0.0", "v2.0.0", "v1.1.0", "main")) {
            PUSHED.put(tag, author.push(tag).ok());
            assertThat(PUSHED.get(tag)).contains("succeeded");
        }
        addOtherKindsOfVersion();
    }

    /** A preview with a page and a component of its own whose last build fails, and libraries with no release, git or build. */
    private static void addOtherKindsOfVersion() throws IOException {
        author.files.component("fresh", "<template><b /></template>").with("docs/draft.md", "# Draft");
        assertThat(author.commit().push("HEAD:refs/heads/draft").ok()).contains("succeeded");
        author.files.component("fresh", BROKEN);
        assertThat(author.commit().push("HEAD:refs/heads/draft").ok()).contains("Build 8 failed");
        NUTHATCH.admin("PATCH", author.api("/versions/1.0.0"), "deprecated", "Too square " + MARKUP);

        Author unreleased = new Author(NUTHATCH, "history-unreleased");
        unreleased.files.component("fresh", BROKEN);
        assertThat(unreleased.commit().push("main").ok()).contains("Build 1 failed");

        byte[] tarball = TarFixture.of("@history/packed", "1.0.0")
                .file("package/index.js", "exports.one = 1;")
                .file("package/README.md", "# Packed\n\n[Licence](LICENSE)")
                .file("package/LICENSE", "Do as you like")
                .file("package/CHANGELOG.md", "# @history/packed\n\n## 1.0.0\n\n### Major Changes\n\n- Packed at last")
                .tgz();
        assertThat(NUTHATCH.asAdmin(
                                "PUT",
                                "/npm/@history%2fpacked",
                                PackageFixture.document("@history/packed", "1.0.0", tarball))
                        .statusCode())
                .isEqualTo(201);
        NUTHATCH.admin("POST", "/api/v1/libraries", "name", "history-private", "private", true);
    }

    private static Document page(String path) {
        return Jsoup.parse(NUTHATCH.text(path));
    }

    @Test
    void aLibrarysPageMarksItsReleasesAndListsThemBeforeItsPreviews() {
        Document page = page("/libraries/history");

        assertThat(page.select(".side li:has(a[href*=/releases/]) > span").eachText())
                .containsExactly(
                        "3.0.0-rc.1 prerelease",
                        "2.0.0 latest breaking",
                        "1.2.0 breaking",
                        "1.1.0",
                        "1.0.0 deprecated",
                        "preview-draft build 8 failed",
                        "preview-main");
        assertThat(page.select(".getting code").eachText())
                .containsExactly(
                        "npm install @acme/history@2.0.0 --registry " + NUTHATCH.url() + "/npm/",
                        "git clone " + NUTHATCH.url() + "/git/history.git");
        assertThat(page.select(".side section:contains(Peer dependencies) li").text())
                .startsWith("vue");
        assertThat(page.select(".components strong").eachText()).containsExactly("Button", "Tag");
        assertThat(page.select(".written a[href]").eachText()).containsExactly("Rules");
        assertThat(page("/libraries/history-packed").select(".getting h2").eachText())
                .containsExactly("Install");
    }

    @Test
    void releaseNotesJoinTheChangelogTheTagTheCommitsAndTheApi() {
        JsonNode notes = NUTHATCH.json(author.api("/versions/1.1.0/notes"));
        Element entry = Jsoup.parse(NUTHATCH.text("/libraries/history/releases/feed"), Parser.xmlParser())
                .expectFirst("entry:has(title:containsOwn(history 1.1.0))");

        assertThat(Stream.of("/previous", "/changelog/markdown", "/tag/message", "/commits/0/author", "/changes/0/name")
                        .map(field -> notes.at(field).asText()))
                .containsExactly("1.0.0", "- 圆角按钮", "Rounder buttons\n\nSigned-off-by: Signer", "Rounder", "round");
        assertThat(notes.path("commits")).hasSize(1);
        for (Document shown : List.of(
                page("/libraries/history/releases/1.1.0"),
                Jsoup.parse(entry.expectFirst("content").text()))) {
            assertThat(shown.text())
                    .contains("圆角按钮", "Rounder buttons", "Round it " + MARKUP, "The prop round is new.");
            assertThat(shown.html()).doesNotContain("@example.test");
        }
    }

    @Test
    void aPackageWithNoGitHasTheNotesInItsTarball() {
        JsonNode notes = NUTHATCH.json("/api/v1/libraries/history-packed/versions/latest/notes");

        assertThat(notes.at("/changelog/markdown").asText()).isEqualTo("### Major Changes\n\n- Packed at last");
        assertThat(notes.path("commits").isNull()).isTrue();
    }

    @Test
    void aComponentsHistorySaysWhoChangedItAndInWhichCommit() {
        String commit =
                author.git("rev-parse", "--short=7", "v1.1.0^{commit}").ok().strip();

        assertThat(page("/libraries/history/components/Button")
                        .select(".step:has(h3:contains(1.1.0)) .commits li")
                        .eachText())
                .singleElement()
                .asString()
                .startsWith("Round it " + MARKUP + " Rounder ")
                .endsWith(commit);
        assertThat(NUTHATCH.text("/libraries/history/components/Button/feed")).contains("<name>Rounder</name>", commit);
    }

    @ParameterizedTest
    @CsvSource({
        "/libraries/history/releases/preview-draft,/libraries/history/builds/8",
        "/docs/history/preview-draft/en-US/index,/libraries/history/builds/8",
        "/libraries/history-unreleased,/libraries/history-unreleased/builds/1",
        "/docs/history-unreleased/preview-main/en-US/index,/libraries/history-unreleased/builds/1"
    })
    void aPreviewWhosePackageFailedLeadsToItsBuildAndOffersNoInstallLine(String path, String build) {
        Document page = page(path);

        assertThat(page.select(".notice:contains(failed) a").attr("href")).endsWith(build);
        assertThat(page.text()).doesNotContain("npm install");
    }

    @ParameterizedTest
    @CsvSource({"@history/pack,history-packed", "HISTORY-UNREL,history-unreleased", "history-private,''"})
    void searchFindsLibrariesAndPackageNamesButNoPrivateOne(String query, String found) {
        assertThat(page("/search?q=" + TreePaths.toUrl(query))
                        .select(".card .named h3 a")
                        .text())
                .isEqualTo(found);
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
    void aRemovedComponentKeepsItsHistory() {
        JsonNode steps = NUTHATCH.json(author.api("/components/old/versions")).path("items");

        assertThat(steps)
                .extracting(
                        step -> step.path("version").asText(),
                        step -> step.path("change").asText(),
                        step -> step.path("removedIn").asText())
                .containsExactly(tuple("1.0.0", "added", "1.2.0"));
    }

    @Test
    void aComponentKnowsWhatUsesItAndWhenEachPropCame() {
        JsonNode button = NUTHATCH.json(author.api("/versions/latest/components/Button"));

        assertThat(button.path("dependents").toString()).isEqualTo("[\"Tag\"]");
        assertThat(button.path("props"))
                .extracting(prop -> prop.path("since").textValue())
                .containsExactly(null, "1.1.0");
        assertThat(Jsoup.parse(NUTHATCH.text(author.page("latest")))
                        .select("td:has(.since)")
                        .eachText())
                .containsExactly("round 1.1.0");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
1.0.0; 1.1.0; minor; prop round added false, prop size changed false
1.1.0; 1.2.0; major; export useOld removed true, component Old removed true, component Tag added false
1.2.0; preview-main; major; prop size changed true
latest; 3.0.0-rc.1; none; ''
""")
    void aDiffMarksEachChangeBreakingOrNot(String from, String to, String bump, String changes) {
        JsonNode diff = NUTHATCH.json(author.api("/diff?from=" + from + "&to=" + to));

        assertThat(diff.path("bump").asText()).isEqualTo(bump);
        assertThat(diff.path("changes")
                        .valueStream()
                        .map(change -> Stream.of("kind", "name", "change", "breaking")
                                .map(field -> change.path(field).asText())
                                .collect(Collectors.joining(" ")))
                        .collect(Collectors.joining(", ")))
                .isEqualTo(changes);
    }

    @Test
    void aReleaseThatArrivesLateIsToldThatTheNextOneBreaks() {
        assertThat(PUSHED.get("v1.1.0"))
                .contains("Breaking in 1.2.0, which is already released: The component `Old` is removed");
        assertThat(PUSHED.get("v2.0.0")).doesNotContain("breaking-change");
    }

    @Test
    void theGateWarnsOrRejectsUntilTheVersionSaysThatItBreaks() throws IOException {
        Author gated = new Author(NUTHATCH, "gated");
        gated.release("0.1.0");
        gated.change(Author.BUTTON, "'s' | ", "");
        String told = "Breaking since 0.1.0: Button: The values of the prop `size` changed";
        NUTHATCH.admin("PATCH", gated.api(""), "gate", "reject");

        assertThat(gated.push("main").ok()).contains("warning: " + told, "succeeded");
        assertThat(gated.push("HEAD:refs/tags/v0.1.1").ok())
                .contains("error: " + told, "release this as 0.2.0", "failed");
        assertThat(NUTHATCH.get(gated.tarball("0.1.1")).statusCode()).isEqualTo(404);
        assertThat(gated.release("0.2.0")).doesNotContain("breaking-change");
        NUTHATCH.admin("PATCH", gated.api(""), "gate", "warn");
        assertThat(gated.release("0.1.2")).contains("warning: " + told);
    }

    @Test
    void thePagesWorkInABrowser() {
        assertThat(Run.nodeTests("registry", Map.of("URL", NUTHATCH.url(), "TOKEN", NUTHATCH.token()))
                        .ok())
                .contains("fail 0");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
PATCH; ; {"gate": "never"}; 400; reject or warn
PATCH; ; {"privat": true}; 400; no field 'privat'
PATCH; ; {"private": "yes"}; 400; true or false
PATCH; ; {"remote": "git@example.com:a/b.git"}; 400; SSH
PATCH; ; {"webhookSecret": "a\\u0000"}; 400; NUL
PATCH; ; {"gate"; 400; not a JSON object
PATCH; ; []; 400; not a JSON object
PATCH; /versions/1.0.0; {"commit": "0"}; 400; no field 'commit'
PATCH; /versions/preview-main; {"deprecated": "x"}; 400; Only a release
DELETE; /versions/1.0.0; {}; 405; DELETE
POST; /tokens; {}; 400; scope
DELETE; /tokens/99999999999999999999; {}; 400; digits
""")
    void aBadChangeGetsAProblemThatNamesTheCause(String method, String path, String body, int status, String cause) {
        HttpResponse<byte[]> answer = NUTHATCH.asAdmin(method, author.api(requireNonNullElse(path, "")), body);

        assertThat(answer.statusCode() + " " + Instance.body(answer))
                .startsWith(status + " ")
                .contains(cause);
    }

    @Test
    void anOversizedBodyIsRefusedWithItsLimit() {
        HttpResponse<byte[]> answer = NUTHATCH.asAdmin("PATCH", author.api(""), " ".repeat(3 << 20));

        assertThat(answer.statusCode() + " " + Instance.body(answer))
                .startsWith("413 ")
                .contains("64 KiB");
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
        "/versions/%00,400,NUL",
        "/diff,400,from and to",
        "/diff?from=1.0.0&to=9,404,no version",
        "/diff?to=1.0.0,400,No release comes before"
    })
    void aBadRequestGetsAProblemThatNamesTheCause(String path, int status, String cause) {
        HttpResponse<byte[]> answer = NUTHATCH.get(author.api(path));

        assertThat(answer.statusCode()).isEqualTo(status);
        assertThat(answer.headers().firstValue("Content-Type").orElseThrow()).startsWith("application/problem+json");
        assertThat(Json.read(answer.body(), JsonNode.class).path("detail").asText())
                .contains(cause);
    }

    @Test
    void npmInstallsThePackageAndNodeRendersItBothWays() throws IOException {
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

        Run.in(app, "npm", "install", "@acme/history@^1.1.0", "--registry", NUTHATCH.url() + "/npm/", "--no-audit")
                .ok();

        assertThat(Run.in(app, Run.NODE, "app.mjs").ok())
                .isEqualTo("<button class=\"acme-button m\">Go</button>\n".repeat(2));
    }
}
