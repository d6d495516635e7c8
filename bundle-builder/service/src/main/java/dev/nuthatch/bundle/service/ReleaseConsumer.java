package dev.nuthatch.bundle.service;

import static java.util.Objects.requireNonNull;

import dev.nuthatch.bundle.stage.BundleRequest;
import dev.nuthatch.common.blob.BlobStore;
import dev.nuthatch.common.blob.Tree;
import dev.nuthatch.common.cache.Recent;
import dev.nuthatch.common.event.Event;
import dev.nuthatch.common.event.StageResult;
import dev.nuthatch.common.event.Topics;
import dev.nuthatch.common.json.Json;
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

/** Answers each {@code release}, and each request to read a stored one again. */
@Startup
@ApplicationScoped
public class ReleaseConsumer {
    private final BlobStore blobs;
    private final Builders builders;
    private final StageQueue<Event> queue;

    /** Each replica of registry-api asks for the same at its start. */
    private final Recent<Event.RereadDone> reread = new Recent<>(1000);

    ReleaseConsumer(
            BuilderSettings settings,
            BlobStore blobs,
            Builders builders,
            @Channel(Topics.BUNDLE_BUILT) MutinyEmitter<Record<String, String>> answers) {
        this.blobs = blobs;
        this.builders = builders;
        this.queue = new StageQueue<>(
                ReleaseConsumer::read,
                settings.builders(),
                request -> request instanceof Event.Reread again ? reread(again) : build((Event.Release) request),
                answers);
    }

    private static Event read(String json) {
        return Event.readIf(json, Event.Reread.class)
                .map(Event.class::cast)
                .orElseGet(() -> Event.read(json, Event.Release.class));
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
        return Event.StageDone.answering(
                release, builders.with(release.library(), builder -> builder.build(request)), blobs);
    }

    @Retry
    @ExponentialBackoff
    Event.RereadDone reread(Event.Reread request) {
        String key = Json.text(request);
        return reread.find(key)
                .filter(known -> blobs.has(requireNonNull(known.outputTree())))
                .orElseGet(() -> {
                    StageResult result = builders.with(
                            request.library(),
                            builder -> builder.reread(
                                    request.library(),
                                    blobs.getTree(request.bundleTree()),
                                    blobs.getTree(request.docsTree())));
                    Event.RereadDone done = Event.RereadDone.answering(request, result, blobs);
                    return result.output() == null ? done : reread.keep(key, done);
                });
    }

    void stop(@Observes ShutdownEvent stopping) {
        queue.stop();
    }
}
