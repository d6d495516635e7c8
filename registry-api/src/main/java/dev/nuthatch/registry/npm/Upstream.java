package dev.nuthatch.registry.npm;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.nuthatch.common.json.Json;
import dev.nuthatch.registry.setup.RegistrySettings;
import dev.nuthatch.registry.web.Problem;
import dev.nuthatch.registry.web.PublicUrls;
import io.vertx.core.http.HttpServerRequest;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.StreamingOutput;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.Base64;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.jboss.logging.Logger;

/** The operator's registry for every other package. It gets the operator's credential, and never a client's. */
@Singleton
class Upstream {
    private static final Logger LOG = Logger.getLogger(Upstream.class);
    private static final JsonFactory JSON = new JsonFactory();
    private static final int MOST_REDIRECTS = 5;

    private final RegistrySettings settings;
    /** With its last slash and without a password. */
    private final Optional<String> base;

    private final HttpClient http = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .connectTimeout(Duration.ofSeconds(5))
            .build();

    Upstream(RegistrySettings settings) {
        this.settings = settings;
        this.base = settings.npmUpstream()
                .map(url -> url.toString().replaceFirst("//[^/]*@", "//").replaceFirst("/*$", "/"));
    }

    /** Empty if there is no upstream, or it has nothing at the path. */
    Optional<Response> read(String path, HttpServerRequest request) {
        if (base.isEmpty()) {
            return Optional.empty();
        }
        URI url = URI.create(base.get() + path);
        HttpResponse<InputStream> answer;
        try {
            answer = get(url, request, MOST_REDIRECTS);
            if (answer.statusCode() != 200) {
                answer.body().close();
            }
        } catch (IOException e) {
            // The client may have a proxy or a certificate that we lack.
            LOG.warnf("The upstream registry could not be reached, so the client is sent there: %s", e);
            return Optional.of(Response.temporaryRedirect(url).build());
        }
        String ownBase = PublicUrls.of(settings, request).npm();
        StreamingOutput body = out -> {
            try (InputStream in = decoded(answer)) {
                if (path.endsWith(".tgz")) {
                    in.transferTo(out);
                } else {
                    copyWithOwnTarballs(in, out, ownBase);
                }
            }
        };
        return switch (answer.statusCode()) {
            case 200 ->
                Optional.of(Response.ok(
                                body,
                                path.endsWith(".tgz") ? MediaType.APPLICATION_OCTET_STREAM : MediaType.APPLICATION_JSON)
                        .header("ETag", answer.headers().firstValue("ETag").orElse(null))
                        .header("Cache-Control", "max-age=300")
                        .header("Vary", "Accept")
                        .build());
            case 304 -> Optional.of(Response.notModified().build());
            case 404 -> Optional.empty();
            default -> throw failure("answered " + answer.statusCode() + " for " + path);
        };
    }

    /** A registry that keeps no advisories is no fault, and npm shows the notice. One that is failing must not pass an audit. */
    Response audit(ObjectNode packages) {

        if (base.isPresent()) {
            try {
                HttpResponse<InputStream> answer =
                        send(requestFor(URI.create(base.get() + "-/npm/v1/security/advisories/bulk"))
                                .header("Content-Type", MediaType.APPLICATION_JSON)
                                .POST(HttpRequest.BodyPublishers.ofByteArray(Json.bytes(packages))));
                try (InputStream in = decoded(answer)) {
                    if (answer.statusCode() == 200) {
                        return Response.ok(in.readAllBytes(), MediaType.APPLICATION_JSON)
                                .build();
                    } else if (answer.statusCode() == 429
                            || (answer.statusCode() >= 500 && answer.statusCode() != 501)) {
                        throw failure("answered " + answer.statusCode() + " to the audit");
                    }
                }
            } catch (IOException e) {
                throw failure("could not be reached");
            }
        }
        return Response.ok("{}".getBytes(UTF_8), MediaType.APPLICATION_JSON)
                .header("npm-notice", "Nothing was audited: Nuthatch has no upstream registry that gives advisories")
                .build();
    }

    private HttpResponse<InputStream> get(URI url, HttpServerRequest client, int redirects) throws IOException {
        HttpRequest.Builder request = requestFor(url);
        Stream.of("Accept", "If-None-Match")
                .forEach(name -> client.headers().getAll(name).stream()
                        .filter(value -> value.matches("\\p{Print}+"))
                        .forEach(value -> request.header(name, value)));
        HttpResponse<InputStream> answer = send(request);
        Optional<String> location = answer.headers().firstValue("Location");
        if (answer.statusCode() / 100 != 3 || location.isEmpty() || redirects == 0) {
            return answer;
        }
        answer.body().close();
        return get(url.resolve(location.get()), client, redirects - 1);
    }

    private HttpRequest.Builder requestFor(URI url) {
        HttpRequest.Builder request =
                HttpRequest.newBuilder(url).timeout(Duration.ofSeconds(60)).header("Accept-Encoding", "gzip");
        settings.npmUpstreamToken()
                .map(token -> "Bearer " + token)
                .or(() -> settings.npmUpstream()
                        .map(URI::getUserInfo)
                        .map(user -> "Basic " + Base64.getEncoder().encodeToString(user.getBytes(UTF_8))))
                .filter(credential -> url.toString().startsWith(base.orElseThrow()))
                .ifPresent(credential -> request.header("Authorization", credential));
        return request;
    }

    private HttpResponse<InputStream> send(HttpRequest.Builder request) throws IOException {
        try {
            return http.send(request.build(), HttpResponse.BodyHandlers.ofInputStream());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException();
        }
    }

    private static InputStream decoded(HttpResponse<InputStream> answer) throws IOException {
        return answer.headers().allValues("Content-Encoding").contains("gzip")
                ? new GZIPInputStream(answer.body())
                : answer.body();
    }

    /** Token by token, because a packument can have a hundred megabytes. */
    private void copyWithOwnTarballs(InputStream in, OutputStream out, String ownBase) throws IOException {
        try (JsonParser parser = JSON.createParser(in);
                JsonGenerator generator = JSON.createGenerator(out)
                        .disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET)
                        .disable(JsonGenerator.Feature.AUTO_CLOSE_JSON_CONTENT)) {
            for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
                if (token == JsonToken.VALUE_STRING
                        && "tarball".equals(parser.currentName())
                        && parser.getText().contains("/-/")) {
                    generator.writeString(parser.getText().replace(base.orElseThrow(), ownBase));
                } else {
                    generator.copyCurrentEvent(parser);
                }
            }
        }
    }

    private static Problem failure(String what) {
        return new Problem(Response.Status.BAD_GATEWAY, "The upstream npm registry " + what);
    }
}
