package dev.nuthatch.registry.mcp;

import static io.modelcontextprotocol.spec.McpSchema.ErrorCodes.INVALID_REQUEST;
import static io.modelcontextprotocol.spec.McpSchema.ErrorCodes.PARSE_ERROR;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.modelcontextprotocol.json.McpJsonMapper;
import io.modelcontextprotocol.json.jackson2.JacksonMcpJsonMapper;
import io.modelcontextprotocol.json.schema.JsonSchemaValidator;
import io.modelcontextprotocol.json.schema.jackson2.DefaultJsonSchemaValidator;
import io.modelcontextprotocol.modern.McpSchema;
import io.modelcontextprotocol.spec.HttpHeaders;
import io.modelcontextprotocol.spec.ProtocolVersions;
import io.vertx.core.MultiMap;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads a POST's JSON-RPC and passes it to the SDK's server for its revision of the protocol. The SDK's own transports
 * are servlets, which Quarkus REST does not run. Nothing is kept between requests, so any replica can answer.
 */
final class Protocol {
    /** The Maven version is not known inside a service, so this numbers the tools. Raise it when they change. */
    static final McpSchema.Implementation SERVER =
            new McpSchema.Implementation("nuthatch", "Nuthatch", "1.0.0", null, null, null);

    private static final int LARGEST_BATCH = 10;

    private final ObjectMapper json = new ObjectMapper().enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);
    private final HandshakeServer handshake;
    private final DiscoveryServer discovery;

    Protocol(Answers answers) {
        McpJsonMapper mapper = new JacksonMcpJsonMapper(new ObjectMapper());
        JsonSchemaValidator validator = new DefaultJsonSchemaValidator();
        this.handshake = new HandshakeServer(answers, mapper, validator);
        this.discovery = new DiscoveryServer(answers, mapper, validator);
    }

    Reply answer(byte[] body, MultiMap headers) {
        JsonNode message;
        try {
            message = json.readValue(body, JsonNode.class);
        } catch (IOException notJson) {
            return Reply.error(400, null, PARSE_ERROR, "The body is not JSON");
        }
        // The first revision of this transport had no such header.
        String version = requireNonNullElse(headers.get(HttpHeaders.PROTOCOL_VERSION), ProtocolVersions.MCP_2025_03_26);
        return message.isArray() ? batch(message, version, headers) : one(message, version, headers);
    }

    private Reply batch(JsonNode messages, String version, MultiMap headers) {
        if (!version.equals(ProtocolVersions.MCP_2025_03_26) || messages.isEmpty() || messages.size() > LARGEST_BATCH) {
            return Reply.error(
                    400,
                    null,
                    INVALID_REQUEST,
                    "Only revision 2025-03-26 has batches, and one holds 1 to " + LARGEST_BATCH + " messages");
        }
        List<Object> responses = messages.valueStream()
                .map(message -> one(message, version, headers).body())
                .filter(Objects::nonNull)
                .toList();
        return responses.isEmpty() ? Reply.ACCEPTED : new Reply(200, responses);
    }

    private Reply one(JsonNode message, String version, MultiMap headers) {
        JsonNode given = message.path("id");
        JsonNode id = given.isTextual() || (given.isIntegralNumber() && given.canConvertToLong()) ? given : null;
        String method = message.path("method").asText();
        boolean hasMethod = message.path("method").isTextual() && !method.isBlank();
        if (!"2.0".equals(message.path("jsonrpc").textValue())
                || (id == null && !given.isMissingNode())
                || !(hasMethod || message.has("result") || message.has("error"))) {
            return Reply.error(400, id, INVALID_REQUEST, "This is not a JSON-RPC 2.0 message");
        }
        // initialize agrees on a revision in its body, whatever the header says.
        boolean isHandshake = HandshakeServer.VERSIONS.contains(version) || method.equals("initialize");
        if (!isHandshake && !DiscoveryServer.VERSIONS.contains(version)) {
            return unsupported(id, version);
        }
        if (id == null || !hasMethod) {
            // There is no session for a notification to change, and no request of ours for a response to answer.
            return Reply.ACCEPTED;
        }
        // Some clients give null for each optional argument that the model left out.
        if (message.at("/params/arguments") instanceof ObjectNode arguments) {
            arguments.removeNulls();
        }
        return isHandshake && !DiscoveryServer.versionIn(message).isTextual()
                ? handshake.answer(message)
                : discovery.answer(message, headers);
    }

    private static Reply unsupported(@Nullable JsonNode id, String version) {
        Reply reply =
                Reply.error(400, id, McpSchema.ErrorCodes.UNSUPPORTED_PROTOCOL_VERSION, "Unsupported protocol version");
        if (reply.body() instanceof ObjectNode response) {
            ObjectNode data = response.withObject("/error/data").put("requested", version);
            Stream.concat(HandshakeServer.VERSIONS.stream(), DiscoveryServer.VERSIONS.stream())
                    .forEach(data.putArray("supported")::add);
        }
        return reply;
    }
}
