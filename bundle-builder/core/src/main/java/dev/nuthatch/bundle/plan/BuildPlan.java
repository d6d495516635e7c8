package dev.nuthatch.bundle.plan;

import dev.nuthatch.bundle.toolchain.Protocol;
import dev.nuthatch.bundle.workspace.Dependencies;
import dev.nuthatch.common.json.Json;
import dev.nuthatch.common.library.ComponentSource;
import dev.nuthatch.common.library.Library;
import dev.nuthatch.common.library.Manifest;
import dev.nuthatch.common.text.Names;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** The entry modules that a package needs and its library does not have, and what the compiler is asked to do. */
public final class BuildPlan {
    private static final String FOLDER = ".nuthatch";
    public static final String ROOT_ENTRY = FOLDER + "/index.js";
    /** An empty sheet: what it compiles to is what the Sass prelude adds to every sheet. */
    static final String PRELUDE_SHEET = FOLDER + "/prelude.scss";

    private final Library library;
    private final String version;

    public BuildPlan(Library library, String version) {
        this.library = library;
        this.version = version;
    }

    static String entryOf(ComponentSource component) {
        return FOLDER + "/" + component.folder() + "/index.js";
    }

    /** The UMD files' name below {@code dist}, before {@code .js} or {@code .min.js}. */
    public static String umdStem(Manifest manifest) {
        return manifest.shortName() + ".umd";
    }

    /** By path in the workspace. */
    public Map<String, String> generatedFiles() {
        Map<String, String> files = new TreeMap<>(Map.of(ROOT_ENTRY, rootEntry(), PRELUDE_SHEET, ""));
        for (ComponentSource component : library.components()) {
            // With a binding of its own, this module cannot be skipped by an app's bundler, and so neither can what the
            // component's index does, such as giving it an install method.
            String code =
                    "import component from %s;\nconst _%s = component;\nexport { _%2$s as default, _%2$s as %2$s };\n"
                            .formatted(specifier("../../", component.entry()), component.name());
            String index = component.index();
            files.put(
                    entryOf(component),
                    index == null ? code : code + "export * from " + specifier("../../", index) + ";\n");
        }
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

    public Protocol.CompileInput compileInput() {
        Dependencies dependencies = new Dependencies(library.manifest());
        List<String> sheets = new ArrayList<>(library.rules().baseSheets());
        if (!library.rules().sassPrelude().isEmpty()) {
            sheets.add(PRELUDE_SHEET);
        }
        library.components().forEach(component -> sheets.addAll(component.sheets()));
        Map<String, String> globals =
                dependencies.peers().stream().collect(Collectors.toMap(name -> name, Names::pascal));
        return new Protocol.CompileInput(
                FOLDER,
                ROOT_ENTRY,
                library.components().stream().map(BuildPlan::entryOf).toList(),
                sheets,
                dependencies.runtime(),
                new Protocol.Umd(library.rules().umdName(), umdStem(library.manifest()), globals));
    }

    private String rootEntry() {
        StringBuilder code = new StringBuilder();
        List<String> registered = new ArrayList<>();
        for (ComponentSource component : library.components()) {
            // The local name is kept apart from the export, which may be that of a global such as Object.
            String local = "_" + component.name();
            code.append("import %s from %s;\nexport { %s as %s };\n"
                    .formatted(local, specifier("../", entryOf(component)), local, component.name()));
            code.append("export * from ")
                    .append(specifier("../", entryOf(component)))
                    .append(";\n");
            registered.add("  [" + Json.text(component.name()) + ", " + local + "],\n");
        }
        library.rules()
                .extraModules()
                .forEach(module -> code.append("export * from ")
                        .append(specifier("../", module))
                        .append(";\n"));
        new TreeMap<>(library.rules().extraExports())
                .forEach((name, module) -> code.append("export { default as ")
                        .append(name)
                        .append(" } from ")
                        .append(specifier("../", module))
                        .append(";\n"));
        return code + """
                export const version = %s;
                export function install(app) {
                  for (const [name, component] of [
                %s]) {
                    if (component.install) app.use(component);
                    else app.component((typeof component === "object" && component.name) || name, component);
                  }
                }
                export default { install, version };
                """.formatted(Json.text(version), String.join("", registered));
    }

    private static String specifier(String toRoot, String path) {
        return Json.text(toRoot + path);
    }
}
