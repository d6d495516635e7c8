package dev.nuthatch.bench;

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
import java.sql.SQLException;
import java.sql.Statement;
import java.util.UUID;
import java.util.stream.Stream;

/** A {@code nuthatch up} of the benchmark's own, on loopback. */
final class Server implements AutoCloseable {
    private static final String TOKEN = UUID.randomUUID().toString();
    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    private final Path data = Shell.WORK.resolve("run/data");
    private final int port = freePort();
    private final Process launcher;

    Server() throws Exception {
        ProcessBuilder command = Shell.command(
                Shell.WORK,
                Shell.NUTHATCH,
                "up",
                "--no-example",
                "--port",
                String.valueOf(port),
                "--data",
                data.toString());
        command.environment().put("NUTHATCH_ADMIN_TOKEN", TOKEN);
        Process started = command.start();
        this.launcher = started;
        Runtime.getRuntime().addShutdownHook(new Thread(started::destroy));
        Shell.until(() -> Shell.output(command).contains("Ctrl+C"));
    }

    static int freePort() throws IOException {
        try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return socket.getLocalPort();
        }
    }

    /** Empty unless the answer is 200. */
    static String get(String url) {
        return HTTP.sendAsync(HttpRequest.newBuilder(URI.create(url)).build(), HttpResponse.BodyHandlers.ofString())
                .handle((answer, none) -> answer != null && answer.statusCode() == 200 ? answer.body() : "")
                .join();
    }

    String url(String path) {
        return "http://127.0.0.1:" + port + path;
    }

    /** Returns once the build has succeeded, when the package installs. */
    Sample push(Subject subject, String ref) throws IOException, InterruptedException {
        long start = System.nanoTime();
        String output = Shell.run(subject.folder(), "git", "push", remote(subject), "HEAD:" + ref);
        if (!output.contains("succeeded")) {
            throw new IOException(output);
        }
        return Sample.since(start);
    }

    /** Until the changed page is served. The rest of its build is waited for, and not timed. */
    Sample pushPage(Subject subject) throws Exception {
        String mark = subject.changePage();
        long start = System.nanoTime();
        Process push = Shell.command(subject.folder(), "git", "push", remote(subject), "HEAD:refs/heads/main")
                .start();
        Shell.until(() -> get(url("/docs/" + subject.name() + "/preview-main/" + subject.pagePath()))
                .contains(mark));
        Sample sample = Sample.since(start);
        push.waitFor();
        return sample;
    }

    void sql(String text) throws IOException, SQLException {
        int database = Json.read(Files.readAllBytes(data.resolve("run/ports.json")), JsonNode.class)
                .path("postgres")
                .asInt();
        try (Connection connection = DriverManager.getConnection(
                        "jdbc:postgresql://127.0.0.1:" + database + "/postgres",
                        "postgres",
                        Files.readString(data.resolve("secrets/postgres-password"))
                                .strip());
                Statement statement = connection.createStatement()) {
            statement.execute(text);
        }
    }

    /** PostgreSQL is no child of the launcher. */
    Stream<ProcessHandle> processes() {
        try {
            Stream<ProcessHandle> postgres =
                    ProcessHandle.of(Long.parseLong(Files.readAllLines(data.resolve("postgres/postmaster.pid"))
                                    .get(0)))
                            .stream();
            return Stream.concat(Stream.of(launcher.toHandle()), postgres)
                    .flatMap(root -> Stream.concat(Stream.of(root), root.descendants()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private String remote(Subject subject) {
        return url("/git/" + subject.name() + ".git").replace("//", "//admin:" + TOKEN + "@");
    }

    @Override
    public void close() {
        launcher.destroy();
        launcher.onExit().join();
    }
}
