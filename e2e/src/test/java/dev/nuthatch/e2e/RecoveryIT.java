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
import dev.nuthatch.common.json.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.serialization.StringSerializer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RecoveryIT {
    private final Instance nuthatch = Instance.shared();

    private void send(String topic, String library, String payload) throws Exception {
        try (var producer = new KafkaProducer<>(
                Map.<String, Object>of("bootstrap.servers", "127.0.0.1:" + nuthatch.portOf("kafka")),
                new StringSerializer(),
                new StringSerializer())) {
            producer.send(new ProducerRecord<>(topic, library, payload)).get();
        }
    }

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
        ProcessHandle node = builder.children().findFirst().orElseThrow();
        Instance.signal("STOP", node);
        author.push("-o", "nowait", "main").ok();
        await().atMost(Instance.PATIENCE)
                .until(() -> Files.readString(nuthatch.data.resolve("logs/bundle-builder.log"))
                        .contains("interrupted build 1: building"));

        builder.destroy();

        author.awaitStatus(1, "succeeded");
        assertThat(node.isAlive()).isFalse();
    }

    @ParameterizedTest
    @ValueSource(strings = {Topics.DOC_CHANGE, Topics.DOCS_CONVERTED, Topics.RELEASE, Topics.BUNDLE_BUILT})
    void anUnreadableEventIsDeadLetteredAndTheNextOneIsHandled(String topic) throws Exception {
        Author author = new Author(nuthatch, "after-" + topic);

        send(topic, author.name, "{ not an event");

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
    void aFaultThatOutlastsTheRetriesFailsTheBuildAndIsShownToTheOperator() throws IOException {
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
        Files.delete(nuthatch.blob(hash));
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

        send(Topics.DOC_CHANGE, author.name, Json.text(again));
        send(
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
