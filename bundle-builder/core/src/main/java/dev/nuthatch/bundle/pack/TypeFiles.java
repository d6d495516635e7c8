package dev.nuthatch.bundle.pack;

import dev.nuthatch.common.json.Json;
import dev.nuthatch.common.library.ComponentSource;
import dev.nuthatch.common.library.PackageRules;
import dev.nuthatch.common.text.Names;
import dev.nuthatch.common.text.TreePaths;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The package's declarations, once beside each format, so that TypeScript takes each for what it is. */
record TypeFiles(Compilation built) {
    /** The worker ends each relative specifier with this, for the format's extension to replace. */
    private static final String EXTENSION = ".__js__";

    private static final String NAMED_VUE = "runtime/vue";
    private static final Pattern DEFAULT_VUE =
            Pattern.compile("import (?:type )?(\\w+)(?:, (\\{[^}]*}))? from ['\"]vue['\"];?");

    void addTo(PackageFiles files) {
        boolean vue2 = built.library().rules().dialect().vue2();
        Map<String, String> modules = new TreeMap<>(built.declarations().files());
        built.library()
                .components()
                .forEach(component -> modules.put(component.folder() + "/index", component(component)));
        modules.put("index", root());
        modules.forEach((module, text) -> {
            for (ModuleFormat format : ModuleFormat.values()) {
                String declared = vue2 && format == ModuleFormat.ESM ? withNamedVue(module, text) : text;
                files.put(format.typesPath(module), declared.replace(EXTENSION, format.extension()));
            }
        });
        if (vue2) {
            files.put(ModuleFormat.COMMON_JS.typesPath(NAMED_VUE), "import Vue from \"vue\";\nexport { Vue };\n");
        }
    }

    /** Vue 2's declarations are CommonJS, so under node16 an ES module's default import of them is not the class. */
    private static String withNamedVue(String module, String text) {
        String named =
                Json.text(TreePaths.specifier(ModuleFormat.ESM.path(module), ModuleFormat.COMMON_JS.path(NAMED_VUE)));
        return DEFAULT_VUE
                .matcher(text)
                .replaceAll(found -> Matcher.quoteReplacement("import { Vue as " + found.group(1) + " } from " + named
                        + ";" + (found.group(2) == null ? "" : "\nimport " + found.group(2) + " from \"vue\";")));
    }

    private String component(ComponentSource component) {
        String module = component.folder() + "/index";
        String types = built.library().packaging().types();
        if (types != null) {
            return isHandWritten(component.name())
                    ? "export { %1$s as default, %1$s } from %2$s;\n"
                            .formatted(component.name(), specifier(module, types))
                    : "declare const %1$s: import(\"vue\").PluginObject<unknown>;\nexport { %1$s as default, %1$s };\n"
                            .formatted(component.name());
        }
        String index = component.index();
        return "export { default, default as %s } from %s;\n"
                        .formatted(component.name(), specifier(module, component.entry()))
                + (index == null ? "" : "export * from " + specifier(module, index) + ";\n");
    }

    private String root() {
        PackageRules packaging = built.library().packaging();
        StringBuilder text = new StringBuilder();
        built.declarations()
                .ambient()
                .forEach(module -> text.append("import ")
                        .append(Json.text("./" + module + EXTENSION))
                        .append(";\n"));
        for (ComponentSource component : built.library().components()) {
            text.append("export { default as %1$s } from %2$s;\nexport * from %2$s;\n"
                    .formatted(component.name(), Json.text("./" + component.folder() + "/index" + EXTENSION)));
        }
        if (packaging.types() != null) {
            return text
                    + "export * from %1$s;\nexport { default } from %1$s;\n"
                            .formatted(specifier("index", packaging.types()));
        }
        packaging
                .extraModules()
                .forEach(module -> text.append("export * from %s;\n".formatted(specifier("index", module))));
        new TreeMap<>(packaging.extraExports())
                .forEach((name, module) ->
                        text.append("export { default as %s } from %s;\n".formatted(name, specifier("index", module))));
        return text
                + """
                export declare const version: string;
                export declare function install(app: import("vue").%s): void;
                declare const plugin: { install: typeof install; version: string };
                export default plugin;

                declare module "vue" {
                  export interface GlobalComponents {
                %s  }
                }
                """.formatted(
                        built.library().rules().dialect().vue2() ? "VueConstructor" : "App", globalComponents());
    }

    /** Those that the library does not declare itself. */
    private String globalComponents() {
        String own = built.declarations().files().values().stream()
                .filter(text -> text.contains("GlobalComponents"))
                .collect(Collectors.joining());
        Map<String, String> lines = new TreeMap<>();
        for (ComponentSource component : built.library().components()) {
            built.tags().stream()
                    .filter(record -> record.name().equals(component.name()) && component.registered())
                    .map(record -> Names.pascal(record.tag()))
                    .filter(name -> !own.contains(" " + name + ":"))
                    .forEach(name -> lines.put(
                            name,
                            "    %s: (typeof import(%s))[\"default\"];\n"
                                    .formatted(Json.text(name), specifier("index", component.definition()))));
        }
        return String.join("", lines.values());
    }

    private boolean isHandWritten(String name) {
        Pattern declared = Pattern.compile("export (declare )?(class|const|function) " + Pattern.quote(name) + "\\b");
        return built.declarations().files().values().stream()
                .anyMatch(text -> declared.matcher(text).find());
    }

    private static String specifier(String fromModule, String path) {
        return Json.text(TreePaths.specifier(fromModule, PackageFiles.moduleOf(path)) + EXTENSION);
    }
}
