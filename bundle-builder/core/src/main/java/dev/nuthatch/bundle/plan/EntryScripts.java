package dev.nuthatch.bundle.plan;

import dev.nuthatch.common.json.Json;
import dev.nuthatch.common.library.ComponentSource;
import dev.nuthatch.common.library.Library;
import dev.nuthatch.common.library.PackageRules;
import dev.nuthatch.common.text.TreePaths;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** The text of the entry modules that a package needs and its library does not have. */
record EntryScripts(Library library, String version) {

    String component(ComponentSource component) {
        String file = BuildPlan.entryOf(component);
        // With a binding of its own, this module cannot be skipped by an app's bundler, and so neither can what the
        // component's index does, such as giving it an install method.
        String code = "import component from %s;\nconst _%s = component;\nexport { _%2$s as default, _%2$s as %2$s };\n"
                .formatted(specifier(file, component.entry()), component.name());
        String index = component.index();
        return index == null ? code : code + "export * from " + specifier(file, index) + ";\n";
    }

    String root() {
        StringBuilder code = new StringBuilder();
        StringBuilder registered = new StringBuilder();
        for (ComponentSource component : library.components()) {
            // The local name is kept apart from the export, which may be that of a global such as Object.
            code.append("import _%1$s from %2$s;\nexport { _%1$s as %1$s };\nexport * from %2$s;\n"
                    .formatted(component.name(), fromRoot(BuildPlan.entryOf(component))));
            registered.append(component.registered() ? "[\"%1$s\", _%1$s],\n".formatted(component.name()) : "");
        }
        PackageRules packaging = library.packaging();
        packaging.extraModules().forEach(module -> code.append("export * from %s;\n".formatted(fromRoot(module))));
        new TreeMap<>(packaging.extraExports())
                .forEach((name, module) -> code.append(
                        "import _%1$s from %2$s;\nexport { _%1$s as %1$s };\n".formatted(name, fromRoot(module))));
        code.append("export const version = ").append(Json.text(version)).append(";\n");
        String plugin = packaging.plugin();
        if (plugin != null) {
            return code + """
                    import plugin from %s;
                    export const install = (app, options) => plugin.install(app, options);
                    export default plugin;
                    """.formatted(fromRoot(plugin));
        }
        return code
                + """
                const hasAny = (object, keys) => keys.split(" ").some((key) => object[key]);
                const isDirective = (object) =>
                  hasAny(object, "created beforeMount mounted updated bind inserted update") &&
                  !hasAny(object, "render setup template extends mixins call");
                export function install(app) {
                  for (const [name, component] of [%s]) {
                    const options = typeof component === "function" ? component.options : component;
                    if (component.install) app.use(component);
                    else if (isDirective(component)) app.directive(name[0].toLowerCase() + name.slice(1), component);
                    else app.component((options && options.name) || name, component);
                  }
                }
                export default { install, version%s };
                """.formatted(
                                registered,
                                packaging.extraExports().keySet().stream()
                                        .sorted()
                                        .map(name -> ", " + name + ": _" + name)
                                        .collect(Collectors.joining()));
    }

    private static String fromRoot(String path) {
        return specifier(BuildPlan.ROOT_ENTRY, path);
    }

    private static String specifier(String from, String to) {
        return Json.text(TreePaths.specifier(from, to));
    }
}
