package dev.nuthatch.bundle.stage;

import dev.nuthatch.bundle.check.Inspector;
import dev.nuthatch.bundle.check.UnusedFiles;
import dev.nuthatch.bundle.pack.Tarball;
import dev.nuthatch.bundle.record.DocumentedApi;
import dev.nuthatch.bundle.toolchain.NodeWorker;
import dev.nuthatch.bundle.toolchain.Toolchain;
import dev.nuthatch.bundle.workspace.Installer;
import dev.nuthatch.common.blob.BlobStore;
import dev.nuthatch.common.blob.Tree;
import dev.nuthatch.common.cache.Recent;
import dev.nuthatch.common.component.BundleFiles;
import dev.nuthatch.common.diagnostic.Diagnostic;
import dev.nuthatch.common.diagnostic.LibraryException;
import dev.nuthatch.common.diagnostic.Severity;
import dev.nuthatch.common.event.StageLog;
import dev.nuthatch.common.event.StageResult;
import dev.nuthatch.common.given.GivenPackage;
import dev.nuthatch.common.library.ComponentSource;
import dev.nuthatch.common.library.Library;
import dev.nuthatch.common.library.Manifest;
import dev.nuthatch.common.source.SourceTree;
import dev.nuthatch.layout.Layouts;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The bundle stage: a function from a source tree and its docs to the tree that {@link BundleFiles} describes. */
public final class BundleBuilder implements AutoCloseable {
    private final BlobStore blobs;
    private final Workspaces workspaces;
    private final NodeWorker worker;
    private final Recent<Tarball> tarballs = new Recent<>(4);
    private final Recent<Inspector> inspectors = new Recent<>(4);

    /**
     * Installs the toolchain if the cache lacks it, and starts the worker.
     *
     * @param cacheFolder holds the toolchain and installed dependencies
     * @param workFolder holds each library's files between builds
     */
    public BundleBuilder(BlobStore blobs, Path cacheFolder, Path workFolder, NodeWorker.Limits limits) {
        Toolchain toolchain = Toolchain.in(cacheFolder);
        this.blobs = blobs;
        this.worker = new NodeWorker(toolchain, limits);
        this.workspaces = new Workspaces(
                workFolder.toAbsolutePath().normalize().resolve("workspaces"),
                new Installer(toolchain, cacheFolder),
                worker);
        worker.warmUp();
    }

    public StageResult build(BundleRequest request) {
        return run(log -> GivenPackage.hashIn(request.source())
                .map(tarball -> finished(request.workspace(), log).given(request, tarball))
                .orElseGet(() -> compile(request, log)));
    }

    /**
     * Reads a stored release's records again from its package. The result is the same bundle with those records.
     *
     * @param docs doc-converter's output for that release, if it is at hand
     */
    public StageResult reread(String workspace, Tree bundle, @Nullable Tree docs) {
        return run(log -> finished(workspace, log)
                .stored(bundle, docs == null ? DocumentedApi.NONE : new DocumentedApi(blobs, docs, false)));
    }

    /** The bundle of a package that has no sources and no pages. */
    public StageResult read(String workspace, byte[] tarball) {
        return run(log -> finished(workspace, log).alone(tarball));
    }

    private StageResult run(Function<StageLog, Tree> stage) {
        worker.beginBuild();
        return StageLog.run("bundle", stage);
    }

    private FinishedPackages finished(String workspace, StageLog log) {
        return new FinishedPackages(workspace, workspaces, blobs, log);
    }

    private Tree compile(BundleRequest request, StageLog log) {
        SourceTree source = new SourceTree(blobs, request.source());
        Library library = Layouts.read(source);
        checkVersion(library.manifest(), request, log);
        UnusedFiles unused = new UnusedFiles(source, library);
        try (Steps steps = new Steps()) {
            List<Supplier<Map<String, String>>> variants = library.variants().entrySet().stream()
                    .filter(variant -> request.wants(BundleRequest.Part.PACKAGE))
                    .map(variant -> steps.start(() ->
                            buildPackage("-" + variant.getKey(), request, source, variant.getValue(), unused, log)))
                    .toList();
            Map<String, String> output = buildMain(request, source, library, unused, log);
            variants.forEach(variant -> output.putAll(variant.get()));
            log.report(request.wants(BundleRequest.Part.PACKAGE) ? unused.warnings() : List.of());
            return Tree.of(output);
        }
    }

    /** A folder that the library's entry does not lead to is exported as a courtesy, and is left out if it is broken. */
    private Map<String, String> buildMain(
            BundleRequest request, SourceTree source, Library library, UnusedFiles unused, StageLog log) {
        try {
            return buildPackage("", request, source, library, unused, log);
        } catch (LibraryException e) {
            List<ComponentSource> kept = new ArrayList<>();
            for (ComponentSource component : library.components()) {
                leftOut(library, component, e.diagnostics())
                        .ifPresentOrElse(warning -> log.report(List.of(warning)), () -> kept.add(component));
            }
            if (kept.size() == library.components().size() || kept.isEmpty()) {
                throw e;
            }
            return buildMain(request, source, library.withComponents(kept), unused, log);
        }
    }

    private static Optional<Diagnostic> leftOut(Library library, ComponentSource component, List<Diagnostic> found) {
        boolean unreached = library.packaging()
                .authored()
                .filter(entry -> entry.unreached().contains(component.name()))
                .isPresent();
        return found.stream()
                .filter(cause -> unreached
                        && cause.severity() == Severity.ERROR
                        && String.valueOf(cause.file()).startsWith(component.home() + "/"))
                .findFirst()
                .map(cause -> Diagnostic.warning(
                                "invalid-component",
                                component.name() + ", which the entry does not export, is left out: " + cause.message())
                        .at(String.valueOf(cause.file()), cause.line(), cause.column())
                        .withHint(String.valueOf(cause.hint())));
    }

    private Map<String, String> buildPackage(
            String suffix,
            BundleRequest request,
            SourceTree source,
            Library declared,
            UnusedFiles unused,
            StageLog log) {
        String name = Workspaces.nameOf(request.workspace(), suffix);
        return workspaces.in(
                name,
                source,
                declared,
                log,
                (workspace, library) -> new PackageBuild(
                                BundleFiles.PACKAGE + suffix,
                                request,
                                blobs,
                                source,
                                library,
                                workspace,
                                tarballs.get(name, Tarball::new),
                                inspectors.get(name, Inspector::new),
                                unused,
                                log)
                        .run());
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
