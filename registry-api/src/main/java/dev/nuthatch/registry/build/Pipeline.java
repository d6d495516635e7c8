package dev.nuthatch.registry.build;

import static java.util.Objects.requireNonNull;

import dev.nuthatch.common.blob.BlobStore;
import dev.nuthatch.common.blob.Tree;
import dev.nuthatch.common.diagnostic.Diagnostic;
import dev.nuthatch.common.event.Event;
import dev.nuthatch.common.event.StageReport;
import dev.nuthatch.common.event.StageResult;
import dev.nuthatch.common.event.Topics;
import dev.nuthatch.common.json.Json;
import dev.nuthatch.infra.service.BuildLogs;
import dev.nuthatch.registry.library.Libraries;
import dev.nuthatch.registry.library.LibraryRow;
import dev.nuthatch.registry.npm.NameCheck;
import dev.nuthatch.registry.version.VersionName;
import dev.nuthatch.registry.version.Versions;
import jakarta.inject.Singleton;
import jakarta.transaction.Transactional;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * The steps of a build. Each applies only to a build in the state before it, so an event that comes twice or late
 * changes nothing.
 */
@Singleton
public class Pipeline {
    private static final int MOST_RETRIES = 2;
    private static final String RETRY_HINT = "This is no fault of the library. Ask the operator to retry the build.";
    private static final Set<BuildStatus> UNFINISHED =
            Set.of(BuildStatus.QUEUED, BuildStatus.CONVERTING, BuildStatus.BUNDLING);

    private final Libraries libraries;
    private final BuildMeters meters;
    private final BuildListener listener;
    private final Builds builds;
    private final Versions versions;
    private final Outbox outbox;
    private final Publisher publisher;
    private final PackageNames names;
    private final Rereads rereads;
    private final BlobStore blobs;

    Pipeline(
            Libraries libraries,
            Builds builds,
            Versions versions,
            Outbox outbox,
            Publisher publisher,
            PackageNames names,
            Rereads rereads,
            BlobStore blobs,
            BuildMeters meters,
            BuildListener listener) {
        this.listener = listener;
        this.meters = meters;
        this.libraries = libraries;
        this.builds = builds;
        this.versions = versions;
        this.outbox = outbox;
        this.publisher = publisher;
        this.names = names;
        this.rereads = rereads;
        this.blobs = blobs;
    }

    /** Starts a build of a commit's snapshot, which may itself have failed. The caller holds the library's lock. */
    @Transactional(Transactional.TxType.MANDATORY)
    public int start(LibraryRow library, String ref, String commit, VersionName version, StageResult snapshot) {
        BuildRow build = BuildRow.of(Origin.PUSH, version);
        build.ref = ref;
        build.commitId = commit;
        return start(library, build, snapshot);
    }

    /** The same for a row from {@link BuildRow#of}. An import has no snapshot yet, and waits for {@link #downloaded}. */
    @Transactional(Transactional.TxType.MANDATORY)
    public int start(LibraryRow library, BuildRow build, @Nullable StageResult snapshot) {
        VersionName version = new VersionName(build.version);
        if (version.isPreview()) {
            supersede(library, builds.unfinished(library, version));
        }
        Optional<BuildRow> claim = version.isPreview() ? Optional.empty() : builds.claimOn(library, version);
        build.libraryId = library.id;
        build.number = ++library.lastBuild;
        build.status = BuildStatus.QUEUED;
        build.report = Json.text(StageReport.EMPTY);
        build.createdAt = Instant.now();
        builds.persist(build);
        listener.startedOrEnded(library, build);
        step(library, build, () -> {
            build.note("Queued "
                    + (build.origin == Origin.PUSH
                            ? build.ref + " at " + build.commitId
                            : build.version + " by " + build.origin.label()));
            if (claim.isPresent()) {
                build.fail(List.of(Diagnostic.error(
                                "version-taken",
                                "Build " + claim.get().number + " already has the version " + version.text())
                        .withHint("Tag a new version.")));
            } else if (snapshot != null) {
                begin(library, build, snapshot);
            }
        });
        return build.number;
    }

