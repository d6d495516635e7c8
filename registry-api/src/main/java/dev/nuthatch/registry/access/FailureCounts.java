package dev.nuthatch.registry.access;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.time.Duration;
import java.time.Instant;

/** Counts each client's failures in a window that its first one opens. */
final class FailureCounts {
    static final int MOST_CLIENTS = 10_000;

    record Count(long failures, Instant until) {}

    private final Duration window;
    private final Cache<String, Count> counts = Caffeine.newBuilder()
            .maximumSize(MOST_CLIENTS)
            .executor(Runnable::run)
            .build();

    FailureCounts(Duration window) {
        this.window = window;
    }

    Count add(String client, Instant now) {
        return counts.asMap()
                .merge(
                        client,
                        new Count(1, now.plus(window)),
                        (old, fresh) -> now.isBefore(old.until) ? new Count(old.failures + 1, old.until) : fresh);
    }

    long clients() {
        return counts.estimatedSize();
    }
}
