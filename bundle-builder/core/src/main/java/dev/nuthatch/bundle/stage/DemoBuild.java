package dev.nuthatch.bundle.stage;

import dev.nuthatch.bundle.plan.BuildPlan;
import dev.nuthatch.bundle.toolchain.Protocol;
import dev.nuthatch.bundle.workspace.Dependencies;
import dev.nuthatch.bundle.workspace.Workspace;
import dev.nuthatch.common.blob.BlobStore;
import dev.nuthatch.common.blob.Hashes;
import dev.nuthatch.common.blob.Tree;
import dev.nuthatch.common.component.BundleFiles;
import dev.nuthatch.common.diagnostic.Diagnostic;
import dev.nuthatch.common.diagnostic.LibraryException;
import dev.nuthatch.common.docs.Demo;
import dev.nuthatch.common.docs.DocsFiles;
import dev.nuthatch.common.event.StageLog;
import dev.nuthatch.common.library.Library;
import dev.nuthatch.common.source.SourceTree;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Compiles the docs' demos against the version just built. Whatever goes wrong here is only a warning. */
record DemoBuild(BlobStore blobs, SourceTree source, Library library, Workspace workspace, StageLog log) {

    /** By path in the output tree; {@code css} is the library's whole stylesheet. */
    Map<String, String> run(Tree docs, BuildPlan plan, Protocol.Compiled compiled, String css) {
        List<Demo> demos = List.of(blobs.getJson(docs.hashOf(DocsFiles.DEMOS), Demo[].class));
        log.count("demos", demos.size());
        if (demos.isEmpty()) {
            return Map.of();
        }
        Protocol.DemosInput input = new Protocol.DemosInput(
                demos,
                BuildPlan.ROOT_ENTRY,
                plan.ownModules(),
                compiled.modules().stream()
                        .filter(module -> !module.sheets().contains(module.id())
                                && !module.id().startsWith("node_modules/"))
                        .map(Protocol.ScriptModule::id)
                        .toList(),
                compiled.sheets().stream().map(Protocol.Sheet::id).toList(),
                new Dependencies(library.manifest()).sharedWithDemos(),
                library.demos().snippets(),
                library.demos().setsLocale(),
                Hashes.ofValues(source.tree().files().keySet()));
        try {
            Map<String, String> files = new HashMap<>(Map.of("runtime.css", css));
            workspace
                    .runWithWhatInstalls("compileDemos", input)
                    .properties()
                    .forEach(file -> files.put(file.getKey(), file.getValue().asText()));
            return files.entrySet().parallelStream()
                    .collect(Collectors.toMap(
                            file -> BundleFiles.DEMOS + "/" + file.getKey(), file -> blobs.putText(file.getValue())));
        } catch (LibraryException e) {
            log.report(e.diagnostics().stream().map(Diagnostic::asWarning).toList());
            log.report(List.of(
                    Diagnostic.warning("no-demos", "No demo could be built, so the pages show only their source")
                            .withHint("See the other warnings.")));
            return Map.of();
        }
    }
}
