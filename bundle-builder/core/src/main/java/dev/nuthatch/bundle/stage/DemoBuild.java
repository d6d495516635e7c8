package dev.nuthatch.bundle.stage;

import dev.nuthatch.bundle.plan.BuildPlan;
import dev.nuthatch.bundle.plan.Code;
import dev.nuthatch.bundle.toolchain.Operation;
import dev.nuthatch.bundle.toolchain.Protocol;
import dev.nuthatch.bundle.workspace.Dependencies;
import dev.nuthatch.bundle.workspace.Workspace;
import dev.nuthatch.common.blob.BlobStore;
import dev.nuthatch.common.component.BundleFiles;
import dev.nuthatch.common.diagnostic.Diagnostic;
import dev.nuthatch.common.diagnostic.LibraryException;
import dev.nuthatch.common.docs.Demo;
import dev.nuthatch.common.docs.DocsFiles;
import dev.nuthatch.common.event.StageLog;
import dev.nuthatch.common.library.DemoSetup;
import dev.nuthatch.common.library.Library;
import dev.nuthatch.common.source.SourceTree;
import dev.nuthatch.layout.DemoSetups;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;

/** Compiles the docs' demos against the version just built or given. Whatever goes wrong here is only a warning. */
record DemoBuild(BlobStore blobs, Workspace workspace, StageLog log) {

    static List<Demo> demosOf(BundleRequest request, BlobStore blobs) {
        return List.of(blobs.getJson(request.docs().get().hashOf(DocsFiles.DEMOS), Demo[].class));
    }

    /** By path in the output tree. */
    Map<String, String> run(BundleRequest request, SourceTree source, Library library, Code code) {
        List<Demo> demos = demosOf(request, blobs);
        log.count("demos", demos.size());
        // The playgrounds need the shared script even if there is no demo.
        return demos.isEmpty() && library.components().isEmpty()
                ? Map.of()
                : orWarn(log, () -> {
                    DemoSetup setup = new DemoSetups(source, library).read();
                    return compile(
                            request,
                            input(demos, library, code, setup),
                            code.joined(code.styles().all()));
                });
    }

    /** @param libraryCss goes before that of the docs' set-up */
    Map<String, String> compile(BundleRequest request, Protocol.DemosInput input, String libraryCss) {
        Map<String, String> scripts =
                new HashMap<>(workspace.attempt(Operation.COMPILE_DEMOS, input).reportedTo(log));
        scripts.compute("runtime.css", (name, css) -> libraryCss + css);
        Map<String, String> files = new ConcurrentHashMap<>();
        scripts.entrySet().parallelStream()
                .forEach(file -> files.put(
                        BundleFiles.DEMOS + "/" + file.getKey(),
                        blobs.putText(BuildPlan.versioned(file.getValue(), request.version()))));
        return files;
    }

    static Map<String, String> orWarn(StageLog log, Supplier<Map<String, String>> build) {
        try {
            return build.get();
        } catch (LibraryException e) {
            log.report(e.diagnostics().stream().map(Diagnostic::asWarning).toList());
            log.report(List.of(Diagnostic.warning(
                            "no-demos",
                            "The library could not be bundled for the browser, so pages have no playground, and demos show only their source")
                    .withHint("See the other warnings.")));
            return Map.of();
        }
    }

    private static Protocol.DemosInput input(List<Demo> demos, Library library, Code code, DemoSetup setup) {
        List<String> modules = code.compiled().modules().stream()
                .map(Protocol.ScriptModule::id)
                .filter(id -> id.matches("(?!node_modules/).*\\.(vue|[cm]?[jt]sx?)"))
                .toList();
        return new Protocol.DemosInput(
                demos,
                BuildPlan.ROOT_ENTRY,
                new BuildPlan(library).ownModules(),
                modules,
                code.compiled().sheets().stream().map(Protocol.Sheet::id).toList(),
                new Dependencies(library).runtime(),
                library.demos().snippets(),
                library.demos().setsLocale(),
                library.demos().blockClass(),
                library.demos().ownSite().sectionClass(),
                null,
                setup);
    }
}
