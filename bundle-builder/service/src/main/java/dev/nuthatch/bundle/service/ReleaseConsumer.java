package dev.nuthatch.bundle.service;

import dev.nuthatch.bundle.stage.BundleBuilder;
import dev.nuthatch.bundle.stage.BundleRequest;
import dev.nuthatch.bundle.toolchain.NodeWorker;
import dev.nuthatch.common.blob.BlobStore;
import dev.nuthatch.common.event.Event;
import dev.nuthatch.common.event.StageResult;
import dev.nuthatch.common.event.Topics;
import dev.nuthatch.common.event.UnreadableEventException;
import dev.nuthatch.common.json.Json;
import io.quarkus.runtime.Startup;
import io.smallrye.common.annotation.Blocking;
import io.smallrye.faulttolerance.api.ExponentialBackoff;
import jakarta.annotation.PreDestroy;
import jakarta.enterprise.context.ApplicationScoped;
import org.eclipse.microprofile.faulttolerance.Retry;
import org.eclipse.microprofile.reactive.messaging.Incoming;
import org.eclipse.microprofile.reactive.messaging.Outgoing;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** Answers each {@code release}. The record is acknowledged only once the answer is in Kafka. */
@Startup
@ApplicationScoped
public class ReleaseConsumer {
    private static final Logger LOG = Logger.getLogger(ReleaseConsumer.class);

    private final BlobStore blobs;
    private final BundleBuilder builder;

    ReleaseConsumer(BuilderSettings settings) {
        this.blobs = BlobStore.durable(settings.blobDir());
        this.builder = new BundleBuilder(blobs, settings.cacheDir(), settings.workDir(), NodeWorker.Limits.USUAL);
    }

    @Incoming(Topics.RELEASE)
    @Outgoing(Topics.BUNDLE_BUILT)
    @Blocking
    @Retry(abortOn = UnreadableEventException.class)
    @ExponentialBackoff
    public String build(@Nullable String json) {
        Event.Release release = Event.read(json, Event.Release.class);
        LOG.infof("%s build %d: building %s", release.library(), release.build(), release.version());
        StageResult result = builder.build(new BundleRequest(
                release.library(),
                release.version(),
                !release.preview(),
                true,
                blobs.getTree(release.sourceTree()),
                blobs.getTree(release.docsTree())));
        LOG.infof(
                "%s build %d: %s in %s ms",
                release.library(),
                release.build(),
                result.report().counts(),
                result.report().timings());
        return Json.text(Event.StageDone.answering(release, result, blobs));
    }

    @PreDestroy
    void stopWorker() {
        builder.close();
    }
}
