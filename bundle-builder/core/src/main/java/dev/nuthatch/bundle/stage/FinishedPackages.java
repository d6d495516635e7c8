package dev.nuthatch.bundle.stage;

import dev.nuthatch.bundle.record.DocumentedApi;
import dev.nuthatch.bundle.workspace.Workspace;
import dev.nuthatch.common.blob.BlobStore;
import dev.nuthatch.common.blob.Tree;
import dev.nuthatch.common.component.BundleFiles;
import dev.nuthatch.common.component.Component;
import dev.nuthatch.common.event.StageLog;
import dev.nuthatch.common.given.GivenPackage;
import dev.nuthatch.common.library.Library;
import dev.nuthatch.common.source.SourceTree;
import dev.nuthatch.layout.GivenSources;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** The bundle stage for a package that is not compiled: one that is given, or one that was stored earlier. */
record FinishedPackages(String workspace, Workspaces workspaces, BlobStore blobs, StageLog log) {
    Tree given(BundleRequest request, String tarballHash) {
        UnpackedPackage unpacked = UnpackedPackage.of(blobs.get(tarballHash), blobs);
        SourceTree source = new SourceTree(blobs, GivenPackage.without(request.source()));
        Library library = GivenSources.read(source, unpacked.given().manifest());
        DocumentedApi docs = new DocumentedApi(blobs, request.docs().get(), false);
        Map<String, String> output = reading(
                unpacked, folder -> new GivenBuild(unpacked, tarballHash, folder, log).run(docs, library.components()));
        GivenDemos demos = new GivenDemos(request, unpacked.given(), source, blobs, log);
        if (demos.areWanted(
                blobs.getJson(Tree.of(output).hashOf(BundleFiles.COMPONENTS), Component[].class).length > 0)) {
            List<String> exports = List.of(blobs.getJson(Tree.of(output).hashOf(BundleFiles.EXPORTS), String[].class));
            output.putAll(DemoBuild.orWarn(
                    log,
                    () -> workspaces.in(
                            Workspaces.nameOf(workspace, ""),
                            source,
                            library,
                            log,
                            (folder, resolved) -> demos.run(folder, resolved, exports))));
        }
        return Tree.of(output);
    }

    Tree alone(byte[] tarball) {
        UnpackedPackage unpacked = UnpackedPackage.of(tarball, blobs);
        return Tree.of(reading(
                unpacked,
                folder ->
                        new GivenBuild(unpacked, blobs.put(tarball), folder, log).run(DocumentedApi.NONE, List.of())));
    }

    Tree stored(Tree bundle, DocumentedApi docs) {
        UnpackedPackage unpacked = UnpackedPackage.of(blobs.get(bundle.hashOf(BundleFiles.TARBALL)), blobs);
        return reading(unpacked, folder -> new Rereading(bundle, unpacked, folder, log).run(docs));
    }

    /** The package is read in a folder of its own, which has no sources. */
    private <T> T reading(UnpackedPackage unpacked, Function<Workspace, T> work) {
        return workspaces.in(
                Workspaces.nameOf(workspace, ".read"),
                new SourceTree(blobs, Tree.of(Map.of())),
                unpacked.library(),
                log,
                (folder, library) -> work.apply(folder));
    }
}
