package dev.nuthatch.infra.service;

import dev.nuthatch.common.cache.CacheLimits;
import dev.nuthatch.common.cache.Sweep;
import jakarta.annotation.PreDestroy;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jboss.logging.Logger;

/** Keeps a worker's caches within their limits while it runs. */
@Singleton
public class CacheSweeper {
    private static final Logger LOG = Logger.getLogger(CacheSweeper.class);
    private static final Duration LONGEST_PAUSE = Duration.ofMinutes(10);
    private static final Duration SHORTEST_PAUSE = Duration.ofSeconds(1);

    private final CacheLimits limits;
    private final ScheduledExecutorService thread =
            Executors.newSingleThreadScheduledExecutor(work -> new Thread(work, "cache-sweeper"));

    CacheSweeper(CacheSettings settings) {
        this.limits = CacheLimits.of(settings.cacheLife(), settings.cacheMib());
    }

    /** {@code caches} names the entries before each sweep. */
    public void watch(Consumer<Sweep> caches) {
        long pause = Math.max(
                SHORTEST_PAUSE.toMillis(),
                Math.min(LONGEST_PAUSE.toMillis(), limits.life().toMillis() / 2));
        var unused = thread.scheduleWithFixedDelay(() -> sweep(caches), pause, pause, TimeUnit.MILLISECONDS);
    }

    private void sweep(Consumer<Sweep> caches) {
        try {
            Sweep sweep = new Sweep(limits);
            caches.accept(sweep);
            Sweep.Outcome outcome = sweep.run();
            outcome.problems().forEach(problem -> LOG.warnf("A cache entry could not be swept: %s", problem));
            if (outcome.removed() > 0) {
                LOG.infof("Removed %d cache entries, and kept %d MiB", outcome.removed(), outcome.bytesKept() >> 20);
            }
        } catch (RuntimeException e) {
            LOG.warn("The caches could not be swept, and will be tried again", e);
        }
    }

    @PreDestroy
    void stop() {
        thread.shutdownNow();
    }
}
