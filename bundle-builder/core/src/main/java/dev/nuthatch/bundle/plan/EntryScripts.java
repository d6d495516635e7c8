package dev.nuthatch.bundle.plan;

import dev.nuthatch.common.json.Json;
import dev.nuthatch.common.library.ComponentSource;
import dev.nuthatch.common.library.Entry;
import dev.nuthatch.common.library.Export;
import dev.nuthatch.common.library.Library;
import dev.nuthatch.common.library.Manifest;
import dev.nuthatch.common.library.PackageRules;
import dev.nuthatch.common.text.TreePaths;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** The imports and exports of the entry modules that a package needs and its library does not have. */
public record EntryScripts(Library library) {
    String component(ComponentSource component) {
        String file = BuildPlan.entryOf(component);
        // With a binding of its own, this module cannot be skipped by an app's bundler, and so neither can what the
        // component's index does, such as giving it an install method.
        String code =
                "import { %s as component } from %s;\nconst _%s = component;\nexport { _%3$s as default, _%3$s as %3$s };\n"
                        .formatted(
                                component.entry().name(),
                                Json.text(TreePaths.specifier(
                                        file, component.entry().module())),
                                component.name());
        String index = component.index();
        return index == null ? code : code + "export * from " + Json.text(TreePaths.specifier(file, index)) + ";\n";
    }

    /** @param specifier gives the import by which the root reaches a file of the workspace */
    public String root(UnaryOperator<String> specifier) {
        UnaryOperator<String> from = path -> Json.text(specifier.apply(path));
        PackageRules packaging = library.packaging();
        Set<String> own = packaging.entry() instanceof Entry.Authored authored ? authored.names() : Set.of();
        List<String> lines = new ArrayList<>();
        if (packaging.entry() instanceof Entry.Authored authored) {
            lines.add("export * from %s;".formatted(from.apply(authored.module())));
            authored.fields()
                    .forEach(
                            name -> lines.add("const _%1$s = plugin.%1$s;\nexport { _%1$s as %1$s };".formatted(name)));
        }
        // The local names are kept apart from the exports, which may be those of globals such as Object.
        for (ComponentSource component : library.components()) {
            String entry = from.apply(BuildPlan.entryOf(component));
            lines.add("import _%s from %s;".formatted(component.name(), entry));
            if (!own.contains(component.name())) {
                lines.add("export { _%1$s as %1$s };".formatted(component.name()));
            } else if (component.directory() != null && packaging.entry() instanceof Entry.Authored authored) {
                // A name that two `export *` give is exported by neither.
                lines.add("export { %s } from %s;".formatted(component.name(), from.apply(authored.module())));
            }
            if (addsExportsOf(component)) {
                lines.add("export * from %s;".formatted(entry));
            }
        }
        packaging.extraModules().forEach(module -> lines.add("export * from %s;".formatted(from.apply(module))));
        new TreeMap<>(packaging.extraExports())
                .forEach((name, module) -> lines.add(
                        "import _%1$s from %2$s;\nexport { _%1$s as %1$s };".formatted(name, from.apply(module))));
        if (!own.contains("version")) {
            lines.add("export const version = %s;".formatted(Json.text(Manifest.VERSION_MARK)));
        }
        if (library.manifest().framework().registersComponents()) {
            lines.addAll(plugin(own, from));
        } else if (own.contains(Export.DEFAULT) && packaging.entry() instanceof Entry.Authored authored) {
            lines.add("export { default } from %s;".formatted(from.apply(authored.module())));
        }
        return String.join("\n", lines) + "\n";
    }

    /** Whether the root gets all that the component's index exports. A React entry that has the component has chosen. */
    public boolean addsExportsOf(ComponentSource component) {
        return component.directory() != null
                && (library.manifest().framework().registersComponents()
                        || library.packaging()
                                .authored()
                                .filter(entry -> entry.names().contains(component.name()))
                                .isEmpty());
    }

    /** The default export and {@code install}. */
    private List<String> plugin(Set<String> own, UnaryOperator<String> from) {
        PackageRules packaging = library.packaging();
        if (packaging.entry() instanceof Entry.AroundPlugin around) {
            return List.of(
                    "import plugin from %s;".formatted(from.apply(around.module())),
                    "export const install = (app, options) => plugin.install(app, options);",
                    "export default plugin;");
        }
        String authored = packaging.entry() instanceof Entry.Authored entry ? from.apply(entry.module()) : "";
        boolean hasDefault = own.contains(Export.DEFAULT);
        List<String> lines = new ArrayList<>();
        for (String name : List.of("install", "version")) {
            if (own.contains(name)) {
                lines.add("import { %1$s } from %2$s;\nexport { %1$s };".formatted(name, authored));
            }
        }
        if (!own.contains("install")) {
            String all = library.components().stream()
                    .filter(ComponentSource::registered)
                    .map(component -> "[\"%1$s\", _%1$s]".formatted(component.name()))
                    .collect(Collectors.joining(", ", "installAll(app, [", "])"));
            lines.add("import { installAll } from %s;".formatted(from.apply(Shipped.INSTALL.path())));
            lines.add(
                    hasDefault
                            ? "export const install = (app, options) => plugin.install ? plugin.install(app, options) : %s;"
                                    .formatted(all)
                            : "export const install = (app) => %s;".formatted(all));
        }
        lines.add(
                hasDefault
                        ? "import plugin from %s;\nexport default plugin;".formatted(authored)
                        : packaging.extraExports().keySet().stream()
                                .sorted()
                                .map(name -> ", " + name + ": _" + name)
                                .collect(Collectors.joining("", "export default { install, version", " };")));
        return lines;
    }
}
