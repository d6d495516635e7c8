package dev.nuthatch.layout;

import com.fasterxml.jackson.databind.JsonNode;
import dev.nuthatch.common.diagnostic.Diagnostic;
import dev.nuthatch.common.diagnostic.WaysIn;
import dev.nuthatch.common.library.FormerPath;
import dev.nuthatch.common.library.FormerPath.Kind;
import dev.nuthatch.common.library.Framework;
import dev.nuthatch.common.library.Manifest;
import dev.nuthatch.common.source.SourceTree;
import dev.nuthatch.common.text.TreePaths;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The paths that a manifest promises its users, and the sources that supply them. */
final class PromisedPaths {
    private static final Pattern SCRIPT = Pattern.compile("(?!.*\\.d\\.[cm]?ts$).*\\.([cm]?[jt]sx?|vue)");
    private static final Pattern FOR_SCRIPT_TAGS = Pattern.compile("\\b(umd|iife|global|min)\\b");

    final List<FormerPath> paths = new ArrayList<>();
    /** Those that must keep all their exports. */
    final Set<String> modules = new LinkedHashSet<>();
    /** The module of each subpath that {@code exports} names. */
    final Map<String, String> subpaths = new TreeMap<>();

    final PromisedSheets sheets;
    final List<Diagnostic> warnings = new ArrayList<>();

    private final SourceTree source;
    private final AuthoredPackage authored;
    private final Manifest manifest;
    private final JsonNode json;

    PromisedPaths(SourceTree source, AuthoredPackage authored) {
        this.source = source;
        this.authored = authored;
        this.manifest = authored.manifest();
        this.json = manifest.file().root();
        this.sheets = new PromisedSheets(source, manifest, paths);
        addRoot();
        Stream.of(json.path("style").asText())
                .filter(path -> path.endsWith(".css"))
                .forEach(path -> {
                    if (!sheets.supply(plain(path), true)) {
                        missing(plain(path), "/style");
                    }
                });
        List<Map.Entry<String, JsonNode>> listed = json.path("exports")
                .propertyStream()
                .filter(field -> field.getKey().startsWith("./")
                        && !field.getValue().isNull()
                        && !field.getKey().equals("./package.json"))
                .toList();
        boolean hasOneSheet = listed.stream()
                        .flatMap(field -> leaves(field.getValue()))
                        .filter(path -> path.endsWith(".css"))
                        .distinct()
                        .count()
                == 1;
        // Patterns come last, since one may stand for the paths before it.
        Stream.concat(
                        listed.stream().filter(field -> !field.getKey().contains("*")),
                        listed.stream().filter(field -> field.getKey().contains("*")))
                .forEach(field -> {
                    String key = plain(field.getKey());
                    List<String> targets = leaves(field.getValue()).toList();
                    if (!(key.contains("*") ? supplyPattern(key, targets) : supply(key, targets, hasOneSheet))) {
                        missing(
                                key,
                                "/exports/" + field.getKey().replace("~", "~0").replace("/", "~1"));
                    }
                });
        // A bundler writes the styles beside the script, and users import that file though no field names it.
        if (paths.stream().noneMatch(path -> path.kind() == Kind.ALL_CSS)) {
            rootScripts(manifest).stream()
                    .filter(path -> path.matches("dist/[^/]+"))
                    .limit(1)
                    .forEach(path -> sheets.supply(TreePaths.withoutExtension(path) + ".css", true));
        }
        paths.removeIf(path -> !TreePaths.isPlain(path.path()));
    }

    /** With no {@code exports}, users import any file that is published. These are the folders of sheets among them. */
    void addPublishedSheets() {
        json.path("files")
                .valueStream()
                .filter(listed -> !json.has("exports"))
                .map(listed -> plain(listed.asText()).replaceFirst("/(\\*\\*(/\\*)?|\\*)?$", ""))
                .filter(folder -> TreePaths.isPlain(folder) && !folder.matches("(dist|lib|es|esm|cjs|src)(/.*)?"))
                .filter(folder -> source.scriptsUnder(TreePaths.join(manifest.folder(), folder))
                        .isEmpty())
                .forEach(folder -> {
                    String committed = TreePaths.join(manifest.folder(), folder);
                    source.tree().under(committed).keySet().stream()
                            .map(path -> new FormerPath(folder + path.substring(committed.length()), Kind.FILES, path))
                            .filter(file ->
                                    paths.stream().noneMatch(one -> one.path().equals(file.path())))
                            .forEach(paths::add);
                });
    }

