package dev.nuthatch.registry.mcp;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import io.modelcontextprotocol.common.McpTransportContext;
import io.modelcontextprotocol.json.McpJsonMapper;
import io.modelcontextprotocol.json.schema.JsonSchemaValidator;
import io.modelcontextprotocol.modern.JsonRpc;
import io.modelcontextprotocol.modern.McpSchema;
import io.modelcontextprotocol.modern.server.McpHeaders;
import io.modelcontextprotocol.modern.server.McpRequestContext;
import io.modelcontextprotocol.modern.server.McpServer;
import io.modelcontextprotocol.modern.server.McpSyncResponse;
import io.modelcontextprotocol.modern.server.McpTransportResponse;
import io.modelcontextprotocol.modern.server.feature.McpSyncTool;
import io.modelcontextprotocol.modern.server.feature.McpSyncToolRepository;
import io.modelcontextprotocol.modern.server.feature.ToolsFeature;
import io.modelcontextprotocol.modern.server.feature.ToolsPage;
import io.modelcontextprotocol.modern.server.transport.McpHeaderDecoder;
import io.modelcontextprotocol.spec.HttpHeaders;
import io.vertx.core.MultiMap;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The SDK's server for revision 2026-07-28, which has {@code server/discover} in place of a handshake. Each request
 * names its revision, and repeats some of its body in headers for proxies to route by.
 */
final class DiscoveryServer {
    static final List<String> VERSIONS = List.of("2026-07-28");

    /** The list of tools is the same for every caller, and changes only with Nuthatch. */
    private static final Duration LIST_LIFETIME = Duration.ofHours(1);

    private record Repository(Map<String, McpSyncTool> tools) implements McpSyncToolRepository {
        @Override
        public ToolsPage list(McpRequestContext context, @Nullable String cursor) {
            return ToolsPage.of(
                    tools.values().stream().map(McpSyncTool::definition).toList());
        }

        @Override
        public @Nullable McpSyncTool find(McpRequestContext context, String name) {
            return tools.get(name);
        }
    }

    private final McpJsonMapper mapper;
    private final McpServer server;

    DiscoveryServer(Answers answers, McpJsonMapper mapper, JsonSchemaValidator validator) {
        Map<String, McpSyncTool> tools = new LinkedHashMap<>();
        for (Tool tool : Tool.values()) {
            tools.put(
                    tool.key(),
                    McpSyncTool.of(
                            mapper.convertValue(tool.definition(), McpSchema.Tool.class),
                            (context, call) -> McpSyncResponse.result(result(answers.call(tool, call.arguments())))));
        }
        this.mapper = mapper;
        this.server = McpServer.builder()
                .serverInfo(Protocol.SERVER)
                .instructions(Tool.INSTRUCTIONS)
                .supportedVersions(VERSIONS)
                .jsonMapper(mapper)
                .feature(ToolsFeature.ofSync(
                        new Repository(tools),
                        mapper,
                        validator,
                        LIST_LIFETIME.toMillis(),
                        McpSchema.CacheScope.PUBLIC))
                .build();
    }

    static JsonNode versionIn(JsonNode message) {
        return message.at("/params/_meta").path(McpSchema.MetaKeys.PROTOCOL_VERSION);
    }

    Reply answer(JsonNode message, MultiMap headers) {
        Optional<String> wrong = wrongHeader(message, headers);
        if (wrong.isPresent()) {
            return Reply.error(
                    400,
                    message.get("id"),
                    McpSchema.ErrorCodes.HEADER_MISMATCH,
                    "The header " + wrong.get() + " is missing, or differs from the body");
        }
        // No tool asks for its arguments in headers. The blocking form runs tools on this thread, which knows the
        // caller.
        McpTransportResponse response = requireNonNull(server.handleBlocking(
                        McpTransportContext.create(Map.of(McpHeaders.TRANSPORT_CONTEXT_KEY, McpHeaders.NOT_MIRRORED)),
                        mapper.convertValue(message, JsonRpc.JSONRPCRequest.class))
                .block());
        if (response instanceof McpTransportResponse.Error failure) {
            return new Reply(statusOf(failure.response().error().code()), failure.response());
        }
        // No tool streams.
        return new Reply(200, ((McpTransportResponse.Result) response).response());
    }

    private static Optional<String> wrongHeader(JsonNode message, MultiMap headers) {
        Map<String, JsonNode> repeated = new LinkedHashMap<>();
        repeated.put(HttpHeaders.PROTOCOL_VERSION, versionIn(message));
        repeated.put("Mcp-Method", message.path("method"));
        if (message.path("method").asText().equals("tools/call")) {
            repeated.put("Mcp-Name", message.at("/params/name"));
        }
        // What the body lacks is for the SDK to report.
        return repeated.entrySet().stream()
                .filter(header -> header.getValue().isTextual()
                        && !says(
                                headers.getAll(header.getKey()),
                                header.getValue().asText()))
                .map(Map.Entry::getKey)
                .findFirst();
    }

    private static boolean says(List<String> header, String value) {
        try {
            return header.size() == 1 && value.equals(McpHeaderDecoder.decodeValue(header.get(0)));
        } catch (IllegalArgumentException notBase64) {
            return false;
        }
    }

    private static int statusOf(int code) {
        return switch (code) {
            case McpSchema.ErrorCodes.METHOD_NOT_FOUND -> 404;
            case McpSchema.ErrorCodes.INTERNAL_ERROR -> 200;
            default -> 400;
        };
    }

    private static McpSchema.CallToolResult result(Answers.Result result) {
        return McpSchema.CallToolResult.builder()
                .addContent(McpSchema.TextContent.builder(result.text()).build())
                .isError(result.isError())
                .build();
    }
}
