package dev.nuthatch.e2e;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpServer;
import dev.nuthatch.common.json.Json;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.util.Base64;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.ResourceLock;

@ResourceLock(Instance.SHARED)
class NotificationsIT {
    private record Request(String path, Headers headers, String body) {
        String field(String name) {
            return Json.read(body, JsonNode.class).path(name).asText();
        }
    }

    private final Instance nuthatch = Instance.shared();
    private final List<Request> requests = new CopyOnWriteArrayList<>();

    private List<Request> sentTo(String path) {
        return requests.stream().filter(request -> request.path().equals(path)).toList();
    }

    @Test
    void aPushIsReportedToTheForgeAndToAWebhook() throws Exception {
        HttpServer mock = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        mock.createContext("/", exchange -> {
            requests.add(new Request(
                    exchange.getRequestURI().getRawPath(),
                    exchange.getRequestHeaders(),
                    new String(exchange.getRequestBody().readAllBytes(), UTF_8)));
            exchange.sendResponseHeaders(201, -1);
            exchange.close();
        });
        mock.start();
        try {
            String url = "http://127.0.0.1:" + mock.getAddress().getPort();
            String data = nuthatch.data.toString();
            ProcessBuilder create = Run.command(
                    Run.SCRATCH,
                    Run.NUTHATCH,
                    "library",
                    "create",
                    "reported",
                    "--json",
                    "--data=" + data,
                    "--forge=gitlab",
                    "--forge-api-url=" + url + "/api/v4",
                    "--forge-repository=acme/web/ui",
                    "--ask-webhook-secret",
                    "--ask-forge-token",
                    "--notify-url=" + url + "/hook",
                    "--new-notify-secret");
            create.redirectInput(
                    Files.writeString(Run.folder("input").resolve("secrets"), "hook-secret\r\nforge-token\r\n")
                            .toFile());
            String created = Run.of(create).ok();
            assertThat(created).doesNotContain("hook-secret", "forge-token");
            Author author = new Author(nuthatch, "reported");

            author.push("main").ok();

            await().atMost(Instance.PATIENCE).until(() -> requests.size() == 4);
            List<Request> statuses = sentTo("/api/v4/projects/acme%2Fweb%2Fui/statuses/"
                    + author.git("rev-parse", "HEAD").ok().strip());
            assertThat(statuses).map(status -> status.field("state")).containsExactly("pending", "success");
            assertThat(statuses.get(1).headers().getFirst("PRIVATE-TOKEN")).isEqualTo("forge-token");
            assertThat(statuses.get(1).field("target_url")).isEqualTo(nuthatch.url() + "/docs/reported/preview-main/");
            assertThat(sentTo("/hook"))
                    .map(hook -> hook.field("type"))
                    .containsExactly("build.started", "build.succeeded");
            assertSigned(
                    sentTo("/hook").get(1),
                    Json.read(created, JsonNode.class).path("notifySecret").asText());
            assertThat(Run.in(Run.SCRATCH, Run.NUTHATCH, "library", "deliveries", "reported", "--data=" + data)
                            .ok())
                    .containsPattern("status +1 +build.started +delivered +1");
        } finally {
            mock.stop(0);
        }
    }

    private static void assertSigned(Request hook, String secret) throws Exception {
        Mac mac = Mac.getInstance("HmacSHA256");
        mac.init(new SecretKeySpec(Base64.getDecoder().decode(secret.substring("whsec_".length())), "HmacSHA256"));
        String signed = String.join(
                ".", hook.headers().getFirst("webhook-id"), hook.headers().getFirst("webhook-timestamp"), hook.body());
        assertThat(hook.headers().getFirst("webhook-signature"))
                .isEqualTo("v1," + Base64.getEncoder().encodeToString(mac.doFinal(signed.getBytes(UTF_8))));
    }
}
