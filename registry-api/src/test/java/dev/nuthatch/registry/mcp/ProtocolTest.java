package dev.nuthatch.registry.mcp;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.nuthatch.common.json.Json;
import dev.nuthatch.registry.web.Problem;
import io.vertx.core.MultiMap;
import java.net.URI;
import java.util.Collections;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ProtocolTest {
    private static final String VERSION = "MCP-Protocol-Version";
    private static final String PING = "{'jsonrpc':'2.0','id':1,'method':'ping'}";
    private static final String META = "'_meta':{'io.modelcontextprotocol/protocolVersion':'2026-07-28',"
            + "'io.modelcontextprotocol/clientCapabilities':{}}";

    /** Answers with the library's name and its own thread's, and fails for two names. */
    private static final Protocol PROTOCOL = new Protocol((tool, arguments) -> {
        String library = arguments.required(Parameter.LIBRARY);
        return switch (library) {
            case "absent" -> throw Problem.notFound("No such library");
            case "faulty" -> throw new IllegalStateException("a secret");
            default -> library + " on " + Thread.currentThread().getName();
        };
    });

    private record Seen(int status, JsonNode body) {
        int code() {
            return body.at("/error/code").asInt();
        }

        String text() {
            return body.at("/result/content/0/text").asText();
        }
    }

    private static Seen post(String message, String... headers) {
        MultiMap map = MultiMap.caseInsensitiveMultiMap();
        for (int i = 0; i < headers.length; i += 2) {
            map.add(headers[i], headers[i + 1]);
        }
        Reply reply = PROTOCOL.answer(message.replace('\'', '"').getBytes(UTF_8), map);
        return new Seen(
                reply.status(), Json.read(reply.body() == null ? "null" : Json.text(reply.body()), JsonNode.class));
    }

    private static String request(String method, String params) {
        return "{'jsonrpc':'2.0','id':'a','method':'" + method + "','params':{" + params + "}}";
    }

    private static Seen call(String revision, String tool, String arguments) {
        String params = "'name':'" + tool + "','arguments':{" + arguments + "}";
        return post(
                request("tools/call", revision.startsWith("2026") ? params + "," + META : params),
                VERSION,
                revision,
                "Mcp-Method",
                "tools/call",
                "Mcp-Name",
                tool);
    }

    @ParameterizedTest
    @CsvSource({"2025-03-26,2025-03-26", "2025-11-25,2025-11-25", "2024-11-05,2025-11-25", "2099-01-01,2025-11-25"})
    void initializeAgreesOnARevision(String asked, String agreed) {
        JsonNode result = post(
                        request(
                                "initialize",
                                "'protocolVersion':'" + asked
                                        + "','capabilities':{},'clientInfo':{'name':'a','version':'1'}"),
                        VERSION,
                        asked)
                .body()
                .path("result");

        assertThat(result.path("protocolVersion").asText()).isEqualTo(agreed);
        assertThat(result.path("capabilities").has("tools")).isTrue();
        assertThat(result.path("instructions").asText()).contains("check_snippet");
    }

    @ParameterizedTest
    @ValueSource(strings = {"2025-06-18", "2026-07-28"})
    void aToolRunsOnTheRequestsThreadAndTakesNullForNoValue(String revision) {
        assertThat(call(revision, "get_guide", "'library':'ui','page':null").text())
                .isEqualTo("ui on " + Thread.currentThread().getName());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "'library':'absent'|No such library",
                "'library':' '|\"library\" is empty",
                "'page':'a'|library",
                "'library':7|string",
                "'library':'ui','pgae':'a'|pgae",
                "'library':'ui','part':0|part",
                "'library':'ui','part':99999999999999999999|the answer has 1"
            })
    void aMistakeInTheArgumentsIsAToolErrorThatNamesIt(String arguments, String named) {
        for (String revision : new String[] {"2025-11-25", "2026-07-28"}) {
            Seen seen = call(revision, "get_guide", arguments);

            assertThat(seen.body().at("/result/isError").asBoolean())
                    .as(seen.toString())
                    .isTrue();
            assertThat(seen.text()).contains(named);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"2025-11-25", "2026-07-28"})
    void anUnknownToolAndAFaultAreProtocolErrors(String revision) {
        Seen fault = call(revision, "get_guide", "'library':'faulty'");

        assertThat(call(revision, "nothing", "").code()).isEqualTo(-32602);
        assertThat(fault.code()).isEqualTo(-32603);
        assertThat(fault.toString()).doesNotContain("secret");
    }

    @Test
    void aSnippetPastTheLimitIsRefusedWithoutBeingQuoted() {
        String code = "x".repeat(Snippet.LONGEST + 1);

        assertThat(call("2025-11-25", "check_snippet", "'library':'ui','language':'vue','code':'" + code + "'")
                        .text())
                .contains("code", "at most")
                .hasSizeLessThan(300);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "``|400|-32700",
                "{'jsonrpc'|400|-32700",
                "{} {}|400|-32700",
                "null|400|-32600",
                "[]|400|-32600",
                "{'jsonrpc':'1.0','id':1,'method':'ping'}|400|-32600",
                "{'jsonrpc':2.0,'id':1,'method':'ping'}|400|-32600",
                "{'jsonrpc':'2.0','id':null,'method':'ping'}|400|-32600",
                "{'jsonrpc':'2.0','id':1.5,'method':'ping'}|400|-32600",
                "{'jsonrpc':'2.0','id':1}|400|-32600",
                "{'jsonrpc':'2.0','id':1,'method':''}|400|-32600",
                "{'jsonrpc':'2.0','id':1,'method':'prompts/list'}|200|-32601",
                "{'jsonrpc':'2.0','id':1,'method':'initialize'}|200|-32602",
                "{'jsonrpc':'2.0','id':1,'method':'tools/call'}|200|-32602",
                "{'jsonrpc':'2.0','id':1,'method':'tools/call','params':{'name':'get_guide','arguments':[1]}}|200|-32602",
                "{'jsonrpc':'2.0','id':0,'method':'ping','more':1}|200|0",
                "{'jsonrpc':'2.0','method':'notifications/initialized'}|202|0",
                "{'jsonrpc':'2.0','method':'notifications/cancelled','params':{'requestId':1}}|202|0",
                "{'jsonrpc':'2.0','id':1,'result':{}}|202|0"
            })
    void eachMessageGetsItsStatusAndCode(String message, int status, int code) {
        Seen seen = post(message);

        assertThat(seen.status()).isEqualTo(status);
        assertThat(seen.code()).isEqualTo(code);
        assertThat(seen.body().isNull()).isEqualTo(status == 202);
    }

    @Test
    void anUnknownRevisionIsToldWhichThereAre() {
        Seen seen = post(PING, VERSION, "1999-01-01");

        assertThat(seen.status()).isEqualTo(400);
        assertThat(seen.body().at("/error/data/supported").toString()).contains("2025-03-26", "2026-07-28");
    }

    @Test
    void onlyTheFirstRevisionHasBatches() {
        String batch = "[" + PING + ",{'jsonrpc':'2.0','method':'notifications/initialized'}," + PING + "]";

        assertThat(post(batch).body()).hasSize(2).allMatch(response -> response.has("result"));
        assertThat(post(batch, VERSION, "2025-06-18").status()).isEqualTo(400);
        assertThat(post(Collections.nCopies(11, PING).toString()).status()).isEqualTo(400);
    }

    @Test
    void theRevisionOf2026NeedsHeadersThatAgreeWithTheBody() {
        String discover = request("server/discover", META);

        assertThat(post(discover, VERSION, "2026-07-28", "Mcp-Method", "server/discover")
                        .body()
                        .at("/result/supportedVersions")
                        .toString())
                .contains("2026-07-28");
        assertThat(post(discover, VERSION, "2026-07-28", "Mcp-Method", "tools/list")
                        .code())
                .isEqualTo(-32020);
        assertThat(post(discover, "Mcp-Method", "server/discover").code()).isEqualTo(-32020);
        assertThat(post(request("prompts/list", META), VERSION, "2026-07-28", "Mcp-Method", "prompts/list")
                        .status())
                .isEqualTo(404);
    }

    @ParameterizedTest
    @CsvSource({
        "http://localhost:8080,,localhost:8080,true",
        "http://localhost:5173,,localhost:8080,false",
        "http://rebound.example:8080,,rebound.example:8080,false",
        "null,,localhost:8080,false",
        "https://ui.example.com,https://ui.example.com:443/nuthatch/,registry:8080,true",
        "https://ui.example,https://ui.example.com,ui.example,false"
    })
    void onlyOurOwnPagesMayCall(String origin, URI publicUrl, String host, boolean allowed) {
        assertThat(Origins.isOwn(origin, Optional.ofNullable(publicUrl), host)).isEqualTo(allowed);
    }
}
