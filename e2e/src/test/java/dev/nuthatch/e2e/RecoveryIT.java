package dev.nuthatch.e2e;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import dev.nuthatch.common.blob.BlobStore;
import dev.nuthatch.common.blob.Hashes;
import dev.nuthatch.common.event.Event;
import dev.nuthatch.common.event.StageReport;
import dev.nuthatch.common.event.StageResult;
import dev.nuthatch.common.event.Topics;
import dev.nuthatch.common.fixture.LibraryFixture;
import dev.nuthatch.common.json.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.ResourceLock;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@ResourceLock(Instance.FRAGILE)
class RecoveryIT {
    private final Instance nuthatch = Instance.fragile();

    private List<JsonNode> deadLetters() {
        return nuthatch.json("/api/v1/dead-letters", "Authorization", "Bearer " + nuthatch.token())
                .path("items")
                .valueStream()
                .toList();
    }

    @ParameterizedTest
    @CsvSource({"doc-converter,converting", "bundle-builder,bundling"})
    void aBuildWaitsForAStoppedWorkerAndEndsOnceItIsBack(String worker, String waitingAs) throws IOException {
        Author author = new Author(nuthatch, "without-" + worker);
        ProcessHandle process = nuthatch.process(worker);
        Instance.signal("STOP", process);
        try {
            assertThat(author.push("-o", "nowait", "main").ok()).contains("Build 1 goes on");
            author.change(Author.BUTTON_PAGE, "Starts", "Resumes")
                    .push("-o", "nowait", "main")
                    .ok();
            author.awaitStatus(2, waitingAs);
        } finally {
            process.destroyForcibly();
        }

        author.awaitStatus(2, "succeeded");
        assertThat(author.status(1)).isEqualTo("superseded");
        assertThat(nuthatch.text(author.page("preview-main"))).contains("Resumes an action.");
    }

    @Test
    void aBuilderThatIsAskedToStopInMidBuildLeavesItToTheNextOne() throws IOException {
        Author author = new Author(nuthatch, "interrupted");
        ProcessHandle builder = nuthatch.process("bundle-builder");
        nuthatch.holdingUp(author.name, () -> {
            author.push("-o", "nowait", "main").ok();
            awaitStarted(author, 1);
            builder.destroy();
            await().atMost(Instance.PATIENCE).until(() -> !builder.isAlive());
        });

        author.awaitStatus(1, "succeeded");
    }

    private void awaitStarted(Author author, int build) {
        await().atMost(Instance.PATIENCE)
                .until(() ->
                        nuthatch.logged("bundle-builder", author.name, build).contains("Started"));
    }

    /** With -Dlong, for longer than any of Kafka's and Quarkus's usual timeouts. */
    @Test
    void aSlowLibraryHoldsUpNoOtherAndItsStalePreviewsAreSkipped() throws IOException {
        Author slow = new Author(nuthatch, "slow");
        ProcessHandle builder = nuthatch.process("bundle-builder");
        nuthatch.holdingUp(slow.name, () -> {
            slow.push("-o", "nowait", "HEAD:refs/tags/v1.0.0").ok();
            awaitStarted(slow, 1);
            for (int build = 2; build <= 5; build++) {
                slow.commit().push("-o", "nowait", "main").ok();
                slow.awaitStatus(build, "bundling");
            }
            new Author(nuthatch, "beside-slow").release("1.0.0");
            Thread.sleep(Boolean.getBoolean("long") ? 100_000 : 0);
            Run.in(
                            Run.SCRATCH,
                            Run.NODE,
                            "-e",
                            "fetch('http://127.0.0.1:" + nuthatch.portOf("bundleBuilder")
                                    + "/q/health').then((answer) => process.exit(answer.ok ? 0 : 1))")
                    .ok();
            assertThat(slow.status(1)).isEqualTo("bundling");
        });

        slow.awaitStatus(5, "succeeded");
        assertThat(nuthatch.column(slow.api("/builds"), "status"))
                .containsExactly("succeeded", "superseded", "superseded", "superseded", "succeeded");
        assertThat(nuthatch.logged("bundle-builder", slow.name, 3))
                .singleElement()
                .asString()
                .startsWith("Skipped");
        assertThat(nuthatch.logged("bundle-builder", slow.name, 1)).containsOnlyOnce("Started");
        assertThat(Stream.of("registry-api", "doc-converter").map(service -> nuthatch.logged(service, slow.name, 1)))
                .noneMatch(List::isEmpty);
        assertThat(nuthatch.process("bundle-builder")).isEqualTo(builder);
    }

