package dev.nuthatch.docs.service;

import dev.nuthatch.common.blob.BlobStore;
import dev.nuthatch.common.event.Event;
import dev.nuthatch.common.event.StageResult;
import dev.nuthatch.common.event.Topics;
import dev.nuthatch.common.event.UnreadableEventException;
import dev.nuthatch.common.json.Json;
import dev.nuthatch.docs.library.DocConverter;
import io.quarkus.runtime.Startup;
import io.smallrye.common.annotation.Blocking;
import io.smallrye.faulttolerance.api.ExponentialBackoff;
import jakarta.enterprise.context.ApplicationScoped;
import org.eclipse.microprofile.faulttolerance.Retry;
import org.eclipse.microprofile.reactive.messaging.Incoming;
import org.eclipse.microprofile.reactive.messaging.Outgoing;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** Answers each {@code doc-change}. The record is acknowledged only once the answer is in Kafka. */
@Startup
@ApplicationScoped
public class DocChangeConsumer {
    private static final Logger LOG = Logger.getLogger(DocChangeConsumer.class);

    private final BlobStore blobs;
    private final DocConverter converter;

    DocChangeConsumer(ConverterSettings settings) {
        this.blobs = BlobStore.durable(settings.blobDir());
        this.converter = new DocConverter(blobs, settings.workDir());
    }

    @Incoming(Topics.DOC_CHANGE)
    @Outgoing(Topics.DOCS_CONVERTED)
    @Blocking
    @Retry(abortOn = UnreadableEventException.class)
    @ExponentialBackoff
    public String convert(@Nullable String json) {
        Event.DocChange change = Event.read(json, Event.DocChange.class);
        StageResult result = converter.convert(blobs.getTree(change.sourceTree()));
        LOG.infof(
                "%s build %d: %s in %s ms",
                change.library(),
                change.build(),
                result.report().counts(),
                result.report().timings());
        return Json.text(Event.StageDone.answering(change, result, blobs));
    }
}
