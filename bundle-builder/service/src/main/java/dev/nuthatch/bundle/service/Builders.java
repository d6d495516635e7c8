package dev.nuthatch.bundle.service;

import dev.nuthatch.bundle.stage.BuildCaches;
import dev.nuthatch.bundle.stage.BundleBuilder;
import dev.nuthatch.bundle.toolchain.NodeWorker;
import dev.nuthatch.common.blob.BlobStore;
import dev.nuthatch.common.event.StageResult;
import dev.nuthatch.infra.service.CacheSweeper;
import jakarta.annotation.PreDestroy;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.function.Supplier;

/** Lends out builders. A second one starts only while the first is busy, and ends when it has been idle for a while. */
@Singleton
class Builders {
    private static final Duration SPARE_LIFE = Duration.ofMinutes(2);

    private record Idle(BundleBuilder builder, String lastLibrary, Instant since) {}

    private final Supplier<BundleBuilder> start;
    /** The last used comes first. */
    private final Deque<Idle> idle = new ArrayDeque<>();

    Builders(BuilderSettings settings, BlobStore blobs, CacheSweeper sweeper) {
        NodeWorker.Limits limits = new NodeWorker.Limits(settings.buildTime(), settings.workerMib());
        this.start = () -> new BundleBuilder(blobs, settings.cacheDir(), settings.workDir(), limits);
        idle.add(new Idle(start.get(), "", Instant.now()));
        sweeper.watch(sweep -> {
            BuildCaches.addShared(sweep, settings.cacheDir());
            BuildCaches.addWorkspaces(sweep, settings.workDir());
        });
    }

    StageResult with(String library, Function<BundleBuilder, StageResult> work) {
        BundleBuilder builder = borrow(library).orElseGet(start);
        try {
            return work.apply(builder);
        } finally {
            giveBack(new Idle(builder, library, Instant.now()));
        }
    }

    /** The one that last built the library still has its files compiled. */
    private synchronized Optional<BundleBuilder> borrow(String library) {
        Optional<Idle> chosen = idle.stream()
                .filter(one -> one.lastLibrary().equals(library))
                .findFirst()
                .or(() -> idle.stream().findFirst());
        chosen.ifPresent(idle::remove);
        return chosen.map(Idle::builder);
    }

    private synchronized void giveBack(Idle used) {
        idle.addFirst(used);
        CompletableFuture.delayedExecutor(SPARE_LIFE.toSeconds() + 1, TimeUnit.SECONDS)
                .execute(this::endSpares);
    }

    private synchronized void endSpares() {
        while (idle.size() > 1 && idle.getLast().since().plus(SPARE_LIFE).isBefore(Instant.now())) {
            idle.removeLast().builder().close();
        }
    }

    @PreDestroy
    synchronized void close() {
        idle.forEach(one -> one.builder().close());
    }
}
