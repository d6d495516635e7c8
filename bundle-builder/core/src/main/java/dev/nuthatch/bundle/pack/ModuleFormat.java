package dev.nuthatch.bundle.pack;

/** The two forms in which each module is published. */
public enum ModuleFormat {
    ESM("esm", "mjs", "import"),
    COMMON_JS("cjs", "cjs", "require");

    private final String folder;
    private final String extension;
    private final String condition;

    ModuleFormat(String folder, String extension, String condition) {
        this.folder = folder;
        this.extension = extension;
        this.condition = condition;
    }

    /** The path in the package of a module, named without its extension. */
    public String path(String module) {
        return "dist/" + folder + "/" + module + "." + extension;
    }

    /** Its key in the {@code exports} of {@code package.json}. */
    String condition() {
        return condition;
    }

    String bareImport(String quotedSpecifier) {
        return this == ESM ? "import " + quotedSpecifier + ";\n" : "require(" + quotedSpecifier + ");\n";
    }
}
