package dev.nuthatch.impact.scan;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import dev.nuthatch.common.diagnostic.Diagnostic;
import dev.nuthatch.common.diagnostic.LibraryException;
import dev.nuthatch.common.json.Json;
import dev.nuthatch.common.json.JsonFile;
import dev.nuthatch.common.text.DecodedText;
import dev.nuthatch.common.text.TreePaths;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;

/** What an app's manifests and TypeScript configurations say: where its imports lead, and which plugins it has. */
public final class Project {
    private static final List<String> ENDINGS = Stream.of("", "/index")
            .flatMap(index -> Stream.of(".ts", ".tsx", ".js", ".jsx", ".mjs", ".mts", ".cjs", ".vue")
                    .map(ending -> index + ending))
            .toList();

    /** One of a {@code tsconfig.json}'s {@code paths}, for the files below {@code folder}. */
    private record Alias(String folder, String pattern, String target) {
        Optional<String> applyTo(String specifier) {
            int star = pattern.indexOf('*');
            if (star < 0) {
                return pattern.equals(specifier) ? Optional.of(target) : Optional.empty();
            }
            return specifier.startsWith(pattern.substring(0, star))
                    ? Optional.of(target.replace("*", specifier.substring(star)))
                    : Optional.empty();
        }
    }

    private final Set<String> paths;
    private final List<Alias> aliases = new ArrayList<>();
    private final Map<String, String> dependencies = new TreeMap<>();
    /** The name of each package in the app, by its folder. */
    private final NavigableMap<String, String> packages = new TreeMap<>();

    private final List<Diagnostic> warnings = new ArrayList<>();

    public Project(Map<String, byte[]> files) {
        this.paths = files.keySet();
        for (String path : new TreeSet<>(paths)) {
            if (isSettings(path)) {
                try {
                    String text = DecodedText.of(path, requireNonNull(files.get(path)))
                            .text();
                    read(path, JsonFile.parseWithComments(path, text).root());
                } catch (LibraryException e) {
                    e.diagnostics().forEach(problem -> warnings.add(problem.asWarning()));
                }
            }
        }
        aliases.sort(Comparator.comparing((Alias alias) -> alias.folder().length())
                .thenComparing(alias -> alias.pattern().length())
                .reversed());
    }

    static boolean isSettings(String path) {
        return TreePaths.fileName(path).matches("package\\.json|[tj]sconfig(\\..+)?\\.json");
    }

    private void read(String path, JsonNode json) {
        String folder = TreePaths.parent(path);
        if (path.endsWith("package.json")) {
            packages.put(folder, json.path("name").asText());
            Stream.of("dependencies", "devDependencies", "optionalDependencies", "peerDependencies")
                    .forEach(section -> Json.texts(json.path(section)).forEach(dependencies::putIfAbsent));
            return;
        }
        JsonNode options = json.path("compilerOptions");
        TreePaths.resolve(folder, options.path("baseUrl").asText(".")).ifPresent(base -> {
            for (var alias : options.path("paths").properties()) {
                alias.getValue()
                        .valueStream()
                        .flatMap(target -> TreePaths.resolve(base, target.asText()).stream())
                        .forEach(target -> aliases.add(new Alias(folder, alias.getKey(), target)));
            }
            if (options.has("baseUrl")) {
                aliases.add(new Alias(folder, "*", TreePaths.join(base, "*")));
            }
        });
    }

    /** The range of each package that any of its manifests names. */
    public Map<String, String> dependencies() {
        return dependencies;
    }

    List<Diagnostic> warnings() {
        return warnings;
    }

    boolean isVue2() {
        return dependencies.getOrDefault("vue", "").matches("\\D*2(\\..*)?");
    }

    /** Whether a plugin imports the variables that its scripts do not declare. */
    boolean autoImportsVariables() {
        return dependencies.containsKey("unplugin-auto-import") || dependencies.containsKey("nuxt");
    }

    /** Whether a plugin makes each file in a {@code components} folder a global component. */
    boolean autoImportsComponents() {
        return dependencies.containsKey("unplugin-vue-components") || dependencies.containsKey("nuxt");
    }

    /** The app's file that an import leads to. */
    Optional<String> resolve(String importer, String specifier) {
        if (specifier.startsWith(".")) {
            return TreePaths.resolve(TreePaths.parent(importer), specifier).flatMap(this::fileAt);
        }
        return Stream.of(
                        aliases.stream()
                                .filter(alias -> isBelow(importer, alias.folder()))
                                .flatMap(alias -> alias.applyTo(specifier).stream()),
                        inWorkspace(specifier),
                        byConvention(importer, specifier))
                .flatMap(candidates -> candidates)
                .flatMap(candidate -> fileAt(candidate).stream())
                .findFirst();
    }

    private Stream<String> inWorkspace(String specifier) {
        return packages.entrySet().stream()
                .filter(own -> !own.getValue().isEmpty() && (specifier + "/").startsWith(own.getValue() + "/"))
                .flatMap(own -> Stream.of(own.getKey(), TreePaths.join(own.getKey(), "src"))
                        .map(folder ->
                                folder + specifier.substring(own.getValue().length())));
    }

    /** The usual aliases, which may be only in the bundler's configuration: {@code @/x}, {@code ~/x} and {@code @ui/x} for {@code src/ui/x}. */
    private Stream<String> byConvention(String importer, String specifier) {
        if (!specifier.matches("/?[@~#].*")
                || dependencies.keySet().stream().anyMatch(name -> (specifier + "/").startsWith(name + "/"))) {
            return Stream.empty();
        }
        String rest = specifier.replaceFirst("^/?[@~#]+/?", "");
        String home = packages.descendingKeySet().stream()
                .filter(folder -> isBelow(importer, folder))
                .findFirst()
                .orElse("");
        return Stream.of("src/" + rest, "app/" + rest, rest).map(path -> TreePaths.join(home, path));
    }

    private static boolean isBelow(String path, String folder) {
        return folder.isEmpty() || path.startsWith(folder + "/");
    }

    private Optional<String> fileAt(String path) {
        String stem = path.replaceFirst("\\.[cm]?jsx?$", "");
        return Stream.concat(Stream.of(path), ENDINGS.stream().map(ending -> (stem + ending).replaceFirst("^/", "")))
                .filter(paths::contains)
                .findFirst();
    }
}
