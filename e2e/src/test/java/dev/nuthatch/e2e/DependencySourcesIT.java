package dev.nuthatch.e2e;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import dev.nuthatch.common.fixture.LibraryFixture;
import dev.nuthatch.common.json.Json;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** A registry that, like GitLab's, answers under one path and keeps its tarballs under another. */
class DependencySourcesIT {
    /** New for each test, so that no cache has it. */
    private final String name = "@forge/p" + UUID.randomUUID();

    private final List<String> asked = new CopyOnWriteArrayList<>();
    private HttpServer server;
    private String origin;
    private Path out;

    @BeforeEach
    void start() throws IOException {
        server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.start();
        origin = "http://127.0.0.1:" + server.getAddress().getPort();
        out = Run.folder("out");
    }

    @AfterEach
    void stop() {
        server.stop(0);
    }

    private Run buildWith(Map<String, String> itsDependencies) throws IOException {
        Map<String, Object> manifest = Map.of(
                "name",
                name,
                "version",
                "1.0.0",
                "dependencies",
                itsDependencies,
                "dist",
                Map.of("tarball", origin + "/projects/7/packages/p-1.0.0.tgz"));
        Path folder = LibraryFixture.empty()
                .with("package/package.json", Json.text(manifest))
                .with("package/index.js", "module.exports = 'from the forge';")
                .writeTo(Run.folder("dependency"));
        Run.in(folder, "tar", "czf", "p.tgz", "package").ok();
        byte[] tarball = Files.readAllBytes(folder.resolve("p.tgz"));
        byte[] packument = Json.text(Map.of("name", name, "versions", Map.of("1.0.0", manifest)))
                .getBytes(UTF_8);
        server.createContext("/", exchange -> {
            asked.add(exchange.getRequestURI().getPath());
            byte[] body = exchange.getRequestURI().getPath().endsWith(".tgz") ? tarball : packument;
            exchange.sendResponseHeaders(200, body.length);
            exchange.getResponseBody().write(body);
            exchange.close();
        });

        Path library = LibraryFixture.named("ui")
                .edit("package.json", "\"peerD", "\"dependencies\": {\"" + name + "\": \"^1.0.0\"},\n\"peerD")
                .component(
                        "tag", "<script setup>import text from '" + name + "'</script><template>{{ text }}</template>")
                .writeTo(Run.folder("library"));
        ProcessBuilder build =
                Run.command(library, Run.NUTHATCH, "build", "--only", "package", "--out", out.toString());
        Path usual = Path.of(
                Run.in(folder, "npm", "config", "get", "userconfig").ok().strip());
        String settings = (Files.exists(usual) ? Files.readString(usual) : "") + "\n@forge:registry=" + origin
                + "/packages/npm/\n";
        build.environment()
                .put(
                        "npm_config_userconfig",
                        Files.writeString(folder.resolve("npmrc"), settings).toString());
        return Run.of(build);
    }

    @Test
    void itsPackagesAreInstalled() throws IOException {
        buildWith(Map.of()).ok();

        assertThat(out.resolve("package/dist/ui.umd.js")).content().contains("from the forge");
    }

    @Test
    void aUrlDependencyBelowThemIsStillRefusedAndNeverFetched() throws IOException {
        assertThat(buildWith(Map.of("other", origin + "/elsewhere.tgz")).failed(1))
                .contains("dependency-not-installed");
        assertThat(asked).isNotEmpty().doesNotContain("/elsewhere.tgz");
    }
}
