package dev.nuthatch.registry.build;

import dev.nuthatch.common.event.DeepNesting;
import dev.nuthatch.common.event.Event;
import dev.nuthatch.common.event.QueueReport;
import dev.nuthatch.common.event.Topics;
import dev.nuthatch.common.event.UnreadableEventException;
import dev.nuthatch.registry.npm.NameCheck;
import dev.nuthatch.registry.npm.Upstream;
import io.smallrye.common.annotation.Blocking;
import io.smallrye.faulttolerance.api.ExponentialBackoff;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.microprofile.faulttolerance.Retry;
import org.eclipse.microprofile.reactive.messaging.Incoming;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** Takes the workers' answers from Kafka. */
@ApplicationScoped
public class ResultConsumers {
    private static final Logger LOG = Logger.getLogger(ResultConsumers.class);

    private final Pipeline pipeline;
    private final Deadlines deadlines;
    private final Rereads rereads;
    private final Upstream upstream;
    private final BuildSignal signal;

    ResultConsumers(Pipeline pipeline, Deadlines deadlines, Rereads rereads, Upstream upstream, BuildSignal signal) {
        this.pipeline = pipeline;
        this.deadlines = deadlines;
        this.rereads = rereads;
        this.upstream = upstream;
        this.signal = signal;
    }

    @Incoming(Topics.DOCS_CONVERTED)
    @Blocking
    @Retry(abortOn = UnreadableEventException.class)
    @ExponentialBackoff
    public void docsConverted(@Nullable String json) {
        take(json, BuildStatus.CONVERTING, pipeline::docsConverted);
    }

    @Incoming(Topics.BUNDLE_BUILT)
    @Blocking
    @Retry(abortOn = UnreadableEventException.class)
    @ExponentialBackoff
    public void bundleBuilt(@Nullable String json) {
        Event.readIf(json, Event.RereadDone.class)
                .ifPresentOrElse(rereads::answered, () -> take(json, BuildStatus.BUNDLING, this::publish));
    }

    private void take(@Nullable String json, BuildStatus stage, Consumer<Event.StageDone> step) {
        Optional<QueueReport> report = QueueReport.read(json);
        if (report.isPresent()) {
            deadlines.putOff(report.get(), stage);
        } else {
            step.accept(Event.read(json, Event.StageDone.class));
            signal.moved();
        }
    }

    private void publish(Event.StageDone done) {
        try {
            // Between two transactions, so that no lock is held while the upstream is asked.
            Map<String, NameCheck> checks = new HashMap<>();
            pipeline.namesToCheck(done).forEach(name -> checks.put(name, upstream.check(name)));
            pipeline.bundleBuilt(done, checks);
        } catch (RuntimeException | StackOverflowError e) {
            if (!DeepNesting.caused(e)) {
                // The retries would hide the cause until they end.
                LOG.warnf(e, "Build %d of %s could not be published", done.build(), done.library());
                throw e;
            }
            pipeline.reject(done, DeepNesting.ERROR);
        }
    }
}
