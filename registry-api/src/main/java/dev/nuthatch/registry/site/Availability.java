package dev.nuthatch.registry.site;

import dev.nuthatch.registry.build.BuildRow;
import dev.nuthatch.registry.build.BuildStatus;
import dev.nuthatch.registry.build.Builds;
import dev.nuthatch.registry.version.VersionRow;
import org.jspecify.annotations.Nullable;

/**
 * Whether a version's package is to be offered. A preview's is not while it has none, or once its last build has failed:
 * npm would then give an older commit than the pages show.
 *
 * @param failedBuild the number of that build
 */
public record Availability(boolean installable, @Nullable Integer failedBuild) {
    public static Availability of(VersionRow version, Builds builds) {
        Integer failed = version.isRelease()
                ? null
                : builds.find(
                                "libraryId = ?1 and version = ?2 and status in (SUCCEEDED, FAILED) order by number desc",
                                version.libraryId,
                                version.name)
                        .<BuildRow>firstResultOptional()
                        .filter(build -> build.status == BuildStatus.FAILED)
                        .map(build -> build.number)
                        .orElse(null);
        return new Availability(failed == null && version.npmVersion != null, failed);
    }
}
