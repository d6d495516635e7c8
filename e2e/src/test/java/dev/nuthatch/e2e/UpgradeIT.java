package dev.nuthatch.e2e;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import dev.nuthatch.common.backup.BackupFile;
import dev.nuthatch.common.blob.BlobStore;
import dev.nuthatch.common.blob.Tree;
import dev.nuthatch.common.component.BundleFiles;
import dev.nuthatch.common.diff.LibraryApi;
import dev.nuthatch.common.event.Event;
import dev.nuthatch.common.event.Topics;
import dev.nuthatch.common.fixture.LibraryFixture;
import dev.nuthatch.common.json.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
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
    void whatAReleaseStoredStillHolds(String release) throws Exception {
        Path folder = RECORDINGS.resolve(release).toAbsolutePath();
        Path backup = release.equals("0.1.0")
                ? ClearSecrets.addTo(folder.resolve("backup.zip"))
                : folder.resolve("backup.zip");
        Map<String, String> settings =
                Map.of("NUTHATCH_RESTORE_FROM", backup.toString(), "NUTHATCH_PREVIEW_LIFE", "36500d");
        try (Instance nuthatch = new Instance(Run.NUTHATCH, Run.folder("upgraded"), settings, "--no-example")) {
            awaitCurrentRecords(nuthatch);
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
            if (release.equals("0.1.0")) {
                String encrypted = ClearSecrets.assertEncryptedAndUsable(nuthatch);
                Files.writeString(
                        nuthatch.data.resolve("secrets/secret-key"),
                        "1".repeat(64) + "\r\n" + nuthatch.read("secrets/secret-key"));
                // It restarts Nuthatch, which now has a new key first.
                assertReadAgainInOrderAndNotForEver(nuthatch, folder);
                assertThat(ClearSecrets.assertEncryptedAndUsable(nuthatch)).isNotEqualTo(encrypted);
            }
        }
    }

    private static Tree bundle(Instance nuthatch, String hash) throws IOException {
        return Json.read(Files.readAllBytes(nuthatch.blob(hash)), Tree.class);
    }

    private static void awaitCurrentRecords(Instance nuthatch) {
        await().atMost(Instance.PATIENCE).untilAsserted(() -> {
            assertThat(nuthatch.sql("select reread_problem from library_version where reread_problem is not null"))
                    .isEmpty();
            for (String hash : nuthatch.sql("select bundle_tree from library_version where bundle_tree is not null")) {
                assertThat(LibraryApi.isCurrent(bundle(nuthatch, hash))).isTrue();
            }
        });
    }

    /** Gives two releases of kit their old bundles back, breaks a third's, and starts Nuthatch again. */
    private static void assertReadAgainInOrderAndNotForEver(Instance nuthatch, Path recording) throws Exception {
        Map<String, String> old = new HashMap<>();
        try (BackupFile backup = new BackupFile(recording.resolve("backup.zip"))) {
            new String(backup.open(BackupFile.TABLES + "library_version").readAllBytes(), UTF_8)
                    .lines()
                    .map(line -> line.split("\t", -1))
                    .filter(row -> row[1].equals("1"))
                    .forEach(row -> old.put(row[2], row[7]));
        }
        String release = " where library_id = 1 and name = ";
        Tree reread = bundle(
                nuthatch,
                nuthatch.sql("select bundle_tree from library_version" + release + "'1.1.0'")
                        .get(0));
        assertThat(List.of(BundleFiles.TARBALL, BundleFiles.FINGERPRINTS))
                .allSatisfy(path -> assertThat(reread.hashOf(path))
                        .isEqualTo(bundle(nuthatch, old.get("1.1.0")).hashOf(path)));

        BlobStore blobs = BlobStore.durable(nuthatch.data.resolve("blobs"));
        Map<String, String> files =
                new HashMap<>(bundle(nuthatch, old.get("1.0.0")).files());
        files.put(BundleFiles.TARBALL, blobs.putText("Not a tarball"));
        old.put("1.0.0", blobs.putJson(Tree.of(files)));
        for (String version : List.of("1.0.0", "1.1.0", "2.0.0-beta.1")) {
            nuthatch.sql("update library_version set bundle_tree = '" + old.get(version) + "'" + release + "'" + version
                    + "'");
        }
        String api = "/api/v1/libraries/kit/versions/";
        JsonNode first = nuthatch.json(api + "1.0.0/components");
        JsonNode second = nuthatch.json(api + "1.1.0/components");
        nuthatch.sql("delete from component_version where library_id = 1 and version = '1.1.0'");

        String docs = nuthatch.sql("select docs_tree from library_version" + release + "'1.0.0'")
                .get(0);
        String failures = "select reread_failures from library_version" + release + "'1.0.0'";
        for (int i = 0; i < 3; i++) {
            nuthatch.produce(
                    Topics.RELEASE,
                    "kit",
                    Json.text(new Event.Reread(Event.SCHEMA, "kit", "1.0.0", old.get("1.0.0"), docs)));
        }
        await().atMost(Instance.PATIENCE)
                .untilAsserted(() -> assertThat(nuthatch.sql(failures)).containsExactly("3"));
        assertThat(nuthatch.json(api + "1.0.0").path("rereadProblem").asText()).contains("not a gzipped tar archive");

        int logged = nuthatch.logged("registry-api").size();
        nuthatch.restartWithout("NUTHATCH_RESTORE_FROM");

        assertThat(pushAgain(nuthatch, "kit", "1.1.0", "1.1.2", nuthatch.token())
                        .ok())
                .contains("succeeded");

        assertThat(nuthatch.logged("registry-api").stream()
                        .skip(logged)
                        .filter(line -> line.matches("The records of .*|Ended as .*"))
                        .distinct())
                .containsExactly(
                        "The records of kit 2.0.0-beta.1 were read again",
                        "The records of kit 1.1.0 were read again",
                        "Ended as succeeded");
        assertThat(nuthatch.sql(failures)).containsExactly("3");
        assertThat(List.of(nuthatch.json(api + "1.0.0/components"), nuthatch.json(api + "1.1.0/components")))
                .containsExactly(first, second);
    }

    private static void assertRecordedAnswersHold(Instance nuthatch, List<String> lines) {
        assertThat(lines).hasSizeGreaterThan(100);
        assertThat(lines.stream()
                        .map(line -> Json.read(line, JsonNode.class))
                        .flatMap(pair -> Observation.losses(
                                pair.get(0).toString(), pair.get(1), Observation.of(nuthatch, pair.get(0))))
                        // That release took this from the docs alone. The stylesheet has it, and has been read again.
                        .filter(loss -> !loss.matches(".* > cssVariables > 0 > default was null and is \"2px\"")))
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
        // The install that Nuthatch generates has gained an optional parameter, and the default export has that
        // function.
        assertThat(nuthatch.admin("GET", api + "/diff?from=" + old + "&to=" + next)
                        .path("changes"))
                .allSatisfy(change -> {
                    assertThat(change.path("name").asText()).isIn("install", "default");
                    assertThat(change.path("component").isNull()).isTrue();
                    assertThat(change.path("breaking").asBoolean()).isFalse();
                });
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
