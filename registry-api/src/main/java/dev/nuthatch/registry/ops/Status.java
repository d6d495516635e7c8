package dev.nuthatch.registry.ops;

import dev.nuthatch.registry.build.BuildStatus;
import dev.nuthatch.registry.build.DeadLetterRow;
import dev.nuthatch.registry.setup.KafkaAdmin;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The state of the whole system.
 *
 * @param live unfinished builds, oldest first
 * @param recent the last that ended, newest first
 * @param outbox events that are not yet in Kafka
 * @param lag null if Kafka does not answer
 */
public record Status(
        List<Build> live,
        List<Build> recent,
        long outbox,
        @Nullable List<KafkaAdmin.Lag> lag,
        List<DeadLetter> deadLetters,
        long deadLetterCount) {
    /** {@code activity} is {@code waiting} (in the outbox), {@code running}, {@code stuck} (past a deadline) or {@code ended}. */
    public record Build(
            String library,
            int number,
            String version,
            BuildStatus status,
            String activity,
            long millis,
            Map<String, Long> timings,
            Map<String, Long> counts) {}

    public record DeadLetter(
            long id,
            String topic,
            String reason,
            String payload,
            @Nullable String library,
            @Nullable Integer build,
            Instant createdAt) {
        static DeadLetter of(DeadLetterRow row) {
            return new DeadLetter(row.id, row.topic, row.reason, row.payload, row.library, row.build, row.createdAt);
        }
    }
}
