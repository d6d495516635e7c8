package dev.nuthatch.registry.notify;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nuthatch.registry.build.BuildStatus;
import dev.nuthatch.registry.build.Origin;
import dev.nuthatch.registry.harness.MockServer;
import dev.nuthatch.registry.harness.MockServer.Answer;
import dev.nuthatch.registry.library.Forge;
import dev.nuthatch.registry.library.ForgeRepository;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.Semaphore;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CourierTest {
    private static final String COMMIT = "a".repeat(40);
    private static final Courier COURIER = new Courier(Duration.ofMinutes(1));

    private final MockServer forge = new MockServer();

    @AfterEach
    void stopTheForge() {
        forge.close();
    }

    private Message status(Forge kind, BuildStatus status, String token, String link) {
        return new StatusMessage(
                new ForgeRepository(
                        kind, forge.url() + "/api", kind == Forge.GITLAB ? "acme/web/ui" : "acme/ui", false),
                token,
                new Notice.Build(
                        "ui",
                        7,
                        status,
                        Origin.PUSH,
                        "preview-a-b",
                        true,
                        "refs/heads/a/b",
                        COMMIT,
                        link,
                        null,
                        "按钮\n😀".repeat(100)));
    }

    private Attempt send(Forge kind, BuildStatus status) throws InterruptedException {
        return COURIER.send(status(kind, status, "t0ken", "https://ui.example.com/b"));
    }

    @ParameterizedTest
    @CsvSource({
        "GITHUB, /repos/acme/ui, Authorization, Bearer t0ken, /context, pending success failure error",
        "GITEA, /repos/acme/ui, Authorization, token t0ken, /context, pending success failure error",
        "GITLAB, /projects/acme%2Fweb%2Fui, PRIVATE-TOKEN, t0ken, /name, pending success failed canceled"
    })
    void eachForgeIsToldInItsOwnWords(
            Forge kind, String path, String header, String value, String context, String states)
            throws InterruptedException {
        for (BuildStatus status :
                new BuildStatus[] {BuildStatus.QUEUED, BuildStatus.SUCCEEDED, BuildStatus.FAILED, BuildStatus.SUPERSEDED
                }) {
            assertThat(send(kind, status).state()).isEqualTo(DeliveryRow.State.DELIVERED);
        }

        assertThat(forge.fields("/state")).containsExactly(states.split(" ", -1));
        assertThat(forge.requests).allSatisfy(request -> {
            assertThat(request.path()).isEqualTo("/api" + path + "/statuses/" + COMMIT);
            assertThat(request.header(header)).isEqualTo(value);
            assertThat(request.field(context)).isEqualTo("nuthatch/ui");
            assertThat(request.field("/ref")).isEqualTo(kind == Forge.GITLAB ? "a/b" : "");
            assertThat(request.field("/description")).hasSizeBetween(10, 140).doesNotContain("\n", "😀");
        });
    }

    @Test
    void gitLabIsNotSentALinkThatItWouldRefuse() throws InterruptedException {
        COURIER.send(status(Forge.GITLAB, BuildStatus.FAILED, "t", "https://ui.example.com/" + "x".repeat(240)));

        assertThat(forge.requests.get(0).body()).contains("failed").doesNotContain("target_url");
    }

    @ParameterizedTest
    @CsvSource({
        "GITLAB, 400, Cannot transition status via :enqueue from :pending, DELIVERED",
        "GITLAB, 400, name has already been taken, FAILED",
        "GITLAB, 409, Another update to this commit status is in progress, PENDING",
        "GITHUB, 403, You have exceeded a secondary rate limit, PENDING",
        "GITHUB, 403, Resource not accessible, FAILED",
        "GITHUB, 422, No commit found for SHA, FAILED",
        "GITEA, 502, Bad gateway, PENDING"
    })
    void onlyARefusalThatMayPassIsRetried(Forge kind, int status, String body, DeliveryRow.State state)
            throws InterruptedException {
        forge.answers = request -> Answer.of(status, body);

        assertThat(send(kind, BuildStatus.QUEUED).state()).isEqualTo(state);
    }

    @Test
    void aRateLimitSaysHowLongToWait() throws InterruptedException {
        forge.answers = request -> new Answer(429, "", Map.of("Retry-After", "90"));

        assertThat(send(Forge.GITHUB, BuildStatus.QUEUED).leastWait()).hasSeconds(90);
    }

    @Test
    void aRedirectIsNotFollowed() throws InterruptedException {
        forge.answers = request -> new Answer(307, "", Map.of("Location", forge.url() + "/moved"));

        Attempt attempt = send(Forge.GITLAB, BuildStatus.QUEUED);

        assertThat(forge.requests).hasSize(1);
        assertThat(attempt.state()).isEqualTo(DeliveryRow.State.FAILED);
        assertThat(attempt.problem()).contains("redirects are not followed", "/moved");
    }

    @Test
    void noProblemQuotesTheTokenOrGrowsLong() throws InterruptedException {
        forge.answers = request -> Answer.of(401, (request.header("Authorization") + "\0").repeat(10_000));

        assertThat(send(Forge.GITHUB, BuildStatus.QUEUED).problem())
                .contains("answered 401")
                .doesNotContain("t0ken", "\0")
                .hasSize(500);
        assertThat(COURIER.send(status(Forge.GITHUB, BuildStatus.QUEUED, "t0ken\n", null))
                        .problem())
                .doesNotContain("t0ken");
    }

    @Test
    void aSilentReceiverIsTriedAgain() throws InterruptedException {
        Semaphore gate = new Semaphore(0);
        forge.answers = request -> {
            gate.acquireUninterruptibly();
            return Answer.of(200, "");
        };

        Attempt attempt = new Courier(Duration.ofMillis(50)).send(new WebhookMessage(forge.url(), "s", "id", "{}"));
        gate.release();

        assertThat(attempt.state()).isEqualTo(DeliveryRow.State.PENDING);
        assertThat(attempt.problem()).contains("no whole answer");
    }
}
