package dev.nuthatch.bundle.stage;

import com.fasterxml.jackson.databind.JsonNode;
import dev.nuthatch.bundle.pack.Compilation;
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
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Compiles the docs' demos against the version just built. Whatever goes wrong here is only a warning. */
record DemoBuild(BlobStore blobs, Workspace workspace, StageLog log) {

    /** By path in the output tree; {@code css} is the hash of the library's whole stylesheet. */
    Map<String, String> run(Tree docs, Compilation built, String css) {
        List<Demo> demos = List.of(blobs.getJson(docs.hashOf(DocsFiles.DEMOS), Demo[].class));
        log.count("demos", demos.size());
        if (demos.isEmpty()) {
            return Map.of();
        }
        try {
            JsonNode scripts = workspace.runWithWhatInstalls("compileDemos", input(demos, built));
            Map<String, String> files = new HashMap<>(List.copyOf(scripts.properties()).parallelStream()
                    .collect(Collectors.toMap(
                            file -> BundleFiles.DEMOS + "/" + file.getKey(),
                            file -> blobs.putText(file.getValue().asText()))));
            files.put(BundleFiles.DEMOS + "/runtime.css", css);
            return files;
        } catch (LibraryException e) {
            log.report(e.diagnostics().stream().map(Diagnostic::asWarning).toList());
            log.report(List.of(
                    Diagnostic.warning("no-demos", "No demo could be built, so the pages show only their source")
                            .withHint("See the other warnings.")));
            return Map.of();
        }
    }

    private static Protocol.DemosInput input(List<Demo> demos, Compilation built) {
        Library library = built.library();
        List<String> modules = built.compiled().modules().stream()
                .map(Protocol.ScriptModule::id)
                .filter(id -> id.matches("(?!node_modules/).*\\.(vue|[cm]?[jt]sx?)"))
                .toList();
        return new Protocol.DemosInput(
                demos,
                BuildPlan.ROOT_ENTRY,
                new BuildPlan(library, built.version()).ownModules(),
                modules,
                built.compiled().sheets().stream().map(Protocol.Sheet::id).toList(),
                new Dependencies(library).runtime(),
                library.demos().snippets(),
                library.demos().setsLocale(),
                Hashes.ofValues(built.source().tree().files().keySet()));
    }
}
