package dev.nuthatch.layout;

import static java.util.Objects.requireNonNullElse;

import dev.nuthatch.common.blob.Hashes;
import dev.nuthatch.common.cache.Recent;
import dev.nuthatch.common.diagnostic.LibraryException;
import dev.nuthatch.common.json.JsonFile;
import dev.nuthatch.common.library.DemoSetup;
import dev.nuthatch.common.library.DocsFolders;
import dev.nuthatch.common.library.Library;
import dev.nuthatch.common.library.Manifest;
import dev.nuthatch.common.script.Registration;
import dev.nuthatch.common.script.ScriptModule;
import dev.nuthatch.common.script.ScriptValues;
import dev.nuthatch.common.script.Value;
import dev.nuthatch.common.source.SourceTree;
import dev.nuthatch.common.text.Names;
import dev.nuthatch.common.text.TreePaths;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;

/** Finds what a library's docs give its demos: in the settings, or else where its own site or Storybook has it. */
public final class DemoSetups {
    private static final String[] SCRIPTS = {"ts", "mts", "js", "mjs", "tsx", "jsx", "cjs"};
    /** What was read from a file, by its path and content. */
    private static final Recent<Map<String, String>> READ = new Recent<>(32);

    private final SourceTree source;
    private final Library library;
    private final DocsFolders docs;
    private final String folder;
    private final DemoSettings settings;

    public DemoSetups(SourceTree source, Library library) {
        this.source = source;
        this.library = library;
        this.docs = library.site().docs();
        this.folder = requireNonNullElse(docs.vitePress(), docs.source());
        this.settings = DemoSettings.of(source);
    }

    public String folder() {
        return folder;
    }

    /** Throws {@link LibraryException} if the settings name a set-up module that is not there. */
    public DemoSetup read() {
        List<String> styles = new ArrayList<>(library.demos().ownSite().styles());
        // A site that keeps its pages in examples/docs has the rules for their demos beside them.
        source.find(TreePaths.join(TreePaths.parent(docs.source()), "demo-styles/index"), "scss", "less", "css")
                .ifPresent(styles::add);
        styles.addAll(settings.styles());
        return new DemoSetup(
                folder,
                scripts(),
                styles,
                components(),
                aliases(),
                docs.pathsAt("/"),
                tailwindConfig().orElse(null));
    }

    public Optional<String> tailwindConfig() {
        return inDocsOrPackage("tailwind.config");
    }

    /** As {@link DemoSetup#components()}. A theme that registers whole folders does so by the files' names. */
    public Map<String, String> components() {
        Map<String, String> components = new TreeMap<>();
        for (DemoSetup.Script script : scripts()) {
            components.putAll(remembered(script.file(), text -> registered(script.file(), text)));
        }
        components.replaceAll((name, file) -> source.has(file) ? file : "");
        if (theme().filter(file -> source.text(file).contains("import.meta.glob"))
                .isPresent()) {
            source.tree().under(folder).keySet().stream()
                    .filter(path -> path.endsWith(".vue") && !path.endsWith("/index.vue") && !folder.isEmpty())
                    .sorted(Comparator.comparingLong(
                            path -> path.chars().filter(c -> c == '/').count()))
                    .forEach(path -> components.putIfAbsent(
                            Names.folded(TreePaths.withoutExtension(TreePaths.fileName(path))), path));
        }
        return components;
    }

    private List<DemoSetup.Script> scripts() {
        return Stream.concat(
                        library.demos().ownSite().scripts().stream()
                                .map(file -> new DemoSetup.Script(file, DemoSetup.Kind.SETUP)),
                        scriptsOfDocs().stream())
                .distinct()
                .toList();
    }

    /** A set-up module takes the place of the others. */
    private List<DemoSetup.Script> scriptsOfDocs() {
        return settings.setup(source)
                .map(file -> List.of(new DemoSetup.Script(file, DemoSetup.Kind.SETUP)))
                .orElseGet(() -> Stream.of(
                                theme().map(file -> new DemoSetup.Script(file, DemoSetup.Kind.THEME)),
                                inDocsOrPackage(".storybook/preview")
                                        .filter(file -> settings.showsStories())
                                        .map(file -> new DemoSetup.Script(file, DemoSetup.Kind.PREVIEW)))
                        .flatMap(Optional::stream)
                        .toList());
    }

