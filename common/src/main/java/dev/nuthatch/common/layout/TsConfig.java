package dev.nuthatch.common.layout;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.nuthatch.common.diagnostic.Diagnostic;
import dev.nuthatch.common.json.Json;
import dev.nuthatch.common.json.JsonFile;
import dev.nuthatch.common.source.SourceTree;
import dev.nuthatch.common.text.TreePaths;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a build takes from {@code tsconfig.json}, and from the files that it extends or refers to. */
final class TsConfig {
    private static final int LONGEST_CHAIN = 100;

    private final SourceTree source;
    private final List<Diagnostic> warnings;
    private final Map<String, List<String>> aliases = new TreeMap<>();
    private final ObjectNode options = Json.object();
    private final Set<String> seen = new HashSet<>();

    /** {@code folder} is that of the library's {@code package.json}. */
    TsConfig(SourceTree source, String folder, List<Diagnostic> warnings) {
        this.source = source;
        this.warnings = warnings;
        aliases.put("@/*", List.of(TreePaths.join(folder, "src/*")));
        Stream.of("tsconfig.json", "jsconfig.json")
                .map(name -> TreePaths.join(folder, name))
                .filter(source::has)
                .findFirst()
                .ifPresent(path -> collect(path, 1));
    }

    /** {@code @/} for {@code src/}, and the {@code paths}, with targets relative to the root. */
    Map<String, List<String>> aliases() {
        return aliases;
    }

    /** With {@code "jsx": "preserve"}, naming Vue only selects its types, and the Babel transform still applies. */
    @Nullable
    String jsxImportSource() {
        String named = options.path("jsxImportSource").textValue();
        return "vue".equals(named) && !options.path("jsx").asText().startsWith("react-jsx") ? null : named;
    }

    boolean legacyDecorators() {
        return options.path("experimentalDecorators").asBoolean();
    }

    /** Targets outside the library, or inside its dependencies, are left out. */
    static Map<String, List<String>> aliasesOf(JsonNode paths, String base) {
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

    private void collect(String path, int depth) {
        if (!seen.add(path) || source.text(path).isBlank()) {
            return;
        }
        JsonFile file = JsonFile.parseWithComments(path, Layouts.configText(source, path, warnings));
        if (depth > LONGEST_CHAIN) {
            throw file.fault(
                    "/extends",
                    "nested-too-deep",
                    "More than " + LONGEST_CHAIN + " files extend one another",
                    "Merge some of them.");
        }
        JsonNode config = file.root();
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
                .forEach(other -> collect(other, depth + 1));
        if (config.path("compilerOptions") instanceof ObjectNode own) {
            options.setAll(own);
            TreePaths.resolve(folder, own.path("baseUrl").asText("."))
                    .ifPresent(base -> aliases.putAll(aliasesOf(own.path("paths"), base)));
        }
    }
}
