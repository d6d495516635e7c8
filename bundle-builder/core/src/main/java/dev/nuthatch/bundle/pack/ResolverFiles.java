package dev.nuthatch.bundle.pack;

import dev.nuthatch.bundle.plan.BuildPlan;
import dev.nuthatch.bundle.plan.Shipped;
import dev.nuthatch.common.json.Json;
import dev.nuthatch.common.library.ComponentSource;
import dev.nuthatch.common.text.Names;
import dev.nuthatch.common.text.TreePaths;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The {@code ./resolver} entry, for {@code unplugin-vue-components}. */
record ResolverFiles(Compilation built) {
    static final String MODULE = "runtime/resolver";

    void addTo(PackageFiles files) {
        String name = Names.pascal(built.library().packaging().umdName()).replaceFirst("^\\d*", "") + "Resolver";
        Map<String, List<String>> known = new TreeMap<>();

        for (ComponentSource component : built.library().components()) {
            built.code().graph().exportsOf(BuildPlan.entryOf(component)).stream()
                    .filter(export -> export.matches("show[A-Z]\\w*"))
                    .forEach(export -> known.put(export, List.of(export, component.slug())));
        }
        built.tags()
                .forEach(component ->
                        known.put(Names.pascal(component.tag()), List.of(component.name(), component.folder())));
        String shipped = "./" + TreePaths.fileName(PackageFiles.moduleOf(Shipped.RESOLVER.path()));
        String code = "const %s = resolverFor(%s, %s);\n"
                .formatted(name, Json.text(built.library().manifest().name()), Json.text(known));
        String types = """
                declare function %s(options?: { importStyle?: boolean | "source" }): {
                  type: "component";
                  resolve(name: string): { name: string; from: string; sideEffects?: string } | undefined;
                };
                """.formatted(name);
        String named = "export { %1$s, %1$s as default };\n".formatted(name);
        files.put(
                ModuleFormat.ESM.path(MODULE),
                "import { resolverFor } from \"%s.mjs\";\n".formatted(shipped) + code + named);
        files.put(ModuleFormat.ESM.typesPath(MODULE), types + named);
        files.put(
                ModuleFormat.COMMON_JS.path(MODULE),
                "const { resolverFor } = require(\"%s.cjs\");\n".formatted(shipped)
                        + code
                        + "module.exports = %1$s;\nmodule.exports.%1$s = %1$s;\nmodule.exports.default = %1$s;\n"
                                .formatted(name));
        files.put(
                ModuleFormat.COMMON_JS.typesPath(MODULE),
                types
                        + "declare namespace %1$s {\n  export { %1$s, %1$s as default };\n}\nexport = %1$s;\n"
                                .formatted(name));
    }
}
