package dev.nuthatch.registry.publish;

import dev.nuthatch.common.blob.Hashes;
import dev.nuthatch.common.blob.Tree;
import dev.nuthatch.common.event.StageReport;
import dev.nuthatch.common.event.StageResult;
import dev.nuthatch.common.json.Json;
import dev.nuthatch.impact.report.Hits;
import dev.nuthatch.registry.audit.Action;
import dev.nuthatch.registry.audit.AuditLog;
import dev.nuthatch.registry.build.BuildHits;
import dev.nuthatch.registry.build.BuildRow;
import dev.nuthatch.registry.build.BuildSignal;
import dev.nuthatch.registry.build.BuildView;
import dev.nuthatch.registry.build.Builds;
import dev.nuthatch.registry.build.Origin;
import dev.nuthatch.registry.build.Pipeline;
import dev.nuthatch.registry.library.Libraries;
import dev.nuthatch.registry.library.LibraryRow;
import dev.nuthatch.registry.push.Pusher;
import dev.nuthatch.registry.setup.RegistrySettings;
import dev.nuthatch.registry.version.VersionName;
import dev.nuthatch.registry.web.Problem;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.Response;
import java.time.Duration;
import java.time.Instant;
import java.util.Objects;
import java.util.Optional;

/** Starts the builds of what is sent to the registry, under the rules that a push has. */
@Singleton
public class Submissions {
    private static final Duration LOOK_AGAIN = Duration.ofMillis(500);

    private final Libraries libraries;
    private final Builds builds;
    private final BuildHits hits;
    private final Pipeline pipeline;
    private final BuildSignal signal;
    private final RegistrySettings settings;
    private final AuditLog log;

    Submissions(
            Libraries libraries,
            Builds builds,
            BuildHits hits,
            Pipeline pipeline,
            BuildSignal signal,
            RegistrySettings settings,
            AuditLog log) {
        this.libraries = libraries;
        this.builds = builds;
        this.hits = hits;
        this.pipeline = pipeline;
        this.signal = signal;
        this.settings = settings;
        this.log = log;
    }

    /** Locks the library that a writer was let into. For the admin it is created, if need be. Call in a transaction. */
    public LibraryRow enter(String name, Pusher writer) {
        if (writer.library() == null) {
            libraries.create(Libraries.validName(name));
        }
        Optional<LibraryRow> library = libraries.lock(name);
        return library.filter(unused -> !writer.hasLost(library)).orElseThrow(() -> Libraries.missing(name));
    }

    /** Refuses more builds than the library's queue has room for. */
    public void requireRoom(LibraryRow library, long more) {
        int limit = settings.limits().queuedBuilds();
        if (more > 0 && builds.countUnfinished(library) + more > limit) {
            throw new Problem(
                    Response.Status.CONFLICT,
                    library.name + " would pass the limit of " + limit
                            + " queued builds (NUTHATCH_LIMITS_QUEUED_BUILDS). Try again later"
                            + (more > 1 ? ", or with fewer versions" : ""));
        }
    }

    /**
     * Gives the build's number. While a release is being built, sending the same files again gives that build: a client
     * that has timed out does so by itself.
     *
     * @param store puts the files of {@code source} in the blob store. It is not run for what is refused
     */
    int submit(String name, Pusher writer, BuildRow build, Tree source, Runnable store) {
        String sourceHash = Hashes.of(Json.bytes(source));
        Optional<Integer> running = QuarkusTransaction.requiringNew()
                .call(() -> libraries.named(name).flatMap(library -> admit(library, build, sourceHash)));
        if (running.isPresent()) {
            return running.get();
        }
        store.run();
        build.consented = writer.admin();
        int number = QuarkusTransaction.requiringNew().call(() -> {
            LibraryRow library = enter(name, writer);
            return admit(library, build, sourceHash).orElseGet(() -> start(library, writer, build, source));
        });
        signal.moved();
        return number;
    }

    private int start(LibraryRow library, Pusher writer, BuildRow build, Tree source) {
        int number = pipeline.start(library, build, new StageResult(source, StageReport.EMPTY));
        log.record(
                writer.actor(),
                build.origin == Origin.NPM ? Action.NPM_PUBLISH : Action.UPLOAD,
                library.name,
                build.version + (build.distTag == null ? "" : " with the dist-tag " + build.distTag) + ", as build "
                        + number);
        return number;
    }

    /** Throws if the build may not start. Gives the number of a running one that is the same. */
    private Optional<Integer> admit(LibraryRow library, BuildRow build, String sourceHash) {
        BuildRow claim = build.preview
                ? null
                : builds.claimOn(library, new VersionName(build.version)).orElse(null);
        if (claim == null) {
            requireRoom(library, 1);
            return Optional.empty();
        }
        if (claim.finishedAt == null
                && sourceHash.equals(claim.sourceTree)
                && Objects.equals(claim.distTag, build.distTag)) {
            return Optional.of(claim.number);
        }
        // Changesets and Lerna know a version that is already out by npm's status and words.
        throw new Problem(
                Response.Status.FORBIDDEN,
                claim.finishedAt == null
                        ? "Build " + claim.number + " is already publishing " + build.version
                                + ". Give the package a new version"
                        : "You cannot publish over the previously published versions: " + build.version
                                + ". A release never changes, so give the package a new version");
    }

    /** The build as it is when it has ended, or when {@code most} has passed. */
    BuildView await(String name, int number, Duration most) throws InterruptedException {
        Instant deadline = Instant.now().plus(most);
        while (true) {
            long seen = signal.moves();
            BuildView build = QuarkusTransaction.requiringNew()
                    .call(() -> libraries
                            .named(name)
                            .flatMap(library -> builds.numbered(library, number))
                            .map(BuildView::of))
                    .orElseThrow(() -> new Problem(
                            Response.Status.GONE, "The admin has deleted " + name + ", and its builds are stopped"));
            if (build.status().isFinal() || !Instant.now().isBefore(deadline)) {
                return build;
            }
            signal.awaitMove(seen, LOOK_AGAIN);
        }
    }

    /** For the writer who submitted the build. */
    Optional<Hits> hits(String name, int number) {
        return QuarkusTransaction.requiringNew()
                .call(() -> libraries
                        .named(name)
                        .flatMap(library -> builds.numbered(library, number))
                        .flatMap(hits::of));
    }
}
