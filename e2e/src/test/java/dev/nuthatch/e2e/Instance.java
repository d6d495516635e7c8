package dev.nuthatch.e2e;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import dev.nuthatch.common.json.Json;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/** A real {@code nuthatch up}. */
final class Instance implements AutoCloseable {
    static final Duration PATIENCE = Duration.ofMinutes(3);

    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private static Instance shared;

    final Path data;
    final int port;
    private final Path log;
    private final Process launcher;

    Instance(Path data, int port, Map<String, String> environment, String... options) throws IOException {
        this.data = data;
        this.port = port;
        this.log = Files.createTempFile(Run.SCRATCH, "up", ".log");
        ProcessBuilder command =
                Run.command(Run.SCRATCH, Run.NUTHATCH, "up", "--port", String.valueOf(port), "--data", data.toString());
        command.command().addAll(List.of(options));
        command.environment().putAll(environment);
        this.launcher = command.redirectOutput(log.toFile()).start();
        Runtime.getRuntime().addShutdownHook(new Thread(this::close));
        await().atMost(PATIENCE).until(() -> output().contains("Ctrl+C stops it") || !launcher.isAlive());
        assertThat(launcher.isAlive()).as(output()).isTrue();
    }

    /** The one that most tests use, each with libraries of its own. It retries quickly. */
    static synchronized Instance shared() {
        try {
            if (shared == null) {
                shared = new Instance(
                        Run.folder("data"), freePort(), Map.of("QUARKUS_FAULT_TOLERANCE_GLOBAL_RETRY_DELAY", "50"));
            }
            return shared;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static int freePort() throws IOException {
        try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return socket.getLocalPort();
        }
    }

    String output() throws IOException {
        return new String(Files.readAllBytes(log), UTF_8);
    }

    String url() {
        return "http://127.0.0.1:" + port;
    }

    String token() {
        return read("secrets/admin-token");
    }

    int portOf(String part) {
        return Json.read(read("run/ports.json"), JsonNode.class).path(part).asInt();
    }

    ProcessHandle launcher() {
        return launcher.toHandle();
    }

    ProcessHandle process(String name) {
        return ProcessHandle.of(Long.parseLong(read("run/" + name + ".pid"))).orElseThrow();
    }

    static void signal(String signal, ProcessHandle process) {
        Run.in(Run.SCRATCH, "sh", "-c", "kill -" + signal + " " + process.pid()).ok();
    }

    HttpResponse<byte[]> send(String method, String path, String body, String... headers) {
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create(url() + path))
                .timeout(PATIENCE)
                .method(
                        method,
                        body.isEmpty()
                                ? HttpRequest.BodyPublishers.noBody()
                                : HttpRequest.BodyPublishers.ofString(body));
        return HTTP.sendAsync(
                        (headers.length == 0 ? request : request.headers(headers)).build(),
                        HttpResponse.BodyHandlers.ofByteArray())
                .join();
    }

    HttpResponse<byte[]> get(String path, String... headers) {
        return send("GET", path, "", headers);
    }

    HttpResponse<byte[]> asAdmin(String method, String path, String body) {
        return send(method, path, body, "Authorization", "Bearer " + token());
    }

    /** The JSON of an answer to the admin, which must be a success. */
    JsonNode admin(String method, String path, Object... namesAndValues) {
        Map<Object, Object> fields = new HashMap<>();
        for (int i = 0; i < namesAndValues.length; i += 2) {
            fields.put(namesAndValues[i], namesAndValues[i + 1]);
        }
        HttpResponse<byte[]> answer = asAdmin(method, path, fields.isEmpty() ? "" : Json.text(fields));
        assertThat(answer.statusCode())
                .as("%s %s: %s", method, path, body(answer))
                .isBetween(200, 299);
        return answer.body().length == 0 ? Json.object() : Json.read(answer.body(), JsonNode.class);
    }

    static String body(HttpResponse<byte[]> answer) {
        return new String(answer.body(), UTF_8);
    }

    /** Runs SQL on the instance's database, and gives the first column of what it returns. */
    List<String> sql(String text) throws SQLException {
        List<String> values = new ArrayList<>();
        try (Connection connection =
                        DriverManager.getConnection(jdbcUrl(), "postgres", read("secrets/postgres-password"));
                Statement statement = connection.createStatement()) {
            for (ResultSet rows = statement.execute(text) ? statement.getResultSet() : null;
                    rows != null && rows.next(); ) {
                values.add(rows.getString(1));
            }
        }
        return values;
    }

    String jdbcUrl() {
        return "jdbc:postgresql://127.0.0.1:" + portOf("postgres") + "/postgres";
    }

    Path blob(String hash) {
        return data.resolve("blobs").resolve(hash.substring(0, 2)).resolve(hash.substring(2));
    }

    /** The body of an answer that must be 200. */
    String text(String path, String... headers) {
        HttpResponse<byte[]> answer = get(path, headers);
        assertThat(answer.statusCode())
                .as("GET %s: %s", path, new String(answer.body(), UTF_8))
                .isEqualTo(200);
        return new String(answer.body(), UTF_8);
    }

    JsonNode json(String path, String... headers) {
        return Json.read(text(path, headers), JsonNode.class);
    }

    /** One field of each item of a list. */
    List<String> column(String path, String field) {
        return json(path)
                .path("items")
                .valueStream()
                .map(item -> item.path(field).asText())
                .toList();
    }

    String read(String file) {
        try {
            return Files.readString(data.resolve(file)).strip();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void close() {
        launcher.destroy();
        launcher.onExit().orTimeout(PATIENCE.toSeconds(), TimeUnit.SECONDS).join();
    }
}