    /**
     * Starts a new build of what a failed one was sent, or for an import, of what it names. Empty if those files have been
     * collected. The caller holds the library's lock.
     */
    @Transactional(Transactional.TxType.MANDATORY)
    public Optional<Integer> startAgain(LibraryRow library, BuildRow failed) {
        if (failed.origin == Origin.IMPORT) {
            return Optional.of(start(library, failed.again(), null));
        }
        return Optional.ofNullable(failed.sourceTree)
                .filter(blobs::has)
                .map(blobs::getTree)
                .filter(source -> source.files().values().stream().allMatch(blobs::has))
                .map(source -> start(library, failed.again(), new StageResult(source, StageReport.EMPTY)));
    }

    /** Goes on with an import, whose tarball has been downloaded or could not be. */
    @Transactional
    public void downloaded(String libraryName, int number, StageResult snapshot) {
        inState(libraryName, number, Set.of(BuildStatus.QUEUED), (library, build) -> {
            // Another replica may have been first.
            if (build.sourceTree == null) {
                begin(library, build, snapshot);
            }
        });
    }

    private void begin(LibraryRow library, BuildRow build, StageResult snapshot) {
        build.report = Json.text(snapshot.report());
        Tree source = snapshot.output();
        if (source == null) {
            build.finish(BuildStatus.FAILED);
        } else {
            build.sourceTree = blobs.putJson(source);
            ask(library, build);
        }
    }

    /** Ends the preview of a deleted branch. Its tarballs stay, for the lockfiles that name them. */
    @Transactional(Transactional.TxType.MANDATORY)
    public void retire(LibraryRow library, VersionName preview) {
        supersede(library, builds.unfinished(library, preview));
        versions.named(library, preview.text()).ifPresent(versions::delete);
    }

    /** Stops the builds of a library that is about to be deleted. The caller holds its lock. */
    @Transactional(Transactional.TxType.MANDATORY)
    public void cancelAll(LibraryRow library) {
        supersede(library, builds.list("libraryId = ?1 and finishedAt is null", library.id));
    }

    @Transactional
    void docsConverted(Event.StageDone done) {
        withOutput(done, Set.of(BuildStatus.QUEUED, BuildStatus.CONVERTING), (library, build) -> {
            String docs = requireNonNull(done.outputTree());
            VersionName version = new VersionName(build.version);
            build.docsTree = docs;
            build.convertedAt = Instant.now();
            build.status = BuildStatus.BUNDLING;
            if (build.preview) {
                versions.showDocs(library, version, build.commitId, docs);
            }
            build.retries = 0;
            ask(library, build);
        });
    }

    /** Asks again for a stage that has passed its deadline, or gives up. */
    @Transactional
    void overdue(String libraryName, int number) {
        inState(libraryName, number, UNFINISHED, (library, build) -> {
            // Another replica may have seen to it.
            if (build.deadline == null || build.deadline.isAfter(Instant.now())) {
                return;
            }
            // A restore makes every build overdue, even an import that no worker has been asked about.
            if (build.sourceTree == null) {
                build.deadline = null;
                return;
            }
            build.note("No answer came while " + build.status.label());
            if (build.retries++ < MOST_RETRIES) {
                ask(library, build);
            } else {
                build.fail(List.of(Diagnostic.error(
                                "deadline",
                                "No worker answered by the deadline (NUTHATCH_STAGE_DEADLINE) in " + build.retries
                                        + " tries")
                        .withHint(RETRY_HINT)));
                cancel(library, build);
            }
        });
    }

