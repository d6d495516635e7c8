package dev.nuthatch.infra.service;

import dev.nuthatch.common.event.Event;
import dev.nuthatch.common.event.UnreadableEventException;
import dev.nuthatch.common.json.Json;
import io.smallrye.reactive.messaging.MutinyEmitter;
import io.smallrye.reactive.messaging.kafka.Record;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Function;
import org.eclipse.microprofile.reactive.messaging.Message;
import org.jboss.logging.Logger;

/**
 * A worker's side of Kafka. Records are taken at once and worked on by library, so a slow one holds up no other in its
 * partition. Each is acknowledged only when its answer is in Kafka.
 */
public final class StageQueue<E extends Event> {
    private static final Logger LOG = Logger.getLogger(StageQueue.class);

    private final Class<E> type;
    private final Lanes lanes;
    private final Function<E, Event.StageDone> stage;
    private final MutinyEmitter<Record<String, String>> answers;
    private final Queue<E> waiting = new ConcurrentLinkedQueue<>();

    /** What {@code stage} throws is final: the record is dead-lettered. */
    public StageQueue(
            Class<E> type,
            int threads,
            Function<E, Event.StageDone> stage,
            MutinyEmitter<Record<String, String>> answers) {
        this.type = type;
        this.lanes = new Lanes("stage", threads);
        this.stage = stage;
        this.answers = answers;
    }

    public CompletionStage<Void> take(Message<String> record) {
        try {
            E event = Event.read(record.getPayload(), type);
            waiting.add(event);
            lanes.add(
                    event.library(), () -> BuildLogs.about(event.library(), event.build(), () -> work(event, record)));
            return CompletableFuture.completedFuture(null);
        } catch (UnreadableEventException e) {
            return record.nack(e);
        }
    }

    /** What is cut short is neither acknowledged nor dead-lettered, and so goes to the next worker. */
    public void stop() {
        lanes.stop();
    }

    private void work(E event, Message<String> record) {
        waiting.remove(event);
        try {
            if (waiting.stream().anyMatch(later -> later.supersedes(event))) {
                LOG.info("Skipped: a later push of its branch is waiting");
            } else {
                LOG.info("Started");
                send(stage.apply(event));
            }
            record.ack();
        } catch (InterruptedException stopping) {
            Thread.currentThread().interrupt();
        } catch (RuntimeException | StackOverflowError e) {
            if (!lanes.isStopped()) {
                LOG.error("Given up on", e);
                record.nack(e);
            }
        }
    }

    private void send(Event.StageDone answer) throws InterruptedException {
        while (true) {
            try {
                answers.sendAndAwait(Record.of(answer.library(), Json.text(answer)));
                LOG.info(answer.outputTree() == null ? "Ended with errors in the library" : "Ended");
                return;
            } catch (RuntimeException e) {
                LOG.warnf("The answer could not be sent, and will be tried again: %s", e);
                Thread.sleep(1000);
            }
        }
    }
}
