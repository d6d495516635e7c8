package dev.nuthatch.bundle.pack;

import dev.nuthatch.common.json.Json;
import dev.nuthatch.common.text.TreePaths;
import java.util.List;
import java.util.stream.Collectors;

/** The two forms in which each module is published. */
public enum ModuleFormat {
    ESM("esm", "m", "import"),
    COMMON_JS("cjs", "c", "require");

    private final String folder;
    private final String letter;
    private final String condition;

    ModuleFormat(String folder, String letter, String condition) {
        this.folder = folder;
        this.letter = letter;
        this.condition = condition;
    }

    /** The path in the package of a module, named without its extension. */
    String path(String module) {
        return "dist/" + folder + "/" + module + extension();
    }

    String typesPath(String module) {
        return "dist/" + folder + "/" + module + ".d." + letter + "ts";
    }

    String extension() {
        return "." + letter + "js";
    }

    /** Its key in the {@code exports} of {@code package.json}. */
    String condition() {
        return condition;
    }

    /** A module that only imports some files of the package. */
    String importing(String module, List<String> files) {
        return files.stream()
                .map(file -> Json.text(TreePaths.specifier(path(module), file)))
                .map(specifier -> this == ESM ? "import " + specifier + ";\n" : "require(" + specifier + ");\n")
                .collect(Collectors.joining());
    }
}
