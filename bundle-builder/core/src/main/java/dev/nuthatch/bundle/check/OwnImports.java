package dev.nuthatch.bundle.check;

import dev.nuthatch.bundle.toolchain.FileFacts;
import dev.nuthatch.common.diagnostic.Diagnostic;
import dev.nuthatch.common.text.TreePaths;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Checks that a relative import leads to a shipped file, and in declarations, that the file exports what is imported. */
record OwnImports(Set<String> paths, Map<String, FileFacts> facts, Origins origins) {
    List<Diagnostic> check(String path, FileFacts.Import imported) {
        String specifier = imported.specifier();
        boolean isTypes = PackageCheck.isDeclaration(path);
        Optional<String> target = targetOf(path, specifier);
        if (target.isEmpty()) {
            Diagnostic missing = isTypes
                    ? Diagnostic.error(
                            "missing-types", "Types are imported from '" + specifier + "', which is not there")
                    : Diagnostic.error("missing-import", "'" + specifier + "' is imported, and is not in the package");
            return List.of(origins.place(
                    missing.withHint("Check the path and its case, and that the file is committed."), path, specifier));
        }
        return imported.names().stream()
                .filter(name -> !exports(target.get(), name, new HashSet<>()))
                .map(name -> origins.place(
                        Diagnostic.error(
                                        "missing-types",
                                        "The declarations import '" + name + "' from '"
                                                + specifier.replaceFirst("\\.[cm]js$", "")
                                                + "', which does not export it")
                                .withHint("Export it from that file, or correct the name."),
                        path,
                        name))
                .toList();
    }

    private Optional<String> targetOf(String path, String specifier) {
        return TreePaths.resolve(TreePaths.parent(path), specifier)
                .map(file -> PackageCheck.isDeclaration(path) ? file.replaceFirst("\\.([cm])js$", ".d.$1ts") : file)
                .filter(paths::contains);
    }

    /** True where it cannot be told, as behind an {@code export *} from another package. */
    private boolean exports(String path, String name, Set<String> seen) {
        FileFacts file = facts.get(path);
        if (file == null || file.exports().contains(name) || file.exports().contains("*")) {
            return true;
        }
        return !name.equals("default")
                && seen.add(path)
                && file.reexports().stream()
                        .anyMatch(specifier -> !specifier.startsWith(".")
                                || targetOf(path, specifier)
                                        .map(next -> exports(next, name, seen))
                                        .orElse(true));
    }
}
