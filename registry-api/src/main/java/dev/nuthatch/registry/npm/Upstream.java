package dev.nuthatch.registry.npm;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.JsonNode;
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
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.Base64;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.zip.GZIPInputStream;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** The operator's registry for every other package. It gets the operator's credential, and never a client's. */
@Singleton
public class Upstream {
    private static final Logger LOG = Logger.getLogger(Upstream.class);
    private static final JsonFactory JSON = new JsonFactory();
    private static final int MOST_REDIRECTS = 5;
    private static final Duration PATIENCE = Duration.ofSeconds(60);
    /** After this, the stored copy is served. */
    private static final Duration REVALIDATING_PATIENCE = Duration.ofSeconds(10);
    /** Other libraries' builds wait to be published meanwhile. */
    private static final Duration CHECKING_PATIENCE = Duration.ofSeconds(15);
    /** What a registry that keeps no advisories answers to an audit. */
    private static final Set<Integer> NO_SUCH_ROUTE = Set.of(404, 405, 501);

    private final RegistrySettings settings;
    private final UpstreamCache cache;
    /** With its last slash and without a password. */
    private final Optional<String> base;

    private final HttpClient http = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .connectTimeout(Duration.ofSeconds(5))
            .build();

    Upstream(RegistrySettings settings, UpstreamCacheSettings caching) {
        this.settings = settings;
        this.base = settings.npmUpstream()
                .map(url -> url.toString().replaceFirst("//[^/]*@", "//").replaceFirst("/*$", "/"));
        this.cache = new UpstreamCache(
                caching.workDir()
                        .filter(unused -> caching.npmCacheMib() > 0)
                        .map(folder -> new UpstreamCopies(folder.resolve("upstream"), caching.npmCacheMib() << 20))
                        .orElse(null),
                settings.npmUpstream().map(URI::toString).orElse("") + " "
                        + settings.npmUpstreamToken().orElse(""));
    }

    /** Empty if there is no upstream, or it has nothing at the path. */
    Optional<Response> read(String path, HttpServerRequest request) {
        if (base.isEmpty()) {
            return Optional.empty();
        }
        String ownBase = PublicUrls.of(settings, request).npm();
        // Here a redirect would loop in the client, where no mark can show it.
        if (ownBase.equalsIgnoreCase(base.get())) {
            throw Loops.problem();
        }
        URI url = URI.create(base.get() + path);
        String known = String.join(", ", request.headers().getAll("If-None-Match"));
        UpstreamCache.Answer answer;
        try {
            answer = cache.read(
                    path,
                    String.valueOf(request.getHeader("Accept")).contains(Packument.ABBREVIATED),
                    known,
                    (headers, hasCopy) -> get(url, next -> passedOn(next, request, headers, hasCopy), MOST_REDIRECTS));
        } catch (IOException e) {
            // The client may have a proxy or a certificate that we lack.
            LOG.warnf("The upstream registry could not be reached, so the client is sent there: %s", e);
            return Optional.of(Response.temporaryRedirect(url).build());
        }
        UpstreamCopies.Copy copy = answer.copy();
        if (copy == null) {
            return switch (answer.status()) {
                case 304 -> Optional.of(Response.notModified().build());
                case 404 -> Optional.empty();
                default -> throw failure("answered " + answer.status() + " for " + path);
            };
        }
        String etag = copy.head().etag();
        boolean unchanged = !etag.isEmpty() && known.contains(etag);
        if (unchanged) {
            copy.close();
        }
        return Optional.of((unchanged ? Response.notModified() : found(copy, path.endsWith(".tgz"), ownBase))
                .header("ETag", etag.isEmpty() ? null : etag)
                .header("Cache-Control", answer.source() == UpstreamCache.Source.STALE ? "no-cache" : "max-age=300")
                .header("Cache-Status", "nuthatch; " + answer.source().status)
                .header("Vary", "Accept")
                .build());
    }

    /** A copy has the upstream's own URLs, so that what one request says of this registry's address reaches no other. */
    private Response.ResponseBuilder found(UpstreamCopies.Copy copy, boolean tarball, String ownBase) {
        StreamingOutput body = out -> {
            try (copy;
                    InputStream in = copy.body()) {
                if (tarball) {
                    in.transferTo(out);
                } else {
                    copyWithOwnTarballs(in, out, ownBase);
                }
            }
        };
        return Response.ok(body, tarball ? MediaType.APPLICATION_OCTET_STREAM : MediaType.APPLICATION_JSON);
    }

