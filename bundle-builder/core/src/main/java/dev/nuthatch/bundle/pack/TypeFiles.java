package dev.nuthatch.bundle.pack;

import dev.nuthatch.bundle.plan.EntryScripts;
import dev.nuthatch.common.json.Json;
import dev.nuthatch.common.library.ComponentSource;
import dev.nuthatch.common.library.Entry;
import dev.nuthatch.common.library.Export;
import dev.nuthatch.common.library.PackageRules;
import dev.nuthatch.common.text.Names;
import dev.nuthatch.common.text.TreePaths;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The package's declarations, once beside each format, so that TypeScript takes each for what it is. */
record TypeFiles(Compilation built) {
    /** The worker ends each relative specifier with this, for the format's extension to replace. */
    private static final String EXTENSION = ".__js__";

    private static final String NAMED_VUE = "runtime/vue";
    private static final Pattern DEFAULT_VUE =
            Pattern.compile("import (?:type )?(\\w+)(?:, (\\{[^}]*}))? from ['\"]vue['\"];?");

    void addTo(PackageFiles files) {
        Stream.of(ModuleFormat.values()).forEach(format -> texts(format).forEach(files::put));
    }

    /** By path in the package. */
    Map<String, String> texts(ModuleFormat format) {
        boolean needsNamedVue = built.library().manifest().framework().hasCommonJsTypes();
        Map<String, String> modules = new TreeMap<>(built.declarations().files());
        built.library()
                .components()
                .forEach(component -> modules.put(component.slug() + "/index", component(component)));
        modules.put("index", root());
        Map<String, String> texts = new TreeMap<>();
        modules.forEach((module, text) -> {
            String declared = needsNamedVue && format == ModuleFormat.ESM ? withNamedVue(module, text) : text;
            texts.put(format.typesPath(module), declared.replace(EXTENSION, format.extension()));
        });
        if (needsNamedVue) {
            texts.put(ModuleFormat.COMMON_JS.typesPath(NAMED_VUE), "import Vue from \"vue\";\nexport { Vue };\n");
        }
        return texts;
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
        String module = component.slug() + "/index";
        String types = built.library().packaging().types();
        if (types != null) {
            return isHandWritten(component.name())
                    ? "export { %1$s as default, %1$s } from %2$s;\n"
                            .formatted(component.name(), specifier(module, types))
                    : "declare const %1$s: %2$s;\nexport { %1$s as default, %1$s };\n"
                            .formatted(
                                    component.name(),
                                    built.library().manifest().framework().anyComponentType());
        }
        String index = component.index();
        return "export { %1$s as default, %1$s as %2$s } from %3$s;\n"
                        .formatted(
                                component.entry().name(),
                                component.name(),
                                specifier(module, component.entry().module()))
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
        Set<String> own = packaging.authored().map(Entry.Authored::names).orElse(Set.of());
        for (ComponentSource component : built.library().components()) {
            String entry = Json.text("./" + component.slug() + "/index" + EXTENSION);
            if (!own.contains(component.name()) || component.directory() != null) {
                text.append("export { default as %s } from %s;\n".formatted(component.name(), entry));
            }
            if (new EntryScripts(built.library()).addsExportsOf(component)) {
                text.append("export * from %s;\n".formatted(entry));
            }
        }
        if (packaging.types() != null) {
            // Declarations with no default export stand for a module that is imported whole.
            boolean hasDefault = built.declarations().withDefault().contains(PackageFiles.moduleOf(packaging.types()));
            String whole = built.hasDefaultExport() ? "export * as default from %1$s;\n" : "";
            return text
                    + (hasDefault ? "export { default } from %1$s;\n" : whole)
                            .concat("export * from %1$s;\n")
                            .formatted(specifier("index", packaging.types()));
        }
        packaging.authored().ifPresent(entry -> {
            text.append("export * from %s;\n".formatted(specifier("index", entry.module())));
            entry.fields()
                    .forEach(name -> text.append(
                            "declare const _%1$s: (typeof import(%2$s))[\"default\"][\"%1$s\"];\nexport { _%1$s as %1$s };\n"
                                    .formatted(name, specifier("index", entry.module()))));
        });
        packaging
                .extraModules()
                .forEach(module -> text.append("export * from %s;\n".formatted(specifier("index", module))));
        new TreeMap<>(packaging.extraExports())
                .forEach((name, module) ->
                        text.append("export { default as %s } from %s;\n".formatted(name, specifier("index", module))));
        String authored = packaging
                .authored()
                .map(entry -> specifier("index", entry.module()))
                .orElse("");
        text.append(
                own.contains("version")
                        ? "import { version } from %s;\nexport { version };\n".formatted(authored)
                        : "export declare const version: string;\n");
        if (built.library().manifest().framework().registersComponents()) {
            return text + plugin(own, authored);
        }
        return text + (own.contains(Export.DEFAULT) ? "export { default } from %s;\n".formatted(authored) : "");
    }

    /** {@code install}, the default export, and the tags that an app's templates may then use. */
    private String plugin(Set<String> own, String authored) {
        StringBuilder text = new StringBuilder();
        text.append(
                own.contains("install")
                        ? "import { install } from %s;\nexport { install };\n".formatted(authored)
                        : "export declare function install(app: import(\"vue\").%s, options?: unknown): void;\n"
                                .formatted(
                                        built.library().manifest().framework().appType()));
        text.append(
                own.contains(Export.DEFAULT)
                        ? "export { default } from %s;\n".formatted(authored)
                        : "declare const plugin: { install: typeof install; version: string };\nexport default plugin;\n");
        return text + "declare module \"vue\" {\n  export interface GlobalComponents {\n" + globalComponents()
                + "  }\n}\n";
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
                            "    %s: (typeof import(%s))[%s];\n"
                                    .formatted(
                                            Json.text(name),
                                            specifier(
                                                    "index",
                                                    component.definition().module()),
                                            Json.text(component.definition().name()))));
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
