package dev.nuthatch.bundle.plan;

import dev.nuthatch.bundle.toolchain.Protocol;
import dev.nuthatch.bundle.workspace.Dependencies;
import dev.nuthatch.common.library.ComponentSource;
import dev.nuthatch.common.library.Library;
import dev.nuthatch.common.library.Manifest;
import dev.nuthatch.common.library.PackageRules;
import dev.nuthatch.common.text.Names;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What the compiler is asked to do, and the generated files that it needs for that. */
public final class BuildPlan {
    private static final String FOLDER = ".nuthatch";
    public static final String ROOT_ENTRY = FOLDER + "/index.js";
    /** An empty sheet: what it compiles to is what the Sass prelude adds to every sheet. */
    public static final String PRELUDE_SHEET = FOLDER + "/prelude.scss";

    /** Stands for the version in what is compiled, so that the same sources need no compiling for another version. */
    private static final String VERSION_MARK = "0.0.0-nuthatch.mark";

    private final Library library;

    public BuildPlan(Library library) {
        this.library = library;
    }

    /** A compiled file with its version in place. */
    public static String versioned(String code, String version) {
        return code.replace(VERSION_MARK, version);
    }

    public static String entryOf(ComponentSource component) {
        return FOLDER + "/" + component.folder() + "/index.js";
    }

    /** The UMD files' name below {@code dist}, before {@code .js} or {@code .min.js}. */
    public static String umdStem(Manifest manifest) {
        return manifest.shortName().replaceFirst("-taro$", "") + ".umd";
    }

    /** By path in the workspace. */
    public Map<String, String> generatedFiles() {
        EntryScripts scripts = new EntryScripts(library, VERSION_MARK);
        Map<String, String> files = new TreeMap<>(Map.of(ROOT_ENTRY, scripts.root(), PRELUDE_SHEET, ""));
        library.components().forEach(component -> files.put(entryOf(component), scripts.component(component)));
        return files;
    }

    /** The module that each import of the library by name leads to, for its demos. */
    public Map<String, String> ownModules() {
        String name = library.manifest().name();
        Map<String, String> modules = new TreeMap<>(Map.of(name, ROOT_ENTRY));
        library.demos().libraryAliases().forEach(alias -> modules.put(alias, ROOT_ENTRY));
        library.components().forEach(component -> modules.put(name + "/" + component.folder(), entryOf(component)));
        return modules;
    }

    public Protocol.CompileInput compileInput(boolean graphOnly) {
        Dependencies dependencies = new Dependencies(library);
        List<String> sheets = new ArrayList<>(library.rules().baseSheets());
        if (!library.rules().sassPrelude().isEmpty()) {
            sheets.add(PRELUDE_SHEET);
        }
        library.components().forEach(component -> sheets.addAll(component.sheets()));
        Map<String, String> globals =
                dependencies.peers().stream().collect(Collectors.toMap(name -> name, Names::pascal));
        List<String> entries = Stream.concat(
                        library.components().stream().map(BuildPlan::entryOf),
                        library.packaging().deepModules().stream())
                .toList();
        return new Protocol.CompileInput(
                FOLDER,
                ROOT_ENTRY,
                entries,
                sheets,
                dependencies.runtime(),
                library.packaging().plugin() != null,
                new Protocol.Umd(library.packaging().umdName(), umdStem(library.manifest()), globals),
                graphOnly);
    }

    /** The modules whose declarations the package needs; those of what they import follow. */
    public List<String> typedModules() {
        PackageRules packaging = library.packaging();
        if (packaging.types() != null) {
            return List.of(packaging.types());
        }
        Stream<String> ofComponents = library.components().stream()
                .flatMap(component -> Stream.of(component.entry(), component.definition(), component.index()));
        return Stream.of(
                        ofComponents,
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
