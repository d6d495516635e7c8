package dev.nuthatch.registry.build;

import dev.nuthatch.common.event.Event;
import dev.nuthatch.common.event.Topics;
import dev.nuthatch.common.event.UnreadableEventException;
import io.smallrye.common.annotation.Blocking;
import io.smallrye.faulttolerance.api.ExponentialBackoff;
import jakarta.enterprise.context.ApplicationScoped;
import org.eclipse.microprofile.faulttolerance.Retry;
import org.eclipse.microprofile.reactive.messaging.Incoming;
import org.jspecify.annotations.Nullable;

/** Takes the workers' answers from Kafka. */
@ApplicationScoped
public class ResultConsumers {
    private final Pipeline pipeline;
    private final BuildSignal signal;

    ResultConsumers(Pipeline pipeline, BuildSignal signal) {
        this.pipeline = pipeline;
        this.signal = signal;
    }

    @Incoming(Topics.DOCS_CONVERTED)
    @Blocking
    @Retry(abortOn = UnreadableEventException.class)
    @ExponentialBackoff
    public void docsConverted(@Nullable String json) {
        pipeline.docsConverted(Event.read(json, Event.StageDone.class));
        signal.moved();
    }

    @Incoming(Topics.BUNDLE_BUILT)
    @Blocking
    @Retry(abortOn = UnreadableEventException.class)
    @ExponentialBackoff
    public void bundleBuilt(@Nullable String json) {
        pipeline.bundleBuilt(Event.read(json, Event.StageDone.class));
        signal.moved();
    }
}
