package dev.nuthatch.impact.judge;

import com.fasterxml.jackson.databind.JsonNode;
import dev.nuthatch.common.text.TreePaths;
import java.util.Comparator;
import java.util.List;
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
            ".d.ts",
            ".vue",
            ".json",
            ".css",
            ".scss",
            ".less",
            "/index.js",
            "/index.mjs",
            "/index.cjs",
            "/index.d.ts",
            "/index.css",
            "/index.scss",
            "/index.less",
            "/package.json");

    boolean offers(String subpath) {
        return exports.isMissingNode() || exports.isNull()
                ? has(subpath)
                : targetsOf("./" + subpath).anyMatch(target -> has(target.replaceFirst("^\\./", "")));
    }

    /** As a bundler or Sass looks for it. */
    private boolean has(String path) {
        String partial = TreePaths.join(TreePaths.parent(path), "_" + TreePaths.fileName(path));
        return ENDINGS.stream().anyMatch(ending -> paths.contains(path + ending) || paths.contains(partial + ending));
    }

    /** Under every condition. As in Node, only the most specific key counts. */
    private Stream<String> targetsOf(String path) {
        if (exports.has(path)) {
            return leaves(exports.get(path));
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
                    return leaves(entry.getValue())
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

    private static Stream<String> leaves(JsonNode target) {
        return target.isTextual()
                ? Stream.of(target.asText())
                : target.valueStream().flatMap(PackageFiles::leaves);
    }
}
