package dev.nuthatch.registry.harness;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.awaitility.Awaitility.await;

import dev.nuthatch.common.event.Event;
import dev.nuthatch.common.event.Topics;
import dev.nuthatch.common.json.Json;
import io.smallrye.reactive.messaging.kafka.Record;
import io.smallrye.reactive.messaging.memory.InMemoryConnector;
import jakarta.enterprise.inject.Any;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.eclipse.microprofile.reactive.messaging.Message;

/** The other end of the registry's channels: a test reads the requests here, and answers them in any order. */
@Singleton
public class Workers {
    static final String DEAD_LETTERS = "dead-letters";

    private static final Duration PATIENCE = Duration.ofMinutes(1);

    private final InMemoryConnector channels;
    private long offset;

    Workers(@Any InMemoryConnector channels) {
        this.channels = channels;
    }

    /** The events of one type that have been sent about a library so far, in order. */
    public <T extends Event> List<T> sent(String topic, String library, Class<T> type) {
        return channels.<Record<String, String>>sink(topic).received().stream()
                .map(Message::getPayload)
                .filter(record -> record.key().equals(library))
                .flatMap(record -> Event.readIf(record.value(), type).stream())
                // Any request can be read as a Cancel that does not cancel.
                .filter(event -> !(event instanceof Event.Cancel cancel) || cancel.cancel())
                .toList();
    }

    /** Waits until such an event has been sent about a build this many times, and gives the last. */
    public <T extends Event> T awaitSent(String topic, String library, int build, Class<T> type, int times) {
        return await().pollDelay(Duration.ZERO)
                .pollInterval(Duration.ofMillis(2))
                .atMost(PATIENCE)
                .until(
                        () -> sent(topic, library, type).stream()
                                .filter(event -> event.build() == build)
                                .toList(),
                        events -> events.size() >= times)
                .get(times - 1);
    }

    /** Returns once the registry has acted on it. */
    public void answer(String topic, Object event) {
        deliver(topic, Json.text(event));
    }

    /** Sends what Kafka would after a consumer gave up on the event. */
    public void giveUp(String topic, Event event, String reason) {
        var record = new ConsumerRecord<>(topic + Topics.DEAD_LETTER, 0, offset++, event.library(), Json.text(event));
        record.headers().add("dead-letter-reason", reason.getBytes(UTF_8));
        deliver(DEAD_LETTERS, record);
    }

    private void deliver(String channel, Object payload) {
        CompletableFuture<Void> handled = new CompletableFuture<>();
        channels.source(channel).send(Message.of(payload, () -> handled.completeAsync(() -> null), failure -> {
            handled.completeExceptionally(failure);
            return CompletableFuture.completedFuture(null);
        }));
        handled.orTimeout(PATIENCE.toSeconds(), TimeUnit.SECONDS).join();
    }
}
