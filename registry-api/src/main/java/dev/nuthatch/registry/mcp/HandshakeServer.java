package dev.nuthatch.registry.mcp;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import io.modelcontextprotocol.common.McpTransportContext;
import io.modelcontextprotocol.json.McpJsonMapper;
import io.modelcontextprotocol.json.schema.JsonSchemaValidator;
import io.modelcontextprotocol.server.McpServer;
import io.modelcontextprotocol.server.McpStatelessServerFeatures.SyncToolSpecification;
import io.modelcontextprotocol.server.McpStatelessServerHandler;
import io.modelcontextprotocol.spec.McpSchema;
import io.modelcontextprotocol.spec.McpStatelessServerTransport;
import io.modelcontextprotocol.spec.ProtocolVersions;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Mono;

/** The SDK's server for the revisions of 2025, in which a client starts with {@code initialize}. */
final class HandshakeServer {
    /** The latest last: the SDK offers that one to a client whose own it does not know. */
    static final List<String> VERSIONS =
            List.of(ProtocolVersions.MCP_2025_03_26, ProtocolVersions.MCP_2025_06_18, ProtocolVersions.MCP_2025_11_25);

    /** Receives the handler that the SDK builds. */
    private static final class Transport implements McpStatelessServerTransport {
        private @Nullable McpStatelessServerHandler handler;

        @Override
        public void setMcpHandler(McpStatelessServerHandler built) {
            handler = built;
        }

        @Override
        public Mono<Void> closeGracefully() {
            return Mono.empty();
        }

        @Override
        public List<String> protocolVersions() {
            return VERSIONS;
        }
    }

    private final McpJsonMapper mapper;
    private final McpStatelessServerHandler handler;

    HandshakeServer(Answers answers, McpJsonMapper mapper, JsonSchemaValidator validator) {
        this.mapper = mapper;
        Transport transport = new Transport();
        McpServer.sync(transport)
                .serverInfo(mapper.convertValue(Protocol.SERVER, McpSchema.Implementation.class))
                .instructions(Tool.INSTRUCTIONS)
                .capabilities(
                        McpSchema.ServerCapabilities.builder().tools(false).build())
                .jsonMapper(mapper)
                .jsonSchemaValidator(validator)
                .validateToolInputs(true)
                // Tools must run on the request's thread, which knows the caller.
                .immediateExecution(true)
                .tools(Stream.of(Tool.values())
                        .map(tool -> new SyncToolSpecification(
                                mapper.convertValue(tool.definition(), McpSchema.Tool.class),
                                (context, call) -> result(answers.call(tool, call.arguments()))))
                        .toList())
                .build();
        this.handler = requireNonNull(transport.handler);
    }

    Reply answer(JsonNode message) {
        McpSchema.JSONRPCRequest request = mapper.convertValue(message, McpSchema.JSONRPCRequest.class);
        if (!hasValidParams(request, message.path("params"))) {
            return Reply.error(
                    200,
                    message.get("id"),
                    McpSchema.ErrorCodes.INVALID_PARAMS,
                    "The params are not those of " + request.method());
        }
        return new Reply(
                200, handler.handleRequest(McpTransportContext.EMPTY, request).block());
    }

    /** The SDK would take wrong ones for a fault of its own. */
    private boolean hasValidParams(McpSchema.JSONRPCRequest request, JsonNode params) {
        try {
            return switch (request.method()) {
                case McpSchema.METHOD_INITIALIZE ->
                    params.path("protocolVersion").isTextual()
                            && mapper.convertValue(params, McpSchema.InitializeRequest.class) != null;
                case McpSchema.METHOD_TOOLS_CALL ->
                    params.path("name").isTextual()
                            && mapper.convertValue(params, McpSchema.CallToolRequest.class) != null;
                default -> true;
            };
        } catch (IllegalArgumentException malformed) {
            return false;
        }
    }

    private static McpSchema.CallToolResult result(Answers.Result result) {
        return McpSchema.CallToolResult.builder()
                .addTextContent(result.text())
                .isError(result.isError())
                .build();
    }
}
