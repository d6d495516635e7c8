package dev.nuthatch.e2e;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;

import com.fasterxml.jackson.databind.JsonNode;
import dev.nuthatch.common.blob.Hashes;
import dev.nuthatch.common.cache.FolderLock;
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
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.serialization.StringSerializer;
import org.junit.jupiter.api.function.Executable;

/** A real {@code nuthatch up}. */
final class Instance implements AutoCloseable {
    static final Duration PATIENCE = Duration.ofMinutes(3);

    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    /** A test that uses one of the two instances holds its lock. Hold it for no other test: the queues for them set how long the run takes. */
    static final String SHARED = "shared";

    static final String FRAGILE = "fragile";

    /** What the fragile instance imports from. Its builds install from the real registry. */
    static final MockRegistry FRAGILE_UPSTREAM = new MockRegistry();

    /** The shared instance's. Only SignInIT starts this provider, so every other test shows that it may be down. */
    static final Map<String, String> SINGLE_SIGN_ON = Map.of(
            "NUTHATCH_OIDC_ISSUER", "http://127.0.0.1:" + freePort(),
            "NUTHATCH_OIDC_CLIENT_ID", "nuthatch",
            "NUTHATCH_OIDC_CLIENT_SECRET", "the-client-secret",
            "NUTHATCH_OIDC_ADMINS", "platform",
            "NUTHATCH_OIDC_WRITERS", "sso-ui=frontend",
            "NUTHATCH_OIDC_READERS", "*=design",
            // All tests come from one address, and many give wrong tokens.
            "NUTHATCH_SIGN_IN_FAILURES", "10000");

    private static final Map<String, Instance> KEPT = new ConcurrentHashMap<>();

    final Path data;
    final int port;
    private final ProcessBuilder command;
    private Path log;
    private volatile Process launcher;

    Instance(String program, Path data, Map<String, String> environment, String... options) throws IOException {
        this.data = data;
        this.port = freePort();
        this.command =
                Run.command(Run.SCRATCH, program, "up", "--port", String.valueOf(port), "--data", data.toString());
        command.command().addAll(List.of(options));
        command.environment().put("QUARKUS_FAULT_TOLERANCE_GLOBAL_RETRY_DELAY", "100");
        command.environment().put("npm_config_prefer_offline", "true");
        command.environment()
                .putIfAbsent(
                        "npm_config_cache",
                        Path.of(System.getProperty("user.home"), ".npm").toString());
        command.environment().putAll(environment);
        Runtime.getRuntime().addShutdownHook(new Thread(this::close));
        start();
    }

    void start() throws IOException {
        log = Files.createTempFile(Run.SCRATCH, "up", ".log");
        launcher = command.redirectOutput(log.toFile()).start();
        await().atMost(PATIENCE).until(() -> output().contains("Ctrl+C stops it") || !launcher.isAlive());
        assertThat(launcher.isAlive()).as(output()).isTrue();
    }

    void restartWithout(String variable) throws IOException {
        close();
        command.environment().remove(variable);
        start();
    }

    /** The one that most tests use, each with libraries of its own. */
    static Instance shared() {
        return kept(SHARED, SINGLE_SIGN_ON);
    }

    /** The one whose processes tests may kill. Its limits are low. */
    static Instance fragile() {
        return kept(
                FRAGILE,
                Map.of(
                        "NUTHATCH_NPM_UPSTREAM",
                        FRAGILE_UPSTREAM.url(),
                        "NUTHATCH_LIMITS_FILES",
                        "400",
                        "NUTHATCH_LIMITS_UNPACKED_MIB",
                        "8",
                        "NUTHATCH_LIMITS_PUSH_MIB",
                        "2",
                        "NUTHATCH_LIMITS_QUEUED_BUILDS",
                        "60"),
                "--no-example");
    }

    private static Instance kept(String name, Map<String, String> environment, String... options) {
        return KEPT.computeIfAbsent(name, unused -> {
            try {
                return new Instance(Run.NUTHATCH, Run.folder(name), environment, options);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
    }

    /** Below the ports that the system gives to outgoing connections, and that {@code up} chooses. */
    static int freePort() {
        while (true) {
            try (ServerSocket socket = new ServerSocket(
                    ThreadLocalRandom.current().nextInt(11_000, 20_000), 1, InetAddress.getLoopbackAddress())) {
                return socket.getLocalPort();
            } catch (IOException taken) {
                Thread.onSpinWait();
            }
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

    /** Waits for it, should it be on its way back. */
    ProcessHandle process(String name) {
        String file = name.equals("postgres") ? "postgres/postmaster.pid" : "run/" + name + ".pid";
        return await().atMost(PATIENCE)
                .ignoreExceptions()
                .until(
                        () -> ProcessHandle.of(Long.parseLong(
                                        read(file).lines().findFirst().orElseThrow()))
                                .orElseThrow(),
                        Instance::runs);
    }

    /** A process that has ended and that no parent has collected counts as alive, but has no command. */
    static boolean runs(ProcessHandle process) {
        return process.isAlive() && process.info().command().isPresent();
    }

    List<ProcessHandle> processes() {
        return Stream.concat(launcher.descendants(), Stream.of(process("postgres")))
                .toList();
    }

    void produce(String topic, String key, String payload) throws InterruptedException, ExecutionException {
        try (var producer = new KafkaProducer<>(
                Map.<String, Object>of("bootstrap.servers", kafka()), new StringSerializer(), new StringSerializer())) {
            producer.send(new ProducerRecord<>(topic, key, payload)).get();
        }
    }

    String kafka() {
        return "127.0.0.1:" + portOf("kafka");
    }

    /** The builder cannot go on with a library while this holds its workspace, which is how a slow build looks from outside. */
    void holdingUp(String library, Executable meanwhile) {
        FolderLock.holding(
                data.resolve("work/bundle-builder/workspaces")
                        .resolve(Hashes.ofValues(library).substring(0, 16)),
                () -> {
                    assertDoesNotThrow(meanwhile);
                    return null;
                });
    }

    /** The messages that a service has logged about one build. */
    List<String> logged(String service, String library, int build) {
        return logged(
                service,
                line -> line.at("/mdc/library").asText().equals(library)
                        && line.at("/mdc/build").asInt() == build);
    }

    List<String> logged(String service) {
        return logged(service, line -> true);
    }

    private List<String> logged(String service, Predicate<JsonNode> wanted) {
        return read("logs/" + service + ".log")
                .lines()
                .filter(line -> line.startsWith("{") && line.endsWith("}"))
                .map(line -> Json.read(line, JsonNode.class))
                .filter(wanted)
                .map(line -> line.path("message").asText())
                .toList();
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

    /** A library's entries of one action in the audit log, newest first, each as its actor and its detail. */
    List<String> audited(String library, String action) {
        return admin("GET", "/api/v1/audit?library=" + library + "&action=" + action)
                .path("items")
                .valueStream()
                .map(entry -> entry.path("actor").asText() + ": "
                        + entry.path("detail").asText())
                .toList();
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
            return new String(Files.readAllBytes(data.resolve(file)), UTF_8).strip();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void close() {
        if (launcher == null) {
            return;
        }
        launcher.destroy();
        launcher.onExit().orTimeout(PATIENCE.toSeconds(), TimeUnit.SECONDS).join();
    }
}
