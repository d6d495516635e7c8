package dev.nuthatch.registry.build;

import dev.nuthatch.common.blob.Tree;
import dev.nuthatch.common.diagnostic.Diagnostic;
import dev.nuthatch.common.diff.ApiDiff;
import dev.nuthatch.common.diff.Compatibility;
import dev.nuthatch.common.diff.LibraryApi;
import dev.nuthatch.registry.component.Diffs;
import dev.nuthatch.registry.library.LibraryRow;
import dev.nuthatch.registry.usage.HitFinder;
import dev.nuthatch.registry.version.VersionName;
import dev.nuthatch.registry.version.Versions;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;

/** Finds the breaking changes that a build's version does not announce, and the apps that its changes would hit. */
@Singleton
class ReleaseGate {

    private final Versions versions;
    private final Diffs diffs;
    private final HitFinder finder;
    private final BuildHits hits;

    ReleaseGate(Versions versions, Diffs diffs, HitFinder finder, BuildHits hits) {
        this.versions = versions;
        this.diffs = diffs;
        this.finder = finder;
        this.hits = hits;
    }

    /** Stores whom the build would hit, even if its version may break. That never rejects it. */
    void recordHits(LibraryRow library, BuildRow build, Tree bundle) {
        finder.find(library, new VersionName(build.version), bundle).ifPresent(found -> hits.store(build, found));
    }

    /** Errors if the release is to be rejected, and otherwise warnings. A preview is never rejected. */
    List<Diagnostic> check(LibraryRow library, VersionName version, LibraryApi api) {
        List<Diagnostic> found = new ArrayList<>();
        versions.baseline(library, version)
                .filter(earlier -> version.isPreview() || !Compatibility.mayBreak(earlier.name, version.text()))
                .ifPresent(earlier -> ApiDiff.between(diffs.apiOf(earlier), api)
                        .breaking()
                        .forEach(change -> {
                            Diagnostic warning = Compatibility.warning(change, earlier.name);
                            found.add(
                                    library.gate == LibraryRow.Gate.REJECT && !version.isPreview()
                                            ? warning.asError()
                                            : warning);
                        }));
        if (version.isStable()) {
            versions.stableAbove(library, version.sortKey())
                    .filter(later -> !Compatibility.mayBreak(version.text(), later.name))
                    .ifPresent(later -> ApiDiff.between(api, diffs.apiOf(later))
                            .breaking()
                            .forEach(change -> found.add(Diagnostic.warning(
                                            Compatibility.CODE,
                                            "Breaking in " + later.name + ", which is already released: "
                                                    + change.describe())
                                    .withHint("Tell users that this upgrade is not safe, or deprecate " + later.name
                                            + "."))));
        }
        return found;
    }
}
