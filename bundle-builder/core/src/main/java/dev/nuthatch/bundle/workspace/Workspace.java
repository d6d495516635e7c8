package dev.nuthatch.bundle.workspace;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.nuthatch.bundle.toolchain.NodeWorker;
import dev.nuthatch.bundle.toolchain.Operation;
import dev.nuthatch.bundle.toolchain.Protocol;
import dev.nuthatch.common.blob.BlobStore;
import dev.nuthatch.common.blob.Hashes;
import dev.nuthatch.common.cache.Lease;
import dev.nuthatch.common.diagnostic.Diagnostic;
import dev.nuthatch.common.diagnostic.LibraryException;
import dev.nuthatch.common.event.StageLog;
import dev.nuthatch.common.json.Json;
import dev.nuthatch.common.library.CompileRules;
import dev.nuthatch.common.library.Library;
import dev.nuthatch.common.source.SourceTree;
import dev.nuthatch.common.text.TreePaths;
import dev.nuthatch.layout.DemoSetups;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One build's folder and its line to the worker. The caller holds the folder's lock. */
public final class Workspace implements AutoCloseable {
    private final Path root;
    private final Library library;
    private final Dependencies dependencies;
    private final Overrides overrides;
    private final Installer installer;
    private final NodeWorker worker;
    private final StageLog log;
    private final Answers answers;
    /** Operations overlap, and none may run while the dependencies are being exchanged. */
    private final ReadWriteLock installing = new ReentrantReadWriteLock();

    private final Queue<Lease> leases = new ConcurrentLinkedQueue<>();

    private Lockfile lock = Lockfile.NONE;
    private WorkFolder.State state = WorkFolder.State.NONE;
    /** What decides where an import leads, besides the dependencies. */
    private String shape = "";

    private String installed = "";

    /** What an operation gave. The result is null if the diagnostics have an error. */
    public record Outcome<T>(@Nullable T result, List<Diagnostic> diagnostics) {
        /** Ends the stage if there was an error. */
        public T reportedTo(StageLog log) {
            log.check(diagnostics);
            return requireNonNull(result);
        }
    }

    public Workspace(
            Path root,
            SourceTree source,
            Library library,
            Installer installer,
            NodeWorker worker,
            Answers answers,
            StageLog log) {
        this.answers = answers;
        this.root = root;
        this.library = library;
        this.dependencies = new Dependencies(library, new DemoSetups(source, library).packages());
        this.overrides = new Overrides(source, library.manifest());
        this.installer = installer;
        this.worker = worker;
        this.log = log;
    }

    /** Writes the library's files, and ours over them, and installs its dependencies. */
    public void prepare(SourceTree source, String version, Map<String, String> generated, BlobStore blobs) {
        dependencies.checkPublished();
        Map<String, String> stored = new TreeMap<>();
        generated.forEach((path, text) -> stored.put(path, blobs.putText(text)));
        prepareStored(source, version, stored, blobs);
    }

