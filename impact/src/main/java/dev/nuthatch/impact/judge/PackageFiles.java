package dev.nuthatch.impact.judge;

import com.fasterxml.jackson.databind.JsonNode;
import dev.nuthatch.common.text.TreePaths;
import dev.nuthatch.impact.inventory.Mention;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Which subpaths of a package an app can import.
 *
 * @param exports that field of its manifest
 */
record PackageFiles(Set<String> paths, JsonNode exports) {
    private static final List<String> ENDINGS = List.of(
            "",
            ".js",
            ".mjs",
            ".cjs",
            ".jsx",
            ".ts",
            ".vue",
            ".json",
            ".css",
            ".scss",
            ".less",
            "/index.js",
            "/index.mjs",
            "/index.cjs",
            "/index.css",
            "/index.scss",
            "/index.less",
            "/package.json");

    /** How an app loads a module, which decides the conditions of {@code exports} that apply. */
    enum Load {
        IMPORT,
        REQUIRE,
        TYPES;

        static Load of(Mention module) {
            if (module.typeOnly()) {
                return TYPES;
            }
            return module.called() ? REQUIRE : IMPORT;
        }

        String condition() {
            return name().toLowerCase(Locale.ROOT);
        }

        /** Any other condition, such as {@code browser}, may be the app's. */
        boolean meets(String condition) {
            return this == TYPES || condition.equals(condition()) || !condition.matches("import|require|types.*");
        }
    }

    boolean offers(String subpath, Load load) {
        Stream<String> targets =
                exports.isMissingNode() || exports.isNull() ? Stream.of(subpath) : targetsOf("./" + subpath, load);
        return targets.map(target -> target.replaceFirst("^\\./", ""))
                .anyMatch(path -> has(path)
                        || (load == Load.TYPES
                                && (paths.contains(path + ".d.ts") || paths.contains(path + "/index.d.ts"))));
    }

    /** As a bundler or Sass looks for it. */
    private boolean has(String path) {
        String partial = TreePaths.join(TreePaths.parent(path), "_" + TreePaths.fileName(path));
        return ENDINGS.stream().anyMatch(ending -> paths.contains(path + ending) || paths.contains(partial + ending));
    }

    /** As in Node, only the most specific key counts. */
    private Stream<String> targetsOf(String path, Load load) {
        if (exports.has(path)) {
            return leaves(exports.get(path), load);
        }
        return exports
                .propertyStream()
                .map(entry -> Map.entry(entry.getKey().replaceFirst("/$", "/*"), entry.getValue()))
                .filter(entry -> matches(entry.getKey(), path))
                .max(Comparator.comparing((Map.Entry<String, JsonNode> entry) ->
                                entry.getKey().indexOf('*'))
                        .thenComparing(entry -> entry.getKey().length()))
                .stream()
                .flatMap(entry -> {
                    int star = entry.getKey().indexOf('*');
                    String rest =
                            path.substring(star, path.length() - (entry.getKey().length() - star - 1));
                    return leaves(entry.getValue(), load)
                            .map(target -> target.replaceFirst("/$", "/*").replace("*", rest));
                });
    }

    private static boolean matches(String key, String path) {
        int star = key.indexOf('*');
        return star >= 0
                && path.length() >= key.length()
                && path.startsWith(key.substring(0, star))
                && path.endsWith(key.substring(star + 1));
    }

    private static Stream<String> leaves(JsonNode target, Load load) {
        if (target.isObject()) {
            return target.propertyStream()
                    .filter(entry -> load.meets(entry.getKey()))
                    .flatMap(entry -> leaves(entry.getValue(), load));
        }
        return target.isTextual()
                ? Stream.of(target.asText())
                : target.valueStream().flatMap(one -> leaves(one, load));
    }
}
