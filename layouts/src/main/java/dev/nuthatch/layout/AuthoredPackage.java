package dev.nuthatch.layout;

import dev.nuthatch.common.diagnostic.Diagnostic;
import dev.nuthatch.common.diagnostic.LibraryException;
import dev.nuthatch.common.json.Json;
import dev.nuthatch.common.library.Manifest;
import dev.nuthatch.common.source.SourceTree;
import dev.nuthatch.common.text.TreePaths;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A package of the repository with an entry of its own that leads to components.
 *
 * @param reason how the entry was chosen, for the build's output
 */
record AuthoredPackage(
        Manifest manifest,
        BuildConfig config,
        Scripts scripts,
        Exports exports,
        String entry,
        String reason,
        ExportedComponents components) {
    private static final Pattern NOT_A_LIBRARY = Pattern.compile(
            "(?i)(^|/)(\\.[^/]*|docs?|examples?|demos?|play(grounds?)?|sandbox|templates?|tests?|e2e|__\\w+__|fixtures|site|website|storybook)/");
    private static final List<String> USUAL_ENTRIES = List.of(
            "src/index",
            "src/lib/index",
            "src/lib/main",
            "lib/main",
            "packages/index",
            "src/packages/index",
            "src/entry",
            "src/main",
            "index",
            "lib/index");

    /** Throws {@link LibraryException} if several packages or entries are likely, or a setting names none. */
    static Optional<AuthoredPackage> find(SourceTree source, Settings settings) {
        Optional<String> chosen = settings.packageManifest();
        if (chosen.isPresent() || settings.has("entry")) {
            String nearest = settings.file("entry")
                    .map(entry -> manifestAbove(source, entry))
                    .orElse("package.json");
            return in(source, settings, Manifest.read(source, chosen.orElse(nearest)));
        }
        Optional<AuthoredPackage> root =
                manifestAt(source, "package.json").flatMap(manifest -> in(source, settings, manifest));
        if (root.filter(one -> !isPrivate(one.manifest())).isPresent()) {
            return root;
        }
        List<Manifest> published = source.tree().files().keySet().stream()
                .filter(path -> path.endsWith("/package.json") && !isNotALibrary(path))
                .flatMap(path -> manifestAt(source, path).stream())
                .filter(manifest -> !isPrivate(manifest))
                .toList();
        // Where a repository has packages for both frameworks, Vue's are the library unless a setting says otherwise.
        List<AuthoredPackage> members = Stream.of("vue", "react")
                .map(framework -> published.stream()
                        .filter(manifest -> isFor(framework, manifest))
                        .flatMap(manifest -> in(source, settings, manifest).stream())
                        .toList())
                .filter(found -> !found.isEmpty())
                .findFirst()
                .orElse(List.of());
        if (root.isEmpty() && members.size() > 1) {
            throw ask(
                    "package",
                    members.stream().map(one -> one.manifest().folder()).toList(),
                    "package.json");
        }
        return root.or(() -> members.stream().findFirst());
    }

    private static Optional<AuthoredPackage> in(SourceTree source, Settings settings, Manifest manifest) {
        BuildConfig config = new BuildConfig(source, manifest);
        Map<String, List<String>> aliases =
                new TreeMap<>(new TsConfig(source, manifest.folder(), new ArrayList<>()).aliases());
        aliases.putIfAbsent(manifest.name() + "/*", List.of(TreePaths.join(manifest.folder(), "*")));
        aliases.putAll(config.aliases());
        aliases.putAll(settings.aliases());
        Scripts scripts = new Scripts(source, aliases);
        Exports exports = new Exports(scripts, manifest.framework());

        // Each group is tried only if those before it lead to no component.
        Map<String, String> configured = config.entries();
        List<Map.Entry<String, List<String>>> groups = settings.has("entry")
                ? List.of(
                        Map.entry(Settings.FILE, settings.file("entry").stream().toList()))
                : List.of(
                        Map.entry(config.file().orElse(""), mainOf(manifest, configured)),
                        Map.entry(manifest.file().path(), namedBy(manifest)),
                        Map.entry(
                                "its usual name",
                                Stream.concat(
                                                USUAL_ENTRIES.stream(),
                                                Stream.of("components/index").filter(stem -> !settings.compiles()))
                                        .map(stem -> TreePaths.join(manifest.folder(), stem))
                                        .toList()));
        for (var group : groups) {
            List<AuthoredPackage> found = group.getValue().stream()
                    .flatMap(path -> scripts.scriptAt(path).stream())
                    .distinct()
                    .filter(entry -> settings.has("entry") || !exports.of(entry).isEmpty())
                    .map(entry -> new AuthoredPackage(
                            manifest,
                            config,
                            scripts,
                            exports,
                            entry,
                            group.getKey(),
                            new ExportedComponents(exports, entry, manifest.name())))
                    .filter(one -> one.components().count() > 0
                            || settings.has("entry")
                            || isBesideFolders(one.entry(), source, settings))
                    .toList();
            List<AuthoredPackage> outermost = found.size() < 2
                    ? found
                    : found.stream()
                            .filter(one -> found.stream()
                                    .noneMatch(other -> !other.entry().equals(one.entry())
                                            && scripts.reachedFrom(List.of(other.entry()))
                                                    .contains(one.entry())))
                            .toList();
            if (outermost.size() > 1) {
                throw ask(
                        "entry",
                        outermost.stream().map(AuthoredPackage::entry).toList(),
                        manifest.file().path());
            }
            if (!found.isEmpty()) {
                return Optional.of(outermost.isEmpty() ? found.get(0) : outermost.get(0));
            }
        }
        return Optional.empty();
    }

    /** The components may be in folders of the native layout, and the entry export only what goes with them. */
    private static boolean isBesideFolders(String entry, SourceTree source, Settings settings) {
        return TreePaths.withoutExtension(entry).equals("src/index") && new NativeLayout().recognises(source, settings);
    }

    /** Of several entries, the one whose output the manifest has as its root, or else the one called index or main. */
    private static List<String> mainOf(Manifest manifest, Map<String, String> entries) {
        Stream<String> stems = PromisedPaths.rootScripts(manifest).stream()
                .map(path -> TreePaths.fileName(path).replaceFirst("\\..*", ""));
        return Stream.concat(stems, Stream.of("index", "main"))
                .filter(entries::containsKey)
                .findFirst()
                .map(name -> List.of(entries.getOrDefault(name, "")))
                .orElse(List.copyOf(entries.values()));
    }

    /** A manifest may point at the source itself. A committed script of an earlier build is not that. */
    private static List<String> namedBy(Manifest manifest) {
        return Stream.concat(
                        Stream.of(manifest.file().root().path("source").asText()),
                        PromisedPaths.rootScripts(manifest).stream())
                .filter(path -> path.matches("(\\./)?src/.*|.*\\.(tsx?|vue)"))
                .flatMap(path -> TreePaths.resolve(manifest.folder(), path).stream())
                .limit(1)
                .toList();
    }

    private static LibraryException ask(String setting, List<String> choices, String file) {
        return new LibraryException(Diagnostic.error(
                        "ambiguous-" + setting,
                        "More than one " + setting + " could be the library's: " + String.join(", ", choices))
                .at(file, 1)
                .withHint("Add one of these lines to " + Settings.FILE + ": "
                        + choices.stream()
                                .map(choice -> Json.text(setting) + ": " + Json.text(choice))
                                .collect(Collectors.joining(" or "))));
    }

    /** Whether a path lies in a folder of docs, examples, tests or the like. */
    static boolean isNotALibrary(String path) {
        return NOT_A_LIBRARY.matcher(path).find();
    }

    static String manifestAbove(SourceTree source, String file) {
        return Stream.iterate(TreePaths.parent(file), folder -> !folder.isEmpty(), TreePaths::parent)
                .map(folder -> folder + "/package.json")
                .filter(source::has)
                .findFirst()
                .orElse("package.json");
    }

    /** Templates, and the root of a monorepo, have manifests that need not be valid. */
    static Optional<Manifest> manifestAt(SourceTree source, String path) {
        try {
            return Optional.of(Manifest.read(source, path));
        } catch (LibraryException invalid) {
            return Optional.empty();
        }
    }

    /** The setting gives every manifest its framework, but does not make a package for the other one a candidate. */
    private static boolean isFor(String framework, Manifest manifest) {
        return manifest.framework().packageName().equals(framework)
                && (manifest.needs(framework)
                        || Stream.of("vue", "react").noneMatch(manifest.packages("peerDependencies")::containsKey));
    }

    private static boolean isPrivate(Manifest manifest) {
        return manifest.file().root().path("private").asBoolean();
    }
}
