package dev.nuthatch.registry.imports;

import static java.util.Objects.requireNonNull;

import dev.nuthatch.registry.audit.AuditLog;
import dev.nuthatch.registry.build.Builds;
import dev.nuthatch.registry.library.Libraries;
import dev.nuthatch.registry.library.LibraryRow;
import dev.nuthatch.registry.npm.UpstreamPackages;
import dev.nuthatch.registry.npm.UpstreamVersion;
import dev.nuthatch.registry.setup.DatabaseAway;
import dev.nuthatch.registry.web.Problem;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.scheduler.Scheduled;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** Looks for new versions of each followed package when that is due. The time is in the database, so replicas share the work. */
@Singleton
class Follower {
    private static final Logger LOG = Logger.getLogger(Follower.class);

    /** A version that has failed so often is left to be imported by hand. */
    private static final int MOST_BUILDS = 3;

    private final Libraries libraries;
    private final Builds builds;
    private final UpstreamPackages upstream;
    private final Importer importer;
    private final Downloader downloader;

    Follower(Libraries libraries, Builds builds, UpstreamPackages upstream, Importer importer, Downloader downloader) {
        this.libraries = libraries;
        this.builds = builds;
        this.upstream = upstream;
        this.importer = importer;
        this.downloader = downloader;
    }

    /** Null if there is to be none. */
    static @Nullable Instant nextLook(LibraryRow library) {
        return library.followedPackage == null || library.pollSeconds == 0
                ? null
                : Instant.now().plusSeconds(library.pollSeconds);
    }

    @Scheduled(
            every = "2s",
            concurrentExecution = Scheduled.ConcurrentExecution.SKIP,
            skipExecutionIf = DatabaseAway.class)
    void lookWhereDue() {
        for (LibraryRow due :
                QuarkusTransaction.requiringNew().call(() -> libraries.list("followDue <= ?1", Instant.now()))) {
            int claimed = QuarkusTransaction.requiringNew()
                    .call(() -> libraries.update(
                            "followDue = ?1 where id = ?2 and followDue = ?3", nextLook(due), due.id, due.followDue));
            if (claimed > 0 && due.followedPackage != null) {
                look(due, due.followedPackage, requireNonNull(due.followedRange));
            }
        }
    }

    private void look(LibraryRow due, String name, String range) {
        try {
            List<UpstreamVersion> versions = upstream.packument(name).matching(range);
            whileFollowed(due, library -> {
                importer.requireFollowable(library, name);
                importer.start(
                        library,
                        versions.stream()
                                .filter(version -> mayTry(library, version))
                                .toList(),
                        AuditLog.REGISTRY);
                library.followProblem = null;
            });
            downloader.wake();
        } catch (Problem e) {
            LOG.warnf("Following %s for %s: %s", name, due.name, e.getMessage());
            whileFollowed(due, library -> library.followProblem = e.getMessage());
        }
    }

    private boolean mayTry(LibraryRow library, UpstreamVersion version) {
        return builds.count(
                        "libraryId = ?1 and version = ?2",
                        library.id,
                        Importer.nameOf(version).text())
                < MOST_BUILDS;
    }

    private void whileFollowed(LibraryRow due, Consumer<LibraryRow> change) {
        QuarkusTransaction.requiringNew()
                .run(() -> libraries
                        .lock(due.name)
                        .filter(library -> library.id == due.id
                                && Objects.equals(library.followedPackage, due.followedPackage)
                                && Objects.equals(library.followedRange, due.followedRange))
                        .ifPresent(change));
    }
}
