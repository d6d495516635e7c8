package dev.nuthatch.registry.storage;

import dev.nuthatch.common.blob.BlobStore;
import dev.nuthatch.registry.build.Builds;
import dev.nuthatch.registry.library.Libraries;
import dev.nuthatch.registry.library.LibraryRow;
import dev.nuthatch.registry.npm.Packages;
import dev.nuthatch.registry.push.GitRepositories;
import dev.nuthatch.registry.setup.DatabaseAway;
import dev.nuthatch.registry.setup.RegistrySettings;
import dev.nuthatch.registry.version.VersionName;
import dev.nuthatch.registry.version.VersionRow;
import dev.nuthatch.registry.version.Versions;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.scheduler.Scheduled;
import jakarta.inject.Singleton;
import jakarta.transaction.Transactional;
import java.io.IOException;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import javax.sql.DataSource;
import org.eclipse.jgit.lib.Repository;
import org.jboss.logging.Logger;

/** Expires old previews and builds, and collects the git objects and blobs that nothing needs any more. */
@Singleton
class Collector {
    private static final Logger LOG = Logger.getLogger(Collector.class);
    private static final Duration FIRST_PAUSE = Duration.ofMinutes(10);
    private static final Duration LONGEST_PAUSE = Duration.ofHours(6);

    private final Libraries libraries;
    private final Versions versions;
    private final Packages packages;
    private final Builds builds;
    private final BlobStore blobs;
    private final DataSource database;
    private final RegistrySettings settings;
    private final RetentionSettings retention;
    private final OldRows oldRows;
    private final GitRepositories repositories;
    /** Short enough that nothing stays for much longer than its setting says. */
    private final Duration pause;

    private volatile Instant due;

    record Outcome(int previewsExpired, int blobsTrashed, int blobsDeleted, int buildsDeleted) {}

    Collector(
            Libraries libraries,
            Versions versions,
            Packages packages,
            Builds builds,
            BlobStore blobs,
            DataSource database,
            RegistrySettings settings,
            RetentionSettings retention,
            OldRows oldRows,
            GitRepositories repositories) {
        this.libraries = libraries;
        this.versions = versions;
        this.packages = packages;
        this.builds = builds;
        this.blobs = blobs;
        this.database = database;
        this.settings = settings;
        this.retention = retention;
        this.oldRows = oldRows;
        this.repositories = repositories;
        this.pause = Collections.min(List.of(
                LONGEST_PAUSE,
                settings.previewLife().dividedBy(2),
                settings.blobGrace().dividedBy(2),
                retention.buildLife().dividedBy(2)));
        this.due = Instant.now().plus(Collections.min(List.of(FIRST_PAUSE, pause)));
    }

    @Scheduled(
            every = "10s",
            delayed = "10s",
            concurrentExecution = Scheduled.ConcurrentExecution.SKIP,
            skipExecutionIf = DatabaseAway.class)
    void onSchedule() throws SQLException {
        if (!Instant.now().isBefore(due)) {
            due = Instant.now().plus(pause);
            LOG.info(collect());
        }
    }

    Outcome collect() throws SQLException {
        List<String> names = QuarkusTransaction.requiringNew()
                .call(() -> libraries.listAll().stream()
                        .map(library -> library.name)
                        .toList());
        int expired = names.stream().mapToInt(this::expire).sum();
        Instant oldest = Instant.now().minus(retention.buildLife());
        int forgotten =
                names.stream().mapToInt(name -> oldRows.deleteOf(name, oldest)).sum();
        oldRows.deleteDeadLetters(oldest);
        names.stream().filter(repositories::exists).forEach(this::collectGit);
        Instant before = Instant.now().minus(settings.blobGrace());
        try (Snapshot snapshot = new Snapshot(database)) {
            // One replica at a time. The lock ends with the snapshot.
            if (snapshot.column("select pg_try_advisory_xact_lock(1, 1)").contains("f")) {
                return new Outcome(expired, 0, 0, forgotten);
            }
            for (String millis : snapshot.column(
                    "select floor(extract(epoch from min(created_at)) * 1000)::bigint from build where finished_at is null")) {
                before = Collections.min(List.of(
                        before, Instant.ofEpochMilli(Long.parseLong(millis)).minus(settings.blobGrace())));
            }
            BlobStore.Collected collected = blobs.collect(snapshot.liveBlobs(blobs::getTree), before);
            return new Outcome(expired, collected.trashed(), collected.deleted(), forgotten);
        }
    }

    private void collectGit(String library) {
        try (Repository repository = repositories.openToWrite(library)) {
            GitUpkeep.whenDue(repository, settings.previewLife());
        } catch (IOException | RuntimeException e) {
            LOG.warnf(e, "The git repository of %s could not be collected", library);
        }
    }

    /** The preview that a library with no release opens on is all that it has, and stays. */
    @Transactional(Transactional.TxType.REQUIRES_NEW)
    int expire(String name) {
        Instant before = Instant.now().minus(settings.previewLife());
        LibraryRow library = libraries.lock(name).orElse(null);
        if (library == null) {
            return 0;
        }
        Optional<VersionRow> current = versions.current(library);
        List<VersionRow> expired = versions.previews(library).stream()
                .filter(preview -> preview.publishedAt.isBefore(before)
                        && !current.equals(Optional.of(preview))
                        && builds.unfinished(library, new VersionName(preview.name))
                                .isEmpty())
                .toList();
        expired.forEach(versions::delete);
        versions.flush();
        packages.deleteFormerPreviews(library, before);
        return expired.size();
    }
}
