package dev.nuthatch.registry.imports;

import dev.nuthatch.common.json.Json;
import dev.nuthatch.registry.audit.Action;
import dev.nuthatch.registry.audit.AuditLog;
import dev.nuthatch.registry.build.BuildRow;
import dev.nuthatch.registry.build.BuildStatus;
import dev.nuthatch.registry.build.Builds;
import dev.nuthatch.registry.build.Origin;
import dev.nuthatch.registry.build.Pipeline;
import dev.nuthatch.registry.library.LibraryRow;
import dev.nuthatch.registry.npm.Packages;
import dev.nuthatch.registry.npm.UpstreamVersion;
import dev.nuthatch.registry.publish.Submissions;
import dev.nuthatch.registry.version.VersionName;
import dev.nuthatch.registry.web.Problem;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.Response;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Starts a build for each version of an upstream package that a library lacks. */
@Singleton
class Importer {
    /**
     * A version that an import names.
     *
     * @param build the one that has the version, or is about to
     * @param started whether this import started that build
     */
    public record Item(String version, int build, BuildStatus status, boolean started) {}

    private final Builds builds;
    private final Pipeline pipeline;
    private final Submissions submissions;
    private final Packages packages;
    private final AuditLog log;

    Importer(Builds builds, Pipeline pipeline, Submissions submissions, Packages packages, AuditLog log) {
        this.builds = builds;
        this.pipeline = pipeline;
        this.submissions = submissions;
        this.packages = packages;
        this.log = log;
    }

    /**
     * The caller holds the library's lock. Give the versions lowest first: each one's history then follows from the last,
     * and none is written twice.
     */
    List<Item> start(LibraryRow library, List<UpstreamVersion> versions, String actor) {
        submissions.requireRoom(
                library,
                versions.stream()
                        .filter(version ->
                                builds.claimOn(library, nameOf(version)).isEmpty())
                        .count());
        List<Item> items = new ArrayList<>();
        for (UpstreamVersion version : versions) {
            Optional<BuildRow> claim = builds.claimOn(library, nameOf(version));
            BuildRow build = claim.orElseGet(() -> queue(library, version, actor));
            items.add(new Item(build.version, build.number, build.status, claim.isEmpty()));
        }
        return items;
    }

    private BuildRow queue(LibraryRow library, UpstreamVersion version, String actor) {
        BuildRow build = BuildRow.of(Origin.IMPORT, nameOf(version));
        build.upstream = Json.text(version);
        int number = pipeline.start(library, build, null);
        log.record(
                actor, Action.IMPORT, library.name, version.name() + "@" + version.version() + ", as build " + number);
        return build;
    }

    /** Refuses to follow a name that the library serves, where whoever has it upstream could then add versions. */
    void requireFollowable(LibraryRow library, String name) {
        if (packages.ownerOf(name).filter(owner -> owner.id == library.id).isPresent()) {
            throw new Problem(
                    Response.Status.CONFLICT,
                    name
                            + " is published here, so the upstream registry's new versions are not followed. Import those that you want by their range");
        }
    }

    static VersionName nameOf(UpstreamVersion version) {
        return VersionName.ofRelease(version.version()).orElseThrow();
    }
}
