package dev.nuthatch.registry.build;

import static java.util.Objects.requireNonNull;

import dev.nuthatch.common.blob.BlobStore;
import dev.nuthatch.common.blob.Tree;
import dev.nuthatch.common.component.BundleFiles;
import dev.nuthatch.common.diagnostic.Diagnostic;
import dev.nuthatch.common.diff.LibraryApi;
import dev.nuthatch.common.event.StageReport;
import dev.nuthatch.registry.component.Components;
import dev.nuthatch.registry.component.History;
import dev.nuthatch.registry.library.LibraryRow;
import dev.nuthatch.registry.npm.NameCheck;
import dev.nuthatch.registry.npm.PackageRow;
import dev.nuthatch.registry.npm.Packages;
import dev.nuthatch.registry.version.VersionName;
import dev.nuthatch.registry.version.VersionRow;
import dev.nuthatch.registry.version.Versions;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;

/** Makes a build's pages, package and components visible, in the caller's transaction: all of them or none. */
@Singleton
class Publisher {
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

    void publish(LibraryRow library, BuildRow build, String bundleTree, Map<String, NameCheck> checks) {
        Tree bundle = blobs.getTree(bundleTree);
        List<PackageRow> rows = BundleFiles.packages(bundle).stream()
                .map(folder -> Packages.read(bundle, folder, blobs))
                .toList();
        List<Diagnostic> refused =
                names.lock(library, build, rows.stream().map(row -> row.name).toList(), checks);
        if (!refused.isEmpty()) {
            build.fail(refused);
            return;
        }
        for (PackageRow row : rows) {
            row.libraryId = library.id;
            row.builtFor = build.version;
        }
        LibraryApi api = LibraryApi.read(bundle, blobs);
        List<Diagnostic> breaks = gate.check(library, new VersionName(build.version), api);
        if (Diagnostic.anyError(breaks)) {
            build.fail(breaks);
            return;
        }
        build.addReport(StageReport.of(breaks));
        rows.forEach(packages::publish);
        PackageRow published = rows.get(0);
        library.packageName = published.name;

        VersionRow version = versions.showDocs(
                library, new VersionName(build.version), build.commitId, requireNonNull(build.docsTree));
        version.bundleTree = bundleTree;
        version.npmVersion = published.version;
        components.replace(version, api);
        history.place(library, version);
        build.finish(BuildStatus.SUCCEEDED);
    }
}