    private Optional<String> theme() {
        return source.find(TreePaths.join(folder, ".vitepress/theme/index"), SCRIPTS);
    }

    private Optional<String> inDocsOrPackage(String stem) {
        return Stream.of(folder, library.manifest().folder(), "")
                .flatMap(home -> source.find(TreePaths.join(home, stem), SCRIPTS).stream())
                .findFirst();
    }

    private static Map<String, String> registered(String path, String text) {
        List<ScriptModule.Import> imports = ScriptModule.parse(path, text).imports();
        Map<String, String> files = new TreeMap<>();
        for (Registration one : Registration.allIn(path, text)) {
            files.put(
                    Names.folded(one.name()),
                    imports.stream()
                            .filter(found -> one.value().equals(found.local())
                                    && found.from().matches("\\..*\\.vue"))
                            .flatMap(found -> TreePaths.resolve(TreePaths.parent(path), found.from()).stream())
                            .findFirst()
                            .orElse(""));
        }
        return files;
    }

    /** Those of dumi's or Vite's configuration for the docs. An import through one that cannot be read fails with its place. */
    private Map<String, String> aliases() {
        Map<String, String> aliases = new TreeMap<>();
        DumiDemos.of(source, library).ifPresent(dumi -> aliases.putAll(dumi.aliases()));
        if (docs.vitePress() != null) {
            Stream.of("vite.config", ".vitepress/config")
                    .flatMap(stem -> source.find(TreePaths.join(folder, stem), SCRIPTS).stream())
                    .forEach(file -> aliases.putAll(remembered(file, text -> aliasesIn(file, text))));
        }
        return aliases;
    }

    private static Map<String, String> aliasesIn(String path, String text) {
        Value config = ScriptValues.defaultExport(path, text);
        return aliasesOf((path.contains(".vitepress/") ? config.get("vite") : config).get("resolve", "alias"));
    }

    /** Those of a bundler's {@code alias} option that lead into the library. */
    static Map<String, String> aliasesOf(Value given) {
        Map<String, Value> targets = new TreeMap<>(given instanceof Value.Fields named ? named.values() : Map.of());
        given.items()
                .forEach(item -> item.get("find").text().ifPresent(find -> targets.put(find, item.get("replacement"))));
        Map<String, String> aliases = new TreeMap<>();
        targets.forEach((find, target) -> target.text()
                .filter(absolute -> absolute.startsWith("/"))
                .flatMap(absolute -> TreePaths.resolve("", "." + absolute))
                .ifPresent(inside -> aliases.put(find.replaceFirst("/$", ""), inside)));
        return aliases;
    }

    /** The ranges of the packages that only demos may import. */
    public Map<String, String> packages() {
        Map<String, String> ranges = new TreeMap<>();
        DumiDemos.of(source, library).ifPresent(dumi -> ranges.putAll(dumi.packages()));
        ranges.putAll(declaredPackages());
        return ranges;
    }

    /** The ranges in the docs' own {@code package.json}. One from pnpm's catalog is left to the lockfile. */
    private Map<String, String> declaredPackages() {
        String path = TreePaths.join(folder, "package.json");
        return !source.has(path) || path.equals(library.manifest().file().path())
                ? Map.of()
                : remembered(path, text -> {
                    JsonFile manifest = JsonFile.parse(path, text);
                    Map<String, String> ranges = new TreeMap<>();
                    Manifest.SECTIONS.forEach(
                            section -> manifest.textFields("/" + section).forEach(ranges::putIfAbsent));
                    ranges.values().removeIf(range -> range.matches("(workspace|link|file):.*"));
                    ranges.replaceAll((name, range) -> range.startsWith("catalog:") ? "*" : range);
                    return ranges;
                });
    }

    /** A file that cannot be read gives nothing here. Each demo that then lacks something says so. */
    private Map<String, String> remembered(String path, Function<String, Map<String, String>> read) {
        return READ.get(Hashes.ofValues(path, source.tree().hashOf(path)), () -> {
            try {
                return read.apply(source.text(path));
            } catch (LibraryException unreadable) {
                return Map.of();
            }
        });
    }
}
