package dev.nuthatch.registry.web;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.nuthatch.common.diagnostic.LibraryException;
import dev.nuthatch.common.json.Json;
import io.vertx.core.http.HttpServerRequest;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.sql.SQLException;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jboss.logging.Logger;
import org.jboss.resteasy.reactive.server.ServerExceptionMapper;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;

/** Gives every error one form: RFC 9457, or the form that git or npm shows to its user. */
public class ProblemMappers {
    private static final Logger LOG = Logger.getLogger(ProblemMappers.class);
    private static final Pattern BAD_ESCAPE = Pattern.compile("%00|%(?!\\p{XDigit}{2})");

    /** PostgreSQL takes no NUL in text, and no name has one. */
    @ServerRequestFilter(preMatching = true)
    public Optional<Response> refuseMalformedUrl(HttpServerRequest request) {
        return BAD_ESCAPE.matcher(request.uri()).find()
                ? Optional.of(answer(
                        request,
                        Response.Status.BAD_REQUEST,
                        "The URL has a NUL or a % that is not followed by two hex digits"))
                : Optional.empty();
    }

    @ServerExceptionMapper
    public Response problem(Problem problem, HttpServerRequest request) {
        return answer(request, problem.status(), String.valueOf(problem.getMessage()));
    }

    /** What was sent is not a package or a library. */
    @ServerExceptionMapper
    public Response unusable(LibraryException fault, HttpServerRequest request) {
        return answer(request, Response.Status.BAD_REQUEST, String.valueOf(fault.getMessage()));
    }

    @ServerExceptionMapper
    public Response unmatched(WebApplicationException refusal, HttpServerRequest request) {
        Response.StatusType status = refusal.getResponse().getStatusInfo();
        return answer(request, status, status.getReasonPhrase() + ": " + request.method() + " " + request.path());
    }

    @ServerExceptionMapper
    public Response unexpected(RuntimeException fault, HttpServerRequest request) {
        LOG.errorf(fault, "%s %s failed", request.method(), request.path());
        if (Stream.iterate((Throwable) fault, Objects::nonNull, Throwable::getCause)
                .anyMatch(cause -> cause instanceof SQLException sql
                        && String.valueOf(sql.getSQLState()).matches("08.*|57P.*"))) {
            return answer(
                    request, Response.Status.SERVICE_UNAVAILABLE, "The database cannot be reached. Try again shortly");
        }
        return answer(
                request,
                Response.Status.INTERNAL_SERVER_ERROR,
                "The request failed. The cause is in the log of registry-api");
    }

    private static Response answer(HttpServerRequest request, Response.StatusType status, String detail) {
        Response.ResponseBuilder response = Response.status(status);
        if (status.getStatusCode() == Response.Status.UNAUTHORIZED.getStatusCode()) {
            response.header("WWW-Authenticate", "Basic realm=\"Nuthatch\"");
        }
        if (request.path().startsWith("/git/")) {
            return response.type("text/plain; charset=utf-8")
                    .entity(detail + "\n")
                    .build();
        } else if (request.path().startsWith("/npm/")) {
            return response.type(MediaType.APPLICATION_JSON)
                    .entity(Json.bytes(Map.of("error", detail)))
                    .build();
        }
        if (String.valueOf(request.getHeader("Accept")).contains("text/html")
                && !request.path().startsWith("/api/")) {
            // Not 401, for which a browser would ask for a password itself.
            int code = status.getStatusCode() == 401 ? 403 : status.getStatusCode();
            return Html.page(
                            request,
                            "problem",
                            status.getReasonPhrase(),
                            Map.of("detail", detail, "offerSignIn", code == 403 || code == 404))
                    .status(code)
                    .build();
        }
        ObjectNode problem = Json.object()
                .put("type", "about:blank")
                .put("title", status.getReasonPhrase())
                .put("status", status.getStatusCode())
                .put("detail", detail);
        return response.type("application/problem+json")
                .entity(Json.bytes(problem))
                .build();
    }
}
