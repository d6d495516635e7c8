package dev.nuthatch.layout;

import dev.nuthatch.common.diagnostic.Diagnostic;
import dev.nuthatch.common.diagnostic.LibraryException;
import dev.nuthatch.common.diagnostic.WaysIn;
import dev.nuthatch.common.library.Bundling;
import dev.nuthatch.common.library.Manifest;
import dev.nuthatch.common.script.ScriptValues;
import dev.nuthatch.common.script.Value;
import dev.nuthatch.common.source.SourceTree;
import dev.nuthatch.common.text.TreePaths;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What the configuration of Vite, tsdown or tsup says of a package, read as syntax. */
final class BuildConfig {
    private static final Pattern NAME = Pattern.compile("(tsdown|tsup|vite)\\b([\\w.-]*)\\.[cm]?[jt]s");
    private static final Pattern FOR_SOMETHING_ELSE = Pattern.compile("docs|demo|site|example|play|test|story");

    private static final Pattern PLUGIN = Pattern.compile("plugin|unocss|windicss");
    /** Plugins that Nuthatch stands in for, and those that do not change what the package does. */
    private static final Pattern NOT_NEEDED = Pattern.compile(
            "plugin-vue2?(-jsx)?(/|$)|plugin-react(-swc|-oxc|-refresh)?$|preserve-(use-client-)?directives?|dts|tsconfig-paths|devtools|inspect|checker|lint|visualizer|delete|banner|externalize|terser|commonjs|node-resolve");

    /** One configuration object. A file may hold several. */
    private record Config(String file, Value value) {
        boolean isVite() {
            return TreePaths.fileName(file).startsWith("vite");
        }

        Value entry() {
            return isVite() ? value.get("build", "lib", "entry") : value.get("entry");
        }
    }

    private final SourceTree source;
    private final Manifest manifest;
    private final List<Diagnostic> warnings = new ArrayList<>();
    /** Those that name an entry come first, and of those, the ones with the usual file name. */
    private final List<Config> configs = new ArrayList<>();

    BuildConfig(SourceTree source, Manifest manifest) {
        this.source = source;
        this.manifest = manifest;
        for (String file : source.filesIn(manifest.folder())) {
            String name = TreePaths.fileName(file);
            if (NAME.matcher(name).matches()
                    && !name.contains(".d.")
                    && !FOR_SOMETHING_ELSE.matcher(name).find()) {
                read(file);
            }
        }
        configs.sort(Comparator.comparing((Config config) -> entriesOf(config).isEmpty())
                .thenComparing(config -> !TreePaths.fileName(config.file()).matches("\\w+\\.config\\.\\w+")));
    }

    private void read(String file) {
        try {
            Value whole = ScriptValues.defaultExport(file, source.text(file), this::imported);
            (whole instanceof Value.Items ? whole.items() : List.of(whole))
                    .forEach(one -> configs.add(new Config(file, one)));
        } catch (LibraryException unreadable) {
            unreadable.diagnostics().forEach(cause -> warnings.add(cause.asWarning()));
        }
    }

    /** Of all that a configuration imports, only the manifest is read. Its version is the one that is being built. */
    private Optional<Value> imported(String specifier) {
        if (!TreePaths.resolve(manifest.folder(), specifier)
                .equals(Optional.of(manifest.file().path()))) {
            return Optional.empty();
        }
        Map<String, Value> fields = new LinkedHashMap<>();
        manifest.file().root().forEachEntry((name, value) -> {
            if (value.isTextual()) {
                fields.put(name, new Value.Text(name.equals("version") ? Manifest.VERSION_MARK : value.asText(), 1));
            }
        });
        return Optional.of(
                new Value.Fields(fields, new Value.Unknown(manifest.file().path(), 1, specifier)));
    }

