package dev.nuthatch.infra.service;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The SDK reads its process's environment, so each case has a JVM of its own, which can resolve only the mock's names. */
class S3ShelfTest {
    private static final String CREDENTIALS = """
            <AssumeRoleWithWebIdentityResponse xmlns="https://sts.amazonaws.com/doc/2011-06-15/">
              <AssumeRoleWithWebIdentityResult><Credentials>
                <AccessKeyId>LENTKEY</AccessKeyId><SecretAccessKey>lent</SecretAccessKey>
                <SessionToken>lent-session</SessionToken><Expiration>2999-01-01T00:00:00Z</Expiration>
              </Credentials></AssumeRoleWithWebIdentityResult>
            </AssumeRoleWithWebIdentityResponse>""";

    private record Request(String path, Headers headers, String body) {}

    private final List<Request> requests = new CopyOnWriteArrayList<>();
    private HttpServer server;
    private String host;

    @TempDir
    Path folder;

    record Writer(
            Optional<Path> blobDir,
            Optional<String> bucket,
            Optional<URI> endpoint,
            String region,
            Optional<Boolean> pathStyle,
            Optional<Boolean> chunkedEncoding)
            implements StoreSettings {
        public static void main(String[] arguments) {
            Function<String, Optional<String>> setting =
                    name -> Optional.ofNullable(System.getenv("NUTHATCH_S3_" + name));
            Writer settings = new Writer(
                    Optional.empty(),
                    Optional.of("blobs"),
                    setting.apply("ENDPOINT").map(URI::create),
                    "us-east-1",
                    setting.apply("PATH_STYLE").map(Boolean::valueOf),
                    setting.apply("CHUNKED_ENCODING").map(Boolean::valueOf));
            new S3Shelf(settings, "blobs").write("ab/cd", "content".getBytes(UTF_8));
        }
    }

    @BeforeEach
    void startTheMock() throws IOException {
        server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/", this::answer);
        server.start();
        host = "s3.test:" + server.getAddress().getPort();
    }

    @AfterEach
    void stopTheMock() {
        server.stop(0);
    }

    private void answer(HttpExchange exchange) throws IOException {
        String body = new String(exchange.getRequestBody().readAllBytes(), UTF_8);
        requests.add(new Request(exchange.getRequestURI().getPath(), exchange.getRequestHeaders(), body));
        byte[] answer = (exchange.getRequestMethod().equals("POST") ? CREDENTIALS : "").getBytes(UTF_8);
        exchange.sendResponseHeaders(200, answer.length == 0 ? -1 : answer.length);
        exchange.getResponseBody().write(answer);
        exchange.close();
    }

    private Request write(Map<String, String> settings) throws IOException, InterruptedException {
        Path hosts = Files.writeString(folder.resolve("hosts"), "127.0.0.1 s3.test blobs.s3.test\n");
        Path log = folder.resolve("log");
        ProcessBuilder command = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin/java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-Djdk.net.hosts.file=" + hosts,
                        "-Duser.home=" + folder,
                        "-cp",
                        System.getProperty("java.class.path"),
                        Writer.class.getName())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile());
        command.environment().clear();
        command.environment().put("AWS_EC2_METADATA_DISABLED", "true");
        command.environment().put("NUTHATCH_S3_ENDPOINT", "http://" + host);
        command.environment().putAll(settings);
        Process writer = command.start();
        try {
            assertThat(writer.waitFor(2, TimeUnit.MINUTES)).isTrue();
            assertThat(writer.exitValue()).as(Files.readString(log)).isZero();
        } finally {
            writer.destroyForcibly();
        }
        return requests.get(requests.size() - 1);
    }

    @Test
    void aWebIdentityIsExchangedForCredentialsAndAnEndpointMeansPathStyle() throws Exception {
        Request put = write(Map.of(
                "AWS_WEB_IDENTITY_TOKEN_FILE",
                Files.writeString(folder.resolve("token"), "the-pods-token").toString(),
                "AWS_ROLE_ARN",
                "arn:aws:iam::000000000000:role/nuthatch",
                "AWS_REGION",
                "eu-west-1",
                "AWS_ENDPOINT_URL_STS",
                "http://" + host));

        assertThat(requests.get(0).body())
                .contains("Action=AssumeRoleWithWebIdentity", "WebIdentityToken=the-pods-token");
        assertThat(put.headers().getFirst("Authorization")).contains("Credential=LENTKEY/");
        assertThat(put.headers().getFirst("X-Amz-Security-Token")).isEqualTo("lent-session");
        assertThat(put.headers().getFirst("Host") + put.path()).isEqualTo(host + "/blobs/ab/cd");
        assertThat(put.body()).contains("chunk-signature=");
    }

    @Test
    void pathStyleAndChunkedEncodingCanBeTurnedOff() throws Exception {
        Request put = write(Map.of(
                "AWS_ACCESS_KEY_ID",
                "tester",
                "AWS_SECRET_ACCESS_KEY",
                "only-for-tests",
                "NUTHATCH_S3_PATH_STYLE",
                "false",
                "NUTHATCH_S3_CHUNKED_ENCODING",
                "false"));

        assertThat(put.headers().getFirst("Host") + put.path()).isEqualTo("blobs." + host + "/ab/cd");
        assertThat(put.body()).isEqualTo("content");
    }
}
