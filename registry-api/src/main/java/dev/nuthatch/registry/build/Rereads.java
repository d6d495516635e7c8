package dev.nuthatch.registry.build;

import static java.util.Objects.requireNonNull;

import dev.nuthatch.common.blob.BlobStore;
import dev.nuthatch.common.blob.Tree;
import dev.nuthatch.common.cache.CodeVersion;
import dev.nuthatch.common.diagnostic.Diagnostic;
import dev.nuthatch.common.diagnostic.Severity;
import dev.nuthatch.common.diff.LibraryApi;
import dev.nuthatch.common.event.Event;
import dev.nuthatch.common.event.StageReport;
import dev.nuthatch.common.event.Topics;
import dev.nuthatch.registry.library.Libraries;
import dev.nuthatch.registry.library.LibraryRow;
import dev.nuthatch.registry.setup.DatabaseAway;
import dev.nuthatch.registry.version.VersionRow;
import dev.nuthatch.registry.version.Versions;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.scheduler.Scheduled;
import jakarta.inject.Singleton;
import jakarta.transaction.Transactional;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;
import org.jboss.logging.Logger;

/**
 * Has the records of stored versions read again when they come from an older reader, so that a diff compares like with
 * like. This is no build: a version keeps its package, its pages and its time.
 */
@Singleton
class Rereads {
    private static final Logger LOG = Logger.getLogger(Rereads.class);
    private static final int MOST_FAILURES = 3;
    private static final int LONGEST_PROBLEM = 1000;

    private final Libraries libraries;
    private final Versions versions;
    private final Outbox outbox;
    private final Publisher publisher;
    private final BuildSignal signal;
    private final BlobStore blobs;
    private final String code = CodeVersion.of(LibraryApi.class);

    /** Whether each bundle is current. Kept until every library has been looked at. */
    private final Map<String, Boolean> current = new ConcurrentHashMap<>();

    /** The libraries whose versions have been asked for since the start. */
    private final Set<Long> asked = ConcurrentHashMap.newKeySet();

    private volatile boolean allAsked;

    Rereads(
            Libraries libraries,
            Versions versions,
            Outbox outbox,
            Publisher publisher,
            BuildSignal signal,
            BlobStore blobs) {
        this.libraries = libraries;
        this.versions = versions;
        this.outbox = outbox;
        this.publisher = publisher;
        this.signal = signal;
        this.blobs = blobs;
    }

    /** Once after the start, which also follows a restore. */
    @Scheduled(
            every = "2s",
            concurrentExecution = Scheduled.ConcurrentExecution.SKIP,
            skipExecutionIf = DatabaseAway.class)
    void askAtStart() {
        if (allAsked) {
            return;
        }
        for (LibraryRow library : QuarkusTransaction.requiringNew().call(() -> libraries.listAll())) {
            // The trees are read before the library is locked.
            if (QuarkusTransaction.requiringNew().call(() -> built(library)).stream()
                            .filter(this::isDue)
                            .count()
                    > 0) {
                QuarkusTransaction.requiringNew()
                        .run(() -> libraries.lock(library.name).ifPresent(this::askFirst));
                signal.moved();
            }
            asked.add(library.id);
        }
        allAsked = true;
        current.clear();
    }

    /** Call before a package of the library is asked for, so that its gate has current records. The caller holds the lock. */
    void askFirst(LibraryRow library) {
        if (!allAsked && !asked.contains(library.id)) {
            built(library).stream().filter(this::isDue).forEach(version -> ask(library, version));
        }
    }

    /** The cause of a failure may pass, as when the npm registry was down. */
    @Scheduled(every = "1h", delayed = "1h", skipExecutionIf = DatabaseAway.class)
    @Transactional
    void askAgain() {
        versions.list("rereadCode = ?1 and rereadFailures < ?2 order by sortKey desc nulls last", code, MOST_FAILURES)
                .forEach(version -> ask(libraries.findById(version.libraryId), version));
    }

    /** Releases, highest first, and then previews. */
    private List<VersionRow> built(LibraryRow library) {
        return versions.list(
                "libraryId = ?1 and bundleTree is not null order by sortKey desc nulls last, id desc", library.id);
    }

    private boolean isDue(VersionRow version) {
        try {
            return failuresOf(version) < MOST_FAILURES
                    && !current.computeIfAbsent(
                            requireNonNull(version.bundleTree), bundle -> LibraryApi.isCurrent(blobs.getTree(bundle)));
        } catch (UncheckedIOException unreadable) {
            // The worker tries too, and its failure is recorded.
            return true;
        }
    }

    private int failuresOf(VersionRow version) {
        return code.equals(version.rereadCode) ? version.rereadFailures : 0;
    }

    private void ask(LibraryRow library, VersionRow version) {
        outbox.insert(
                Topics.RELEASE,
                null,
                new Event.Reread(
                        Event.SCHEMA,
                        library.name,
                        version.name,
                        requireNonNull(version.bundleTree),
                        version.docsTree));
    }

    @Transactional
    void answered(Event.RereadDone done) {
        whileStored(done.request(), (library, version) -> {
            Tree bundle = done.outputTree() == null ? null : blobs.getTree(done.outputTree());
            if (bundle == null || !LibraryApi.isCurrent(bundle)) {
                fail(
                        library,
                        version,
                        blobs.getJson(done.report(), StageReport.class).diagnostics().stream()
                                .filter(found -> found.severity() == Severity.ERROR)
                                .map(Diagnostic::describe)
                                .findFirst()
                                .orElse("bundle-builder is of another version than registry-api"));
                return;
            }
            version.bundleTree = done.outputTree();
            publisher.record(library, version, LibraryApi.read(bundle, blobs));
            LOG.infof("The records of %s %s were read again", library.name, version.name);
        });
    }

    /** For a request or an answer that was given up on. */
    @Transactional
    void abandon(Event.Reread request, String reason) {
        whileStored(request, (library, version) -> fail(library, version, reason));
    }

    private void fail(LibraryRow library, VersionRow version, String reason) {
        version.rereadFailures = failuresOf(version) + 1;
        version.rereadCode = code;
        version.rereadProblem = reason.substring(0, Math.min(LONGEST_PROBLEM, reason.length()));
        LOG.warnf("%s %s keeps the records of an older reader: %s", library.name, version.name, version.rereadProblem);
    }

    /** Does nothing if the version is gone, or has another bundle by now. */
    private void whileStored(Event.Reread request, BiConsumer<LibraryRow, VersionRow> step) {
        libraries
                .lock(request.library())
                .ifPresent(library -> versions.named(library, request.version())
                        .filter(version -> request.bundleTree().equals(version.bundleTree))
                        .ifPresent(version -> step.accept(library, version)));
    }
}
