package dev.nuthatch.bundle.check;

import dev.nuthatch.bundle.pack.Compilation;
import dev.nuthatch.bundle.pack.ImpliedPeer;
import dev.nuthatch.bundle.toolchain.FileFacts;
import dev.nuthatch.bundle.workspace.Workspace;
import dev.nuthatch.common.blob.Hashes;
import dev.nuthatch.common.diagnostic.Diagnostic;
import dev.nuthatch.common.event.StageLog;
import dev.nuthatch.common.json.JsonFile;
import dev.nuthatch.common.text.LfsPointer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.stream.Collectors;

/**
 * Verifies the files that are about to be published, whatever made them: every import leads somewhere, and nothing is
 * left that needed a build step. Nothing is run.
 */
public record PackageCheck(Compilation built, Workspace workspace, Inspector inspector, StageLog log) {
    /** Reports what it finds, and returns the peer dependencies that the files need and the library does not declare. */
    public List<ImpliedPeer> run(SortedMap<String, byte[]> files) {
        SortedMap<String, FileFacts> facts = inspector.inspect(files, workspace, log);
        Origins origins = new Origins(built, workspace);
        OwnImports ownImports = new OwnImports(files.keySet(), facts, origins);
        Leftovers leftovers = new Leftovers(
                built.library(),
                facts.values().stream().flatMap(file -> file.globals().stream()).collect(Collectors.toSet()));
        List<Diagnostic> found = new ArrayList<>(lfsPointers(files));
        facts.forEach((path, file) -> {
            file.imports().stream()
                    .filter(imported -> imported.specifier().startsWith("."))
                    .forEach(imported -> found.addAll(ownImports.check(path, imported)));
            file.leftovers()
                    .forEach(leftover -> leftovers
                            .judge(leftover, path.matches("dist/\\w+/vendor/.*"))
                            .ifPresent(finding -> found.add(origins.place(finding, path, leftover.text()))));
        });
        found.addAll(emptySheet());
        log.check(found);
        return new PackageImports(built, facts, origins).check(workspace, log);
    }

    static boolean isDeclaration(String path) {
        return path.endsWith(".d.mts") || path.endsWith(".d.cts");
    }

    /** The styles of such a library come from a step of its own build. */
    private List<Diagnostic> emptySheet() {
        JsonFile manifest = built.library().manifest().file();
        boolean isPromised = manifest.root().has("style")
                || manifest.root().path("exports").toString().contains(".css\"");
        return built.library().packaging().authored().isPresent()
                        && isPromised
                        && built.code().styles().all().isEmpty()
                ? List.of(
                        manifest.locate(
                                manifest.root().has("style") ? "/style" : "/exports",
                                Diagnostic.warning(
                                                "missing-path",
                                                "The manifest promises a stylesheet, and the package's is empty")
                                        .withHint(
                                                "Import the styles from the entry, or list them under \"styles\" in nuthatch.json.")))
                : List.of();
    }

    /** The compilers refuse the pointers that they read. These are in files that are copied as they are. */
    private List<Diagnostic> lfsPointers(Map<String, byte[]> files) {
        List<String> hashes = files.values().stream()
                .filter(LfsPointer::matches)
                .map(Hashes::of)
                .toList();
        return built.source().tree().files().entrySet().stream()
                .filter(file -> hashes.contains(file.getValue()))
                .map(file -> LfsPointer.error(file.getKey()))
                .toList();
    }
}
