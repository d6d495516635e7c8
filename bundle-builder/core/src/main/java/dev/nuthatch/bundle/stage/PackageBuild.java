package dev.nuthatch.bundle.stage;

import com.fasterxml.jackson.databind.JsonNode;
import dev.nuthatch.bundle.pack.Compilation;
import dev.nuthatch.bundle.pack.PackageFiles;
import dev.nuthatch.bundle.pack.Tarball;
import dev.nuthatch.bundle.plan.BuildPlan;
import dev.nuthatch.bundle.plan.ComponentGraph;
import dev.nuthatch.bundle.plan.StylePlan;
import dev.nuthatch.bundle.record.ComponentRecords;
import dev.nuthatch.bundle.record.DocumentedApi;
import dev.nuthatch.bundle.record.Drift;
import dev.nuthatch.bundle.toolchain.Protocol;
import dev.nuthatch.bundle.workspace.Workspace;
import dev.nuthatch.common.blob.BlobStore;
import dev.nuthatch.common.component.Component;
import dev.nuthatch.common.event.StageLog;
import dev.nuthatch.common.json.Json;
import dev.nuthatch.common.library.ComponentSource;
import dev.nuthatch.common.library.Library;
import dev.nuthatch.common.source.SourceTree;
import dev.nuthatch.common.text.TreePaths;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The steps that give one package, in order. */
record PackageBuild(BlobStore blobs, SourceTree source, Library library, Workspace workspace, StageLog log) {

    /** With {@code reportDrift}, also compares the docs with the source. */
    Compilation compile(String version, DocumentedApi docs, boolean reportDrift) {
        BuildPlan plan = new BuildPlan(library, version);
        workspace.prepare(source, version, plan.generatedFiles(), blobs);
        Protocol.Compiled compiled =
                Json.convert(workspace.run("compile", plan.compileInput()), Protocol.Compiled.class);
        workspace.reportEncodings(Stream.concat(
                        compiled.modules().stream().map(Protocol.ScriptModule::id),
                        compiled.sheets().stream().flatMap(sheet -> sheet.sources().stream()))
                .toList());
        ComponentGraph graph = new ComponentGraph(library, compiled);
        StylePlan styles = new StylePlan(library, compiled, graph);
        Map<String, String> css = finish(styles);

        ComponentRecords records = new ComponentRecords(docs, graph, compiled, css);
        JsonNode described = workspace.run(
                "describe",
                library.components().stream().map(ComponentSource::definition).toList());
        List<Component> components = new ArrayList<>();
        Set<String> renderable = new HashSet<>();
        for (ComponentSource component : library.components()) {
            Protocol.Facts facts = records.withInheritedEvents(
                    component, one -> Json.convert(described.path(one.definition()), Protocol.Facts.class));
            components.add(records.of(component, facts));
            if (facts.renderable()) {
                renderable.add(component.name());
                log.report(reportDrift ? Drift.of(docs, component, facts) : List.of());
            }
        }
        Protocol.Declarations declarations = Json.convert(
                workspace.runWithWhatInstalls(
                        "declare", new Protocol.DeclareInput(plan.typedModules(), ambientFiles())),
                Protocol.Declarations.class);
        return new Compilation(
                source, library, version, compiled, graph, styles, css, declarations, components, renderable);
    }

    /** Stores the package's files and its tarball under a name such as {@code package}. */
    Map<String, String> pack(Compilation built, String name) {
        return log.timed("pack", () -> {
            SortedMap<String, byte[]> files = PackageFiles.of(built);
            CompletableFuture<byte[]> tarball = CompletableFuture.supplyAsync(() -> Tarball.of(files));
            Map<String, String> output = new ConcurrentHashMap<>();
            files.entrySet().parallelStream()
                    .forEach(file -> output.put(name + "/" + file.getKey(), blobs.put(file.getValue())));
            output.put(name + ".tgz", blobs.put(tarball.join()));
            return output;
        });
    }

    private Map<String, String> finish(StylePlan styles) {
        JsonNode finished =
                workspace.run("finishStyles", styles.all().stream().collect(Collectors.toMap(id -> id, styles::css)));
        return styles.all().stream()
                .collect(Collectors.toMap(id -> id, id -> finished.path(id).asText()));
    }

    /** Declaration files that no module imports stand in the folders above the components, or in one called types. */
    private List<String> ambientFiles() {
        return Stream.iterate(
                        TreePaths.parent(library.components().get(0).directory()),
                        folder -> !folder.isEmpty(),
                        TreePaths::parent)
                .flatMap(folder -> Stream.of(folder, TreePaths.join(TreePaths.parent(folder), "types")))
                .distinct()
                .flatMap(folder -> source.filesIn(folder).stream())
                .filter(path -> path.endsWith(".d.ts"))
                .toList();
    }
}
