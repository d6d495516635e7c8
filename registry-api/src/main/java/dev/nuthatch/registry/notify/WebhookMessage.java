package dev.nuthatch.registry.notify;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.nuthatch.registry.secret.StandardWebhooks;
import java.net.http.HttpHeaders;
import java.time.Instant;
import java.util.Map;

/** An outgoing webhook, as the Standard Webhooks specification has it. Each attempt is signed with its own time. */
record WebhookMessage(String url, String secret, String id, String body) implements Message {
    private static final int GONE = 410;

    @Override
    public Map<String, String> headers() {
        String time = String.valueOf(Instant.now().getEpochSecond());
        return Map.of(
                StandardWebhooks.ID,
                id,
                StandardWebhooks.TIMESTAMP,
                time,
                StandardWebhooks.SIGNATURE,
                StandardWebhooks.sign(secret, id, time, body.getBytes(UTF_8)));
    }

    @Override
    public DeliveryRow.State afterRefusal(int status, HttpHeaders headers, String answer) {
        return status == GONE ? DeliveryRow.State.FAILED : DeliveryRow.State.PENDING;
    }
}
