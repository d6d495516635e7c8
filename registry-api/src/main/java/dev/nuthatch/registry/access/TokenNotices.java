package dev.nuthatch.registry.access;

import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.container.ContainerResponseContext;
import org.jboss.resteasy.reactive.server.ServerResponseFilter;

/**
 * Tells a client that its token is wrong, in a header. A public route still answers it as it would a stranger, since
 * programs with a stale token rely on that.
 */
public class TokenNotices {
    private static final String HEADER = "Nuthatch-Token-Problem";

    static void note(RoutingContext context, String reason) {
        context.put(HEADER, reason);
    }

    @ServerResponseFilter
    public void add(ContainerResponseContext response, RoutingContext context) {
        String reason = context.get(HEADER);
        if (reason != null) {
            response.getHeaders().putSingle(HEADER, reason);
            // npm prints this one, and would otherwise say only that a private package is not found.
            if (response.getStatus() >= 400 && context.request().path().startsWith("/npm/")) {
                response.getHeaders().putSingle("npm-notice", reason);
            }
        }
    }
}
