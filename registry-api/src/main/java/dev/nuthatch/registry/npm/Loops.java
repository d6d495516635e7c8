package dev.nuthatch.registry.npm;

import dev.nuthatch.registry.web.Problem;
import io.vertx.core.http.HttpServerRequest;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;
import org.jspecify.annotations.Nullable;

/**
 * Notices an upstream that leads back here, by whatever name and through however many registries. Each request that is
 * passed on gets this process's mark in {@code Via}, and one that arrives with the mark is refused.
 */
public class Loops {
    static final int STATUS = 508;

    private static final String MARK = "1.1 nuthatch-" + UUID.randomUUID();

    @ServerRequestFilter(preMatching = true)
    public void refuseOwnRequest(HttpServerRequest request) {
        if (request.headers().getAll("Via").stream().anyMatch(hops -> hops.contains(MARK))) {
            throw problem();
        }
    }

    /** For a request to the upstream, made for a client's request if there is one. */
    static String via(@Nullable HttpServerRequest client) {
        Stream<String> earlier = client == null ? Stream.empty() : client.headers().getAll("Via").stream();
        return Stream.concat(earlier.map(hops -> hops.replaceAll("\\P{Print}", "?")), Stream.of(MARK))
                .collect(Collectors.joining(", "));
    }

    static Problem problem() {
        return new Problem(
                STATUS,
                "Loop Detected",
                "The upstream npm registry leads back to Nuthatch itself. The operator must set NUTHATCH_NPM_UPSTREAM to another registry");
    }
}
