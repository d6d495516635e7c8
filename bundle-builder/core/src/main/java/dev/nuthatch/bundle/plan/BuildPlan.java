package dev.nuthatch.bundle.plan;

import dev.nuthatch.bundle.toolchain.Protocol;
import dev.nuthatch.bundle.workspace.Dependencies;
import dev.nuthatch.common.library.ComponentSource;
import dev.nuthatch.common.library.Entry;
import dev.nuthatch.common.library.FormerPath;
import dev.nuthatch.common.library.Library;
import dev.nuthatch.common.library.Manifest;
import dev.nuthatch.common.library.PackageRules;
import dev.nuthatch.common.text.TreePaths;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What the compiler is asked to do, and the generated files that it needs for that. */
public final class BuildPlan {
    static final String FOLDER = ".nuthatch";
    public static final String ROOT_ENTRY = FOLDER + "/index.js";
    /** An empty sheet: what it compiles to is what the Sass prelude adds to every sheet. */
    public static final String PRELUDE_SHEET = FOLDER + "/prelude.scss";

    private final Library library;

    public BuildPlan(Library library) {
        this.library = library;
    }

    /** A compiled file with its version in place. */
    public static String versioned(String code, String version) {
        return code.replace(Manifest.VERSION_MARK, version);
    }

    public static String entryOf(ComponentSource component) {
        return FOLDER + "/" + component.slug() + "/index.js";
    }

    /** By path in the workspace. */
    public Map<String, String> generatedFiles() {
        EntryScripts scripts = new EntryScripts(library);
        Map<String, String> files = new TreeMap<>(
                Map.of(ROOT_ENTRY, scripts.root(path -> TreePaths.specifier(ROOT_ENTRY, path)), PRELUDE_SHEET, ""));
        library.components().forEach(component -> files.put(entryOf(component), scripts.component(component)));
        shipped().forEach(script -> files.put(script.path(), script.text()));
        return files;
    }

    /** The module that each import of the library by name leads to, for its demos. */
    public Map<String, String> ownModules() {
        String name = library.manifest().name();
        Map<String, String> modules = new TreeMap<>(Map.of(name, ROOT_ENTRY));
        library.demos().libraryAliases().forEach(alias -> modules.put(alias, ROOT_ENTRY));
        library.components().forEach(component -> modules.put(name + "/" + component.slug(), entryOf(component)));
        return modules;
    }

    public Protocol.CompileInput compileInput(boolean graphOnly) {
        Dependencies dependencies = new Dependencies(library);
        List<String> sheets = new ArrayList<>(library.rules().baseSheets());
        if (!library.rules().sassPrelude().isEmpty()) {
            sheets.add(PRELUDE_SHEET);
        }
        library.components().forEach(component -> sheets.addAll(component.sheets()));
        Map<String, String> globals = dependencies.peers().stream()
                .collect(Collectors.toMap(name -> name, library.manifest().framework()::globalOf));
        PackageRules packaging = library.packaging();
        // The root is published as written, so all that it imports must keep its exports.
        List<String> entries = Stream.of(
                        library.components().stream().map(BuildPlan::entryOf),
                        shipped().map(Shipped::path),
                        packaging.authored().map(Entry.Authored::module).stream(),
                        packaging.entry() instanceof Entry.AroundPlugin around
                                ? Stream.of(around.module())
                                : Stream.<String>of(),
                        packaging.extraExports().values().stream().sorted(),
                        packaging.extraModules().stream(),
                        packaging.deepModules().stream())
                .flatMap(paths -> paths)
                .distinct()
                .toList();
        return new Protocol.CompileInput(
                FOLDER,
                ROOT_ENTRY,
                entries,
                sheets,
                standaloneSheets(),
                dependencies.runtime(),
                library.packaging().entry() instanceof Entry.AroundPlugin,
                new Protocol.Umd(
                        library.packaging().umdName(), library.packaging().umdFile(), globals),
                graphOnly);
    }

    private Stream<Shipped> shipped() {
        return library.manifest().framework().registersComponents() ? Stream.of(Shipped.values()) : Stream.of();
    }

    /** The sheets that are published by themselves, and not as part of the library's styles. */
    private List<String> standaloneSheets() {
        return library.packaging().formerPaths().stream()
                .filter(former -> former.kind() == FormerPath.Kind.SHEET)
                .map(FormerPath::subject)
                .toList();
    }

    /** The modules whose declarations the package needs; those of what they import follow. */
    public List<String> typedModules() {
        PackageRules packaging = library.packaging();
        if (packaging.types() != null) {
            return List.of(packaging.types());
        }
        Stream<String> ofComponents = library.components().stream()
                .flatMap(component -> Stream.of(
                        component.entry().module(), component.definition().module(), component.index()));
        return Stream.of(
                        ofComponents,
                        packaging.authored().map(Entry.Authored::module).stream(),
                        packaging.extraExports().values().stream(),
                        packaging.extraModules().stream(),
                        packaging.deepModules().stream())
                .flatMap(paths -> paths)
                .filter(Objects::nonNull)
                .distinct()
                .sorted()
                .toList();
    }
}
