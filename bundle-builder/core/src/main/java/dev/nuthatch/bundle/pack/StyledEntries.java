package dev.nuthatch.bundle.pack;

import dev.nuthatch.common.json.Json;
import dev.nuthatch.common.library.ComponentSource;
import dev.nuthatch.common.library.Entry;
import dev.nuthatch.common.library.Export;
import dev.nuthatch.common.text.TreePaths;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Entries that import their own CSS, for a library whose users import no stylesheet. Only bundlers get them, through the
 * {@code module} condition, since Node cannot load CSS.
 */
record StyledEntries(Compilation built, StyleFiles styles) {
    static final String ROOT = "runtime/styled/index";

    /** Returns the path of the styled entry that stands for each module. There is none if the library needs none. */
    Map<String, String> addTo(PackageFiles files) {
        Map<String, String> styled = new HashMap<>();
        built.library()
                .packaging()
                .authored()
                .filter(entry ->
                        entry.loadsSheets() && !built.code().styles().all().isEmpty())
                .ifPresent(entry -> {
                    built.library().components().forEach(component -> addComponent(component, files, styled));
                    addRoot(entry, files);
                    styled.put("index", ModuleFormat.ESM.path(ROOT));
                });
        return styled;
    }

    /** With a binding of its own, an app's bundler keeps the module and its CSS if the component is used, and only then. */
    private void addComponent(ComponentSource component, PackageFiles files, Map<String, String> styled) {
        String module = moduleOf(component);
        String plain = component.slug() + "/index";
        files.put(ModuleFormat.ESM.path(module), """
                import %1$s;
                import component from %2$s;
                const _%3$s = component;
                export { _%3$s as default, _%3$s as %3$s };
                export * from %2$s;
                """.formatted(
                        specifier(module, component.slug() + "/style"), specifier(module, plain), component.name()));
        files.put(ModuleFormat.ESM.typesPath(module), reexporting(module, plain, true));
        styled.put(plain, ModuleFormat.ESM.path(module));
        if (component.entry().module().equals(component.index())
                && component.entry().name().equals(Export.DEFAULT)) {
            styled.put(PackageFiles.moduleOf(component.entry().module()), ModuleFormat.ESM.path(module));
        }
    }

    private void addRoot(Entry.Authored entry, PackageFiles files) {
        String plain = reexporting(ROOT, "index", built.hasDefaultExport());
        StringBuilder code = new StringBuilder(ModuleFormat.ESM.importing(ROOT, sheetsOfRoot(entry)) + plain);
        for (ComponentSource component : built.library().components()) {
            code.append("export { %s } from %s;\n".formatted(component.name(), specifier(ROOT, moduleOf(component))));
        }
        files.put(ModuleFormat.ESM.path(ROOT), code.toString());
        files.put(ModuleFormat.ESM.typesPath(ROOT), plain);
    }

    /** Those that every app gets: the base sheets, and those of what is exported besides components. */
    private List<String> sheetsOfRoot(Entry.Authored entry) {
        List<String> all = built.code().styles().all();
        Set<String> wanted = new HashSet<>(all);
        if (!built.hasDefaultExport()) {
            built.library()
                    .components()
                    .forEach(component -> built.code().styles().of(component).forEach(wanted::remove));
        }
        wanted.addAll(built.code().styles().base());
        wanted.addAll(built.code().graph().sheetsBesideComponents(entry.module()));
        return all.stream().filter(wanted::contains).map(styles::pathOf).toList();
    }

    private static String reexporting(String from, String module, boolean withDefault) {
        return ("export * from %1$s;\n" + (withDefault ? "export { default } from %1$s;\n" : ""))
                .formatted(specifier(from, module));
    }

    private static String moduleOf(ComponentSource component) {
        return "runtime/styled/" + component.slug() + "/index";
    }

    private static String specifier(String from, String module) {
        return Json.text(TreePaths.specifier(ModuleFormat.ESM.path(from), ModuleFormat.ESM.path(module)));
    }
}
