package dev.nuthatch.bundle.workspace;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.nuthatch.bundle.toolchain.NodeWorker;
import dev.nuthatch.bundle.toolchain.Protocol;
import dev.nuthatch.common.blob.BlobStore;
import dev.nuthatch.common.diagnostic.Diagnostic;
import dev.nuthatch.common.diagnostic.LibraryException;
import dev.nuthatch.common.event.StageLog;
import dev.nuthatch.common.json.Json;
import dev.nuthatch.common.library.CompileRules;
import dev.nuthatch.common.library.Library;
import dev.nuthatch.common.source.SourceTree;
import dev.nuthatch.common.text.TreePaths;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One build's folder and its line to the worker. The caller holds the folder's lock. */
public final class Workspace {
    private final Path root;
    private final Library library;
    private final Dependencies dependencies;
    private final Lockfile lock;
    private final Installer installer;
    private final NodeWorker worker;
    private final StageLog log;
    private Map<String, WorkFolder.Written> files = Map.of();

    public Workspace(
            Path root, SourceTree source, Library library, Installer installer, NodeWorker worker, StageLog log) {
        this.root = root;
        this.library = library;
        this.dependencies = new Dependencies(library);
        this.lock = Lockfile.read(source, library.manifest().folder());
        this.installer = installer;
        this.worker = worker;
        this.log = log;
    }

    /** Writes the library's files, and ours over them, and installs its dependencies. */
    public void prepare(SourceTree source, String version, Map<String, String> generated, BlobStore blobs) {
        dependencies.checkPublished();
        Map<String, String> wanted = new TreeMap<>(source.tree().files());
        wanted.keySet()
                .removeIf(path -> !SourceTree.isSource(path)
                        || TreePaths.fileName(path).equals(".npmrc")
                        || Stream.of(".nuthatch", "package.json", "tsconfig.json")
                                .anyMatch(ours -> (path + "/").startsWith(ours + "/")));
        generated.forEach((path, text) -> wanted.put(path, blobs.putText(text)));
        wanted.put("package.json", blobs.putJson(manifest().put("version", version)));
        wanted.put("tsconfig.json", blobs.putJson(tsconfig()));
        files = log.timed("checkout", () -> {
            try {
                return WorkFolder.sync(root, wanted, blobs);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
        install(List.of());
    }

    /** Runs an operation of the worker, installing any declared package that it turns out to need. Its errors end the stage. */
    public JsonNode run(String operation, Object input) {
        return run(operation, input, false);
    }

    /** The same, but a package that cannot be installed is a warning, and the operation goes on as if it were not declared. */
    public JsonNode runWithWhatInstalls(String operation, Object input) {
        return run(operation, input, true);
    }

    private JsonNode run(String operation, Object input, boolean lenient) {
        CompileRules rules = library.rules();
        Set<String> declared = dependencies.declared();
        Set<String> asked = new TreeSet<>();
        while (true) {
            Protocol.Context context = new Protocol.Context(
                    root.toString(), rules.aliases(), rules.sassPrelude(), declared, rules.dialect());
            Protocol.Answer answer =
                    log.timed(operation, () -> worker.ask(new Protocol.Request(context, operation, input)));
            log.count("resultsReused", answer.reused());
            log.count("resultsComputed", answer.computed());
            if (!asked.addAll(answer.missingPackages())) {
                log.check(Stream.concat(
                                answer.diagnostics().stream(),
                                encodings(answer.diagnostics().stream()
                                                .map(Diagnostic::file)
                                                .filter(Objects::nonNull)
                                                .toList())
                                        .map(notice -> lenient ? notice.asWarning() : notice))
                        .toList());
                return answer.result();
            }
            if (!lenient) {
                install(asked);
                continue;
            }
            for (String name : answer.missingPackages()) {
                try {
                    install(List.of(name));
                } catch (LibraryException e) {
                    log.report(
                            e.diagnostics().stream().map(Diagnostic::asWarning).toList());
                    declared.remove(name);
                }
            }
        }
    }

    /** Reports those of the files whose encoding was guessed or is unknown. Files that no build uses do not matter. */
    public void reportEncodings(Collection<String> used) {
        log.check(encodings(used).toList());
    }

    private Stream<Diagnostic> encodings(Collection<String> paths) {
        return paths.stream()
                .map(files::get)
                .filter(Objects::nonNull)
                .map(WorkFolder.Written::encoding)
                .filter(Objects::nonNull);
    }

    /** The hash of a file of the library, whatever its encoding and line ends. */
    public Optional<String> contentHash(String path) {
        return Optional.ofNullable(files.get(path)).map(WorkFolder.Written::content);
    }

    /** The version of each package at the top of {@code node_modules}. */
    public Map<String, String> installedVersions() {
        try {
            return Json.read(Files.readAllBytes(root.resolve("node_modules/.package-lock.json")), JsonNode.class)
                    .path("packages")
                    .propertyStream()
                    .filter(entry -> entry.getKey().lastIndexOf("node_modules/") == 0)
                    .collect(Collectors.toMap(
                            entry -> entry.getKey().substring("node_modules/".length()),
                            entry -> entry.getValue().path("version").asText()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void install(Collection<String> needed) {
        Path modules = log.timed(
                "install",
                () -> installer.install(dependencies, lock, library.manifest().name(), needed));
        try {
            Files.deleteIfExists(root.resolve("node_modules"));
            Files.createSymbolicLink(root.resolve("node_modules"), modules);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Only what resolving needs. The library's {@code type} and {@code sideEffects} describe its former build. */
    private ObjectNode manifest() {
        ObjectNode manifest = Json.object().put("name", library.manifest().name());
        Optional.ofNullable(library.manifest().file().root().get("imports"))
                .ifPresent(imports -> manifest.set("imports", imports));
        return manifest;
    }

    /** Vue's compiler reads this to follow a prop's type through an alias. */
    private Map<String, Object> tsconfig() {
        Map<String, List<String>> paths = new TreeMap<>();
        library.rules()
                .aliases()
                .forEach((alias, targets) -> paths.put(
                        alias, targets.stream().map(target -> "./" + target).toList()));
        return Map.of("compilerOptions", Map.of("module", "esnext", "moduleResolution", "bundler", "paths", paths));
    }
}
