package dev.nuthatch.registry.build;

import dev.nuthatch.registry.setup.DatabaseAway;
import dev.nuthatch.registry.setup.RegistrySettings;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.scheduler.Scheduled;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.List;

/** Finds the builds whose worker has not answered in time. */
@Singleton
class Deadlines {
    // A retried build that waits behind others of its library is not stuck while those keep ending.
    private static final String OVERDUE = """
            select l.name, b.number from BuildRow b join LibraryRow l on l.id = b.libraryId
            where b.finishedAt is null and b.deadline < ?1 and (b.retries = 0 or not exists (
                select 1 from BuildRow ahead
                where ahead.libraryId = b.libraryId and ahead.number < b.number and ahead.status = SUCCEEDED and ahead.finishedAt > ?2))""";

    private final Builds builds;
    private final Pipeline pipeline;
    private final BuildSignal signal;
    private final Duration allowed;

    Deadlines(Builds builds, Pipeline pipeline, BuildSignal signal, RegistrySettings settings) {
        this.builds = builds;
        this.pipeline = pipeline;
        this.signal = signal;
        this.allowed = settings.stageDeadline();
    }

    @Scheduled(
            every = "2s",
            concurrentExecution = Scheduled.ConcurrentExecution.SKIP,
            skipExecutionIf = DatabaseAway.class)
    void enforce() {
        List<Object[]> overdue = QuarkusTransaction.requiringNew()
                .call(() -> builds.getEntityManager()
                        .createQuery(OVERDUE, Object[].class)
                        .setParameter(1, Instant.now())
                        .setParameter(2, Instant.now().minus(allowed))
                        .getResultList());
        for (Object[] build : overdue) {
            pipeline.overdue((String) build[0], (Integer) build[1]);
            signal.moved();
        }
    }
}
