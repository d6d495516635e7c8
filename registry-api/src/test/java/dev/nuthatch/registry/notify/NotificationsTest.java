package dev.nuthatch.registry.notify;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import dev.nuthatch.common.blob.Tree;
import dev.nuthatch.common.diagnostic.Diagnostic;
import dev.nuthatch.common.event.StageReport;
import dev.nuthatch.common.event.StageResult;
import dev.nuthatch.common.event.Topics;
import dev.nuthatch.registry.build.BuildRow;
import dev.nuthatch.registry.build.Origin;
import dev.nuthatch.registry.build.Pipeline;
import dev.nuthatch.registry.harness.Bundle;
import dev.nuthatch.registry.harness.MockServer;
import dev.nuthatch.registry.harness.MockServer.Answer;
import dev.nuthatch.registry.harness.Registry;
import dev.nuthatch.registry.harness.TestLibrary;
import dev.nuthatch.registry.library.Libraries;
import dev.nuthatch.registry.secret.Keyring;
import dev.nuthatch.registry.secret.StandardWebhooks;
import dev.nuthatch.registry.version.VersionName;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class NotificationsTest {
    private static final String SECRET = "whsec_c2lnbnMgdGhlIHdlYmhvb2tzIG9mIHRlc3Rz";
    private static final Bundle BUTTON = Bundle.of("Button size");

    @Inject
    Registry registry;

    @Inject
    Pipeline pipeline;

    @Inject
    Deliveries deliveries;

    @Inject
    Dispatcher dispatcher;

    @Inject
    Libraries libraries;

    @Inject
    Keyring keys;

    private MockServer receiver;
    private TestLibrary library;

    @BeforeEach
    void createTheLibrary() {
        receiver = new MockServer();
        library = registry.newLibrary();
    }

    @AfterEach
    void deleteTheLibrary() {
        long id = library.locked(row -> row.id);
        registry.admin("DELETE", library.api(""), Map.of());
        receiver.close();
        assertThat(deliveries.count("libraryId", id)).isZero();
    }

    private void sendStatuses() {
        registry.admin(
                "PATCH",
                library.api(""),
                Map.of(
                        "forge",
                        "github",
                        "forgeApiUrl",
                        receiver.url(),
                        "forgeRepository",
                        "acme/ui",
                        "forgeToken",
                        "t0ken"));
    }

    private void sendWebhooks() {
        registry.admin(
                "PATCH", library.api(""), Map.of("notifyUrl", receiver.url() + "/hook?a=1", "notifySecret", SECRET));
    }

    private int push(String branch, char commit) {
        return library.locked(row -> pipeline.start(
                row,
                "refs/heads/" + branch,
                String.valueOf(commit).repeat(40),
                new VersionName("preview-" + branch),
                new StageResult(Tree.of(Map.of()), StageReport.EMPTY)));
    }

    private void succeed(int build) {
        library.convert(build);
        library.bundle(build, BUTTON);
        assertThat(library.status(build)).isEqualTo("succeeded");
    }

    /** Waits until none is pending, and gives them newest first. */
    private JsonNode settled(Dispatcher... others) {
        return await().atMost(Duration.ofMinutes(1))
                .pollInterval(Duration.ofMillis(10))
                .until(
                        () -> {
                            Stream.concat(Stream.of(dispatcher), Stream.of(others))
                                    .parallel()
                                    .forEach(Dispatcher::startThoseDue);
                            return library.json("/deliveries").path("items");
                        },
                        items -> !items.findValuesAsText("state").contains("pending"));
    }

    /** The state and the link's path of each status of a commit. */
    private List<String> statuses(char commit) {
        return receiver.requests.stream()
                .filter(request -> request.path()
                        .equals("/repos/acme/ui/statuses/"
                                + String.valueOf(commit).repeat(40)))
                .map(request -> request.field("/state") + " "
                        + request.field("/target_url")
                                .replaceFirst("^http://127.0.0.1:\\d+", "")
                                .replace(library.name(), "ui"))
                .toList();
    }

    @Test
    void aStatusLinksToThePreviewOrElseToTheBuild() {
        sendStatuses();
        push("main", 'a');
        succeed(push("main", 'b'));
        library.answer(
                Topics.DOCS_CONVERTED,
                push("main", 'c'),
                new StageResult(null, StageReport.of(List.of(Diagnostic.error("syntax-error", "No end")))));
        library.start("1.0.0");

        assertThat(settled().findValuesAsText("state")).hasSize(6).containsOnly("delivered");
        assertThat(statuses('a')).containsExactly("pending /libraries/ui/builds/1", "error /libraries/ui/builds/1");
        assertThat(statuses('b')).containsExactly("pending /libraries/ui/builds/2", "success /docs/ui/preview-main/");
        assertThat(statuses('c')).containsExactly("pending /libraries/ui/builds/3", "failure /libraries/ui/builds/3");
        assertThat(receiver.fields("/description")).contains("Build 3 failed: No end");
        assertThat(receiver.requests.get(0).header("Authorization")).isEqualTo("Bearer t0ken");
    }

    @Test
    void aSupersededBranchLeavesAnotherBranchsResultOnTheirCommit() {
        sendStatuses();
        succeed(push("main", 'a'));
        push("topic", 'a');
        push("topic", 'b');
        settled();

        assertThat(statuses('a')).endsWith("success /docs/ui/preview-main/");
    }

    @Test
    void aWebhookIsSignedAndRetriedInOrderWhileTheBuildGoesOn() {
        CompletableFuture<Void> built = new CompletableFuture<>();
        receiver.answers = request -> {
            built.join();
            return Answer.of(receiver.requests.size() < 3 ? 503 : 204, "");
        };
        sendWebhooks();
        int build = push("main", 'a');
        dispatcher.startThoseDue();
        await().atMost(Duration.ofMinutes(1)).until(() -> !receiver.requests.isEmpty());
        succeed(build);
        built.complete(null);

        JsonNode log = settled();

        assertThat(receiver.fields("/type"))
                .containsExactly("build.started", "build.started", "build.started", "build.succeeded");
        assertThat(log.findValuesAsText("attempts")).containsExactly("1", "3");
        assertThat(receiver.requests.stream()
                        .map(request -> request.header("webhook-id"))
                        .distinct())
                .containsExactly(log.at("/1/id").asText(), log.at("/0/id").asText());
        assertThat(receiver.requests)
                .allSatisfy(request -> assertThat(request.header("webhook-signature"))
                        .isEqualTo(StandardWebhooks.sign(
                                SECRET,
                                request.header("webhook-id"),
                                request.header("webhook-timestamp"),
                                request.body().getBytes(UTF_8))));
        assertThat(receiver.requests.get(3).field("/data/docsUrl")).endsWith("/preview-main/");
    }

    @Test
    void retriesEndAndTheAdminSeesWhy() {
        receiver.answers = request -> Answer.of(500, "Out of order");
        sendWebhooks();
        library.start("1.0.0");

        JsonNode delivery = settled().get(0);

        assertThat(receiver.requests).hasSize(3);
        assertThat(delivery.path("state").asText()).isEqualTo("failed");
        assertThat(delivery.path("problem").asText()).endsWith("answered 500: Out of order");
        assertThat(registry.send(Registry.NO_TOKEN, "GET", library.api("/deliveries"), Map.of())
                        .statusCode())
                .isEqualTo(401);
    }

    @Test
    void replicasSendEachOnceAndInOrder() {
        sendStatuses();
        Dispatcher[] replicas = {
            new Dispatcher(deliveries, libraries, keys), new Dispatcher(deliveries, libraries, keys)
        };
        "0123456789".chars().forEach(commit -> push("main", (char) commit));

        settled(replicas);
        Stream.of(replicas).forEach(replica -> replica.stop(null));

        assertThat(receiver.requests).hasSize(19);
        "012345678"
                .chars()
                .forEach(commit -> assertThat(statuses((char) commit))
                        .map(status -> status.split(" ", 2)[0])
                        .containsExactly("pending", "error"));
    }

    @Test
    void whatADeadProcessHadClaimedIsSentWhenItsLeaseEnds() {
        sendWebhooks();
        DeliveryRow claimed = library.locked(row -> {
            pipeline.start(row, BuildRow.of(Origin.UPLOAD, new VersionName("1.0.0")), null);
            return deliveries
                    .claim(new Deliveries.Receiver(row.id, DeliveryRow.Channel.WEBHOOK))
                    .orElseThrow();
        });
        assertThat(deliveries.waiting()).noneMatch(waiting -> waiting.libraryId() == claimed.libraryId);

        library.locked(row -> deliveries.update("due = ?1 where id = ?2", Instant.now(), claimed.id));
        settled();
        deliveries.record(claimed, Attempt.unanswered(DeliveryRow.State.PENDING, "Too late"));

        assertThat(settled().findValuesAsText("state")).containsExactly("delivered");
        assertThat(receiver.requests).hasSize(1);
    }

    @Test
    void onlyTheLastThatHaveEndedAreKept() {
        sendWebhooks();
        library.start("1.0.0");
        settled();
        long id = library.locked(row -> {
            Notice notice = deliveries.find("libraryId", row.id).firstResult().readNotice();
            IntStream.range(0, Deliveries.KEPT + 5)
                    .forEach(i -> deliveries.add(row, DeliveryRow.Channel.WEBHOOK, notice));
            deliveries.update("due = null, state = FAILED where libraryId = ?1 and due is not null", row.id);
            return row.id;
        });

        deliveries.prune(id);

        assertThat(library.json("/deliveries?limit=1000").findValuesAsText("state"))
                .hasSize(Deliveries.KEPT)
                .containsOnly("failed");
    }
}
