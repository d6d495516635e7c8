package dev.nuthatch.bundle.stage;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import dev.nuthatch.bundle.pack.PackageFiles;
import dev.nuthatch.bundle.pack.StyleFiles;
import dev.nuthatch.bundle.pack.Tarball;
import dev.nuthatch.bundle.plan.BuildPlan;
import dev.nuthatch.bundle.plan.ComponentGraph;
import dev.nuthatch.bundle.plan.StylePlan;
import dev.nuthatch.bundle.record.ComponentRecords;
import dev.nuthatch.bundle.record.DocumentedApi;
import dev.nuthatch.bundle.record.Fingerprints;
import dev.nuthatch.bundle.toolchain.Protocol;
import dev.nuthatch.bundle.workspace.Workspace;
import dev.nuthatch.common.blob.BlobStore;
import dev.nuthatch.common.blob.Tree;
import dev.nuthatch.common.component.BundleFiles;
import dev.nuthatch.common.component.Component;
import dev.nuthatch.common.event.StageLog;
import dev.nuthatch.common.json.Json;
import dev.nuthatch.common.library.ComponentSource;
import dev.nuthatch.common.library.Library;
import dev.nuthatch.common.source.SourceTree;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The steps of one build, in order. */
record LibraryBuild(
        BlobStore blobs, BundleRequest request, SourceTree source, Library library, Workspace workspace, StageLog log) {

    Tree run() {
        BuildPlan plan = new BuildPlan(library, request.version());
        workspace.prepare(source, plan.generatedFiles(), blobs);
        Protocol.Compiled compiled =
                Json.convert(workspace.run("compile", plan.compileInput()), Protocol.Compiled.class);
        workspace.reportEncodings(Stream.concat(
                        compiled.modules().stream().map(Protocol.ScriptModule::id),
                        compiled.sheets().stream().flatMap(sheet -> sheet.sources().stream()))
                .toList());

        ComponentGraph graph = new ComponentGraph(library, compiled);
        StylePlan styles = new StylePlan(library, compiled, graph);
        Map<String, String> css = finish(styles);
        ComponentRecords records = new ComponentRecords(new DocumentedApi(blobs, request.docs()), graph, compiled, css);
        JsonNode facts = workspace.run(
                "describe",
                library.components().stream().map(ComponentSource::definition).toList());
        List<Component> components = library.components().stream()
                .map(component ->
                        records.of(component, Json.convert(facts.path(component.definition()), Protocol.Facts.class)))
                .toList();
        Fingerprints fingerprints = new Fingerprints(source, workspace, graph, styles);

        Map<String, String> styleFiles = StyleFiles.of(library, styles, css);
        Map<String, String> output = log.timed(
                "pack", () -> store(PackageFiles.of(source, library, request.version(), compiled, styleFiles)));
        if (request.demos()) {
            output.putAll(new DemoBuild(blobs, source, library, workspace, log)
                    .run(request.docs(), plan, compiled, requireNonNull(styleFiles.get(StyleFiles.WHOLE))));
        }
        output.put(BundleFiles.COMPONENTS, blobs.putText(Json.pretty(components)));
        output.put(
                BundleFiles.FINGERPRINTS,
                blobs.putJson(library.components().stream()
                        .collect(Collectors.toMap(ComponentSource::name, fingerprints::of))));
        log.count("components", components.size());
        return Tree.of(output);
    }

    private Map<String, String> finish(StylePlan styles) {
        JsonNode finished =
                workspace.run("finishStyles", styles.all().stream().collect(Collectors.toMap(id -> id, styles::css)));
        return styles.all().stream()
                .collect(Collectors.toMap(id -> id, id -> finished.path(id).asText()));
    }

    private Map<String, String> store(SortedMap<String, byte[]> files) {
        Map<String, String> output = new ConcurrentHashMap<>();
        files.entrySet().parallelStream()
                .forEach(file -> output.put(BundleFiles.PACKAGE + "/" + file.getKey(), blobs.put(file.getValue())));
        output.put(BundleFiles.TARBALL, blobs.put(Tarball.of(files)));
        return output;
    }
}
