package dev.nuthatch.registry.build;

import dev.nuthatch.common.event.QueueReport;
import dev.nuthatch.common.json.Json;
import dev.nuthatch.registry.setup.DatabaseAway;
import dev.nuthatch.registry.setup.RegistrySettings;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.scheduler.Scheduled;
import jakarta.inject.Singleton;
import jakarta.transaction.Transactional;
import java.time.Duration;
import java.time.Instant;
import java.util.List;

/** Finds the builds whose worker has not answered in time. */
@Singleton
class Deadlines {
    private static final String OVERDUE = """
            select l.name, b.number from BuildRow b join LibraryRow l on l.id = b.libraryId
            where b.finishedAt is null and b.deadline < ?1""";
    // A locked build is moving on anyway, and waiting for it while holding others could deadlock.
    private static final String PUT_OFF = """
            update build set deadline = ?1 where id in (
                select b.id from jsonb_to_recordset(cast(?2 as jsonb)) as w(library text, build integer)
                join library l on l.name = w.library
                join build b on b.library_id = l.id and b.number = w.build
                where b.status = ?3 and b.deadline is not null
                for update of b skip locked)""";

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

    /** Starts the clock again for the builds that are still in the queue of a stage's worker. */
    @Transactional
    void putOff(QueueReport report, BuildStatus stage) {
        builds.getEntityManager()
                .createNativeQuery(PUT_OFF)
                .setParameter(1, Instant.now().plus(allowed))
                .setParameter(2, Json.text(report.waiting()))
                .setParameter(3, stage.name())
                .executeUpdate();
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
                        .getResultList());
        for (Object[] build : overdue) {
            pipeline.overdue((String) build[0], (Integer) build[1]);
            signal.moved();
        }
    }
}
