package dev.nuthatch.common.layout;

import com.fasterxml.jackson.databind.JsonNode;
import dev.nuthatch.common.json.JsonFile;
import dev.nuthatch.common.source.SourceTree;
import dev.nuthatch.common.text.TreePaths;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Import aliases, in the form of tsconfig's {@code paths} with targets relative to the library's root. */
final class Aliases {
    private Aliases() {}

    /** {@code @/} for {@code src/}, and the {@code paths} of tsconfig and of the files that it extends or refers to. */
    static Map<String, List<String>> read(SourceTree source) {
        Map<String, List<String>> aliases = new TreeMap<>(Map.of("@/*", List.of("src/*")));
        Set<String> seen = new HashSet<>();
        Stream.of("tsconfig.json", "jsconfig.json")
                .filter(source::has)
                .findFirst()
                .ifPresent(path -> collect(source, path, aliases, seen));
        return aliases;
    }

    private static void collect(SourceTree source, String path, Map<String, List<String>> aliases, Set<String> seen) {
        if (!seen.add(path) || source.text(path).isBlank()) {
            return;
        }
        JsonNode config = JsonFile.parseWithComments(path, source.text(path)).root();
        String folder = TreePaths.parent(path);
        JsonNode bases = config.path("extends");
        Stream.concat(
                        config.path("references").valueStream().map(reference -> reference.path("path")),
                        bases.isArray() ? bases.valueStream() : Stream.of(bases))
                .filter(JsonNode::isTextual)
                .flatMap(other -> TreePaths.resolve(folder, other.asText()).stream())
                .flatMap(other -> Stream.of(other, other + ".json", other + "/tsconfig.json")
                        .filter(source::has)
                        .limit(1))
                .forEach(other -> collect(source, other, aliases, seen));
        JsonNode options = config.path("compilerOptions");
        TreePaths.resolve(folder, options.path("baseUrl").asText("."))
                .ifPresent(base -> aliases.putAll(from(options.path("paths"), base)));
    }

    /** Targets outside the library, or inside its dependencies, are left out. */
    static Map<String, List<String>> from(JsonNode paths, String base) {
        Map<String, List<String>> aliases = new TreeMap<>();
        for (var alias : paths.properties()) {
            List<String> targets = alias.getValue()
                    .valueStream()
                    .flatMap(target -> TreePaths.resolve(base, target.asText()).stream())
                    .filter(SourceTree::isSource)
                    .toList();
            if (!targets.isEmpty()) {
                aliases.put(alias.getKey(), targets);
            }
        }
        return aliases;
    }
}
