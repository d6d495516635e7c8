package dev.nuthatch.registry.push;

import static java.util.Objects.requireNonNull;

import dev.nuthatch.common.event.StageResult;
import dev.nuthatch.registry.build.BuildRow;
import dev.nuthatch.registry.build.BuildSignal;
import dev.nuthatch.registry.build.BuildStatus;
import dev.nuthatch.registry.build.Builds;
import dev.nuthatch.registry.build.Origin;
import dev.nuthatch.registry.build.Pipeline;
import dev.nuthatch.registry.library.Libraries;
import dev.nuthatch.registry.library.LibraryRow;
import dev.nuthatch.registry.setup.DatabaseAway;
import dev.nuthatch.registry.version.VersionName;
import dev.nuthatch.registry.version.Versions;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.scheduler.Scheduled;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.Ref;
import org.eclipse.jgit.lib.Repository;
import org.eclipse.jgit.revwalk.RevCommit;
import org.eclipse.jgit.revwalk.RevWalk;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * Starts a build for each ref that differs from what was last acted on. Comparing, rather than trusting a push to say
 * what it changed, means that an update is built exactly once even after a crash between git and the database.
 */
@Singleton
public class Intake {
    private static final Logger LOG = Logger.getLogger(Intake.class);

    /** Previews first, since someone is waiting for those; then releases, highest first. */
    static final Comparator<String> BUILD_ORDER = Comparator.comparing((String ref) -> VersionName.ofAnyPackage(ref)
                    .filter(version -> !version.isPreview())
                    .map(VersionName::sortKey)
                    .orElse(Versions.TOP))
            .reversed();

    private final GitRepositories repositories;
    private final Snapshots snapshots;
    private final Libraries libraries;
    private final TrackedRefs trackedRefs;
    private final Pipeline pipeline;
    private final Builds builds;
    private final BuildSignal signal;
    private final Map<String, Object> locks = new ConcurrentHashMap<>();
    private final Set<String> behind = ConcurrentHashMap.newKeySet();

    Intake(
            GitRepositories repositories,
            Snapshots snapshots,
            Libraries libraries,
            TrackedRefs trackedRefs,
            Pipeline pipeline,
            Builds builds,
            BuildSignal signal) {
        this.builds = builds;
        this.repositories = repositories;
        this.snapshots = snapshots;
        this.libraries = libraries;
        this.trackedRefs = trackedRefs;
        this.pipeline = pipeline;
        this.signal = signal;
    }

    /** At the start, and then in case another replica died between git and the database. */
    @Scheduled(every = "1m")
    void checkAll() throws IOException {
        behind.addAll(repositories.libraries());
        repositories.deleteDiscarded();
    }

    @Scheduled(
            every = "5s",
            concurrentExecution = Scheduled.ConcurrentExecution.SKIP,
            skipExecutionIf = DatabaseAway.class)
    void catchUpWhereBehind() {
        behind.removeIf(library -> !repositories.exists(library));
        for (String library : List.copyOf(behind)) {
            try (Repository repository = repositories.openOrCreate(library)) {
                catchUp(library, repository);
            } catch (IOException e) {
                LOG.errorf(e, "The repository of %s could not be opened", library);
            }
        }
    }

    /**
     * Starts a new build of what a failed one had, and gives its number. Empty if it did not fail, its ref has moved on, or
     * the files that it was sent are gone.
     */
    public Optional<Integer> rebuild(String name, int number) {
        Function<LibraryRow, Optional<BuildRow>> retriable = library -> builds.numbered(library, number)
                .filter(build -> build.status == BuildStatus.FAILED && builds.isLastOfItsRef(build));
        BuildRow failed = QuarkusTransaction.requiringNew()
                .call(() -> libraries.named(name).flatMap(retriable))
                .orElse(null);
        if (failed == null) {
            return Optional.empty();
        }
        if (failed.origin != Origin.PUSH) {
            Optional<Integer> started = QuarkusTransaction.requiringNew()
                    .call(() -> libraries
                            .lock(name)
                            .flatMap(library ->
                                    retriable.apply(library).flatMap(build -> pipeline.startAgain(library, build))));
            signal.moved();
            return started;
        }
        String ref = requireNonNull(failed.ref);
        String commit = requireNonNull(failed.commitId);
        try (Repository repository = repositories.openOrCreate(name)) {
            if (!commit.equals(commitOf(repository, ref))) {
                return Optional.empty();
            }
            StageResult snapshot = snapshots.of(repository, commit);
            return QuarkusTransaction.requiringNew()
                    .call(() -> libraries
                            .lock(name)
                            .filter(library -> retriable.apply(library).isPresent())
                            .map(library ->
                                    pipeline.start(library, ref, commit, new VersionName(failed.version), snapshot)));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } finally {
            signal.moved();
        }
    }