    @Test
    void aBuildPastItsDeadlineIsRetriedAndThenFails() throws IOException {
        Author author = new Author(nuthatch, "overdue");
        nuthatch.holdingUp(author.name, () -> {
            author.push("-o", "nowait", "main").ok();
            awaitStarted(author, 1);
            for (int retries = 0; retries < 3; retries++) {
                String expire =
                        "update build set deadline = now() where deadline > now() and finished_at is null and retries = "
                                + retries + " returning id";
                await().atMost(Instance.PATIENCE)
                        .until(() -> !nuthatch.sql(expire).isEmpty());
                if (retries == 1) {
                    assertThat(nuthatch.admin("GET", "/api/v1/ops")
                                    .at("/live/0/activity")
                                    .asText())
                            .isEqualTo("stuck");
                }
            }
            author.awaitStatus(1, "failed");
        });

        assertThat(nuthatch.text(author.api("/builds/1"))).contains("NUTHATCH_STAGE_DEADLINE");
        assertThat(nuthatch.admin("POST", author.api("/builds/1/retry"))
                        .path("number")
                        .asInt())
                .isEqualTo(2);
        assertThat(nuthatch.asAdmin("POST", author.api("/builds/1/retry"), "").statusCode())
                .isEqualTo(409);
        author.awaitStatus(2, "succeeded");
    }

    @Test
    void timeInAWorkersQueueDoesNotCountAgainstTheDeadline() throws IOException {
        Author author = new Author(nuthatch, "queued");
        String build = " and library_id = (select id from library where name = 'queued') and number = ";
        nuthatch.holdingUp(author.name, () -> {
            author.push("-o", "nowait", "main").ok();
            awaitStarted(author, 1);
            author.push("-o", "nowait", "HEAD:refs/heads/behind").ok();
            await().atMost(Instance.PATIENCE)
                    .until(() -> !nuthatch.sql("select id from build where status = 'BUNDLING' and deadline is not null"
                                    + build + 2)
                            .isEmpty());
            String soon = "update build set deadline = now() + interval '5 minutes' where true" + build;
            String putOff = "select id from build where deadline > now() + interval '10 minutes'" + build;
            // Twice, since a report from before build 1 started may still have been on its way.
            for (int round = 0; round < 2; round++) {
                nuthatch.sql(soon + 1);
                nuthatch.sql(soon + 2);
                await().atMost(Instance.PATIENCE)
                        .until(() -> !nuthatch.sql(putOff + 2).isEmpty());
            }
            assertThat(nuthatch.sql(putOff + 1)).isEmpty();
        });

        author.awaitStatus(2, "succeeded");
    }

    private Author withEndlessSass(String name) throws IOException {
        Author author = new Author(nuthatch, name);
        author.files.with("src/components/button/style.scss", "$i: 0;\n@while true { $i: $i + 1; }\n");
        author.commit().push("-o", "nowait", "main").ok();
        awaitStarted(author, 1);
        await().atMost(Instance.PATIENCE).until(() -> !compilers().isEmpty());
        return author;
    }

    /** The builder's processes that are busy, and have been for a while. */
    private List<ProcessHandle> compilers() throws InterruptedException {
        Function<ProcessHandle, Long> used = process ->
                process.info().totalCpuDuration().orElse(Duration.ZERO).toMillis();
        Map<ProcessHandle, Long> before =
                nuthatch.process("bundle-builder").descendants().collect(Collectors.toMap(one -> one, used));
        Thread.sleep(2000);
        return before.keySet().stream()
                .filter(one -> used.apply(one) > before.get(one) + 200)
                .toList();
    }

    @Test
    void aSupersededBuildFreesItsBuilder() throws IOException {
        Author author = withEndlessSass("endless");

        // This build never reaches the builder, so only the cancellation can tell it.
        author.files.with("package.json", "{");
        author.commit().push("main").ok();

        await().atMost(Instance.PATIENCE)
                .until(() -> nuthatch.logged("bundle-builder", author.name, 1)
                        .toString()
                        .contains("Stopped"));
        await().atMost(Instance.PATIENCE).until(() -> compilers().isEmpty());
        assertThat(deadLetters())
                .noneMatch(letter -> letter.path("library").asText().equals(author.name));
    }

    @Test
    void aKilledBuilderLeavesNoProcessBehind() throws IOException {
        Author author = withEndlessSass("killed-while-busy");
        ProcessHandle builder = nuthatch.process("bundle-builder");
        List<ProcessHandle> descendants = builder.descendants().toList();

        builder.destroyForcibly();

        await().atMost(Instance.PATIENCE).until(() -> descendants.stream().noneMatch(Instance::runs));
        author.files.without("src/components/button/style.scss");
        assertThat(author.commit().push("main").ok()).contains("Build 2 succeeded");
    }

    @Test
    void whileKafkaIsDownReadsWorkAndPushesWait() throws IOException {
        Author author = new Author(nuthatch, "no-kafka");
        author.release("1.0.0");
        // A stopped launcher cannot start it again.
        Instance.signal("STOP", nuthatch.launcher());
        try {
            nuthatch.process("kafka").destroyForcibly();
            assertThat(author.push("-o", "nowait", "main").ok()).contains("Build 2 queued");
            Stream.of("/q/health/ready", author.page("1.0.0"), author.tarball("1.0.0"))
                    .forEach(nuthatch::text);
            assertThat(nuthatch.text("/q/metrics"))
                    .contains("nuthatch_kafka_up 0.0", "nuthatch_outbox 1.0")
                    .doesNotContain(author.name);
        } finally {
            Instance.signal("CONT", nuthatch.launcher());
        }

        author.awaitStatus(2, "succeeded");
    }

