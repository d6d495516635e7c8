package dev.nuthatch.registry.harness;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.nuthatch.common.blob.BlobStore;
import dev.nuthatch.common.json.Json;
import dev.nuthatch.registry.build.BuildSignal;
import dev.nuthatch.registry.build.Pipeline;
import dev.nuthatch.registry.library.Libraries;
import jakarta.inject.Singleton;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.eclipse.microprofile.config.ConfigProvider;

/** The running service, for a {@code @QuarkusTest} to inject. All tests share it, so each makes its own libraries. */
@Singleton
public class Registry {
    public static final String NO_TOKEN = "";

    final Libraries libraries;
    final Pipeline pipeline;
    final BuildSignal signal;
    final BlobStore blobs;
    final Workers workers;

    private final AtomicInteger names = new AtomicInteger();
    private final HttpClient http =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    Registry(Libraries libraries, Pipeline pipeline, BuildSignal signal, BlobStore blobs, Workers workers) {
        this.libraries = libraries;
        this.pipeline = pipeline;
        this.signal = signal;
        this.blobs = blobs;
        this.workers = workers;
    }

    /** One that no library has. */
    public String newName() {
        return "ui-" + names.incrementAndGet();
    }

    public TestLibrary newLibrary() {
        String name = newName();
        admin("POST", "/api/v1/libraries", Map.of("name", name));
        return new TestLibrary(this, name);
    }

    /** The body is sent as JSON, unless it is empty. */
    public HttpResponse<String> send(String token, String method, String path, Map<String, ?> body) {
        String json = body.isEmpty() ? "" : Json.text(body);
        return token.isEmpty()
                ? request(method, path, json)
                : request(method, path, json, "Authorization", "Bearer " + token);
    }

    /** Each header is given as its name and then its value. */
    public HttpResponse<String> request(String method, String path, String body, String... headers) {
        int port = ConfigProvider.getConfig().getValue("quarkus.http.test-port", Integer.class);
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + port + path))
                .method(method, HttpRequest.BodyPublishers.ofString(body));
        if (headers.length > 0) {
            request.headers(headers);
        }
        return http.sendAsync(request.build(), HttpResponse.BodyHandlers.ofString())
                .join();
    }

    /** The JSON of an answer to the admin, which must be a success. */
    public JsonNode admin(String method, String path, Map<String, ?> body) {
        HttpResponse<String> answer = send(Surroundings.ADMIN_TOKEN, method, path, body);
        assertThat(answer.statusCode())
                .as("%s %s: %s", method, path, answer.body())
                .isBetween(200, 299);
        return answer.body().isEmpty() ? Json.object() : Json.read(answer.body(), JsonNode.class);
    }
}