    /** The same, with our files given by their hashes. */
    public void prepareStored(SourceTree source, String version, Map<String, String> ours, BlobStore blobs) {
        Map<String, String> wanted = new TreeMap<>(source.tree().files());
        wanted.keySet()
                .removeIf(path -> !SourceTree.isSource(path)
                        || TreePaths.fileName(path).equals(".npmrc")
                        || Stream.of(".nuthatch", "package.json", "tsconfig.json")
                                .anyMatch(taken -> (path + "/").startsWith(taken + "/")));
        wanted.putAll(ours);
        wanted.put("package.json", blobs.putJson(manifest().put("version", "0.0.0")));
        wanted.put(".nuthatch/manifest.json", blobs.putJson(manifest().put("version", version)));
        wanted.put("tsconfig.json", blobs.putJson(tsconfig()));
        state = log.timed("checkout", () -> {
            try {
                return WorkFolder.sync(root, wanted, blobs);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
        shape = Hashes.ofValues(
                wanted.keySet(),
                wanted.entrySet().stream()
                        .filter(file -> file.getKey().endsWith("package.json"))
                        .map(Map.Entry::getValue)
                        .toList());
        lock = readLockfile(source);
        install(List.of());
    }

    private Lockfile readLockfile(SourceTree source) {
        String folder = library.manifest().folder();
        Optional<String> path = Lockfile.pathIn(source, folder);
        if (path.isEmpty()) {
            log.report(Stream.of(folder, "")
                    .flatMap(home -> source.find(TreePaths.join(home, "bun"), "lock", "lockb").stream())
                    .map(file -> Diagnostic.warning(
                                    "unused-config", "Bun's lockfile is not read, so versions are not locked")
                            .at(file, 1)
                            .withHint("Commit a yarn.lock too, which bun install --yarn writes."))
                    .toList());
            return Lockfile.NONE;
        }
        Protocol.LockfileInput input = new Protocol.LockfileInput(
                path.get(), TreePaths.parent(path.get()).equals(folder) ? "." : folder);
        return installer.lockfile(
                Hashes.ofValues(input, source.tree().hashOf(path.get())),
                () -> attempt(Operation.READ_LOCKFILE, input).reportedTo(log));
    }

    /** Runs an operation of the worker, installing any declared package that it turns out to need. */
    public <I, T> Outcome<T> attempt(Operation<I, T> operation, I input) {
        boolean lenient = operation.isLenient();
        Set<String> declared =
                operation == Operation.COMPILE_DEMOS ? dependencies.installable() : dependencies.declared();
        Set<String> asked = new TreeSet<>();
        Set<String> refused = new TreeSet<>();
        List<Diagnostic> found = new ArrayList<>();
        while (true) {
            List<String> missing = new ArrayList<>();
            Outcome<T> outcome = log.timed(operation.name(), () -> ask(operation, input, declared, missing));
            if (!asked.addAll(missing)) {
                found.addAll(outcome.diagnostics());
                encodings(outcome.diagnostics().stream()
                                .map(Diagnostic::file)
                                .filter(Objects::nonNull)
                                .toList())
                        .forEach(notice -> found.add(lenient ? notice.asWarning() : notice));
                return new Outcome<>(outcome.result(), found);
            }
            try {
                install(asked.stream().filter(name -> !refused.contains(name)).toList());
                continue;
            } catch (LibraryException e) {
                if (!lenient) {
                    throw e;
                }
            }
            for (String name : missing) {
                try {
                    install(List.of(name));
                } catch (LibraryException e) {
                    e.diagnostics().forEach(refusal -> found.add(refusal.asWarning()));
                    declared.remove(name);
                    refused.add(name);
                }
            }
        }
    }

    @SuppressWarnings("unchecked")
    private <I, T> Outcome<T> ask(Operation<I, T> operation, I input, Set<String> declared, List<String> missing) {
        CompileRules rules = library.rules();
        Protocol.Context context = new Protocol.Context(
                root.toString(),
                library.manifest().name(),
                library.manifest().folder(),
                rules.aliases(),
                rules.sassPrelude(),
                declared,
                rules.dialect(),
                rules.bundling(),
                library.manifest().oldestVue2().orElse(null));
        UnaryOperator<String> hashOf = path -> contentHash(path).orElse("");
        installing.readLock().lock();
        try {
            String question = Hashes.ofValues(context, input, shape, installed);
            Optional<Outcome<?>> known = answers.find(root + " " + operation.name(), question, hashOf);
            if (known.isPresent()) {
                log.count("resultsReused", 1);
                return (Outcome<T>) known.get();
            }
            Protocol.Answer answer = worker.ask(
                    context,
                    new Protocol.Snapshot(shape + installed, state.build(), state.previousBuild(), state.changed()),
                    operation,
                    input);
            log.count("resultsReused", answer.reused());
            log.count("resultsComputed", answer.computed());
            missing.addAll(answer.missingPackages());
            Outcome<T> outcome = new Outcome<>(
                    Diagnostic.anyError(answer.diagnostics()) ? null : operation.read(answer.result()),
                    answer.diagnostics());
            if (missing.isEmpty() && outcome.result() != null) {
                answers.keep(
                        root + " " + operation.name(),
                        question,
                        answer.touched().stream().collect(Collectors.toMap(path -> path, hashOf)),
                        outcome);
            }
            return outcome;
        } finally {
            installing.readLock().unlock();
        }
    }

    /** Reports those of the files whose encoding was guessed or is unknown. Files that no build uses do not matter. */
    public void reportEncodings(Collection<String> used) {
        log.check(encodings(used).toList());
    }

    private Stream<Diagnostic> encodings(Collection<String> paths) {
        return paths.stream()
                .map(state.files()::get)
                .filter(Objects::nonNull)
                .map(WorkFolder.Written::encoding)
                .filter(Objects::nonNull);
    }

    /** Refuses a module that is copied from a package which the library patches. */
    public void reportPatches(Collection<String> modules) {
        log.check(overrides
                .unappliedPatches(modules.stream()
                        .filter(path -> path.startsWith("node_modules/"))
                        .map(path -> path.replaceFirst(".*node_modules/((@[^/]+/)?[^/]+).*", "$1"))
                        .collect(Collectors.toSet()))
                .toList());
    }

    /** A file of the library or of a dependency, as the compilers saw it. Empty if there is none. */
    public String text(String path) {
        try {
            return TreePaths.isPlain(path) ? new String(Files.readAllBytes(root.resolve(path)), UTF_8) : "";
        } catch (IOException notThere) {
            return "";
        }
    }

    /** The hash of a file of the library, whatever its encoding and line ends. */
    public Optional<String> contentHash(String path) {
        return Optional.ofNullable(state.files().get(path)).map(WorkFolder.Written::content);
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
        installing.writeLock().lock();
        try {
            Path modules = log.timed(
                    "install",
                    () -> installer.install(
                            dependencies, lock, overrides, library.manifest().name(), needed, leases));
            Files.deleteIfExists(root.resolve("node_modules"));
            Files.createSymbolicLink(root.resolve("node_modules"), modules);
            installed = modules + " " + Files.getLastModifiedTime(modules);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } finally {
            installing.writeLock().unlock();
        }
    }

    /** Lets the dependencies that it installed be swept. */
    @Override
    public void close() {
        for (Lease lease = leases.poll(); lease != null; lease = leases.poll()) {
            lease.close();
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
