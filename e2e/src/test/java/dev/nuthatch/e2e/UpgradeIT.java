package dev.nuthatch.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import dev.nuthatch.common.fixture.LibraryFixture;
import dev.nuthatch.common.json.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Restores a backup of each released Nuthatch, and compares today's answers with those that {@link UpgradeRecorder} got. */
class UpgradeIT {
    static final Path RECORDINGS = LibraryFixture.CHECKOUT.resolve("e2e/src/test/resources/upgrade");

    static Stream<String> releases() {
        return Stream.of(RECORDINGS.toFile().list((folder, name) -> !name.endsWith(".md")))
                .sorted();
    }

    @ParameterizedTest
    @MethodSource("releases")
    void whatAReleaseStoredStillHolds(String release) throws IOException {
        Path folder = RECORDINGS.resolve(release).toAbsolutePath();
        Map<String, String> settings = Map.of(
                "NUTHATCH_RESTORE_FROM", folder.resolve("backup.zip").toString(), "NUTHATCH_PREVIEW_LIFE", "36500d");
        try (Instance nuthatch = new Instance(Run.NUTHATCH, Run.folder("upgraded"), settings, "--no-example")) {
            assertRecordedAnswersHold(nuthatch, Files.readAllLines(folder.resolve("answers.jsonl")));

            if (release.equals("0.1.0")) {
                assertOldPreviewsAreNotSwapped(nuthatch);
            }

            await().atMost(Instance.PATIENCE)
                    .untilAsserted(() -> assertThat(nuthatch.column("/api/v1/libraries/late/builds", "status"))
                            .containsExactly("succeeded"));
            nuthatch.text("/npm/@acme/late/-/late-1.0.0.tgz");

            JsonNode tokens = Json.read(Files.readAllBytes(folder.resolve("tokens.json")), JsonNode.class);
            assertThat(pushAgain(
                                    nuthatch,
                                    "vault",
                                    "1.0.0",
                                    "1.0.1",
                                    tokens.path("read").asText())
                            .failed(128))
                    .contains("may not write");
            assertUnchanged(
                    nuthatch, "vault", "1.0.0", "1.0.1", tokens.path("write").asText());
            assertUnchanged(nuthatch, "kit", "1.1.0", "1.1.1", nuthatch.token());
            assertThat(nuthatch.admin("POST", "/api/v1/storage/verify").path("problems"))
                    .isEmpty();
        }
    }

    private static void assertRecordedAnswersHold(Instance nuthatch, List<String> lines) {
        assertThat(lines).hasSizeGreaterThan(100);
        assertThat(lines.stream()
                        .map(line -> Json.read(line, JsonNode.class))
                        .flatMap(pair -> Observation.losses(
                                pair.get(0).toString(), pair.get(1), Observation.of(nuthatch, pair.get(0)))))
                .isEmpty();
    }

    /** That release gave the previews of every branch the version 0.0.0. */
    private static void assertOldPreviewsAreNotSwapped(Instance nuthatch) throws IOException {
        App onMain = App.using(nuthatch, "");
        onMain.run("npm", "install", "@acme/kit@preview-main").ok();
        onMain.run("npm", "update").ok();
        assertThat(onMain.installed("@acme/kit")).isEqualTo("0.0.0-preview-main.3");
        onMain.run("rm", "-r", "node_modules", "package-lock.json").ok();
        onMain.run("npm", "install").ok();
        assertThat(onMain.installed("@acme/kit")).isEqualTo("0.0.0-preview-main.3");

        App onTabs = App.using(nuthatch, "");
        assertThat(onTabs.run("npm", "install", "@acme/kit@preview-tabs").ok())
                .contains("This is a build of preview-tabs");
        assertThat(onTabs.run("npm", "update").failed(1)).contains("No matching version");
        onTabs.run("npm", "ci").ok();
        assertThat(onTabs.installed("@acme/kit")).isEqualTo("0.0.0-preview-tabs.5");
    }

    /** Today's build of the same sources changes no component, in the diff or in its history. */
    private static void assertUnchanged(Instance nuthatch, String library, String old, String next, String token)
            throws IOException {
        assertThat(pushAgain(nuthatch, library, old, next, token).ok()).contains("succeeded");
        String api = "/api/v1/libraries/" + library;
        assertThat(nuthatch.admin("GET", api + "/diff?from=" + old + "&to=" + next)
                        .path("changes"))
                .isEmpty();
        assertThat(nuthatch.admin("GET", api + "/versions/" + old + "/components")
                        .path("items"))
                .isNotEmpty()
                .allSatisfy(component -> assertThat(nuthatch.admin(
                                        "GET",
                                        api + "/components/"
                                                + component.path("name").asText() + "/versions")
                                .findValuesAsText("version"))
                        .isNotEmpty()
                        .doesNotContain(next));
    }

    /** Clones the restored repository, and pushes an old release's commit as a new one. */
    private static Run pushAgain(Instance nuthatch, String library, String old, String next, String token)
            throws IOException {
        Path clone = Run.folder(library);
        String remote = nuthatch.url().replace("//", "//user:" + token + "@") + "/git/" + library + ".git";
        Run.in(clone, "git", "clone", remote, ".").ok();
        return Run.in(clone, "git", "push", "origin", "v" + old + "^{commit}:refs/tags/v" + next);
    }
}