    /** Returns a warning for each that the README names and nothing supplies. A guide may be of an older version. */
    List<Diagnostic> addDocumentedSheets(String guides) {
        DocumentedSheets documented = new DocumentedSheets(source, manifest);
        List<String> inReadme = documented.inReadme();
        int known = warnings.size();
        for (String path : inReadme) {
            if (paths.stream().noneMatch(one -> one.path().equals(path))
                    && !sheets.supply(path, inReadme.size() == 1)) {
                missing(path, "/name");
            }
        }
        documented.inGuides(guides).stream()
                .filter(path -> TreePaths.fileName(path).matches("styles?\\.css"))
                .filter(path -> path.chars().filter(c -> c == '/').count() <= 1)
                .forEach(path -> sheets.supply(path, false));
        return List.copyOf(warnings.subList(known, warnings.size()));
    }

    /** The scripts that the manifest names for its root, as written. */
    static List<String> rootScripts(Manifest manifest) {
        JsonNode json = manifest.file().root();
        JsonNode exports = json.path("exports");
        boolean hasSubpaths =
                exports.propertyStream().anyMatch(field -> field.getKey().startsWith("."));
        return Stream.of(hasSubpaths ? exports.path(".") : exports, json.path("module"), json.path("main"))
                .flatMap(PromisedPaths::leaves)
                // Node adds the extension, and packages that are built with father leave it out.
                .map(path -> manifest.framework() == Framework.REACT && path.endsWith("/index") ? path + ".js" : path)
                .filter(SCRIPT.asMatchPredicate())
                .distinct()
                .toList();
    }

    private void addRoot() {
        List<String> forTags = Stream.of("unpkg", "jsdelivr")
                .flatMap(field -> leaves(json.path(field)))
                .toList();
        for (String path : Stream.concat(forTags.stream(), rootScripts(manifest).stream())
                .distinct()
                .toList()) {
            if (forTags.contains(path)
                    || FOR_SCRIPT_TAGS.matcher(TreePaths.fileName(path)).find()) {
                paths.add(new FormerPath(path, Kind.UMD, path.contains(".min.") ? ".min" : ""));
            } else {
                paths.add(new FormerPath(path, Kind.ENTRY, ""));
            }
        }
        Stream.of("types", "typings")
                .flatMap(field -> leaves(json.path(field)))
                .filter(path -> path.endsWith(".d.ts"))
                .forEach(path -> paths.add(new FormerPath(path, Kind.TYPES, "")));
    }

    private boolean supply(String key, List<String> targets, boolean hasOneSheet) {
        Optional<String> script =
                targets.stream().filter(SCRIPT.asMatchPredicate()).findFirst();
        if (script.filter(rootScripts(manifest)::contains).isPresent()) {
            return paths.add(new FormerPath(key, Kind.ENTRY, ""));
        }
        if (script.isPresent()) {
            Optional<String> module = sourceOf(key, script.get());
            module.ifPresent(found -> {
                modules.add(found);
                subpaths.put(key, found);
                paths.add(new FormerPath(
                        key, Kind.MODULE, found.endsWith(".vue") ? found : TreePaths.withoutExtension(found)));
            });
            return module.isPresent();
        }
        for (String target : targets) {
            String committed = TreePaths.join(manifest.folder(), target);
            if (target.endsWith(".css")
                    ? sheets.supply(target, hasOneSheet)
                    : source.has(committed) && paths.add(new FormerPath(target, Kind.FILES, committed))) {
                return paths.add(new FormerPath(key, Kind.ALIAS, target));
            }
        }
        return false;
    }

