package dev.nuthatch.bundle.stage;

import static java.util.Objects.requireNonNull;

import dev.nuthatch.bundle.pack.Compilation;
import dev.nuthatch.bundle.pack.StyleFiles;
import dev.nuthatch.bundle.plan.BuildPlan;
import dev.nuthatch.bundle.record.DocumentedApi;
import dev.nuthatch.bundle.record.Fingerprints;
import dev.nuthatch.bundle.toolchain.NodeWorker;
import dev.nuthatch.bundle.toolchain.Toolchain;
import dev.nuthatch.bundle.workspace.Installer;
import dev.nuthatch.bundle.workspace.Workspace;
import dev.nuthatch.common.blob.BlobStore;
import dev.nuthatch.common.blob.Hashes;
import dev.nuthatch.common.blob.Tree;
import dev.nuthatch.common.cache.FolderLock;
import dev.nuthatch.common.component.BundleFiles;
import dev.nuthatch.common.diagnostic.Diagnostic;
import dev.nuthatch.common.event.StageLog;
import dev.nuthatch.common.event.StageResult;
import dev.nuthatch.common.json.Json;
import dev.nuthatch.common.layout.Layouts;
import dev.nuthatch.common.layout.Monorepo;
import dev.nuthatch.common.library.ComponentSource;
import dev.nuthatch.common.library.Library;
import dev.nuthatch.common.library.Manifest;
import dev.nuthatch.common.source.SourceTree;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;

/** The bundle stage: a function from a source tree and its docs to the tree that {@link BundleFiles} describes. */
public final class BundleBuilder implements AutoCloseable {
    private final BlobStore blobs;
    private final Path workspaces;
    private final Installer installer;
    private final NodeWorker worker;

    /**
     * Installs the toolchain if the cache lacks it, and starts the worker.
     *
     * @param cacheFolder holds the toolchain and installed dependencies
     * @param workFolder holds each library's files between builds
     */
    public BundleBuilder(BlobStore blobs, Path cacheFolder, Path workFolder, NodeWorker.Limits limits) {
        Toolchain toolchain = Toolchain.in(cacheFolder);
        this.blobs = blobs;
        this.workspaces = workFolder.toAbsolutePath().normalize().resolve("workspaces");
        this.installer = new Installer(toolchain, cacheFolder);
        this.worker = new NodeWorker(toolchain, limits);
        worker.warmUp();
    }

    public StageResult build(BundleRequest request) {
        worker.beginBuild();
        return StageLog.run("bundle", log -> {
            SourceTree source = new SourceTree(blobs, request.source());
            Library library = Layouts.read(source);
            checkVersion(library.manifest(), request, log);
            Map<String, String> output = new TreeMap<>(
                    inWorkspace(request.workspace(), source, library, log, build -> mainPackage(build, request)));
            library.variants()
                    .forEach((name, variant) -> output.putAll(inWorkspace(
                            request.workspace() + " " + name,
                            source,
                            variant,
                            log,
                            build -> build.pack(
                                    build.compile(
                                            request.version(), new DocumentedApi(blobs, request.docs(), true), false),
                                    BundleFiles.PACKAGE + "-" + name))));
            return Tree.of(output);
        });
    }

    private Map<String, String> mainPackage(PackageBuild build, BundleRequest request) {
        Compilation built = build.compile(request.version(), new DocumentedApi(blobs, request.docs(), false), true);
        Map<String, String> output = build.pack(built, BundleFiles.PACKAGE);
        Fingerprints fingerprints = new Fingerprints(build.source(), build.workspace(), built.graph(), built.styles());
        output.put(BundleFiles.COMPONENTS, blobs.putText(Json.pretty(built.components())));
        output.put(
                BundleFiles.FINGERPRINTS,
                blobs.putJson(build.library().components().stream()
                        .collect(Collectors.toMap(ComponentSource::name, fingerprints::of))));
        output.put(BundleFiles.EXPORTS, blobs.putJson(built.graph().exportsOf(BuildPlan.ROOT_ENTRY)));
        build.log().count("components", built.components().size());
        if (request.demos()) {
            String css = requireNonNull(output.get(BundleFiles.PACKAGE + "/" + StyleFiles.WHOLE));
            output.putAll(new DemoBuild(blobs, build.workspace(), build.log()).run(request.docs(), built, css));
        }
        build.log().resolved(build.workspace().installedVersions());
        return output;
    }

    private Map<String, String> inWorkspace(
            String name,
            SourceTree source,
            Library declared,
            StageLog log,
            Function<PackageBuild, Map<String, String>> work) {
        Library library = Monorepo.resolve(source, declared, installer::isPublished);
        Path root = workspaces.resolve(Hashes.ofValues(name).substring(0, 16));
        return FolderLock.holding(
                root,
                () -> work.apply(new PackageBuild(
                        blobs,
                        source,
                        library,
                        new Workspace(root.toRealPath(), source, library, installer, worker, log),
                        log)));
    }

    private static void checkVersion(Manifest manifest, BundleRequest request, StageLog log) {
        manifest.version()
                .filter(stated -> request.release() && !stated.equals(request.version()))
                .ifPresent(stated -> log.report(List.of(manifest.file()
                        .locate(
                                "/version",
                                Diagnostic.warning(
                                                "version-mismatch",
                                                "The tag says " + request.version() + " and package.json " + stated
                                                        + "; the tag's version is published")
                                        .withHint("Tag with npm version, which keeps the two equal.")))));
    }

    @Override
    public void close() {
        worker.close();
    }
}
