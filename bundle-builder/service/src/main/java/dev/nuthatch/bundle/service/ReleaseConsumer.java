package dev.nuthatch.bundle.service;

import dev.nuthatch.bundle.stage.BundleRequest;
import dev.nuthatch.common.blob.BlobStore;
import dev.nuthatch.common.blob.Tree;
import dev.nuthatch.common.event.Event;
import dev.nuthatch.common.event.Topics;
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

/** Answers each {@code release}. */
@Startup
@ApplicationScoped
public class ReleaseConsumer {
    private final BlobStore blobs;
    private final Builders builders;
    private final StageQueue<Event.Release> queue;

    ReleaseConsumer(
            BuilderSettings settings,
            BlobStore blobs,
            Builders builders,
            @Channel(Topics.BUNDLE_BUILT) MutinyEmitter<Record<String, String>> answers) {
        this.blobs = blobs;
        this.builders = builders;
        this.queue = new StageQueue<>(Event.Release.class, settings.builders(), this::build, answers);
    }

    @Incoming(Topics.RELEASE)
    public CompletionStage<Void> take(Message<String> record) {
        return queue.take(record);
    }

    @Retry
    @ExponentialBackoff
    Event.StageDone build(Event.Release release) {
        Tree docs = blobs.getTree(release.docsTree());
        BundleRequest request = new BundleRequest(
                release.library(),
                release.version(),
                !release.preview(),
                BundleRequest.Part.ALL,
                blobs.getTree(release.sourceTree()),
                () -> docs);
        return Event.StageDone.answering(release, builders.build(request), blobs);
    }

    void stop(@Observes ShutdownEvent stopping) {
        queue.stop();
    }
}
