package dev.nuthatch.bundle.stage;

import static java.util.Objects.requireNonNull;

import dev.nuthatch.bundle.pack.Compilation;
import dev.nuthatch.bundle.pack.PackageFiles;
import dev.nuthatch.bundle.record.ComponentRecords;
import dev.nuthatch.bundle.record.DocumentedApi;
import dev.nuthatch.bundle.record.Notes;
import dev.nuthatch.bundle.record.Outlines;
import dev.nuthatch.bundle.toolchain.ApiFacts;
import dev.nuthatch.bundle.toolchain.Operation;
import dev.nuthatch.bundle.toolchain.Protocol;
import dev.nuthatch.bundle.workspace.Workspace;
import dev.nuthatch.common.blob.BlobStore;
import dev.nuthatch.common.component.Component;
import dev.nuthatch.common.component.Signature;
import dev.nuthatch.common.diagnostic.Diagnostic;
import dev.nuthatch.common.event.StageLog;
import dev.nuthatch.common.library.ComponentSource;
import dev.nuthatch.common.library.Export;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The API of a package that was just compiled. It is read from the compiled files, as that of a given package is. */
final class BuiltApi {
    private final Compilation built;
    private final Workspace workspace;
    private final ApiFacts facts;
    private final Notes notes = new Notes();
    /** The source of each of the package's scripts. */
    private final Map<String, String> byScript = new HashMap<>();
    /** The file in which each component is written, behind any index or wrapper. */
    private final Map<String, String> sources = new TreeMap<>();

    /** @param built without its components' records */
    BuiltApi(Compilation built, Workspace workspace, StageLog log) {
        this.built = built;
        this.workspace = workspace;
        Map<String, Export> definitions = new TreeMap<>();
        built.library()
                .components()
                .forEach(
                        component -> definitions.put(component.name(), PackageFiles.published(component.definition())));
        String folder = ApiFacts.Input.folderOf(built.library().manifest().name());
        this.facts = workspace
                .attempt(Operation.READ_API, new ApiFacts.Input(folder, PackageFiles.apiOf(built), definitions))
                .reportedTo(log);
        built.code().compiled().modules().stream()
                .filter(module -> built.source().has(module.id()))
                .forEach(module -> byScript.put("dist/esm/" + module.output() + ".mjs", module.id()));
        built.library()
                .components()
                .forEach(component -> sources.put(
                        component.name(),
                        sourceOf(component.name()).orElse(component.definition().module())));
        sources.forEach((component, file) -> notes.addSource(component, workspace.text(file)));
        workspace
                .attempt(Operation.READ_EVENT_COMMENTS, sources)
                .reportedTo(log)
                .forEach((component, events) -> Stream.of(events)
                        .forEach(event -> notes.add(
                                component,
                                Signature.Kind.EVENT,
                                event.name(),
                                new Notes.Note(event.description(), event.since(), event.deprecation()))));
    }

    ComponentRecords records(DocumentedApi docs, BlobStore blobs) {
        return new ComponentRecords(
                Outlines.ofBuilt(built.library(), built.code(), facts),
                facts,
                List.of(built.code().joined(built.code().styles().all())),
                docs,
                notes,
                blobs);
    }

    /** The names of the components that can be written as tags, rather than plugins or plain objects. */
    Set<String> renderable() {
        return facts.components().entrySet().stream()
                .filter(component -> component.getValue().renderable())
                .map(Map.Entry::getKey)
                .collect(Collectors.toSet());
    }

    List<Diagnostic> drift(ComponentRecords records) {
        Set<String> renderable = renderable();
        return records.all().stream()
                .filter(record -> renderable.contains(record.name()))
                .flatMap(record -> records.drift(record, () -> sourcesOf(record)).stream())
                .toList();
    }

    private Map<String, String> sourcesOf(Component record) {
        return built.library().components().stream()
                .filter(component -> component.name().equals(record.name()))
                .findFirst()
                .map(this::sourcesOf)
                .orElseGet(() -> sourceOf(record.name())
                        .map(path -> Map.of(path, workspace.text(path)))
                        .orElse(Map.of()));
    }

    private Optional<String> sourceOf(String component) {
        return Optional.ofNullable(
                byScript.get(requireNonNull(facts.components().get(component)).script()));
    }

    private Map<String, String> sourcesOf(ComponentSource component) {
        Map<String, String> texts = new LinkedHashMap<>();
        Stream.concat(
                        Stream.of(requireNonNull(sources.get(component.name()))),
                        built.code().graph().of(component).modules().stream()
                                .map(Protocol.ScriptModule::id)
                                .filter(id -> built.code().graph().owns(component, id)))
                .filter(built.source()::has)
                .forEach(path -> texts.computeIfAbsent(path, workspace::text));
        return texts;
    }
}
