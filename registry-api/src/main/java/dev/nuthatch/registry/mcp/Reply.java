package dev.nuthatch.registry.mcp;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.nuthatch.common.json.Json;
import org.jspecify.annotations.Nullable;

/**
 * The answer to one POST.
 *
 * @param body a JSON-RPC response, or a list of them; null if there is nothing to answer
 */
record Reply(int status, @Nullable Object body) {
    static final Reply ACCEPTED = new Reply(202, null);

    /** @param id null if the request's could not be read */
    static Reply error(int status, @Nullable JsonNode id, int code, String message) {
        ObjectNode response = Json.object().put("jsonrpc", "2.0").set("id", id);
        response.putObject("error").put("code", code).put("message", message);
        return new Reply(status, response);
    }
}
