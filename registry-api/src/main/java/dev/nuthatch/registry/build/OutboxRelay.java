package dev.nuthatch.registry.build;

import static java.util.Objects.requireNonNull;

import dev.nuthatch.common.event.Topics;
import dev.nuthatch.registry.setup.KafkaAdmin;
import dev.nuthatch.registry.setup.RegistrySettings;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import io.smallrye.reactive.messaging.MutinyEmitter;
import io.smallrye.reactive.messaging.kafka.Record;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.eclipse.microprofile.health.HealthCheck;
import org.eclipse.microprofile.health.HealthCheckResponse;
import org.eclipse.microprofile.health.Liveness;
import org.eclipse.microprofile.reactive.messaging.Channel;
import org.jboss.logging.Logger;

/**
 * Moves events from the outbox to Kafka as soon as a build moves, and every few seconds in case that was missed. After
 * a crash an event may be sent twice, which the workers and {@link Pipeline} allow for.
 */
@Singleton
public class OutboxRelay {
    private static final Logger LOG = Logger.getLogger(OutboxRelay.class);
    private static final Duration FALLBACK = Duration.ofSeconds(2);

    private final Outbox outbox;
    private final BuildSignal signal;
    private final KafkaAdmin kafka;
    private final Duration stageDeadline;
    private volatile boolean ended;
    private final Map<String, MutinyEmitter<Record<String, String>>> emitters;
    private final ExecutorService thread = Executors.newSingleThreadExecutor(work -> new Thread(work, "outbox-relay"));

    OutboxRelay(
            Outbox outbox,
            BuildSignal signal,
            KafkaAdmin kafka,
            RegistrySettings settings,
            @Channel(Topics.DOC_CHANGE) MutinyEmitter<Record<String, String>> docChanges,
            @Channel(Topics.RELEASE) MutinyEmitter<Record<String, String>> releases) {
        this.outbox = outbox;
        this.signal = signal;
        this.kafka = kafka;
        this.stageDeadline = settings.stageDeadline();
        this.emitters = Map.of(Topics.DOC_CHANGE, docChanges, Topics.RELEASE, releases);
    }

    /** The priority puts this after the connecting of the emitters. */
    void start(@Observes @Priority(Integer.MAX_VALUE) StartupEvent started) {
        thread.execute(this::relay);
    }

    void stop(@Observes ShutdownEvent stopping) {
        thread.shutdownNow();
    }

    private void relay() {
        try {
            while (!thread.isShutdown()) {
                long seen = signal.moves();
                // A record sent earlier would have the broker create its topic, with its own number of partitions.
                if (!kafka.createTopics() || !sendNext()) {
                    signal.awaitMove(seen, FALLBACK);
                }
            }
        } catch (InterruptedException stopping) {
            Thread.currentThread().interrupt();
        } finally {
            ended = true;
        }
    }

    @Produces
    @Singleton
    @Liveness
    HealthCheck running() {
        return () ->
                HealthCheckResponse.named("Outbox relay runs").status(!ended).build();
    }

    /** While Kafka is down this waits, holding no transaction. */
    private boolean sendNext() throws InterruptedException {
        try {
            Optional<OutboxRow> next = outbox.next();
            next.ifPresent(row -> {
                requireNonNull(emitters.get(row.topic)).sendAndAwait(Record.of(row.library, row.payload));
                outbox.sent(row, Instant.now().plus(stageDeadline));
                signal.moved();
            });
            return next.isPresent();
        } catch (RuntimeException e) {
            LOG.warnf("The outbox could not be relayed, and will be tried again: %s", e);
            // The answer to an event that was sent and not struck off would otherwise have it sent again at once.
            Thread.sleep(FALLBACK.toMillis());
            return false;
        }
    }
}
