package dev.nuthatch.registry.remote;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.nuthatch.registry.web.Bodies;
import dev.nuthatch.registry.web.Requests;
import java.net.URLEncoder;
import java.security.GeneralSecurityException;
import java.time.Instant;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import org.junit.jupiter.api.Test;

class DeliveryTest {
    private static final String JSON = "{\"ref\": \"refs/heads/main\", \"commits\": [{\"message\": \"按钮\"}]}";

    @Test
    void anyDeliveryIsReadOrRefusedAndNoneIsProvedWithoutTheSecret() {
        Requests.fuzz(List.of("payload=", "&", "%7B", "+"), random -> {
            String body = random.pick(List.of(JSON, "payload=" + URLEncoder.encode(JSON, UTF_8)));
            Map<String, String> headers = Map.of(
                    random.pick(List.of(
                                    "X-GitHub-Event", "X-Gitlab-Event", "X-Gitea-Event", "X-Gitee-Event", "X-Other")),
                            random.mutate("push"),
                    random.pick(List.of(
                                    "X-Hub-Signature-256",
                                    "X-Gitlab-Token",
                                    "X-Gitea-Signature",
                                    "X-Gitee-Token",
                                    "X-Gitee-Timestamp",
                                    "webhook-timestamp")),
                            random.generate(4));

            Delivery delivery = Delivery.of(Requests.with(headers), random.mutate(body.getBytes(UTF_8)));

            assertThat(delivery.isProvedBy("secret")).isFalse();
            assertThat(Bodies.object(delivery.payload()).isObject()).isTrue();
        });
    }

    private static String hmac(byte[] key, String text) throws GeneralSecurityException {
        Mac mac = Mac.getInstance("HmacSHA256");
        mac.init(new SecretKeySpec(key, "HmacSHA256"));
        return Base64.getEncoder().encodeToString(mac.doFinal(text.getBytes(UTF_8)));
    }

    private static Delivery gitLab(byte[] key, Instant sent, String body) throws GeneralSecurityException {
        String time = String.valueOf(sent.getEpochSecond());
        return Delivery.of(
                Requests.with(Map.of(
                        "X-Gitlab-Event",
                        "Push Hook",
                        "webhook-id",
                        "7",
                        "webhook-timestamp",
                        time,
                        "webhook-signature",
                        "v1,b3RoZXI= v1," + hmac(key, "7." + time + "." + JSON))),
                body.getBytes(UTF_8));
    }

    private static Delivery gitee(String token, long time) {
        return Delivery.of(
                Requests.with(Map.of(
                        "X-Gitee-Event",
                        "Tag Push Hook",
                        "X-Gitee-Token",
                        token,
                        "X-Gitee-Timestamp",
                        String.valueOf(time))),
                JSON.getBytes(UTF_8));
    }

    @Test
    void gitLabsSigningTokenProvesARecentAndUnchangedBody() throws GeneralSecurityException {
        byte[] key = "k".repeat(32).getBytes(UTF_8);
        String token = "whsec_" + Base64.getEncoder().encodeToString(key);

        assertThat(gitLab(key, Instant.now(), JSON).isProvedBy(token)).isTrue();
        assertThat(gitLab(key, Instant.now(), JSON).isProvedBy("whsec_b3RoZXI="))
                .isFalse();
        assertThat(gitLab(key, Instant.now(), JSON + " ").isProvedBy(token)).isFalse();
        assertThat(gitLab(key, Instant.now().minusSeconds(7200), JSON).isProvedBy(token))
                .isFalse();
    }

    @Test
    void giteeSendsAPasswordOrARecentSignature() throws GeneralSecurityException {
        long now = Instant.now().toEpochMilli();
        long old = now - 7_200_000;
        String signature = hmac("secret".getBytes(UTF_8), now + "\nsecret");

        assertThat(List.of("secret", signature, URLEncoder.encode(signature, UTF_8)))
                .allSatisfy(token -> {
                    assertThat(gitee(token, now).isProvedBy("secret")).isTrue();
                    assertThat(gitee(token, now).isProvedBy("other")).isFalse();
                });
        assertThat(gitee(signature, now + 1).isProvedBy("secret")).isFalse();
        assertThat(gitee(hmac("secret".getBytes(UTF_8), old + "\nsecret"), old).isProvedBy("secret"))
                .isFalse();
        assertThat(gitee("secret", now).movesRefs()).isTrue();
    }
}