    /** A Nuxt module is made by Nuxt's own builder, and needs files beside it that only that makes. */
    private Optional<String> sourceOf(String key, String target) {
        String output = below(target).replaceFirst("(\\.(es|esm|cjs))?\\.\\w+$", "");
        Map<String, String> entries = authored.config().entries();
        Stream<String> inOtherPackages = manifest.folder().isEmpty()
                ? Stream.of()
                : source.foldersIn(TreePaths.parent(manifest.folder())).stream()
                        .map(sibling -> sibling + "/src/" + key);
        return Stream.of(
                        Stream.of(output, key).flatMap(name -> Stream.ofNullable(entries.get(name))),
                        Stream.of(output, key)
                                .flatMap(name -> Stream.of(
                                        TreePaths.join(sourceFolder(), name),
                                        TreePaths.join(manifest.folder(), "src/" + name))),
                        Stream.of(TreePaths.join(manifest.folder(), target)),
                        inOtherPackages)
                .flatMap(candidates -> candidates)
                .flatMap(path -> authored.scripts().scriptAt(path).stream())
                .findFirst()
                .filter(module -> authored.scripts().module(module).imports().stream()
                        .noneMatch(one -> one.from().equals("@nuxt/kit")));
    }

    private boolean supplyPattern(String key, List<String> targets) {
        String target = targets.stream()
                .filter(path -> path.contains("*") && !path.contains(".d."))
                .findFirst()
                .orElse(null);
        if (target == null) {
            return false;
        }
        String start = target.substring(0, target.indexOf('*'));
        String end = target.substring(target.indexOf('*') + 1);
        String committed = TreePaths.join(manifest.folder(), TreePaths.parent(start));
        if (start.contains("/") && !source.tree().under(committed).isEmpty()) {
            paths.add(new FormerPath(TreePaths.parent(start), Kind.FILES, committed));
            return paths.add(new FormerPath(key, Kind.ALIAS, target));
        }
        if (SCRIPT.matcher("a" + end).matches()) {
            String from = TreePaths.join(sourceFolder(), below(start));
            String rest = end.replaceFirst("(\\.(es|esm|cjs))?\\.\\w+$", "");
            Pattern matching = Pattern.compile(Pattern.quote(from) + ".+" + Pattern.quote(rest) + "\\.\\w+");
            List<String> found = source.scriptsUnder(TreePaths.parent(from)).stream()
                    .filter(matching.asMatchPredicate())
                    .toList();
            modules.addAll(found);
            return !found.isEmpty() && paths.add(new FormerPath(key, Kind.MODULE, from + "*" + rest));
        }
        // It opens a folder of the former build, of which the known files are kept.
        for (FormerPath known : List.copyOf(paths)) {
            if (known.path().startsWith(start) && known.path().endsWith(end) && known.kind() != Kind.ALIAS) {
                String path = key.replace(
                        "*", known.path().substring(start.length(), known.path().length() - end.length()));
                boolean isScript = known.kind() == Kind.ENTRY || known.kind() == Kind.MODULE;
                paths.add(
                        isScript
                                ? new FormerPath(path, known.kind(), known.subject())
                                : new FormerPath(path, Kind.ALIAS, known.path()));
            }
        }
        return true;
    }

    private String sourceFolder() {
        return TreePaths.parent(authored.entry());
    }

    /** A path of the former build without the build's own folders. */
    private static String below(String path) {
        return path.replaceFirst("^((dist|lib|es|esm|cjs|build)/)+", "");
    }

    private void missing(String path, String pointer) {
        warnings.add(manifest.file()
                .locate(
                        pointer,
                        Diagnostic.warning(
                                        "missing-path",
                                        "The package will lack '" + manifest.name() + "/" + path
                                                + "', which no source that Nuthatch can build supplies")
                                .withHint(
                                        "If your users import it, commit its source under the same name beside the entry, or list it among the bundler's entries. "
                                                + WaysIn.PACKAGE)));
    }

    private static Stream<String> leaves(JsonNode node) {
        return node.isTextual()
                ? Stream.of(plain(node.asText()))
                : node.valueStream().flatMap(PromisedPaths::leaves);
    }

    private static String plain(String path) {
        return path.replaceFirst("^\\./", "");
    }
}
