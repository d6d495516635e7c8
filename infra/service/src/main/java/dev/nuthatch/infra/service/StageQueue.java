package dev.nuthatch.infra.service;

import dev.nuthatch.common.event.Event;
import dev.nuthatch.common.event.QueueReport;
import dev.nuthatch.common.event.UnreadableEventException;
import dev.nuthatch.common.json.Json;
import io.smallrye.reactive.messaging.MutinyEmitter;
import io.smallrye.reactive.messaging.kafka.Record;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.eclipse.microprofile.reactive.messaging.Message;
import org.jboss.logging.Logger;

/**
 * A worker's side of Kafka. Records are taken at once and worked on by library, so a slow one holds up no other in its
 * partition. Each is acknowledged only when its answer is in Kafka, or its build is cancelled.
 */
public final class StageQueue<E extends Event> {
    private static final Logger LOG = Logger.getLogger(StageQueue.class);
    private static final long TICK_SECONDS = 2;
    /** Keeps a report far below Kafka's limit on a record. */
    private static final int MOST_IN_REPORT = 2000;

    private final Function<String, E> reader;
    private final Lanes lanes;
    private final Function<E, ? extends Event.Answer> stage;
    private final MutinyEmitter<Record<String, String>> answers;
    private final Jobs jobs = new Jobs();
    /** Two threads, because a report waits for as long as Kafka is down. */
    private final ScheduledExecutorService timer =
            Executors.newScheduledThreadPool(2, work -> new Thread(work, "stage-timer"));

    /** What {@code stage} throws is final: the record is dead-lettered. */
    public StageQueue(
            Class<E> type,
            int threads,
            Function<E, Event.StageDone> stage,
            MutinyEmitter<Record<String, String>> answers) {
        this(json -> Event.read(json, type), threads, stage, answers);
    }

    /** For a topic with several types of request. {@code reader} throws {@link UnreadableEventException} for any other. */
    public StageQueue(
            Function<String, E> reader,
            int threads,
            Function<E, ? extends Event.Answer> stage,
            MutinyEmitter<Record<String, String>> answers) {
        this.reader = reader;
        this.lanes = new Lanes("stage", threads);
        this.stage = stage;
        this.answers = answers;
        for (Runnable task : List.<Runnable>of(jobs::interruptCancelled, this::reportWaiting)) {
            var unused = timer.scheduleWithFixedDelay(task, TICK_SECONDS, TICK_SECONDS, TimeUnit.SECONDS);
        }
    }

    public CompletionStage<Void> take(Message<String> record) {
        try {
            Event.Cancel cancel = Event.read(record.getPayload(), Event.Cancel.class);
            if (cancel.cancel()) {
                jobs.cancelSupersededBy(cancel);
                return record.ack();
            }
            E event = reader.apply(record.getPayload());
            Jobs.Job job = jobs.add(event);
            lanes.add(
                    event.library(),
                    () -> BuildLogs.about(event.library(), event.build(), () -> work(job, event, record)));
            return CompletableFuture.completedFuture(null);
        } catch (UnreadableEventException e) {
            return record.nack(e);
        }
    }

    /** What is cut short is neither acknowledged nor dead-lettered, and so goes to the next worker. */
    public void stop() {
        timer.shutdownNow();
        lanes.stop();
    }

    private void work(Jobs.Job job, E event, Message<String> record) {
        try {
            Optional<Event.Answer> answer = run(job, event);
            if (answer.isPresent() && !jobs.isCancelled(job)) {
                send(answer.get());
            }
            record.ack();
        } catch (Exception | StackOverflowError e) {
            if (jobs.isCancelled(job)) {
                LOG.info("Stopped: its build was cancelled");
                record.ack();
            } else if (!lanes.isStopped()) {
                LOG.error("Given up on", e);
                record.nack(e);
            }
        }
    }

    private Optional<Event.Answer> run(Jobs.Job job, E event) {
        try {
            if (!jobs.begin(job)) {
                LOG.info("Skipped: its build was cancelled");
                return Optional.empty();
            }
            LOG.info("Started");
            return Optional.of(stage.apply(event));
        } finally {
            jobs.end(job);
        }
    }

    private void reportWaiting() {
        List<QueueReport.Build> waiting = jobs.waiting();
        try {
            for (int from = 0; from < waiting.size(); from += MOST_IN_REPORT) {
                QueueReport report = new QueueReport(
                        Event.SCHEMA, waiting.subList(from, Math.min(waiting.size(), from + MOST_IN_REPORT)));
                answers.sendAndAwait(Record.of("", Json.text(report)));
            }
        } catch (RuntimeException e) {
            LOG.warnf("The waiting builds could not be reported: %s", e);
        }
    }

    private void send(Event.Answer answer) throws InterruptedException {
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
