package dev.nuthatch.bundle.check;

import static dev.nuthatch.common.diagnostic.Diagnostic.error;
import static dev.nuthatch.common.diagnostic.Diagnostic.warning;

import dev.nuthatch.bundle.toolchain.FileFacts.Leftover;
import dev.nuthatch.common.diagnostic.Diagnostic;
import dev.nuthatch.common.library.Framework;
import dev.nuthatch.common.library.Library;
import dev.nuthatch.common.library.Manifest;
import java.util.Optional;
import java.util.Set;

/**
 * Judges what is left in a published file. It is an error if it fails in every app, and a warning if an app could
 * supply what is missing.
 *
 * @param globalTypes those that the package's own declarations add
 */
record Leftovers(Library library, Set<String> globalTypes) {
    private static final String AUTO_IMPORT = "unplugin-auto-import";

    /** @param copiedIn whether the file is a copy of another package's */
    Optional<Diagnostic> judge(Leftover leftover, boolean copiedIn) {
        String text = leftover.text();
        boolean isSupplied = switch (leftover.kind()) {
            case TYPE, NAMESPACE -> globalTypes.contains(text) || isFrameworksNamespace(text);
            // A platform such as a mini-program has its own globals and variables.
            case GLOBAL, VARIABLE -> copiedIn || !library.rules().hostPackages().isEmpty();
            default -> false;
        };
        if (isSupplied) {
            return Optional.empty();
        }
        Diagnostic found = describe(leftover);
        return Optional.of(
                copiedIn
                        ? found.withHint("This package is copied into yours. Make it a peer dependency, so that the"
                                + " app's own build handles it.")
                        : found);
    }

    /** React's declarations make it a global for types, in any app that has them. */
    private boolean isFrameworksNamespace(String name) {
        Framework framework = library.manifest().framework();
        return !framework.typePackages().isEmpty() && name.equals(framework.title());
    }

    private Diagnostic describe(Leftover leftover) {
        String text = leftover.text();
        return switch (leftover.kind()) {
            case BUNDLER_FEATURE ->
                error("left-unbuilt", text + " is used in a way that cannot be built into a package")
                        .withHint("These are built when their arguments are written out: import.meta.glob(...),"
                                + " new URL('./file', import.meta.url), and require.context(...) in its sync mode.");
            case COMPUTED_IMPORT ->
                error("left-unbuilt", "The import that starts with '" + text + "' matches no file of the library")
                        .withHint("Check the path. To pick among a package's files, write an import for each.");
            case REQUIRE ->
                error(
                                "left-unbuilt",
                                "require(" + (text.isEmpty() ? "" : "'" + text + "'")
                                        + ") is left in an ES module, which has no require")
                        .withHint("Write it as an import.");
            case CSS_PLUGIN ->
                error("left-unbuilt", text + " needs Tailwind or a PostCSS plugin, and browsers ignore it")
                        .withHint("PostCSS configuration is not run. Write it in plain CSS, Sass or Less.");
            case CONSTANT ->
                error("undefined-constant", text + " is defined nowhere, so the code throws when it gets here")
                        .withHint("A bundler's define setting is not applied. Import the value, use"
                                + " process.env.NODE_ENV, or for a global of the page write globalThis." + text + ".");
            case VUE_EXPORT -> notImported(text);
            case GLOBAL ->
                library.manifest().packages("devDependencies").containsKey(AUTO_IMPORT)
                        ? notImported(text)
                        : warning("undefined-global", text + " is not declared, and is no standard global")
                                .withHint("Import it. If the page supplies it, write globalThis." + text + ".");
            case VARIABLE ->
                warning("undefined-variable", text + " has a value only if the app's bundler defines one")
                        .withHint("Take it as an option, or import it from a module.");
            case TYPE ->
                mayBeAmbient(text)
                        ? ambientType(text)
                        : error(
                                        "missing-types",
                                        "The declarations use " + text + ", which the package does not declare")
                                .withHint("Import it, or declare it at the top level of a script and export it.");
            case NAMESPACE -> ambientType(text);
        };
    }

    /** A package of types may declare it globally. Those of Node have no such names, and Vue's tools make their own. */
    private boolean mayBeAmbient(String type) {
        return !type.startsWith("__VLS_")
                && Manifest.SECTIONS.stream()
                        .flatMap(section -> library.manifest().packages(section).keySet().stream())
                        .anyMatch(name -> name.startsWith("@types/") && !name.equals("@types/node"));
    }

    private static Diagnostic ambientType(String name) {
        return warning("missing-types", "The declarations use the global " + name + ", which an app may not have")
                .withHint("Import the type from its package, or use a standard one.");
    }

    private static Diagnostic notImported(String name) {
        return error("missing-import", name + " is used but not imported")
                .withHint("Write the import out. " + AUTO_IMPORT + " is not run.");
    }
}
