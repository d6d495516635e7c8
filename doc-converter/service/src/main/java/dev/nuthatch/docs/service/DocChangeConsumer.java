package dev.nuthatch.docs.service;

import dev.nuthatch.common.blob.BlobStore;
import dev.nuthatch.common.event.Event;
import dev.nuthatch.common.event.Topics;
import dev.nuthatch.docs.library.DocConverter;
import dev.nuthatch.infra.service.CacheSweeper;
import dev.nuthatch.infra.service.StageQueue;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.Startup;
import io.smallrye.faulttolerance.api.ExponentialBackoff;
import io.smallrye.reactive.messaging.MutinyEmitter;
import io.smallrye.reactive.messaging.kafka.Record;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import java.util.concurrent.CompletionStage;
import org.eclipse.microprofile.faulttolerance.Retry;
import org.eclipse.microprofile.reactive.messaging.Channel;
import org.eclipse.microprofile.reactive.messaging.Incoming;
import org.eclipse.microprofile.reactive.messaging.Message;

/** Answers each {@code doc-change}. */
@Startup
@ApplicationScoped
public class DocChangeConsumer {
    private static final int AT_ONCE = 3;

    private final BlobStore blobs;
    private final DocConverter converter;
    private final StageQueue<Event.DocChange> queue;

    DocChangeConsumer(
            ConverterSettings settings,
            BlobStore blobs,
            CacheSweeper sweeper,
            @Channel(Topics.DOCS_CONVERTED) MutinyEmitter<Record<String, String>> answers) {
        this.blobs = blobs;
        this.converter = new DocConverter(blobs, settings.workDir());
        sweeper.watch(sweep -> sweep.memo(DocConverter.pagesIn(settings.workDir())));
        this.queue = new StageQueue<>(Event.DocChange.class, AT_ONCE, this::convert, answers);
    }

    @Incoming(Topics.DOC_CHANGE)
    public CompletionStage<Void> take(Message<String> record) {
        return queue.take(record);
    }

    @Retry
    @ExponentialBackoff
    Event.StageDone convert(Event.DocChange change) {
        return Event.StageDone.answering(change, converter.convert(blobs.getTree(change.sourceTree())), blobs);
    }

    void stop(@Observes ShutdownEvent stopping) {
        queue.stop();
    }
}
