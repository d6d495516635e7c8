package dev.nuthatch.cli.dev;

import dev.nuthatch.bundle.stage.BundleBuilder;
import dev.nuthatch.bundle.stage.BundleRequest;
import dev.nuthatch.bundle.toolchain.NodeWorker;
import dev.nuthatch.cli.host.Folders;
import dev.nuthatch.common.blob.BlobStore;
import dev.nuthatch.common.event.StageResult;
import java.nio.file.Path;
import java.util.Set;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** Builds one part of a bundle, with a thread and a worker of its own. Of the requests that wait, only the newest is built. */
final class BuildQueue {
    private final BlobStore blobs;
    private final Path work;
    private final BundleRequest.Part part;
    private final BiConsumer<BundleRequest, StageResult> done;
    private final ExecutorService thread = Executors.newSingleThreadExecutor();
    private final AtomicReference<@Nullable BundleRequest> wanted = new AtomicReference<>();
    /** Only the queue's thread uses it. */
    private @Nullable BundleBuilder builder;

    BuildQueue(BlobStore blobs, Path work, BundleRequest.Part part, BiConsumer<BundleRequest, StageResult> done) {
        this.blobs = blobs;
        this.work = work;
        this.part = part;
        this.done = done;
    }

    /** The request's own parts do not count. */
    void offer(BundleRequest request) {
        wanted.set(new BundleRequest(
                request.workspace(),
                request.version(),
                request.release(),
                Set.of(part),
                request.source(),
                request.docs()));
        thread.execute(this::buildNewest);
    }

    private void buildNewest() {
        BundleRequest request = wanted.getAndSet(null);
        if (request != null) {
            StageResult result;
            try {
                builder = builder == null
                        ? new BundleBuilder(blobs, Folders.cache(), work, NodeWorker.Limits.USUAL)
                        : builder;
                result = builder.build(request);
            } catch (RuntimeException e) {
                result = Rebuilder.failure(e);
            }
            done.accept(request, result);
        }
    }
}