    @Test
    void aFailedWriteOfABlobIsToldAndDamagesNothing() throws IOException {
        Author author = new Author(nuthatch, "full-disk");
        String page = "# A page that cannot be stored at first\n";
        author.files.with("docs/late.md", page);
        Path folder = Files.createDirectories(
                nuthatch.blob(Hashes.of(page.getBytes(UTF_8))).getParent());
        Path aside = Files.move(folder, nuthatch.data.resolve("aside"));
        Files.writeString(folder, "Not a folder, which stops even root");
        try {
            assertThat(author.commit().push("main").ok()).contains("The push is stored", "Could not write");
            Author fetched = new Author(
                    nuthatch,
                    "full-disk-fetched",
                    LibraryFixture.withButton("@acme/full-disk-fetched").with("docs/late.md", page));
            nuthatch.admin(
                    "POST",
                    "/api/v1/libraries",
                    "name",
                    fetched.name,
                    "remote",
                    fetched.folder.toString(),
                    "pollSeconds",
                    0);
            await().atMost(Instance.PATIENCE)
                    .untilAsserted(() -> assertThat(nuthatch.admin("GET", fetched.api(""))
                                    .path("fetchProblem")
                                    .asText())
                            .contains("builds could not be started", "Could not write"));
        } finally {
            Files.delete(folder);
            Files.move(aside, folder);
        }

        author.awaitStatus(1, "succeeded");
        assertThat(nuthatch.admin("POST", "/api/v1/storage/verify").path("problems"))
                .isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {Topics.DOC_CHANGE, Topics.DOCS_CONVERTED, Topics.RELEASE, Topics.BUNDLE_BUILT})
    void anUnreadableEventIsDeadLetteredAndTheNextOneIsHandled(String topic) throws Exception {
        Author author = new Author(nuthatch, "after-" + topic);

        nuthatch.produce(topic, author.name, "{ not an event");

        assertThat(author.push("main").ok()).contains("succeeded");
        await().atMost(Instance.PATIENCE)
                .untilAsserted(() -> assertThat(deadLetters())
                        .extracting(
                                letter -> letter.path("topic").asText(),
                                letter -> letter.path("payload").asText())
                        .contains(tuple(topic, "{ not an event")));
        assertThat(nuthatch.get("/api/v1/dead-letters").statusCode()).isEqualTo(401);
    }

    @Test
    void aFaultThatOutlastsTheRetriesFailsTheBuildAndTheOperatorRetriesIt() throws IOException {
        Author author = new Author(nuthatch, "lost-blob");
        author.files.with("docs/lost.md", "# Only this library has this page\n");
        author.commit().push("main").ok();
        String hash = Hashes.of("# Only this library has this page\n".getBytes(UTF_8));
        Files.delete(nuthatch.blob(hash));
        Files.createDirectory(nuthatch.blob(hash));
        author.git("mv", "docs/lost.md", "docs/moved.md").ok();
        author.git("commit", "--message", "Move").ok();

        assertThat(author.push("main").ok())
                .contains("Nuthatch could not run this build", "Could not read blob " + hash, "Build 2 failed");
        assertThat(deadLetters())
                .extracting(letter -> letter.path("library").asText())
                .contains("lost-blob");
        assertThat(Run.in(Run.SCRATCH, Run.NUTHATCH, "verify", "--data", nuthatch.data.toString())
                        .failed(1))
                .contains(hash, "1 problems");
        Files.delete(nuthatch.blob(hash));

        assertThat(Run.nodeTests("ops", Map.of("URL", nuthatch.url(), "TOKEN", nuthatch.token()))
                        .ok())
                .contains("fail 0");
        author.awaitStatus(3, "succeeded");
    }

    @Test
    void anEventDeliveredAgainChangesNothing() throws Exception {
        Author author = new Author(nuthatch, "redelivered");
        author.release("1.0.0");
        String packument = nuthatch.text("/npm/" + author.packageName);
        String build = nuthatch.text(author.api("/builds/1"));
        BlobStore blobs = BlobStore.durable(nuthatch.data.resolve("blobs"));
        Event.DocChange again =
                new Event.DocChange(Event.SCHEMA, author.name, 1, blobs.putJson(author.files.store(blobs)));

        nuthatch.produce(Topics.DOC_CHANGE, author.name, Json.text(again));
        nuthatch.produce(
                Topics.BUNDLE_BUILT,
                author.name,
                Json.text(Event.StageDone.answering(again, new StageResult(null, StageReport.EMPTY), blobs)));

        // A library's events keep their order, so this push ends after both were handled.
        author.push("main").ok();
        assertThat(nuthatch.text(author.api("/builds/1"))).isEqualTo(build);
        assertThat(nuthatch.json("/npm/" + author.packageName).at("/versions/1.0.0"))
                .isEqualTo(Json.read(packument, JsonNode.class).at("/versions/1.0.0"));
    }
}
