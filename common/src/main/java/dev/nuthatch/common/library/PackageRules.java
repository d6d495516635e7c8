package dev.nuthatch.common.library;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What a library's package has besides its components.
 *
 * @param umdName the global of the UMD file
 * @param umdFile its name below {@code dist}, before {@code .js} or {@code .min.js}
 * @param extraExports named exports to the modules whose default export they are
 * @param extraModules modules whose named exports the package has too
 * @param types a hand-written declaration file for the root entry
 * @param deepModules modules that users import by path, which therefore keep all their exports
 */
public record PackageRules(
        String umdName,
        String umdFile,
        Entry entry,
        Map<String, String> extraExports,
        List<String> extraModules,
        @Nullable String types,
        List<String> deepModules,
        List<FormerPath> formerPaths) {
    /** A package of the components and nothing else. */
    public static PackageRules generated(String umdName, String umdFile) {
        return new PackageRules(
                umdName, umdFile, new Entry.Generated(), Map.of(), List.of(), null, List.of(), List.of());
    }

    public PackageRules withEntry(Entry other, Optional<String> itsTypes) {
        return new PackageRules(
                umdName, umdFile, other, extraExports, extraModules, itsTypes.orElse(null), deepModules, formerPaths);
    }

    public PackageRules withExports(Map<String, String> named, List<String> modules) {
        return new PackageRules(umdName, umdFile, entry, named, modules, types, deepModules, formerPaths);
    }

    public PackageRules withPaths(List<String> modules, List<FormerPath> paths) {
        return new PackageRules(umdName, umdFile, entry, extraExports, extraModules, types, modules, paths);
    }

    public PackageRules withUmdName(String name) {
        return new PackageRules(name, umdFile, entry, extraExports, extraModules, types, deepModules, formerPaths);
    }

    /** The library's own entry, if the package has one. */
    public Optional<Entry.Authored> authored() {
        return entry instanceof Entry.Authored own ? Optional.of(own) : Optional.empty();
    }
}
