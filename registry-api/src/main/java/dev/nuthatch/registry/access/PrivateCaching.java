package dev.nuthatch.registry.access;

import static java.util.Objects.requireNonNullElse;

import dev.nuthatch.registry.web.Etags;
import io.vertx.core.http.HttpServerRequest;
import jakarta.ws.rs.container.ContainerResponseContext;
import org.jboss.resteasy.reactive.server.ServerResponseFilter;

/** Keeps what was read with a token or a session out of shared caches. */
public class PrivateCaching {
    public static boolean hasCredentials(HttpServerRequest request) {
        return Credentials.mayBeIn(request);
    }

    @ServerResponseFilter
    public void mark(ContainerResponseContext response, HttpServerRequest request) {
        String policy = requireNonNullElse(response.getHeaderString("Cache-Control"), Etags.CHECK_FIRST);
        if (hasCredentials(request)) {
            response.getHeaders().putSingle("Cache-Control", "private, " + policy);
        }
    }
}
