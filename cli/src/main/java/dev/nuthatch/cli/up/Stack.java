package dev.nuthatch.cli.up;

import dev.nuthatch.cli.host.Failure;
import dev.nuthatch.cli.host.Folders;
import dev.nuthatch.common.json.Json;
import dev.nuthatch.infra.postgres.LocalPostgres;
import java.io.IOException;
import java.io.PrintWriter;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Kafka, PostgreSQL and the three services, as separate processes. */
final class Stack {
    private static final String QUICK_START = "-XX:TieredStopAtLevel=1";

    private final DataFolder data;
    private final Ports ports;
    private final PrintWriter out;
    private final Child kafka;
    private final Child registry;
    private final Child docConverter;
    private final Child bundleBuilder;
    private final HttpClient http =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private @Nullable LocalPostgres postgres;

    Stack(DataFolder data, Ports ports, String adminToken, Optional<String> npmUpstream, PrintWriter out)
            throws IOException {
        this.data = data;
        this.ports = ports;
        this.out = out;
        this.kafka = new Child(
                "kafka",
                List.of(
                        "-Xmx320m",
                        QUICK_START,
                        "-Dorg.slf4j.simpleLogger.defaultLogLevel=warn",
                        "-Dorg.slf4j.simpleLogger.showDateTime=true",
                        "-cp",
                        Folders.home().resolve("kafka/*").toString(),
                        "dev.nuthatch.infra.kafka.EmbeddedKafka",
                        "kafka",
                        String.valueOf(ports.kafka()),
                        String.valueOf(ports.kafkaController())),
                Map.of(),
                data,
                out);
        Map<String, String> settings = new HashMap<>(Map.of(
                "NUTHATCH_ADMIN_TOKEN",
                adminToken,
                "NUTHATCH_GIT_DIR",
                "git",
                "QUARKUS_DATASOURCE_JDBC_URL",
                LocalPostgres.jdbcUrl(ports.postgres()),
                "QUARKUS_DATASOURCE_USERNAME",
                LocalPostgres.USER,
                "QUARKUS_DATASOURCE_PASSWORD",
                data.secret("postgres-password")));
        npmUpstream.ifPresent(url -> settings.put("NUTHATCH_NPM_UPSTREAM", url));
        this.registry = service("registry-api", ports.registry(), "-Xmx512m", settings);
        this.docConverter = service(
                "doc-converter", ports.docConverter(), "-Xmx384m", Map.of("NUTHATCH_WORK_DIR", "work/doc-converter"));
        this.bundleBuilder = service(
                "bundle-builder",
                ports.bundleBuilder(),
                "-Xmx512m",
                Map.of(
                        "NUTHATCH_WORK_DIR",
                        "work/bundle-builder",
                        "NUTHATCH_CACHE_DIR",
                        Folders.cache().toString()));
    }

    /** Folders are relative: each child runs in the data folder. */
    private Child service(String name, int port, String heap, Map<String, String> own) throws IOException {
        Map<String, String> environment = new HashMap<>(own);
        environment.putAll(Map.of(
                "NUTHATCH_BLOB_DIR",
                "blobs",
                "KAFKA_BOOTSTRAP_SERVERS",
                Ports.HOST + ":" + ports.kafka(),
                "QUARKUS_HTTP_HOST",
                Ports.HOST,
                "QUARKUS_HTTP_PORT",
                String.valueOf(port)));
        String jar = Folders.home()
                .resolve("services")
                .resolve(name)
                .resolve("quarkus-run.jar")
                .toString();
        return new Child(name, List.of(heap, QUICK_START, "-jar", jar), environment, data, out);
    }

    /** Returns once a push can be taken and built. */
    void start() throws IOException, InterruptedException {
        Files.writeString(data.folder("run").resolve("ports.json"), Json.pretty(ports));
        long start = System.nanoTime();
        Consumer<String> ready = name ->
                out.printf(Locale.ROOT, "  %-15s ready after %.1f s%n", name, (System.nanoTime() - start) / 1e9);
        kafka.start();
        docConverter.start();
        bundleBuilder.start();
        startPostgres();
        ready.accept("PostgreSQL");
        registry.start();
        kafka.awaitReady(() -> isListening(ports.kafka()));
        ready.accept("Kafka");
        docConverter.awaitReady(() -> isReady(ports.docConverter()));
        ready.accept("doc-converter");
        bundleBuilder.awaitReady(() -> isReady(ports.bundleBuilder()));
        ready.accept("bundle-builder");
        registry.awaitReady(() -> isReady(ports.registry()));
        ready.accept("registry-api");
    }

    /** The services go first, so that they can commit what they have done. Safe to call twice, and while starting. */
    synchronized void stop() {
        Child.stopAll(List.of(registry, docConverter, bundleBuilder));
        Child.stopAll(List.of(kafka));
        try {
            if (postgres != null) {
                postgres.close();
            }
        } catch (IOException e) {
            out.println("PostgreSQL could not be stopped: " + e.getMessage());
        }
    }

    private synchronized void startPostgres() throws IOException {
        try {
            postgres = LocalPostgres.start(
                    data.root().resolve("postgres"),
                    Folders.cache().resolve("postgres"),
                    data.log("postgres"),
                    ports.postgres(),
                    data.secret("postgres-password"));
        } catch (IOException | IllegalStateException e) {
            throw new Failure("PostgreSQL did not start ("
                    + String.valueOf(e.getMessage()).lines().findFirst().orElse("") + "). See " + data.log("postgres"));
        }
    }

    private static boolean isListening(int port) {
        try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), port)) {
            return socket.isConnected();
        } catch (IOException notYet) {
            return false;
        }
    }

    private boolean isReady(int port) {
        HttpRequest request = HttpRequest.newBuilder(URI.create(Ports.url(port) + "/q/health/ready"))
                .timeout(Duration.ofSeconds(10))
                .build();
        return http.sendAsync(request, HttpResponse.BodyHandlers.discarding())
                .handle((answer, notYet) -> answer != null && answer.statusCode() == 200)
                .join();
    }
}
