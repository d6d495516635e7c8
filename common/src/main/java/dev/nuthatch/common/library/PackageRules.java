package dev.nuthatch.common.library;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a library's package has besides its components.
 *
 * @param extraExports named exports to the modules whose default export they are
 * @param extraModules modules whose named exports the package has too
 * @param plugin a hand-written entry whose default export replaces the generated one
 * @param types a hand-written declaration file for the root entry
 * @param deepModules modules that users import by path, which therefore keep all their exports
 */
public record PackageRules(
        String umdName,
        Map<String, String> extraExports,
        List<String> extraModules,
        @Nullable String plugin,
        @Nullable String types,
        List<String> deepModules,
        List<FormerPath> formerPaths) {}
