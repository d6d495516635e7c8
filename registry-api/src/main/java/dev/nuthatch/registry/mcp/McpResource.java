package dev.nuthatch.registry.mcp;

import static io.modelcontextprotocol.spec.McpSchema.ErrorCodes.INVALID_REQUEST;
import static java.util.Objects.requireNonNullElse;

import dev.nuthatch.common.json.Json;
import dev.nuthatch.registry.setup.RegistrySettings;
import dev.nuthatch.registry.web.Bodies;
import dev.nuthatch.registry.web.Problem;
import io.vertx.core.http.HttpServerRequest;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.InputStream;
import java.util.Optional;
import org.eclipse.microprofile.openapi.annotations.Operation;

/** The Model Context Protocol over streamable HTTP. Every answer is one JSON body, and there are no sessions. */
@Path("/mcp")
public class McpResource {
    /** Holds the longest snippet even if each of its characters is escaped. */
    private static final int LARGEST_BODY_KIB = 512;

    private final RegistrySettings settings;
    private final Protocol protocol;

    McpResource(RegistrySettings settings, Tools tools) {
        this.settings = settings;
        this.protocol = new Protocol(tools);
    }

    @POST
    @Operation(summary = "The Model Context Protocol: takes a JSON-RPC message")
    public Response post(HttpServerRequest request, InputStream body) {
        byte[] message;
        try {
            message = Bodies.read(body, LARGEST_BODY_KIB);
        } catch (Problem unread) {
            return respond(refusal(unread.status().getStatusCode(), String.valueOf(unread.getMessage())));
        }
        return respond(wrongOrigin(request)
                .or(() -> wrongMediaType(request))
                .orElseGet(() -> protocol.answer(message, request.headers())));
    }

    /** A client asks this way for a stream of the server's own messages. */
    @GET
    @Operation(hidden = true)
    public Response listen(HttpServerRequest request) {
        return onlyPost(request);
    }

    /** A client ends its session this way. */
    @DELETE
    @Operation(hidden = true)
    public Response endSession(HttpServerRequest request) {
        return onlyPost(request);
    }

    private Response onlyPost(HttpServerRequest request) {
        Reply reply = wrongOrigin(request)
                .orElseGet(() -> refusal(405, "This MCP server has no event stream and no sessions. Send a POST"));
        return Response.fromResponse(respond(reply)).allow("POST").build();
    }

    private Optional<Reply> wrongOrigin(HttpServerRequest request) {
        return Optional.ofNullable(request.getHeader("Origin"))
                .filter(origin -> !Origins.isOwn(origin, settings.publicUrl(), request.getHeader("Host")))
                .map(origin -> refusal(403, "Pages of other sites may not call this MCP server"));
    }

    private static Optional<Reply> wrongMediaType(HttpServerRequest request) {
        if (!String.valueOf(request.getHeader("Content-Type")).matches("(?i)application/json\\s*(;.*)?")) {
            return Optional.of(refusal(415, "The Content-Type must be application/json"));
        }
        String accepted = requireNonNullElse(request.getHeader("Accept"), "*/*");
        return accepted.matches("(?i).*(application/json|application/\\*|\\*/\\*).*")
                ? Optional.empty()
                : Optional.of(refusal(406, "Accept must include application/json"));
    }

    private static Reply refusal(int status, String message) {
        return Reply.error(status, null, INVALID_REQUEST, message);
    }

    private static Response respond(Reply reply) {
        Object body = reply.body();
        Response.ResponseBuilder response = Response.status(reply.status());
        return (body == null
                        ? response
                        : response.type(MediaType.APPLICATION_JSON).entity(Json.bytes(body)))
                .build();
    }
}
