package dev.nuthatch.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nuthatch.common.fixture.LibraryFixture;
import java.io.IOException;
import java.net.http.HttpResponse;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.ResourceLock;

@ResourceLock(Instance.SHARED)
class McpIT {
    private static final Instance NUTHATCH = Instance.shared();
    private static final String PING = "{\"jsonrpc\": \"2.0\", \"id\": 1, \"method\": \"ping\"}";

    @Test
    void theOfficialClientCallsEveryToolAndSeesAPrivateLibraryOnlyWithItsToken() throws IOException {
        Author author = new Author(NUTHATCH, "mcp-ui");
        author.files
                .edit(
                        Author.BUTTON_PAGE,
                        "## Props",
                        "## Usage\n\n:::demo\n```vue\n<template><acme-button>On the page</acme-button></template>\n```\n:::\n\n## Props")
                .with("src/components/button/README.zh-CN.md", "# 按钮\n\n## 用法\n\n点击。\n\n## 注意\n\n无。\n")
                .with(
                        "src/components/button/demo/basic.vue",
                        "<template><acme-button>In a file</acme-button></template>")
                .with("docs/theming.md", "# Colours\n\nSet the variables.\n");
        author.commit().release("1.0.0");
        author.files
                .edit(
                        Author.BUTTON,
                        "{ size = 'm' } = defineProps<{ size?",
                        "{ tone: size = 'm' } = defineProps<{ tone?")
                .edit(Author.BUTTON_PAGE, "| size |", "| tone |");
        author.commit().release("2.0.0");

        String vault = "@acme/mcp-vault";
        NUTHATCH.admin(
                "POST", "/api/v1/libraries", "name", "mcp-vault", "private", true, "allowedPackages", new String[] {
                    vault
                });
        HttpResponse<byte[]> published = NUTHATCH.send(
                "PUT",
                "/npm/" + vault.replace("/", "%2f"),
                PackageFixture.document(vault, "1.0.0", PackageFixture.chip(vault, "1.0.0", "combination")),
                "Authorization",
                "Bearer " + vaultToken("write"));
        assertThat(published.statusCode()).as(Instance.body(published)).isEqualTo(201);

        ProcessBuilder client = Run.command(
                LibraryFixture.CHECKOUT, Run.NODE, "--test", "--test-reporter=spec", "e2e/node/mcp.test.ts");
        client.environment()
                .putAll(Map.of(
                        "MCP", NUTHATCH.url() + "/mcp",
                        "TOKEN", vaultToken("read"),
                        "OTHER_TOKEN", author.token("write").path("token").asText()));
        assertThat(Run.of(client).ok()).contains("fail 0");
    }

    private static String vaultToken(String scope) {
        return NUTHATCH.admin("POST", "/api/v1/libraries/mcp-vault/tokens", "scope", scope)
                .path("token")
                .asText();
    }

    private static HttpResponse<byte[]> post(String body, String... headers) {
        return NUTHATCH.send(
                "POST",
                "/mcp",
                body,
                Stream.concat(Stream.of("Content-Type", "application/json"), Stream.of(headers))
                        .toArray(String[]::new));
    }

    @Test
    void theTransportKeepsToTheSpecification() {
        HttpResponse<byte[]> notified = post("{\"jsonrpc\": \"2.0\", \"method\": \"notifications/initialized\"}");
        assertThat(notified.statusCode()).isEqualTo(202);
        assertThat(notified.body()).isEmpty();
        assertThat(post(PING).headers().firstValue("Mcp-Session-Id")).isEmpty();
        assertThat(post(PING, "Origin", NUTHATCH.url()).statusCode()).isEqualTo(200);
        assertThat(post(PING, "Origin", "https://other.example").statusCode()).isEqualTo(403);
        assertThat(post(PING, "MCP-Protocol-Version", "1999-01-01").statusCode())
                .isEqualTo(400);
        assertThat(post(PING, "Accept", "text/html").statusCode()).isEqualTo(406);
        assertThat(post(PING + " ".repeat(512 << 10)).statusCode()).isEqualTo(413);
        assertThat(NUTHATCH.send("POST", "/mcp", PING, "Content-Type", "text/plain")
                        .statusCode())
                .isEqualTo(415);
        for (String method : new String[] {"GET", "DELETE"}) {
            HttpResponse<byte[]> refused = NUTHATCH.send(method, "/mcp", "", "Accept", "text/event-stream");
            assertThat(refused.statusCode()).isEqualTo(405);
            assertThat(refused.headers().firstValue("Allow")).contains("POST");
        }
    }
}
