package dev.nuthatch.layout;

import dev.nuthatch.common.cache.Recent;
import dev.nuthatch.common.diagnostic.Diagnostic;
import dev.nuthatch.common.diagnostic.LibraryException;
import dev.nuthatch.common.script.SiteScripts;
import dev.nuthatch.common.script.Value;
import dev.nuthatch.common.source.SourceTree;
import dev.nuthatch.common.text.TreePaths;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** Reads the scripts and JSON files that configure a site. A value is kept for as long as the files that gave it are unchanged. */
final class SiteFiles implements SiteScripts.Sources {
    /** The parts of VitePress's configuration that say nothing of pages, and may be costly to read. */
    private static final Set<String> SKIPPED = Set.of("head", "vite", "vue", "markdown", "search");

    private static final Recent<Result> READ = new Recent<>(64);

    private record Import(String importer, String specifier) {}

    /** @param imports the file that each led to, as its path and hash */
    private record Result(Value value, List<Diagnostic> warnings, Map<Import, Optional<String>> imports) {}

    private final SourceTree source;
    private final List<Diagnostic> warnings = new ArrayList<>();
    private final Map<Import, Optional<String>> imports = new HashMap<>();

    private SiteFiles(SourceTree source) {
        this.source = source;
    }

    /** The default export of a script, or the content of a JSON file. Absent, with a warning, if it cannot be parsed. */
    static Value value(SourceTree source, String path, List<Diagnostic> warnings) {
        return read(source, "value", path, warnings, files -> SiteScripts.defaultExport(path, files, SKIPPED));
    }

    /** All the lists in a script, as one. */
    static Value lists(SourceTree source, String path, List<Diagnostic> warnings) {
        return read(
                source,
                "lists",
                path,
                warnings,
                files -> new Value.Items(SiteScripts.lists(path, files).stream()
                        .filter(list -> list.items().stream().anyMatch(Value.Fields.class::isInstance))
                        .flatMap(list -> list.items().stream())
                        .toList()));
    }

    private static Value read(
            SourceTree source, String form, String path, List<Diagnostic> warnings, Function<SiteFiles, Value> reader) {
        SiteFiles files = new SiteFiles(source);
        String key = form + " " + files.identified(path);
        Result result = READ.find(key).filter(files::holds).orElseGet(() -> READ.keep(key, files.run(reader)));
        warnings.addAll(result.warnings());
        return result.value();
    }

    private Result run(Function<SiteFiles, Value> reader) {
        try {
            return new Result(reader.apply(this), warnings, imports);
        } catch (LibraryException e) {
            e.diagnostics().forEach(cause -> warnings.add(cause.asWarning()));
            return new Result(new Value.Absent(), warnings, imports);
        }
    }

    private boolean holds(Result result) {
        return result.imports().entrySet().stream()
                .allMatch(one -> target(one.getKey()).map(this::identified).equals(one.getValue()));
    }

    @Override
    public Optional<String> resolve(String importer, String specifier) {
        Import one = new Import(importer, specifier);
        Optional<String> target = target(one);
        imports.put(one, target.map(this::identified));
        return target;
    }

    @Override
    public String text(String path) {
        return Layouts.configText(source, path, warnings);
    }

    private Optional<String> target(Import one) {
        return new Scripts(source, Map.of())
                .resolve(one.importer(), one.specifier())
                .filter(path -> !path.endsWith(".vue"))
                .or(() -> TreePaths.resolve(TreePaths.parent(one.importer()), one.specifier())
                        .filter(path -> one.specifier().startsWith("."))
                        .flatMap(path -> source.find(path.replaceFirst("\\.(json|cjs)$", ""), "json", "cjs")));
    }

    private String identified(String path) {
        return path + " " + source.tree().hashOf(path);
    }
}
