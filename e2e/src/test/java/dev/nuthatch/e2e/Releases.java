package dev.nuthatch.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.nuthatch.common.fixture.TarFixture;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.Callable;

/** Sends finished packages to an instance that may be down, by each way in, until it acknowledges them. */
record Releases(Instance nuthatch) {
    static final String PUBLISHED = "storm-npm";
    static final String UPLOADED = "storm-upload";
    static final String IMPORTED = "storm-import";

    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    /** The refusal of a second try, when it was only the answer to the first that was lost. */
    private static final String ALREADY_THERE = "cannot publish over";

    /** Its package has the name of its library. */
    record Sent(String library, String version) {
        static Sent of(String library, int mark) {
            return new Sent(library, "1." + mark + ".0");
        }

        byte[] tarball() {
            return PackageFixture.chip(library, version, "label");
        }
    }

    /** npm gets its answer only when the build has ended. */
    Sent publish(int mark) throws IOException {
        Sent sent = Sent.of(PUBLISHED, mark);
        App app = App.using(nuthatch, nuthatch.token());
        Path file = Files.write(app.folder().resolve("package.tgz"), sent.tarball());
        untilAcknowledged(() -> {
            Run run = app.run("npm", "publish", file.toString(), "--tag", "storm");
            assertThat(run.output()).doesNotContain("is not published");
            return run.exitCode() == 0 || run.output().contains(ALREADY_THERE);
        });
        return sent;
    }

    /** What {@code nuthatch publish --package} sends. */
    Sent upload(int mark) {
        Sent sent = Sent.of(UPLOADED, mark);
        byte[] archive = new TarFixture()
                .file("source/README.md", "# Mark " + mark)
                .file("package.tgz", sent.tarball())
                .tgz();
        untilAcknowledged(() -> {
            HttpResponse<String> answer = HTTP.send(
                    HttpRequest.newBuilder(URI.create(nuthatch.url() + "/api/v1/libraries/" + UPLOADED + "/uploads"))
                            .header("Authorization", "Bearer " + nuthatch.token())
                            .timeout(Instance.PATIENCE)
                            .POST(HttpRequest.BodyPublishers.ofByteArray(archive))
                            .build(),
                    HttpResponse.BodyHandlers.ofString());
            return answer.statusCode() == 202 || answer.body().contains(ALREADY_THERE);
        });
        return sent;
    }

    Sent importFrom(MockRegistry upstream, int mark) {
        Sent sent = Sent.of(IMPORTED, mark);
        upstream.offer(IMPORTED, sent.version(), sent.tarball());
        String body = "{\"package\": \"" + IMPORTED + "\", \"range\": \"" + sent.version() + "\"}";
        untilAcknowledged(() -> nuthatch.asAdmin("POST", "/api/v1/libraries/" + IMPORTED + "/imports", body)
                        .statusCode()
                == 200);
        return sent;
    }

    /** Tries whenever the registry answers. A failed assertion ends the tries. */
    void untilAcknowledged(Callable<Boolean> attempt) {
        await().atMost(Instance.PATIENCE.multipliedBy(3))
                .pollInSameThread()
                .pollDelay(Duration.ZERO)
                .pollInterval(Duration.ofMillis(500))
                .ignoreExceptionsMatching(fault -> !(fault instanceof AssertionError))
                .until(() -> nuthatch.get("/q/health/live").statusCode() > 0 && attempt.call());
    }
}