    /** Whether a library may take a name without hiding a package of the upstream's. With no upstream there is none to hide. It is asked each time, and never the cache. */
    public NameCheck check(String name) {
        if (base.isEmpty()) {
            return NameCheck.FREE;
        }
        try {
            HttpResponse<InputStream> answer = get(
                    URI.create(base.get() + NpmPath.escaped(name)),
                    url -> requestFor(url, null)
                            .timeout(CHECKING_PATIENCE)
                            .header("Accept", Packument.ABBREVIATED + ", */*"),
                    MOST_REDIRECTS);
            answer.body().close();
            return switch (answer.statusCode()) {
                case 200 -> NameCheck.TAKEN;
                case 404 -> NameCheck.FREE;
                default -> NameCheck.failed("it answered " + answer.statusCode());
            };
        } catch (IOException | IllegalArgumentException e) {
            LOG.warnf("The upstream registry could not be asked about a name: %s", e);
            return NameCheck.failed("it could not be reached");
        } catch (Problem e) {
            return NameCheck.failed(String.valueOf(e.getMessage()));
        }
    }

    /** The registry's URL, with its last slash. */
    String requireBase() {
        return base.orElseThrow(() -> new Problem(
                Response.Status.CONFLICT,
                "There is no upstream npm registry to import from. The operator must set NUTHATCH_NPM_UPSTREAM"));
    }

    /** The body at one of the registry's URLs, for Nuthatch's own use. Empty if there is nothing. */
    Optional<InputStream> open(URI url, boolean tarball) throws IOException {
        HttpResponse<InputStream> answer = get(
                url,
                // Some servers call a tarball's own compression the encoding of the answer, if they may.
                next -> requestFor(next, null).setHeader("Accept-Encoding", tarball ? "identity" : "gzip"),
                MOST_REDIRECTS);
        if (answer.statusCode() == 200) {
            return Optional.of(tarball ? answer.body() : decoded(answer));
        }
        answer.body().close();
        if (answer.statusCode() == 404) {
            return Optional.empty();
        }
        throw failure("answered " + answer.statusCode());
    }

    /** Each package's advisories. Empty if there is no upstream that keeps any; one that fails must not pass an audit, and throws. */
    Optional<ObjectNode> advisories(ObjectNode versionsByName, HttpServerRequest client) {
        if (base.isEmpty()) {
            return Optional.empty();
        }
        try {
            HttpResponse<InputStream> answer =
                    send(requestFor(URI.create(base.get() + "-/npm/v1/security/advisories/bulk"), client)
                            .header("Content-Type", MediaType.APPLICATION_JSON)
                            .POST(HttpRequest.BodyPublishers.ofByteArray(Json.bytes(versionsByName))));
            int status = answer.statusCode();
            if (status != 200) {
                answer.body().close();
                if (NO_SUCH_ROUTE.contains(status)) {
                    return Optional.empty();
                }
                throw failure("answered " + status + " to the audit"
                        + (status == 401 || status == 403
                                ? ". The operator must check NUTHATCH_NPM_UPSTREAM_TOKEN"
                                : ""));
            }
            try (InputStream in = decoded(answer)) {
                return Optional.of(advisoriesIn(in.readAllBytes()));
            }
        } catch (IOException e) {
            throw failure("could not be reached");
        }
    }

    private static ObjectNode advisoriesIn(byte[] answer) {
        try {
            if (Json.read(answer, JsonNode.class) instanceof ObjectNode found
                    && found.valueStream().allMatch(JsonNode::isArray)) {
                return found;
            }
        } catch (UncheckedIOException e) {
            LOG.debug("The answer to an audit is not JSON", e);
        }
        throw failure("answered the audit with something other than advisories");
    }

    private HttpResponse<InputStream> get(URI url, Function<URI, HttpRequest.Builder> request, int redirects)
            throws IOException {
        HttpResponse<InputStream> answer = send(request.apply(url));
        Optional<String> location = answer.headers().firstValue("Location");
        if (answer.statusCode() / 100 != 3 || location.isEmpty() || redirects == 0) {
            return answer;
        }
        answer.body().close();
        try {
            return get(url.resolve(location.get()), request, redirects - 1);
        } catch (IllegalArgumentException e) {
            throw failure("redirected to something that is not an HTTP URL");
        }
    }

    private HttpRequest.Builder passedOn(
            URI url, HttpServerRequest client, Map<String, String> headers, boolean hasCopy) {
        HttpRequest.Builder request = requestFor(url, client).timeout(hasCopy ? REVALIDATING_PATIENCE : PATIENCE);
        headers.forEach(request::header);
        return request;
    }

    private HttpRequest.Builder requestFor(URI url, @Nullable HttpServerRequest client) {
        HttpRequest.Builder request = HttpRequest.newBuilder(url)
                .timeout(PATIENCE)
                .header("Accept-Encoding", "gzip")
                .header("Via", Loops.via(client));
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
            HttpResponse<InputStream> answer = http.send(request.build(), HttpResponse.BodyHandlers.ofInputStream());
            if (answer.statusCode() == Loops.STATUS) {
                answer.body().close();
                throw Loops.problem();
            }
            return answer;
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

    static Problem failure(String what) {
        return new Problem(Response.Status.BAD_GATEWAY, "The upstream npm registry " + what);
    }
}
