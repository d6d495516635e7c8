package dev.nuthatch.registry.build;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.nuthatch.common.blob.BlobStore;
import dev.nuthatch.common.blob.Tree;
import dev.nuthatch.common.component.BundleFiles;
import dev.nuthatch.common.diagnostic.Diagnostic;
import dev.nuthatch.common.diff.LibraryApi;
import dev.nuthatch.common.event.StageReport;
import dev.nuthatch.common.given.GivenPackage;
import dev.nuthatch.registry.component.Components;
import dev.nuthatch.registry.component.History;
import dev.nuthatch.registry.library.LibraryRow;
import dev.nuthatch.registry.npm.DistTags;
import dev.nuthatch.registry.npm.NameCheck;
import dev.nuthatch.registry.npm.PackageRow;
import dev.nuthatch.registry.npm.Packages;
import dev.nuthatch.registry.npm.UpstreamVersion;
import dev.nuthatch.registry.version.VersionName;
import dev.nuthatch.registry.version.VersionRow;
import dev.nuthatch.registry.version.Versions;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Makes a build's pages, package and components visible, in the caller's transaction: all of them or none. */
@Singleton
class Publisher {
    private static final Diagnostic OWN_VERSION = Diagnostic.warning(
                    "version-mismatch",
                    "The package is served under the preview's version and keeps its own inside, which pnpm refuses once it has the package in its store")
            .withHint(
                    "In an app that installs it with pnpm, set strictStorePkgContentCheck: false in pnpm-workspace.yaml.");

    private final ReleaseGate gate;
    private final PackageNames names;
    private final Versions versions;
    private final Packages packages;
    private final Components components;
    private final History history;
    private final BlobStore blobs;

    Publisher(
            ReleaseGate gate,
            PackageNames names,
            Versions versions,
            Packages packages,
            Components components,
            History history,
            BlobStore blobs) {
        this.gate = gate;
        this.names = names;
        this.versions = versions;
        this.packages = packages;
        this.components = components;
        this.history = history;
        this.blobs = blobs;
    }

    /** {@code npmVersion} is the one that the package was asked for with. */
    void publish(
            LibraryRow library, BuildRow build, String npmVersion, String bundleTree, Map<String, NameCheck> checks) {
        Tree bundle = blobs.getTree(bundleTree);
        String givenAs = hasGivenPackage(build) ? npmVersion : null;
        List<PackageRow> rows = BundleFiles.packages(bundle).stream()
                .map(folder -> Packages.read(bundle, folder, givenAs, blobs))
                .toList();
        for (PackageRow row : rows) {
            row.libraryId = library.id;
            row.builtFor = build.version;
        }
        LibraryApi api = LibraryApi.read(bundle, blobs);
        VersionName name = new VersionName(build.version);
        Optional<UpstreamVersion> imported = build.readUpstream();
        if (imported.isPresent()) {
            // It is released already, so the gate has no say, and its name stays the upstream's.
            imported.get().time().ifPresent(time -> rows.get(0).publishedAt = time);
            packages.persist(rows);
            library.packageName = requireNonNullElse(library.packageName, rows.get(0).name);
        } else if (admits(library, build, rows, bundle, api, checks)) {
            for (PackageRow row : rows) {
                tag(library, build, row.name);
                packages.publish(row);
            }
            library.packageName = rows.get(0).name;
        } else {
            return;
        }

        if (givenAs != null && build.preview) {
            build.addReport(StageReport.of(List.of(OWN_VERSION)));
        }
        VersionRow version = versions.showDocs(library, name, build.commitId, requireNonNull(build.docsTree));
        version.bundleTree = bundleTree;
        version.npmVersion = rows.get(0).version;
        imported.ifPresent(upstream -> {
            version.publishedAt = rows.get(0).publishedAt;
            version.deprecation = upstream.deprecation();
        });
        record(library, version, api);

        build.finish(BuildStatus.SUCCEEDED);
    }

    /** Stores a version's components and their history. */
    void record(LibraryRow library, VersionRow version, LibraryApi api) {
        version.rereadFailures = 0;
        version.rereadCode = null;
        version.rereadProblem = null;
        components.replace(version, api);
        history.place(library, version);
        // The next release follows from this one, even where this one's own history has come out as it was.
        if (version.isRelease()) {
            versions.releaseAbove(version).ifPresent(next -> history.place(library, next));
        }
    }

    private boolean hasGivenPackage(BuildRow build) {
        return build.origin != Origin.PUSH
                && GivenPackage.hashIn(blobs.getTree(requireNonNull(build.sourceTree)))
                        .isPresent();
    }

    /** Applies the rules on names and the gate. Fails the build if one of them refuses it. */
    private boolean admits(
            LibraryRow library,
            BuildRow build,
            List<PackageRow> rows,
            Tree bundle,
            LibraryApi api,
            Map<String, NameCheck> checks) {
        List<Diagnostic> refused =
                names.lock(library, build, rows.stream().map(row -> row.name).toList(), checks);
        List<Diagnostic> found = refused.isEmpty() ? gate.check(library, new VersionName(build.version), api) : refused;
        if (refused.isEmpty()) {
            gate.recordHits(library, build, bundle);
        }
        if (Diagnostic.anyError(found)) {
            build.fail(found);
            return false;
        }
        build.addReport(StageReport.of(found));
        return true;
    }

    private void tag(LibraryRow library, BuildRow build, String name) {
        DistTags tags = new DistTags(library, name);
        if (build.distTag != null) {
            tags.publishAs(build.distTag, new VersionName(build.version), packages.named(library, name));
        } else if (!build.preview) {
            tags.publish(new VersionName(build.version));
        }
    }
}
