package dev.nuthatch.bundle.stage;

import static java.util.Objects.requireNonNull;

import dev.nuthatch.bundle.check.Inspector;
import dev.nuthatch.bundle.check.PackageCheck;
import dev.nuthatch.bundle.check.UnusedFiles;
import dev.nuthatch.bundle.pack.Compilation;
import dev.nuthatch.bundle.pack.ImpliedPeer;
import dev.nuthatch.bundle.pack.PackageFiles;
import dev.nuthatch.bundle.pack.Tarball;
import dev.nuthatch.bundle.plan.BuildPlan;
import dev.nuthatch.bundle.plan.Code;
import dev.nuthatch.bundle.plan.ComponentGraph;
import dev.nuthatch.bundle.plan.StylePlan;
import dev.nuthatch.bundle.record.ComponentRecords;
import dev.nuthatch.bundle.record.DocumentedApi;
import dev.nuthatch.bundle.record.Fingerprints;
import dev.nuthatch.bundle.record.Parts;
import dev.nuthatch.bundle.toolchain.Operation;
import dev.nuthatch.bundle.toolchain.Protocol;
import dev.nuthatch.bundle.workspace.Workspace;
import dev.nuthatch.common.blob.BlobStore;
import dev.nuthatch.common.component.BundleFiles;
import dev.nuthatch.common.event.StageLog;
import dev.nuthatch.common.library.ComponentSource;
import dev.nuthatch.common.library.Library;
import dev.nuthatch.common.source.SourceTree;
import dev.nuthatch.common.text.TreePaths;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The steps that give one package. Scripts, types and demos are worked on side by side.
 *
 * @param name that of its folder in the output. Only {@link BundleFiles#PACKAGE} has records and demos there
 */
record PackageBuild(
        String name,
        BundleRequest request,
        BlobStore blobs,
        SourceTree source,
        Library library,
        Workspace workspace,
        Tarball tarball,
        Inspector inspector,
        UnusedFiles unused,
        StageLog log) {
    /** By path in the output tree. */
    Map<String, String> run() {
        boolean main = name.equals(BundleFiles.PACKAGE);
        boolean packs = request.wants(BundleRequest.Part.PACKAGE);
        boolean reads = packs || request.wants(BundleRequest.Part.RECORDS);
        BuildPlan plan = new BuildPlan(library);
        workspace.prepare(source, request.version(), plan.generatedFiles(), blobs);
        Map<String, String> output = new HashMap<>();
        try (Steps steps = new Steps()) {
            Supplier<Workspace.Outcome<Protocol.Declarations>> types = !reads
                    ? null
                    : steps.start(() -> workspace.attempt(
                            Operation.DECLARE, new Protocol.DeclareInput(plan.typedModules(), ambientFiles())));
            Code code = compile(plan.compileInput(!reads));
            Supplier<Map<String, String>> demos = main && request.wants(BundleRequest.Part.DEMOS)
                    ? steps.start(() -> new DemoBuild(blobs, workspace, log).run(request, source, library, code))
                    : Map::of;
            if (types != null) {
                // Report type errors last: if compiling failed, they only repeat its error.
                Compilation built = new Compilation(
                        source, library, request.version(), code, types.get().reportedTo(log), List.of(), Set.of());
                BuiltApi api = new BuiltApi(built, workspace, log);
                if (packs) {
                    // The worker would otherwise wait while the records and the other files are made.
                    steps.start(
                            () -> inspector.lookAhead(PackageFiles.scriptsOf(code, request.version()), workspace, log));
                }
                DocumentedApi docs = new DocumentedApi(blobs, request.docs().get(), !main);
                ComponentRecords records = api.records(docs, blobs);
                if (main) {
                    log.report(api.drift(records));
                    output.putAll(recordFiles(code, records));
                }
                if (packs) {
                    output.putAll(pack(built.with(records.all(), api.renderable())));
                }
            }
            output.putAll(demos.get());
        }
        if (main) {
            log.resolved(workspace.installedVersions());
        }
        return output;
    }

    private Code compile(Protocol.CompileInput input) {
        Protocol.Compiled compiled = workspace.attempt(Operation.COMPILE, input).reportedTo(log);
        workspace.reportEncodings(compiled.read());
        workspace.reportPatches(
                compiled.modules().stream().map(Protocol.ScriptModule::id).toList());
        ComponentGraph graph = new ComponentGraph(library, compiled);
        StylePlan styles = new StylePlan(library, compiled, graph);
        Map<String, String> rules = styles.all().stream().collect(Collectors.toMap(id -> id, styles::css));
        return new Code(
                compiled,
                graph,
                styles,
                workspace.attempt(Operation.FINISH_STYLES, rules).reportedTo(log));
    }

    private Map<String, String> recordFiles(Code code, ComponentRecords records) {
        Fingerprints fingerprints = new Fingerprints(source, library, workspace, code.graph(), code.styles());
        log.count("components", records.all().size());
        Map<String, String> files = records.files();
        files.put(
                BundleFiles.FINGERPRINTS,
                blobs.putJson(Parts.withFingerprints(
                        library.components().stream()
                                .collect(Collectors.toMap(ComponentSource::name, fingerprints::of)),
                        records.all())));
        files.put(BundleFiles.EXPORTS, blobs.putJson(code.graph().exportsOf(BuildPlan.ROOT_ENTRY)));
        return files;
    }

    private Map<String, String> pack(Compilation built) {
        unused.add(built);
        PackageCheck check = new PackageCheck(built, workspace, inspector, log);
        return log.timed("pack", () -> {
            PackageFiles all = PackageFiles.of(built);
            SortedMap<String, byte[]> files = all.withManifest(List.of());
            // The check is the worker's work, so the files are compressed and stored meanwhile.
            try (Steps steps = new Steps()) {
                Supplier<List<ImpliedPeer>> checked = steps.start(() -> log.timed("check", () -> check.run(files)));
                Supplier<byte[]> packed = steps.start(() -> tarball.of(files));
                Map<String, String> output = new ConcurrentHashMap<>();
                files.entrySet().parallelStream()
                        .forEach(file -> output.put(name + "/" + file.getKey(), blobs.put(file.getValue())));
                byte[] archive = packed.get();
                if (!checked.get().isEmpty()) {
                    SortedMap<String, byte[]> completed = all.withManifest(checked.get());
                    output.put(name + "/package.json", blobs.put(requireNonNull(completed.get("package.json"))));
                    archive = tarball.of(completed);
                }
                output.put(name + ".tgz", blobs.put(archive));
                return output;
            }
        });
    }

    /** Declaration files that no module imports stand in the folders above the components, or in one called types. */
    private List<String> ambientFiles() {
        Stream<String> root = library.packaging().authored().isPresent() ? Stream.of("") : Stream.of();
        return Stream.concat(
                        Stream.iterate(library.sourceFolder(), folder -> !folder.isEmpty(), TreePaths::parent)
                                .flatMap(
                                        folder -> Stream.of(folder, TreePaths.join(TreePaths.parent(folder), "types"))),
                        root)
                .distinct()
                .flatMap(folder -> source.filesIn(folder).stream())
                .filter(path -> path.endsWith(".d.ts"))
                .toList();
    }
}