    /** What could not be read of the parts that were asked for, and what is not applied. */
    List<Diagnostic> warnings() {
        List<Diagnostic> all = new ArrayList<>(warnings);
        file().ifPresent(file -> ConfigScripts.linesOfProperties(
                        file, source.text(file), Set.of("whitespace", "delimiters", "isCustomElement"))
                .forEach((option, line) -> all.add(Diagnostic.warning(
                                "unused-config", "The template compiler's option " + option + " is not applied")
                        .at(file, line)
                        .withHint(
                                option.equals("isCustomElement")
                                        ? "List the tags under \"customElements\" in nuthatch.json."
                                        : "Templates are compiled with Vue's defaults."))));
        configs.stream()
                .limit(1)
                .filter(config -> !entriesOf(config).isEmpty())
                .forEach(config -> all.addAll(pluginsNotRun(config.file())));
        return all;
    }

    private List<Diagnostic> pluginsNotRun(String file) {
        return Scripts.parse(source, file).imports().stream()
                .filter(one -> !one.typeOnly()
                        && PLUGIN.matcher(one.from()).find()
                        && !NOT_NEEDED.matcher(one.from()).find())
                .map(one -> Diagnostic.warning("unused-config", "The plugin " + one.from() + " is not run")
                        .at(file, one.line())
                        .withHint(
                                "What it adds, such as components that are used with no import or styles that load by themselves, is not in the package. "
                                        + WaysIn.PACKAGE))
                .toList();
    }

    /** The file that names the entries. */
    Optional<String> file() {
        return configs.stream().findFirst().map(Config::file);
    }

    /** The entries of the likeliest configuration, each by the name of its output. Those that are not committed are listed too. */
    Map<String, String> entries() {
        Map<String, String> entries = new LinkedHashMap<>();
        configs.stream()
                .filter(config -> config.file().equals(configs.get(0).file()))
                .forEach(config -> entriesOf(config).forEach(entries::putIfAbsent));
        return entries;
    }

    private Map<String, String> entriesOf(Config config) {
        Map<String, String> entries = new LinkedHashMap<>();
        Value entry = config.entry();
        if (entry instanceof Value.Fields named) {
            named.values().forEach((name, value) -> pathOf(value).ifPresent(path -> entries.put(name, path)));
        } else {
            (entry instanceof Value.Items ? entry.items() : List.of(entry))
                    .stream().flatMap(value -> pathOf(value).stream()).forEach(path -> {
                        String stem = TreePaths.withoutExtension(TreePaths.fileName(path));
                        entries.putIfAbsent(
                                entries.containsKey(stem) ? TreePaths.fileName(TreePaths.parent(path)) : stem, path);
                    });
        }
        entries.values().removeIf(path -> path.contains("*") || path.contains("!"));
        return entries;
    }

    /** Whether a bundler, Rollup too, puts {@code 'use client'} at the top of its output, as a banner. */
    boolean addsUseClient() {
        return source.filesIn(manifest.folder()).stream()
                .filter(file ->
                        TreePaths.fileName(file).matches("(tsdown|tsup|vite|rollup|rolldown)\\.config\\.[cm]?[jt]s"))
                .anyMatch(file -> {
                    try {
                        String text = source.text(file);
                        return text.contains("use client")
                                && !ScriptValues.linesOfProperties(file, text, Set.of("banner"))
                                        .isEmpty();
                    } catch (LibraryException unreadable) {
                        return false;
                    }
                });
    }

    /** The global of the UMD file. */
    Optional<String> globalName() {
        return configs.stream()
                .flatMap(config -> Stream.of(
                        config.value().get("build", "lib", "name"),
                        config.value().get("globalName")))
                .flatMap(name -> name.text().stream())
                .filter(name -> name.matches("[A-Za-z_$][\\w$]*"))
                .findFirst();
    }