    /** Returns the cause if it could not finish. It then tries again by itself. */
    public Optional<String> catchUp(String library, Repository repository) {
        synchronized (locks.computeIfAbsent(library, name -> new Object())) {
            try {
                Map<String, String> tracked = trackedRefs.of(library);
                Map<String, String> current = commitsByRef(library, repository);
                tracked.keySet().stream()
                        .filter(ref -> !current.containsKey(ref))
                        .forEach(ref -> deleted(library, repository, ref));
                current.keySet().stream()
                        .filter(ref -> !Objects.equals(current.get(ref), tracked.get(ref)))
                        .sorted(BUILD_ORDER)
                        .forEach(ref -> updated(library, repository, ref, requireNonNull(current.get(ref))));
                behind.remove(library);
                return Optional.empty();
            } catch (IOException | RuntimeException e) {
                LOG.errorf(e, "The builds of %s could not be started, and will be tried again", library);
                behind.add(library);
                return Optional.of(
                        e instanceof UncheckedIOException ? String.valueOf(e.getMessage()) : "its log has the cause");
            }
        }
    }

    private void updated(String name, Repository repository, String ref, String commit) {
        StageResult snapshot = snapshots.of(repository, commit);
        move(
                name,
                repository,
                ref,
                commit,
                library -> pipeline.start(
                        library, ref, commit, VersionName.ofRef(ref, name).orElseThrow(), snapshot));
    }

    private void deleted(String name, Repository repository, String ref) {
        move(
                name,
                repository,
                ref,
                null,
                library -> VersionName.ofRef(ref)
                        .filter(VersionName::isPreview)
                        .ifPresent(preview -> pipeline.retire(library, preview)));
    }

    private void move(
            String name, Repository repository, String ref, @Nullable String commit, Consumer<LibraryRow> effect) {
        QuarkusTransaction.requiringNew().run(() -> {
            LibraryRow library = libraries.lockOrAdopt(name).orElse(null);
            // Another replica may have taken a later push since the refs were read, and this one must not undo it.
            if (library != null
                    && Objects.equals(commit, commitOf(repository, ref))
                    && trackedRefs.moveTo(library, ref, commit)) {
                effect.accept(library);
            }
        });
        signal.moved();
    }

    /** The branches, and the tags that are versions of a commit. */
    private static Map<String, String> commitsByRef(String library, Repository repository) throws IOException {
        Map<String, String> commits = new TreeMap<>();
        for (Ref ref : repository.getRefDatabase().getRefsByPrefix(VersionName.BRANCHES, VersionName.TAGS)) {
            if (VersionName.ofRef(ref.getName(), library).isPresent()) {
                Optional.ofNullable(commitOf(repository, ref.getName()))
                        .ifPresent(commit -> commits.put(ref.getName(), commit));
            }
        }
        return commits;
    }

    static @Nullable String commitOf(Repository repository, String name) {
        try {
            Ref ref = repository.exactRef(name);
            return ref == null ? null : commitOf(repository, ref.getObjectId());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Null if the object is neither a commit nor a tag of one. */
    static @Nullable String commitOf(Repository repository, ObjectId id) {
        try (RevWalk walk = new RevWalk(repository)) {
            return walk.peel(walk.parseAny(id)) instanceof RevCommit commit ? commit.name() : null;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
