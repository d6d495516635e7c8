package dev.nuthatch.bundle.workspace;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.nuthatch.common.diagnostic.Diagnostic;
import dev.nuthatch.common.json.Json;
import dev.nuthatch.common.json.JsonFile;
import dev.nuthatch.common.json.Yaml;
import dev.nuthatch.common.library.Manifest;
import dev.nuthatch.common.source.SourceTree;
import dev.nuthatch.common.text.TreePaths;
import dev.nuthatch.layout.Monorepo;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The versions that a library forces on its dependencies: npm's and pnpm's {@code overrides}, and {@code resolutions}. */
final class Overrides {
    private static final String PNPM = "pnpm-workspace.yaml";
    private static final Pattern YARN_STEP = Pattern.compile("(@[^/]+/)?[^/]+");
    private static final Pattern PNPM_SEPARATOR = Pattern.compile("(?<![ |@])>");
    private static final Pattern PATCH_FILE = Pattern.compile("(.+?)\\+\\d+\\.\\d+\\.\\d+.*\\.patch");

    /** In npm's form, with each rule's own value under ".". */
    private final ObjectNode rules = Json.object();
    /** Where the patch of each package is declared. */
    private final Map<String, String> patches = new TreeMap<>();

    private final SourceTree source;

    Overrides(SourceTree source, Manifest manifest) {
        this.source = source;
        JsonNode workspace = Yaml.read(PNPM, source.has(PNPM) ? source.text(PNPM) : "");
        boolean hasOtherRoot = !manifest.folder().isEmpty() && source.has("package.json");
        for (JsonFile file : hasOtherRoot
                ? List.of(manifest.file(), JsonFile.parse("package.json", source.text("package.json")))
                : List.of(manifest.file())) {
            addNpm(List.of(), file.root().path("overrides"), file);
            file.textFields("/resolutions").forEach((key, value) -> add(yarnSteps(key), value, file));
            addPnpm(file.root().path("pnpm"), file, file.path());
        }
        addPnpm(workspace, manifest.file(), PNPM);
        for (String path : source.filesIn("patches")) {
            PATCH_FILE
                    .matcher(TreePaths.fileName(path))
                    .results()
                    .forEach(name -> patches.putIfAbsent(name.group(1).replace('+', '/'), path));
        }
    }

    /** The range that a package gets wherever it is asked for. */
    Optional<String> everywhere(String name) {
        return Optional.ofNullable(rules.path(name).path(".").textValue());
    }

    /** npm refuses a rule that differs from the range of a direct dependency, so those refer to it. */
    ObjectNode forNpm(Set<String> direct) {
        ObjectNode all = rules.deepCopy();
        all.forEachEntry((key, rule) -> {
            if (direct.contains(nameIn(key)) && rule.has(".")) {
                ((ObjectNode) rule).put(".", "$" + nameIn(key));
            }
        });
        return all;
    }

    /** An error for each of these packages that the library patches. */
    Stream<Diagnostic> unappliedPatches(Set<String> copiedIn) {
        return patches.entrySet().stream()
                .filter(patch -> copiedIn.contains(patch.getKey()))
                .map(patch -> Diagnostic.error(
                                "patch-not-applied", patch.getKey() + " would be copied in without its patch")
                        .at(patch.getValue(), 1)
                        .withHint("Patches are not applied. Publish the patched package under a name of your own,"
                                + " or commit its code."));
    }

    private void addNpm(List<String> above, JsonNode node, JsonFile file) {
        if (node.isTextual()) {
            add(above, node.asText(), file);
        }
        node.forEachEntry((key, inner) -> addNpm(
                key.equals(".")
                        ? above
                        : Stream.concat(above.stream(), Stream.of(key)).toList(),
                inner,
                file));
    }

    private void addPnpm(JsonNode settings, JsonFile file, String path) {
        settings.path("overrides")
                .forEachEntry((key, value) -> add(List.of(PNPM_SEPARATOR.split(key, -1)), value.asText(), file));
        settings.path("patchedDependencies").forEachEntry((key, patch) -> patches.put(nameIn(key), path));
    }

    private static List<String> yarnSteps(String key) {
        return YARN_STEP
                .matcher(key)
                .results()
                .map(MatchResult::group)
                .filter(step -> !step.equals("**"))
                .map(step -> step.replace("@npm:", "@"))
                .toList();
    }

    private void add(List<String> steps, String value, JsonFile file) {
        if (steps.isEmpty() || !steps.stream().allMatch(step -> nameIn(step).matches(Dependencies.NAME))) {
            return;
        }
        String name = nameIn(steps.get(steps.size() - 1));
        if (value.startsWith("patch:")) {
            patches.put(name, file.path());
        }
        rangeOf(name, value, file).ifPresent(range -> {
            ObjectNode rule = rules;
            for (String step : steps) {
                rule = rule.withObjectProperty(step);
            }
            rule.put(".", range);
        });
    }

    /** Empty for a rule that names no other version: one that removes, links or patches the package. */
    private Optional<String> rangeOf(String name, String value, JsonFile file) {
        if (value.startsWith("$")) {
            return Manifest.SECTIONS.stream()
                    .flatMap(section -> Stream.ofNullable(
                            file.root().path(section).path(value.substring(1)).textValue()))
                    .filter(range -> !range.startsWith("$"))
                    .findFirst()
                    .flatMap(range -> rangeOf(name, range, file));
        }
        if (value.startsWith("catalog:")) {
            return Monorepo.fromCatalog(source, name, value);
        }
        return Optional.of(value.replaceFirst("^npm:(?=[\\d^~<>=])", ""))
                .filter(range -> !range.matches("-|(workspace|link|portal|patch):.*"));
    }

    private static String nameIn(String selector) {
        int at = selector.indexOf('@', 1);
        return at < 0 ? selector : selector.substring(0, at);
    }
}
