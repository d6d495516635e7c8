package dev.nuthatch.registry.access;

import dev.nuthatch.registry.setup.DatabaseAway;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.scheduler.Scheduled;
import jakarta.inject.Singleton;
import jakarta.persistence.EntityManager;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Keeps each token's last-used time, to the minute. A request only notes its use in memory: a write there would slow an
 * install down, and hold the token's row for as long as the request's own transaction.
 */
@Singleton
class TokenUses {
    private static final Duration PRECISION = Duration.ofMinutes(1);

    private final EntityManager database;
    private final Map<Long, Instant> unsaved = new ConcurrentHashMap<>();

    TokenUses(EntityManager database) {
        this.database = database;
    }

    void note(TokenRow token) {
        Instant now = Instant.now();
        if (token.lastUsedAt == null || token.lastUsedAt.isBefore(now.minus(PRECISION))) {
            unsaved.put(token.id, now);
        }
    }

    @Scheduled(every = "10s", skipExecutionIf = DatabaseAway.class)
    void save() {
        Map.copyOf(unsaved).forEach((id, time) -> {
            QuarkusTransaction.requiringNew()
                    .run(() -> database.createNativeQuery(
                                    "update token set last_used_at = greatest(last_used_at, ?1) where id = ?2")
                            .setParameter(1, time)
                            .setParameter(2, id)
                            .executeUpdate());
            unsaved.remove(id, time);
        });
    }
}
