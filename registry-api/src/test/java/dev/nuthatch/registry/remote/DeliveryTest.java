package dev.nuthatch.registry.remote;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.nuthatch.registry.web.Bodies;
import dev.nuthatch.registry.web.Requests;
import java.net.URLEncoder;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class DeliveryTest {
    private static final String JSON = "{\"ref\": \"refs/heads/main\", \"commits\": [{\"message\": \"按钮\"}]}";

    @Test
    void anyDeliveryIsReadOrRefusedAndNoneIsProvedWithoutTheSecret() {
        Requests.fuzz(List.of("payload=", "&", "%7B", "+"), random -> {
            String body = random.pick(List.of(JSON, "payload=" + URLEncoder.encode(JSON, UTF_8)));
            Map<String, String> headers = Map.of(
                    random.pick(List.of("X-GitHub-Event", "X-Gitlab-Event", "X-Gitea-Event", "X-Other")),
                            random.mutate("push"),
                    random.pick(List.of("X-Hub-Signature-256", "X-Gitlab-Token", "X-Gitea-Signature")),
                            random.generate(4));

            Delivery delivery = Delivery.of(Requests.with(headers), random.mutate(body.getBytes(UTF_8)));

            assertThat(delivery.isProvedBy("secret")).isFalse();
            assertThat(Bodies.object(delivery.payload()).isObject()).isTrue();
        });
    }
}
