package dev.nuthatch.registry.npm;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import dev.nuthatch.common.blob.Gzip;
import dev.nuthatch.common.blob.Hashes;
import dev.nuthatch.registry.npm.UpstreamCache.Source;
import java.io.File;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class UpstreamCacheTest {
    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private static final int MOST_BYTES = 40_000;
    private static final int HANG_UP = -1;
    private static final int BREAK_OFF = -2;
    private static final String FIRST = "{\"latest\": 1}";
    private static final String SECOND = "{\"latest\": 2}";
    private static final String TARBALL = "pad/-/pad-1.0.0.tgz";

    @TempDir
    Path folder;

    /** The status of each answer of the upstream. */
    private final List<Integer> answered = new CopyOnWriteArrayList<>();

    private HttpServer upstream;
    private UpstreamCache cache;
    private volatile int status = 200;
    private volatile byte[] body = FIRST.getBytes(UTF_8);
    private volatile Map<String, String> headers = Map.of();

    private record Got(int status, Source source, String text) {}

    @BeforeEach
    void start() throws IOException {
        upstream = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        upstream.createContext("/", this::answer);
        upstream.start();
        cache = cacheOf("one token", Duration.ZERO);
    }

    @AfterEach
    void stop() {
        upstream.stop(0);
    }

    private UpstreamCache cacheOf(String origin, Duration outage) {
        return new UpstreamCache(new UpstreamCopies(folder, MOST_BYTES), origin, outage);
    }

    private void answer(HttpExchange exchange) throws IOException {
        try (exchange) {
            String etag = "\"" + Hashes.of(body) + "\"";
            boolean same = etag.equals(exchange.getRequestHeaders().getFirst("If-None-Match"));
            int sent = status == 200 && same ? 304 : status;
            answered.add(sent);
            exchange.getResponseHeaders().set("ETag", etag);
            headers.forEach(exchange.getResponseHeaders()::set);
            if (sent == 200 || sent == BREAK_OFF) {
                exchange.sendResponseHeaders(200, sent == 200 ? 0 : body.length + 1);
                exchange.getResponseBody().write(body);
            } else if (sent != HANG_UP) {
                exchange.sendResponseHeaders(sent, -1);
            }
        }
    }

    private Got get(String path, boolean abbreviated) throws IOException {
        UpstreamCache.Answer answer = cache.read(path, abbreviated, "", (more, hasCopy) -> {
            HttpRequest.Builder request = HttpRequest.newBuilder(
                    URI.create("http://127.0.0.1:" + upstream.getAddress().getPort() + "/" + path));
            more.forEach(request::header);
            try {
                return HTTP.send(request.build(), HttpResponse.BodyHandlers.ofInputStream());
            } catch (InterruptedException e) {
                throw new IllegalStateException(e);
            }
        });
        try (UpstreamCopies.Copy copy = answer.copy()) {
            return new Got(
                    answer.status(),
                    answer.source(),
                    copy == null ? "" : new String(copy.body().readAllBytes(), UTF_8));
        }
    }

    private Got get(String path) throws IOException {
        return get(path, false);
    }

    @Test
    void aPackumentIsRevalidatedEachTimeSoANewVersionShowsAtOnce() throws IOException {
        assertThat(get("pad")).isEqualTo(new Got(200, Source.UPSTREAM, FIRST));
        assertThat(get("pad")).isEqualTo(new Got(200, Source.REVALIDATED, FIRST));
        body = Gzip.of(SECOND.getBytes(UTF_8));
        headers = Map.of("Content-Encoding", "gzip");
        assertThat(get("pad")).isEqualTo(new Got(200, Source.UPSTREAM, SECOND));
        assertThat(get("pad")).isEqualTo(new Got(200, Source.REVALIDATED, SECOND));
        assertThat(answered).containsExactly(200, 304, 200, 304);
    }

    @Test
    void aTarballIsRevalidatedOnlyAfterAnHour() throws IOException {
        body = Gzip.of(new byte[1024]);
        String first = get(TARBALL).text();
        assertThat(get(TARBALL, true)).isEqualTo(new Got(200, Source.FRESH, first));
        assertThat(folder.toFile().listFiles()[0].setLastModified(System.currentTimeMillis() - 3_700_000))
                .isTrue();
        assertThat(get(TARBALL)).isEqualTo(new Got(200, Source.REVALIDATED, first));
        assertThat(get(TARBALL).source()).isEqualTo(Source.FRESH);
        assertThat(answered).containsExactly(200, 304);
    }

    @ParameterizedTest
    @ValueSource(ints = {HANG_UP, BREAK_OFF, 200, 429, 500, 503})
    void aCopyIsServedWhileTheUpstreamFailsEvenAfterARestart(int fault) throws IOException {
        get("pad");
        status = fault;
        body = "<html>Sign in to the proxy</html>".getBytes(UTF_8);
        cache = cacheOf("one token", Duration.ZERO);

        assertThat(get("pad")).isEqualTo(new Got(200, Source.STALE, FIRST));
        assertThat(get("pad", true)).isEqualTo(new Got(200, Source.STALE, FIRST));
        status = 200;
        body = SECOND.getBytes(UTF_8);
        assertThat(get("pad").text()).isEqualTo(SECOND);
    }

    @Test
    void duringAnOutageOnlyWhatHasNoCopyWaitsForTheUpstream() throws IOException {
        cache = cacheOf("one token", Duration.ofDays(1));
        get("pad", true);
        status = 503;

        assertThat(get("pad", true).source()).isEqualTo(Source.STALE);
        assertThat(get("pad", true).source()).isEqualTo(Source.STALE);
        assertThat(get("pad").status())
                .as("The short form will not do for the whole")
                .isEqualTo(503);
        assertThat(answered).containsExactly(200, 503, 503);
    }

    @ParameterizedTest
    @ValueSource(ints = {401, 403, 404, 410})
    void whatTheUpstreamRefusesIsNotServedThenOrInALaterOutage(int refusal) throws IOException {
        get("pad");
        get("pad", true);
        status = refusal;
        assertThat(get("pad").status()).isEqualTo(refusal);
        status = HANG_UP;
        assertThatIOException().isThrownBy(() -> get("pad", true));
    }

    @Test
    void whatOneCredentialReadIsNotServedForAnother() throws IOException {
        get("pad");
        cache = cacheOf("another token", Duration.ZERO);
        status = 503;
        assertThat(get("pad").status()).isEqualTo(503);
    }

    @Test
    void theOldestCopiesMakeRoom() throws IOException {
        for (int i = 0; i < 30; i++) {
            for (File file : folder.toFile().listFiles()) {
                assertThat(file.setLastModified(file.lastModified() - 1000)).isTrue();
            }
            body = ("{\"text\": \"" + "x".repeat(8000) + "\"}").getBytes(UTF_8);
            get("pad-" + i);
            assertThat(Stream.of(folder.toFile().listFiles())
                            .mapToLong(File::length)
                            .sum())
                    .isLessThanOrEqualTo(MOST_BYTES);
        }
        status = 503;
        assertThat(List.of(
                        get("pad-29").status(),
                        get("pad-28").status(),
                        get("pad-20").status()))
                .containsExactly(200, 200, 503);
    }

    @Test
    void whatCannotOrMayNotBeKeptIsPassedOnWhole() throws IOException {
        String large = "{\"text\": \"" + "x".repeat(MOST_BYTES) + "\"}";
        get("pad");
        body = large.getBytes(UTF_8);
        assertThat(get("pad").text()).isEqualTo(large);
        body = "Not a tarball".getBytes(UTF_8);
        assertThat(get(TARBALL).text()).isEqualTo("Not a tarball");
        body = FIRST.getBytes(UTF_8);
        headers = Map.of("Cache-Control", "no-store");
        assertThat(get("pad").text()).isEqualTo(FIRST);
        assertThat(folder).isEmptyDirectory();

        headers = Map.of();
        Path notAFolder = Files.writeString(folder.resolve("file"), "");
        cache = new UpstreamCache(new UpstreamCopies(notAFolder, MOST_BYTES), "");
        assertThat(get("pad").text()).isEqualTo(FIRST);
        cache = new UpstreamCache(null, "");
        assertThat(get("pad").text()).isEqualTo(FIRST);
    }
}