    /** In the form of tsconfig's {@code paths}. */
    Map<String, List<String>> aliases() {
        Map<String, List<String>> aliases = new TreeMap<>();
        for (Config config : configs.stream().limit(1).toList()) {
            Value given = config.isVite()
                    ? config.value().get("resolve", "alias")
                    : config.value().get("alias");
            if (given instanceof Value.Fields named) {
                named.values().forEach((find, target) -> alias(find, target, aliases));
            }
            for (Value item : given instanceof Value.Items ? given.items() : List.<Value>of()) {
                item.get("find").text().ifPresent(find -> alias(find, item.get("replacement"), aliases));
            }
        }
        return aliases;
    }

    /** One that leads to another package is passed over, with a warning, unless it is Vue's own build with a compiler. */
    private void alias(String find, Value target, Map<String, List<String>> aliases) {
        String name = find.replaceFirst("/$", "");
        if (target instanceof Value.Unknown unknown) {
            warnings.add(unknown.warning("The alias '" + find + "'")
                    .withHint("Give it under \"aliases\" in nuthatch.json."));
        } else if (target instanceof Value.Text text && text.value().matches("[./].*")) {
            pathOf(target).filter(SourceTree::isSource).ifPresent(path -> {
                aliases.put(name, List.of(path));
                aliases.put(name + "/*", List.of(TreePaths.join(path, "*")));
            });
        } else if (target instanceof Value.Text text && !name.matches("vue\\$?")) {
            warnings.add(Diagnostic.warning(
                            "unused-config",
                            "The alias from '" + find + "' to the package '" + text.value() + "' is not applied")
                    .at(file().orElseThrow(), text.line())
                    .withHint("Import that package by its name, or declare it as \"" + name + "\": \"npm:"
                            + text.value() + "\"."));
        }
    }

    /** A constant that cannot be read is left out. If the code uses it, the package check says so. */
    Bundling bundling() {
        Map<String, String> define = new TreeMap<>();
        Map<String, String> additionalData = new TreeMap<>();
        List<String> loadPaths = new ArrayList<>();
        for (Config config : configs) {
            if (config.value().get("define") instanceof Value.Fields constants) {
                constants
                        .values()
                        .forEach((name, value) -> codeOf(value).ifPresent(code -> define.putIfAbsent(name, code)));
            }
        }
        // The app decides its own mode.
        define.keySet()
                .removeIf(name -> name.matches("process\\.env(\\.NODE_ENV)?") || !name.matches("[\\w$]+(\\.[\\w$]+)*"));
        for (Config config : configs.stream().limit(1).toList()) {
            for (String language : List.of("scss", "sass", "less")) {
                Value options = config.value().get("css", "preprocessorOptions", language);
                Value data = options.get("additionalData");
                data.text().ifPresent(text -> additionalData.put(language, text));
                if (data instanceof Value.Unknown unknown && options instanceof Value.Fields) {
                    warnings.add(unknown.warning("additionalData")
                            .withHint("Write it as a plain text, or set \"sassPrelude\" in nuthatch.json."));
                }
                Stream.of("loadPaths", "includePaths", "paths")
                        .flatMap(key -> options.get(key).items().stream())
                        .flatMap(folder -> pathOf(folder).stream())
                        .forEach(loadPaths::add);
            }
        }
        return new Bundling(define, additionalData, loadPaths, Set.of());
    }

    private static Optional<String> codeOf(Value value) {
        if (value instanceof Value.Bool bool) {
            return Optional.of(String.valueOf(bool.value()));
        }
        return value instanceof Value.Numeric number && Double.isFinite(number.value())
                ? Optional.of(BigDecimal.valueOf(number.value()).toPlainString())
                : value.text();
    }

    /** A path that starts with a slash is from the repository's root, or failing that from the package's, as in Vite. */
    private Optional<String> pathOf(Value value) {
        return value.text().flatMap(path -> {
            boolean isFromRoot = path.startsWith("/")
                    && (path.startsWith("/" + manifest.folder())
                            || path.equals("/")
                            || source.has(path.substring(1))
                            || !source.tree().under(path.substring(1)).isEmpty());
            return TreePaths.resolve(isFromRoot ? "" : manifest.folder(), "./" + path);
        });
    }
}
