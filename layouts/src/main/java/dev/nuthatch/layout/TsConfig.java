package dev.nuthatch.layout;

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
import java.util.stream.Collectors;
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

    /** {@code jsxFactory} and {@code jsxFragmentFactory}, where they are set. */
    Map<String, JsonNode> jsxFactories() {
        return options.propertyStream()
                .filter(option -> option.getKey().matches("jsx(Fragment)?Factory")
                        && option.getValue().asText().matches("[\\w$]+(\\.[\\w$]+)*"))
                .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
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
            // With a baseUrl, each folder in it can be imported by name.
            Stream.ofNullable(own.path("baseUrl").textValue())
                    .flatMap(base -> TreePaths.resolve(folder, base).stream())
                    .forEach(base -> source.tree().under(base).keySet().stream()
                            .map(inner -> inner.substring(base.isEmpty() ? 0 : base.length() + 1))
                            .filter(below -> below.matches("\\w[^/]*/.*"))
                            .map(below -> below.substring(0, below.indexOf('/')))
                            .distinct()
                            .forEach(name ->
                                    aliases.putIfAbsent(name + "/*", List.of(TreePaths.join(base, name + "/*")))));
            TreePaths.resolve(folder, own.path("baseUrl").asText("."))
                    .ifPresent(base -> aliases.putAll(aliasesOf(own.path("paths"), base)));
        }
    }
}
