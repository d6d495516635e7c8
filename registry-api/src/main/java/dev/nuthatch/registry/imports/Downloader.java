package dev.nuthatch.registry.imports;

import dev.nuthatch.common.blob.Tree;
import dev.nuthatch.common.diagnostic.Diagnostic;
import dev.nuthatch.common.diagnostic.LibraryException;
import dev.nuthatch.common.event.StageLog;
import dev.nuthatch.common.event.StageResult;
import dev.nuthatch.registry.build.BuildRow;
import dev.nuthatch.registry.build.BuildSignal;
import dev.nuthatch.registry.build.Builds;
import dev.nuthatch.registry.build.Pipeline;
import dev.nuthatch.registry.npm.UpstreamPackages;
import dev.nuthatch.registry.npm.UpstreamVersion;
import dev.nuthatch.registry.publish.Tarballs;
import dev.nuthatch.registry.setup.DatabaseAway;
import dev.nuthatch.registry.web.Problem;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.scheduler.Scheduled;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import org.jboss.logging.Logger;

/** Downloads the tarball of each import that waits for one. The builds' rows are its queue, so it goes on after a crash. */
@Singleton
class Downloader {
    private static final Logger LOG = Logger.getLogger(Downloader.class);
    private static final int TRIES = 3;
    private static final Duration PAUSE = Duration.ofMillis(500);

    // Libraries take turns, so that a long import does not hold up another.
    private static final String WAITING = """
            select l.name, b from BuildRow b join LibraryRow l on l.id = b.libraryId
            where b.id in (select min(id) from BuildRow where finishedAt is null and sourceTree is null and upstream is not null group by libraryId)
            order by b.id""";

    private final Builds builds;
    private final UpstreamPackages upstream;
    private final Tarballs tarballs;
    private final Pipeline pipeline;
    private final BuildSignal signal;
    private final AtomicBoolean woken = new AtomicBoolean();
    private final ExecutorService thread =
            Executors.newSingleThreadExecutor(work -> new Thread(work, "import-downloader"));

    Downloader(Builds builds, UpstreamPackages upstream, Tarballs tarballs, Pipeline pipeline, BuildSignal signal) {
        this.builds = builds;
        this.upstream = upstream;
        this.tarballs = tarballs;
        this.pipeline = pipeline;
        this.signal = signal;
    }

    @Scheduled(every = "5s", skipExecutionIf = DatabaseAway.class)
    void wake() {
        if (!thread.isShutdown() && !woken.getAndSet(true)) {
            thread.execute(this::downloadAll);
        }
    }

    void stop(@Observes ShutdownEvent stopping) {
        thread.shutdownNow();
    }

    private void downloadAll() {
        woken.set(false);
        try {
            for (List<Object[]> round = waiting(); !round.isEmpty(); round = waiting()) {
                for (Object[] row : round) {
                    BuildRow build = (BuildRow) row[1];
                    pipeline.downloaded(
                            (String) row[0],
                            build.number,
                            download(build.readUpstream().orElseThrow()));
                    signal.moved();
                }
            }
        } catch (RuntimeException e) {
            LOG.warnf("An import could not be stored, and will be tried again: %s", e);
        }
    }

    private List<Object[]> waiting() {
        return QuarkusTransaction.requiringNew()
                .call(() -> builds.getEntityManager()
                        .createQuery(WAITING, Object[].class)
                        .getResultList());
    }

    private StageResult download(UpstreamVersion version) {
        return StageLog.run("download", log -> {
            byte[] bytes = tarball(version);
            Tarballs.Checked checked = tarballs.check(() -> bytes, version.integrity());
            if (!checked.name().equals(version.name()) || !checked.version().equals(Importer.nameOf(version))) {
                throw new LibraryException(Diagnostic.error(
                                "invalid-package",
                                "The upstream registry lists this as " + version.name() + "@" + version.version()
                                        + ", and the package.json in its tarball says " + checked.name() + "@"
                                        + checked.version().text())
                        .withHint("Leave this version out of the range."));
            }
            if (version.integrity().algorithm().isEmpty()) {
                log.report(List.of(Diagnostic.warning(
                        "integrity",
                        "The upstream registry gives no hash of the tarball, so it could not be verified")));
            }
            tarballs.store(() -> bytes);
            return checked.in(Tree.of(Map.of()));
        });
    }

    private byte[] tarball(UpstreamVersion version) {
        for (int tries = 1; ; tries++) {
            try {
                return upstream.tarball(version);
            } catch (Problem e) {
                if (tries == TRIES) {
                    throw new LibraryException(Diagnostic.error("upstream", String.valueOf(e.getMessage()))
                            .withHint("Run the import again. It leaves out the versions that are recorded."));
                }
                LockSupport.parkNanos(PAUSE.multipliedBy(tries).toNanos());
            }
        }
    }
}