    /** Sends the event of the stage that the build has reached. */
    private void ask(LibraryRow library, BuildRow build) {
        String source = requireNonNull(build.sourceTree);
        String docs = build.docsTree;
        if (docs == null) {
            outbox.add(Topics.DOC_CHANGE, build, new Event.DocChange(Event.SCHEMA, library.name, build.number, source));
        } else {
            rereads.askFirst(library);
            String version = npmVersionOf(build);
            outbox.add(
                    Topics.RELEASE,
                    build,
                    new Event.Release(Event.SCHEMA, library.name, build.number, build.preview, version, source, docs));
        }
    }

    private String npmVersionOf(BuildRow build) {
        return new VersionName(build.version).npmVersion(builds.firstOfItsRef(build), build.number);
    }

    /** The npm names that the answer's build would take, and that the upstream registry must first be asked about. */
    @Transactional
    List<String> namesToCheck(Event.StageDone done) {
        String bundle = done.outputTree();
        return bundle == null
                ? List.of()
                : libraries
                        .named(done.library())
                        .flatMap(library -> builds.numbered(library, done.build())
                                .filter(build -> build.status == BuildStatus.BUNDLING)
                                .map(build -> names.toCheck(library, build, bundle)))
                        .orElse(List.of());
    }

    @Transactional
    void bundleBuilt(Event.StageDone done, Map<String, NameCheck> checks) {
        withOutput(
                done,
                Set.of(BuildStatus.BUNDLING),
                (library, build) -> publisher.publish(
                        library, build, npmVersionOf(build), requireNonNull(done.outputTree()), checks));
    }

    /** Fails a build for a fault of the library that came to light only while it was being published. */
    @Transactional
    void reject(Event.StageDone done, Diagnostic error) {
        inState(
                done.library(),
                done.build(),
                Set.of(BuildStatus.BUNDLING),
                (library, build) -> build.fail(List.of(error)));
    }

    /** Fails a build whose event was given up on. */
    @Transactional
    void abandon(String libraryName, int number, Set<BuildStatus> waitingForIt, String reason) {
        inState(
                libraryName,
                number,
                waitingForIt,
                (library, build) -> build.fail(
                        List.of(Diagnostic.error("infrastructure", "Nuthatch could not run this build: " + reason)
                                .withHint(RETRY_HINT))));
    }

    private void withOutput(Event.StageDone done, Set<BuildStatus> expected, BiConsumer<LibraryRow, BuildRow> step) {
        inState(done.library(), done.build(), expected, (library, build) -> {
            StageReport report = blobs.getJson(done.report(), StageReport.class);
            build.addReport(report);
            build.note((build.status == BuildStatus.BUNDLING ? "bundle-builder " : "doc-converter ") + done.worker()
                    + " answered: " + report.counts());
            if (done.outputTree() == null) {
                build.finish(BuildStatus.FAILED);
            } else {
                step.accept(library, build);
            }
        });
    }

    private void inState(
            String libraryName, int number, Set<BuildStatus> expected, BiConsumer<LibraryRow, BuildRow> step) {
        libraries
                .lock(libraryName)
                .ifPresent(library -> builds.numbered(library, number)
                        .filter(build -> expected.contains(build.status))
                        .ifPresent(build -> step(library, build, () -> step.accept(library, build))));
    }

    private void step(LibraryRow library, BuildRow build, Runnable change) {
        BuildLogs.about(library.name, build.number, change);
        if (build.status.isFinal()) {
            meters.ended(build);
            listener.startedOrEnded(library, build);
        }
    }

    private void supersede(LibraryRow library, List<BuildRow> unfinished) {
        for (BuildRow stale : unfinished) {
            step(library, stale, () -> stale.finish(BuildStatus.SUPERSEDED));
            cancel(library, stale);
        }
    }

    /** Frees the worker of a build that has ended without its answer. */
    private void cancel(LibraryRow library, BuildRow build) {
        outbox.cancel(build.docsTree == null ? Topics.DOC_CHANGE : Topics.RELEASE, library, build);
    }
}
