package dev.nuthatch.registry.build;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.nuthatch.common.event.Event;
import dev.nuthatch.common.event.Topics;
import dev.nuthatch.common.event.UnreadableEventException;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.smallrye.common.annotation.Blocking;
import io.smallrye.faulttolerance.api.ExponentialBackoff;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Instant;
import java.util.Optional;
import java.util.Set;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.common.header.Header;
import org.eclipse.microprofile.faulttolerance.Retry;
import org.eclipse.microprofile.reactive.messaging.Incoming;
import org.jboss.logging.Logger;

/** Records each dead letter for the operator, and fails the build that was waiting for it. */
@ApplicationScoped
public class DeadLetterConsumer {
    private static final Logger LOG = Logger.getLogger(DeadLetterConsumer.class);
    private static final int LONGEST_REASON = 1000;

    private final DeadLetters deadLetters;
    private final Pipeline pipeline;
    private final Rereads rereads;
    private final BuildSignal signal;

    DeadLetterConsumer(DeadLetters deadLetters, Pipeline pipeline, Rereads rereads, BuildSignal signal) {
        this.deadLetters = deadLetters;
        this.pipeline = pipeline;
        this.rereads = rereads;
        this.signal = signal;
    }

    @Incoming("dead-letters")
    @Blocking
    @Retry
    @ExponentialBackoff
    public void record(ConsumerRecord<String, String> record) {
        DeadLetterRow row = new DeadLetterRow();
        row.origin = record.topic() + " " + record.partition() + " " + record.offset() + " " + record.timestamp();
        row.topic = record.topic().replace(Topics.DEAD_LETTER, "");
        row.payload = String.valueOf(record.value()).replace('\0', ' ');
        row.reason = reasonOf(record);
        row.createdAt = Instant.now();
        Optional<Event.Reread> reread = Event.readIf(row.payload, Event.RereadDone.class)
                .map(Event.RereadDone::request)
                .or(() -> Event.readIf(row.payload, Event.Reread.class));
        Optional<Event> event = reread.isPresent() ? Optional.empty() : eventOf(row);
        row.library = event.map(known -> known.library().replace('\0', ' ')).orElse(null);
        row.build = event.map(Event::build).orElse(null);
        LOG.errorf("A record of %s was given up on: %s", row.topic, row.reason);
        QuarkusTransaction.requiringNew().run(() -> {
            if (deadLetters.count("origin", row.origin) == 0) {
                deadLetters.persist(row);
                reread.ifPresent(request -> rereads.abandon(request, row.reason));
            }
            if (row.library != null && row.build != null) {
                boolean docs = row.topic.equals(Topics.DOC_CHANGE) || row.topic.equals(Topics.DOCS_CONVERTED);
                pipeline.abandon(
                        row.library,
                        row.build,
                        docs ? Set.of(BuildStatus.QUEUED, BuildStatus.CONVERTING) : Set.of(BuildStatus.BUNDLING),
                        row.reason);
            }
        });
        signal.moved();
    }

    private static String reasonOf(ConsumerRecord<String, String> record) {
        Header header = record.headers().lastHeader("dead-letter-reason");
        String reason = header == null || header.value() == null
                ? "no reason was given"
                : new String(header.value(), UTF_8).replace('\0', ' ');
        return reason.substring(0, Math.min(LONGEST_REASON, reason.length()));
    }

    private static Optional<Event> eventOf(DeadLetterRow row) {
        try {
            return Optional.of(
                    switch (row.topic) {
                        case Topics.DOC_CHANGE -> Event.read(row.payload, Event.DocChange.class);
                        case Topics.RELEASE -> Event.read(row.payload, Event.Release.class);
                        default -> Event.read(row.payload, Event.StageDone.class);
                    });
        } catch (UnreadableEventException namesNoBuild) {
            return Optional.empty();
        }
    }
}
