package dev.nuthatch.cli.admin;

import com.fasterxml.jackson.databind.JsonNode;
import dev.nuthatch.cli.host.Failure;
import dev.nuthatch.cli.host.Folders;
import dev.nuthatch.common.json.Json;
import dev.nuthatch.common.text.TreePaths;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A client of a registry's REST API. A refusal becomes a {@link Failure} with the registry's own words. */
public final class Registry {
    public static final String USUAL_URL = "http://127.0.0.1:8080";

    /** A public route answers a wrong token as it would a stranger, and says what is wrong with it in this header. */
    private static final String TOKEN_PROBLEM = "Nuthatch-Token-Problem";

    private final HttpClient http = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .connectTimeout(Duration.ofSeconds(10))
            .build();
    private final String url;
    private final Optional<String> token;
    private final boolean strict;

    /** One that makes do with what is public if its token is wrong. */
    public Registry(String url, Optional<String> token) {
        this(url, token, false);
    }

    private Registry(String url, Optional<String> token, boolean strict) {
        if (!url.matches("https?://[\\w.:\\[\\]-]+(/[\\w.~/-]*)?") || !hasHost(url)) {
            throw new Failure(
                    "The registry's URL must be like https://ui.example.com, with no password or query, and no underscore in its host");
        }
        if (token.filter(text -> !text.matches("\\p{Print}+")).isPresent()) {
            throw new Failure("The token has a character that is not printable ASCII");
        }
        this.url = url.replaceFirst("/+$", "");
        this.token = token;
        this.strict = strict;
    }

    /** One that fails if its token is wrong, even where a stranger would get an answer. */
    static Registry strict(String url, Optional<String> token) {
        return new Registry(url, token, true);
    }

    /** For a command that can do without a token. Any other fault is left for its own request to report. */
    public static void warnOfWrongToken(String url, Optional<String> token, PrintWriter errors) {
        if (token.isEmpty()) {
            return;
        }
        try {
            HttpResponse<InputStream> answer = new Registry(url, token).get("/libraries?limit=1");
            if (answer != null) {
                answer.body().close();
                answer.headers()
                        .firstValue(TOKEN_PROBLEM)
                        .ifPresent(problem ->
                                errors.println("warning: " + problem + ". Only public libraries can be read"));
            }
        } catch (IOException | Failure unknown) {
            // Nothing is known of the token, then.
        }
    }

    /** The token that the environment gives. */
    public static Optional<String> givenToken() {
        return Folders.setting("NUTHATCH_TOKEN")
                .or(() -> Folders.setting("NUTHATCH_ADMIN_TOKEN"))
                .map(String::strip);
    }

    public static String library(String name) {
        return "/libraries/" + TreePaths.toUrl(name).replace("/", "%2F");
    }

    /** {@code path} is below {@code /api/v1}. */
    public JsonNode call(String method, String path, @Nullable Object body) throws IOException {
        return json(open(method, path, body));
    }

    /** Posts a gzipped file. */
    public JsonNode upload(String path, Path file) throws IOException {
        return json(bodyOf(send("POST", path, "application/gzip", HttpRequest.BodyPublishers.ofFile(file))));
    }

    /** Empty if there is nothing at the path. */
    public Optional<JsonNode> find(String path) throws IOException {
        HttpResponse<InputStream> answer = get(path);
        if (answer != null && answer.statusCode() == 404 && tokenProblem(answer).isEmpty()) {
            answer.body().close();
            return Optional.empty();
        }
        return Optional.of(json(bodyOf(answer)));
    }

    /** Empty while the registry is down. */
    public Optional<JsonNode> poll(String path) {
        HttpResponse<InputStream> answer = get(path);
        try {
            if (answer != null && answer.statusCode() >= 500) {
                answer.body().close();
                return Optional.empty();
            }
            return answer == null ? Optional.empty() : Optional.of(json(bodyOf(answer)));
        } catch (IOException brokenOff) {
            return Optional.empty();
        }
    }

    private JsonNode json(InputStream answer) throws IOException {
        try (answer) {
            byte[] json = answer.readAllBytes();
            return json.length == 0 ? Json.object() : parsed(json);
        }
    }

    /** Every page of a list. */
    public List<JsonNode> list(String path) throws IOException {
        List<JsonNode> items = new ArrayList<>();
        for (String cursor = ""; cursor != null; ) {
            JsonNode page = call(
                    "GET",
                    path
                            + (cursor.isEmpty()
                                    ? ""
                                    : (path.contains("?") ? "&" : "?") + "cursor=" + TreePaths.toUrl(cursor)),
                    null);
            page.path("items").forEach(items::add);
            cursor = page.path("next").textValue();
        }
        return items;
    }

    InputStream open(String method, String path, @Nullable Object body) throws IOException {
        return bodyOf(send(
                method,
                path,
                "application/json",
                body == null
                        ? HttpRequest.BodyPublishers.noBody()
                        : HttpRequest.BodyPublishers.ofByteArray(Json.bytes(body))));
    }

    private @Nullable HttpResponse<InputStream> get(String path) {
        return send("GET", path, "application/json", HttpRequest.BodyPublishers.noBody());
    }

    /** Null if nothing answers. */
    private @Nullable HttpResponse<InputStream> send(
            String method, String path, String type, HttpRequest.BodyPublisher body) {
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create(url + "/api/v1" + path))
                .header("Content-Type", type)
                .method(method, body);
        token.ifPresent(text -> request.header("Authorization", "Bearer " + text));
        return http.sendAsync(request.build(), HttpResponse.BodyHandlers.ofInputStream())
                .handle((given, fault) -> given)
                .join();
    }

    private InputStream bodyOf(@Nullable HttpResponse<InputStream> answer) throws IOException {
        if (answer == null) {
            throw new Failure("Nothing answers at " + url + ". Start it with nuthatch up, or name another with --url");
        }
        Optional<String> problem = tokenProblem(answer);
        // A 429 says the same, and for how long.
        if (problem.isPresent() && answer.statusCode() != 429) {
            answer.body().close();
            throw new Failure(problem.get());
        }
        if (answer.statusCode() / 100 != 2) {
            if (answer.statusCode() == 413
                    && !answer.headers().firstValue("Content-Type").orElse("").contains("json")) {
                throw new Failure("A proxy in front of " + url
                        + " refuses a body of this size. Its operator must raise that limit");
            }
            String detail = parsed(answer.body().readAllBytes())
                    .path("detail")
                    .asText(url + " answered " + answer.statusCode());
            throw new Failure(
                    answer.statusCode() == 401 && token.isEmpty() ? "This needs a token. Set NUTHATCH_TOKEN" : detail);
        }
        return answer.body();
    }

    private Optional<String> tokenProblem(HttpResponse<InputStream> answer) {
        return answer.headers().firstValue(TOKEN_PROBLEM).filter(unused -> strict);
    }

    private static boolean hasHost(String url) {
        try {
            URI parsed = new URI(url);
            return parsed.getHost() != null && parsed.getPort() <= 0xffff;
        } catch (URISyntaxException e) {
            return false;
        }
    }

    private JsonNode parsed(byte[] json) {
        try {
            return Json.read(json, JsonNode.class);
        } catch (UncheckedIOException e) {
            throw new Failure("What answers at " + url + " is not a Nuthatch registry");
        }
    }
}
