package dev.nuthatch.registry.hot;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.nuthatch.common.blob.Gzip;
import dev.nuthatch.registry.access.PrivateCaching;
import dev.nuthatch.registry.library.Changes;
import io.vertx.core.MultiMap;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.http.HttpServerResponse;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import jakarta.ws.rs.container.ContainerResponseContext;
import java.time.Duration;
import java.util.List;
import java.util.OptionalLong;
import java.util.regex.Pattern;
import org.jboss.resteasy.reactive.server.ServerResponseFilter;
import org.jspecify.annotations.Nullable;

/**
 * Repeats an answer from the event loop, with no query, and compressed only once. It keeps only what was given to a
 * request with no token, which anyone may see.
 */
@Singleton
public class HotAnswers {
    private static final Pattern PATHS =
            Pattern.compile("/(npm|cdn|docs)/.*|/api/v1/libraries/[^/]+/versions/[^/]+/components/.*");
    /** All that an answer depends on, besides its URL. */
    private static final List<String> ASKED_WITH = List.of(
            "Host",
            "Accept",
            "npm-command",
            "Forwarded",
            "X-Forwarded-Proto",
            "X-Forwarded-Host",
            "X-Forwarded-Port",
            "X-Forwarded-Prefix");

    private static final String PENDING = HotAnswers.class.getName();
    private static final int MOST_BYTES = 48 << 20;
    private static final int LARGEST = 2 << 20;
    private static final int OVERHEAD = 2000;

    private record Key(String request, long stamp) {}

    private record Answer(
            MultiMap headers,
            String etag,
            Buffer plain,
            @Nullable Buffer zipped) {}

    private final Changes changes;
    private final Cache<Key, Answer> answers = Caffeine.newBuilder()
            .maximumWeight(MOST_BYTES)
            .weigher((Key key, Answer answer) ->
                    2 * answer.plain().length() + key.request().length() + OVERHEAD)
            .expireAfterWrite(Duration.ofMinutes(1))
            .build();

    HotAnswers(Changes changes) {
        this.changes = changes;
    }

    void route(@Observes Router router) {
        router.route().handler(this::repeatOrPassOn);
    }

    @ServerResponseFilter
    public void keep(ContainerResponseContext response, RoutingContext context) {
        Key key = context.get(PENDING);
        String etag = response.getHeaderString("ETag");
        if (key != null
                && etag != null
                && !String.valueOf(response.getHeaderString("Cache-Control")).contains("private")
                && response.getStatus() == 200
                && response.getEntity() instanceof byte[] body
                && body.length <= LARGEST) {
            MultiMap headers = MultiMap.caseInsensitiveMultiMap();
            response.getStringHeaders().forEach(headers::set);
            headers.add("Vary", "Accept-Encoding");
            boolean text = String.valueOf(headers.get("Content-Type")).matches("text/.*|.*(json|svg).*");
            answers.put(
                    key,
                    new Answer(
                            headers,
                            etag.substring("W/".length()),
                            Buffer.buffer(body),
                            text ? Buffer.buffer(Gzip.of(body)) : null));
        }
    }

    private void repeatOrPassOn(RoutingContext context) {
        HttpServerRequest request = context.request();
        OptionalLong stamp = changes.stamp();
        if (stamp.isEmpty()
                || !request.method().equals(HttpMethod.GET)
                || PrivateCaching.hasCredentials(request)
                || !PATHS.matcher(request.path()).matches()) {
            context.next();
            return;
        }
        StringBuilder asked = new StringBuilder(request.uri()).append('\n').append(request.authority());
        ASKED_WITH.forEach(name -> asked.append('\n')
                .append(request.headers().getAll(name).stream()
                        .map(value -> "\r" + value)
                        .toList()));
        Key key = new Key(asked.toString(), stamp.getAsLong());
        Answer answer = answers.getIfPresent(key);
        if (answer == null) {
            context.put(PENDING, key).next();
            return;
        }
        HttpServerResponse response = context.response();
        response.headers().addAll(answer.headers());
        if (String.valueOf(request.getHeader("If-None-Match")).contains(answer.etag())) {
            response.setStatusCode(304).end();
        } else if (answer.zipped() != null
                && String.valueOf(request.getHeader("Accept-Encoding")).contains("gzip")) {
            response.putHeader("Content-Encoding", "gzip").end(answer.zipped());
        } else {
            response.end(answer.plain());
        }
    }
}
