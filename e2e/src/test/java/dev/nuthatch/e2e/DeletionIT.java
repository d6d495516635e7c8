package dev.nuthatch.e2e;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.nuthatch.common.blob.BlobStore;
import dev.nuthatch.common.blob.Hashes;
import dev.nuthatch.common.event.Event;
import dev.nuthatch.common.event.StageReport;
import dev.nuthatch.common.event.Topics;
import dev.nuthatch.common.fixture.LibraryFixture;
import dev.nuthatch.common.json.Json;
import java.io.IOException;
import java.io.OutputStream;
import java.net.HttpURLConnection;
import java.net.URI;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.ResourceLock;

@ResourceLock(Instance.SHARED)
class DeletionIT {
    private final Instance nuthatch = Instance.shared();

    private Run delete(String... arguments) {
        return Run.in(
                Run.SCRATCH,
                Stream.concat(
                                Stream.of(Run.NUTHATCH, "library", "delete", "--data", nuthatch.data.toString()),
                                Stream.of(arguments))
                        .toArray(String[]::new));
    }

    @Test
    void aDeletedLibraryLeavesNothingAndFreesItsPackageName() throws IOException {
        Author typo = new Author(nuthatch, "tpyo", LibraryFixture.withButton("@acme/typo"));
        typo.release("1.0.0");
        String token = typo.token("write").path("token").asText();
        List<String> paths =
                List.of(typo.api(""), typo.page("1.0.0"), "/cdn/tpyo/1.0.0/package.json", "/npm/@acme/typo");
        paths.forEach(nuthatch::text);
        assertThat(nuthatch.send("DELETE", typo.api(""), "", "Authorization", "Bearer " + token)
                        .statusCode())
                .isEqualTo(403);
        assertThat(delete("tpyo").failed(2)).contains("Add --yes");

        assertThat(delete("tpyo", "--yes").ok()).contains("Deleted tpyo");

        assertThat(paths).extracting(path -> nuthatch.get(path).statusCode()).containsOnly(404);
        assertThat(nuthatch.data.resolve("git").toFile().list())
                .noneMatch(name -> name.matches("tpyo.*|\\.discarded.*"));
        assertThat(typo.git("push", typo.remote(token), "main").failed(128)).contains("not valid");
        assertThat(delete("tpyo", "--yes").failed(1)).contains("There is no library");
        new Author(nuthatch, "typo").release("1.0.0");
    }

    @Test
    void aRunningBuildIsStoppedAndItsLateAnswerDoesNotReachTheNextLibraryOfThatName() throws Exception {
        Author first = new Author(nuthatch, "reborn");
        first.release("1.0.0");
        String oldBundle = nuthatch.sql(
                        "select bundle_tree from library_version where library_id = (select id from library where name = 'reborn')")
                .get(0);
        Author second = new Author(nuthatch, "reborn").change(Author.BUTTON, "rgb(1, 2, 3)", "teal");
        nuthatch.holdingUp(first.name, () -> {
            CompletableFuture<Run> push = CompletableFuture.supplyAsync(() -> first.push("main"));
            await().atMost(Instance.PATIENCE)
                    .until(() ->
                            nuthatch.logged("bundle-builder", first.name, 2).contains("Started"));
            nuthatch.admin("DELETE", first.api(""));
            assertThat(push.join().ok()).contains("The admin has deleted reborn");
            await().atMost(Instance.PATIENCE)
                    .until(() -> nuthatch.logged("bundle-builder", first.name, 2)
                            .toString()
                            .contains("Stopped"));

            second.push("-o", "nowait", "HEAD:refs/tags/v1.0.0").ok();
            second.awaitStatus(3, "bundling");
            String report = BlobStore.durable(nuthatch.data.resolve("blobs")).putJson(StageReport.EMPTY);
            for (int build : List.of(1, 2)) {
                nuthatch.produce(
                        Topics.BUNDLE_BUILT,
                        first.name,
                        Json.text(new Event.StageDone(Event.SCHEMA, first.name, build, oldBundle, report, null)));
            }
        });

        second.awaitStatus(3, "succeeded");
        assertThat(nuthatch.text("/cdn/reborn/1.0.0/dist/style.css")).contains("teal");
        assertThat(second.git("ls-remote", "origin").ok()).hasLineCount(1);
    }

    @Test
    void aPushThatWasUnderWayDoesNotBringTheLibraryBack() throws Exception {
        Author author = new Author(nuthatch, "mid-push", LibraryFixture.named("unbuildable"));
        author.push("main").ok();
        String commit = author.git("rev-parse", "HEAD").ok().strip();
        String command = "0".repeat(40) + " " + commit + " refs/heads/late\0report-status";
        // The commit is there already, so the pack is empty.
        byte[] header = {'P', 'A', 'C', 'K', 0, 0, 0, 2, 0, 0, 0, 0};
        HttpURLConnection push = (HttpURLConnection) URI.create(nuthatch.url() + "/git/mid-push.git/git-receive-pack")
                .toURL()
                .openConnection();
        push.setRequestProperty(
                "Authorization", "Bearer " + author.token("write").path("token").asText());
        push.setRequestProperty("Content-Type", "application/x-git-receive-pack-request");
        push.setDoOutput(true);
        push.setChunkedStreamingMode(0);
        try (OutputStream body = push.getOutputStream()) {
            body.write("%04x%s0000".formatted(command.length() + 4, command).getBytes(UTF_8));
            body.write(header);
            body.flush();
            await().atMost(Instance.PATIENCE)
                    .until(() -> nuthatch.data
                                    .resolve("git/mid-push.git/objects")
                                    .toFile()
                                    .list((folder, name) -> name.startsWith("incoming"))
                                    .length
                            > 0);
            nuthatch.admin("DELETE", author.api(""));
            body.write(Hashes.digest("SHA-1", header));
        }

        assertThat(new String(push.getInputStream().readAllBytes(), UTF_8)).contains("ng refs/heads/late");
        assertThat(nuthatch.asAdmin("GET", author.api(""), "").statusCode()).isEqualTo(404);
        assertThat(author.push("main").ok()).contains("Build 2 queued");
    }
}
