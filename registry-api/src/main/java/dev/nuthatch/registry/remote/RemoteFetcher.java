package dev.nuthatch.registry.remote;

import dev.nuthatch.registry.library.Libraries;
import dev.nuthatch.registry.library.LibraryRow;
import dev.nuthatch.registry.setup.DatabaseAway;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.scheduler.Scheduled;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.jboss.logging.Logger;

/** Fetches each remote when it is due. That time is in the database, so a prompt outlives a crash and replicas share the work. */
@Singleton
class RemoteFetcher {
    private static final Logger LOG = Logger.getLogger(RemoteFetcher.class);
    private static final int AT_ONCE = 4;
    /** A fetch that has not ended by then is taken to have died with its process. */
    private static final Duration LEASE = Duration.ofMinutes(5);

    private static final Duration AFTER_FAILURE = Duration.ofMinutes(1);

    private final Libraries libraries;
    private final Mirror mirror;
    private final Set<String> running = ConcurrentHashMap.newKeySet();
    private final ExecutorService threads =
            Executors.newFixedThreadPool(AT_ONCE, work -> new Thread(work, "remote-fetcher"));

    RemoteFetcher(Libraries libraries, Mirror mirror) {
        this.libraries = libraries;
        this.mirror = mirror;
    }

    void prompt(String name) {
        QuarkusTransaction.requiringNew()
                .run(() -> libraries.update("fetchDue = ?1 where name = ?2", Instant.now(), name));
        start(name);
    }

    @Scheduled(
            every = "1s",
            concurrentExecution = Scheduled.ConcurrentExecution.SKIP,
            skipExecutionIf = DatabaseAway.class)
    void startThoseDue() {
        libraries.list("fetchDue <= ?1", Instant.now()).forEach(library -> start(library.name));
    }

    void stop(@Observes ShutdownEvent stopping) {
        threads.shutdownNow();
    }

    private void start(String name) {
        if (running.add(name)) {
            threads.execute(() -> {
                try {
                    claim(name).ifPresent(this::fetch);
                } catch (RuntimeException e) {
                    LOG.errorf(e, "The remote of %s will be fetched again later", name);
                } finally {
                    running.remove(name);
                }
            });
        }
    }

    private Optional<LibraryRow> claim(String name) {
        return QuarkusTransaction.requiringNew().call(() -> {
            Optional<LibraryRow> due = libraries
                    .lock(name)
                    .filter(library -> library.fetchDue != null && !library.fetchDue.isAfter(Instant.now()));
            due.ifPresent(
                    library -> library.fetchDue = Instant.now().plus(LEASE).truncatedTo(ChronoUnit.MILLIS));
            return due;
        });
    }

    private void fetch(LibraryRow claimed) {
        Mirror.Outcome outcome = mirror.update(claimed);
        if (outcome.problem() != null) {
            LOG.warnf("Fetching the remote of %s: %s", claimed.name, outcome.problem());
        }
        QuarkusTransaction.requiringNew().run(() -> {
            LibraryRow library = libraries.lock(claimed.name).orElse(null);
            if (library == null) {
                mirror.discard(claimed.name);
            }
            if (library == null || library.id != claimed.id) {
                return;
            }
            Instant now = Instant.now();
            library.fetchProblem = outcome.problem();
            library.fetchedAt = outcome.fetched() ? now : library.fetchedAt;
            // Another time is that of a prompt which came meanwhile, and stands.
            if (Objects.equals(library.fetchDue, claimed.fetchDue)) {
                Instant poll = library.pollSeconds == 0 ? null : now.plusSeconds(library.pollSeconds);
                Instant retry = now.plus(AFTER_FAILURE);
                library.fetchDue = !outcome.retry() || (poll != null && poll.isBefore(retry)) ? poll : retry;
            }
        });
    }
}
