package dev.nuthatch.e2e;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import dev.nuthatch.common.fixture.LibraryFixture;
import dev.nuthatch.common.json.Json;
import dev.nuthatch.common.json.Yaml;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.regex.Pattern;

/** A service run as its image would run it: the Dockerfile's command with Compose's environment, but on this machine's ports and folders. */
record Replica(Process process, String url) implements AutoCloseable {
    static Replica start(String service, Instance beside, Map<String, String> more) throws IOException {
        String entry = Files.readString(LibraryFixture.CHECKOUT.resolve("infra/docker/Dockerfile"))
                .replaceFirst("(?s).*ENTRYPOINT (\\[.*?]).*", "$1");
        JsonNode compose =
                Yaml.read("compose", Files.readString(LibraryFixture.CHECKOUT.resolve("docker-compose.yml")));
        Map<String, String> given = Map.of(
                "NUTHATCH_ADMIN_TOKEN",
                beside.token(),
                "POSTGRES_PASSWORD",
                beside.read("secrets/postgres-password"),
                "NUTHATCH_PUBLIC_URL",
                "https://ui.example.com/base/");
        Path work = Run.folder("replica");
        String port = String.valueOf(Instance.freePort());
        ProcessBuilder command = Run.command(
                Path.of(Run.NUTHATCH).resolve("../../services/" + service).normalize(),
                Json.read(entry, String[].class));
        Json.texts(compose.at("/services/" + service + "/environment"))
                .forEach((name, value) -> command.environment()
                        .put(
                                name,
                                Pattern.compile("\\$\\{(\\w+).*}")
                                        .matcher(value)
                                        .replaceAll(variable -> given.getOrDefault(variable.group(1), ""))
                                        .replace("kafka:9092", beside.kafka())
                                        .replace("postgres:5432", "127.0.0.1:" + beside.portOf("postgres"))
                                        .replace("/data/work", work.toString())
                                        .replace("/data/cache", LibraryFixture.CACHE.toString())
                                        .replaceFirst("^/data(?=/(blobs|git)$)", beside.data.toString())));
        command.environment().putAll(more);
        command.environment()
                .putAll(Map.of(
                        "QUARKUS_HTTP_PORT",
                        port,
                        "LC_ALL",
                        "C.UTF-8",
                        "JAVA_TOOL_OPTIONS",
                        "-XX:TieredStopAtLevel=1"));
        return new Replica(command.redirectOutput(work.resolve("log").toFile()).start(), "http://127.0.0.1:" + port);
    }

    String text(String path) throws IOException {
        try (InputStream answer = URI.create(url + path).toURL().openStream()) {
            return new String(answer.readAllBytes(), UTF_8);
        }
    }

    @Override
    public void close() {
        process.destroyForcibly();
    }
}
