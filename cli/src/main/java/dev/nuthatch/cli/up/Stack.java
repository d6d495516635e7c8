package dev.nuthatch.cli.up;

import dev.nuthatch.bundle.toolchain.Toolchain;
import dev.nuthatch.cli.host.Amounts;
import dev.nuthatch.cli.host.Failure;
import dev.nuthatch.cli.host.Folders;
import dev.nuthatch.common.json.Json;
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
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;

/** Kafka, PostgreSQL and the three services, as separate processes. */
final class Stack {
    private static final Duration WATCH = Duration.ofSeconds(2);
    /** A check of readiness writes to the disk, and one that is never waited for never passes. */
    private static final Duration READY_ANSWER = Duration.ofMinutes(2);

    private static final Duration LIVE_ANSWER = Duration.ofSeconds(5);

    private final DataFolder data;
    private final Ports ports;
    private final Services mode;
    private final PrintWriter out;
    private final Child kafka;
    private final Database database;
    private final Logs logs;
    /** With the port of each. */
    private final Map<Child, Integer> services = new LinkedHashMap<>();

    private final Child registry;
    private final HttpClient http =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private boolean logsFail;

    /** {@code registrySettings} are added to the environment of registry-api. */
    Stack(DataFolder data, Ports ports, Services mode, Map<String, String> registrySettings, PrintWriter out)
            throws IOException {
        this.data = data;
        this.ports = ports;
        this.mode = mode;
        this.out = out;
        this.database = new Database(data, ports.postgres());
        this.logs = new Logs(data.folder("logs"), Amounts.mebibytes("NUTHATCH_LOG_MIB", "64") << 20);
        ProcessBuilder broker = Child.java(
                Child.options(
                        data,
                        "-Xmx320m",
                        "-Dorg.slf4j.simpleLogger.defaultLogLevel=warn",
                        "-Dorg.slf4j.simpleLogger.showDateTime=true"),
                "-cp",
                Folders.home().resolve("kafka/*").toString(),
                "dev.nuthatch.infra.kafka.EmbeddedKafka",
                "kafka",
                String.valueOf(ports.kafka()),
                String.valueOf(ports.kafkaController()),
                String.valueOf(Amounts.time("NUTHATCH_EVENT_LIFE", "7d").toMillis()));
        this.kafka = new Child("kafka", broker, Map.of(), data, out);
        service(
                "doc-converter",
                ports.docConverter(),
                List.of("-Xmx384m"),
                Map.of("NUTHATCH_WORK_DIR", folder("work/doc-converter")));
        service(
                "bundle-builder",
                ports.bundleBuilder(),
                // A build's files then die young, and are not copied from space to space.
                List.of("-Xmx768m", "-Xms256m", "-Xmn160m"),
                Map.of(
                        "NUTHATCH_WORK_DIR",
                        folder("work/bundle-builder"),
                        "NUTHATCH_CACHE_DIR",
                        Folders.cache().toString(),
                        // The user's own cache is not ours to empty.
                        "npm_config_cache",
                        Folders.setting("npm_config_cache")
                                .or(() -> Folders.setting("NPM_CONFIG_CACHE"))
                                .orElse(Toolchain.npmCacheIn(Folders.cache()).toString())));
        Map<String, String> settings = new HashMap<>(registrySettings);
        settings.putAll(database.settings());
        settings.put("NUTHATCH_GIT_DIR", folder("git"));
        settings.put("NUTHATCH_WORK_DIR", folder("work/registry-api"));
        this.registry = service("registry-api", ports.registry(), List.of("-Xmx512m"), settings);
    }

    private Child service(String name, int port, List<String> jvm, Map<String, String> own) throws IOException {
        Map<String, String> environment = new HashMap<>(own);
        environment.putAll(Map.of(
                "NUTHATCH_BLOB_DIR",
                folder("blobs"),
                "KAFKA_BOOTSTRAP_SERVERS",
                Ports.HOST + ":" + ports.kafka(),
                "QUARKUS_HTTP_HOST",
                Ports.HOST,
                "QUARKUS_HTTP_PORT",
                String.valueOf(port)));
        Child child = new Child(
                name, mode.command(name, Child.options(data, jvm.toArray(String[]::new))), environment, data, out);
        services.put(child, port);
        return child;
    }

    private String folder(String name) {
        // A dollar would start an expression in the services' settings.
        return data.root().resolve(name).toString().replace("$", "\\$");
    }

    /** Returns once a push can be taken and built. */
    void start() throws IOException, InterruptedException {
        Files.writeString(data.folder("run").resolve("ports.json"), Json.pretty(ports));
        long start = System.nanoTime();
        Consumer<String> ready = name ->
                out.printf(Locale.ROOT, "  %-15s ready after %.1f s%n", name, (System.nanoTime() - start) / 1e9);
        kafka.start();
        for (Child worker : services.keySet()) {
            if (!worker.equals(registry)) {
                worker.start();
            }
        }
        database.start();
        ready.accept("PostgreSQL");
        registry.start();
        kafka.awaitReady(() -> isListening(ports.kafka()));
        ready.accept("Kafka");
        for (var service : services.entrySet()) {
            service.getKey().awaitReady(() -> {
                if (database.hasDied()) {
                    database.start();
                }
                return health(service.getValue(), "ready", READY_ANSWER) == 200;
            });
            ready.accept(service.getKey().name());
        }
    }

    /** Never returns. A child that dies restarts by itself; this sees to PostgreSQL, and to a service that says it is broken. */
    void watch() throws IOException, InterruptedException {
        while (true) {
            boolean wasDead = database.hasDied();
            // The connections of a killed server take a moment to notice, and it cannot start until they have.
            Thread.sleep(WATCH.toMillis());
            if (wasDead) {
                out.println("PostgreSQL stopped, and is being started again. See " + data.log("postgres"));
                try {
                    database.start();
                } catch (Failure | IOException e) {
                    out.println(e.getMessage());
                }
            }
            services.forEach((child, port) ->
                    child.noteHealth(!(mode instanceof Services.Packaged) || health(port, "live", LIVE_ANSWER) != 503));
            rotateLogs();
        }
    }

    /** A fault, such as a full disk, is told once while it lasts. */
    private void rotateLogs() {
        try {
            logs.rotate();
            logsFail = false;
        } catch (IOException e) {
            if (!logsFail) {
                out.println("The logs could not be rotated: " + e);
            }
            logsFail = true;
        }
    }

    /** The services go first, so that they can commit what they have done. Safe to call twice, and while starting. */
    synchronized void stop() {
        Child.stopAll(List.copyOf(services.keySet()));
        Child.stopAll(List.of(kafka));
        try {
            database.stop();
        } catch (IOException e) {
            out.println("PostgreSQL could not be stopped: " + e.getMessage());
        }
    }

    private static boolean isListening(int port) {
        try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), port)) {
            return socket.isConnected();
        } catch (IOException notYet) {
            return false;
        }
    }

    /** The status of the answer; 0 if there is none. */
    private int health(int port, String kind, Duration patience) {
        HttpRequest request = HttpRequest.newBuilder(URI.create(Ports.url(port) + "/q/health/" + kind))
                .timeout(patience)
                .build();
        return http.sendAsync(request, HttpResponse.BodyHandlers.discarding())
                .handle((answer, none) -> answer == null ? 0 : answer.statusCode())
                .join();
    }
}
