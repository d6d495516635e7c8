package dev.nuthatch.layout;

import dev.nuthatch.common.diagnostic.Diagnostic;
import dev.nuthatch.common.script.Value;
import dev.nuthatch.common.source.SourceTree;
import dev.nuthatch.common.text.TreePaths;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A VitePress site's configuration, read as syntax. The forms of version 0 are taken too. */
final class VitePressConfig {
    private static final String FOLDER = ".vitepress/";
    private static final Pattern NOT_THE_DOCS = Pattern.compile(
            "(?i)(^|/)(\\.[^/]*|play(grounds?)?|sandbox|templates?|generators?|tests?|e2e|__\\w+__|fixtures)/");

    private final String root;
    private final Value config;
    private final KnownValues values;

    private VitePressConfig(SourceTree source, String root, List<Diagnostic> warnings) {
        this.root = root;
        this.values = new KnownValues(warnings);
        String stem = TreePaths.join(root, FOLDER + "config");
        this.config = Stream.of(stem, stem + "/index")
                .flatMap(start -> source.find(start, "js", "ts", "mjs", "mts", "cjs").stream())
                .findFirst()
                .map(file -> values.known(SiteFiles.value(source, file, warnings), "The configuration"))
                .orElseGet(Value.Absent::new);
    }

    /** @param root the folder that holds {@code .vitepress} */
    static VitePressConfig in(SourceTree source, String root, List<Diagnostic> warnings) {
        return new VitePressConfig(source, root, warnings);
    }

    /**
     * The site in the package's folder, or else the nearest to the library's root.
     *
     * @param guides the folder that the settings name, which must then be the site's or that of its pages
     */
    static Optional<VitePressConfig> find(
            SourceTree source, String packageFolder, @Nullable String guides, List<Diagnostic> warnings) {
        return source.tree().files().keySet().stream()
                .filter(path -> path.contains(FOLDER) && ("/" + path).contains("/" + FOLDER))
                .map(path -> TreePaths.parent(path.substring(0, ("/" + path).indexOf("/" + FOLDER))))
                .distinct()
                .filter(root -> guides == null
                        ? !NOT_THE_DOCS.matcher(root + "/").find() && !isOfAnotherLibrary(source, root, packageFolder)
                        : root.equals(guides)
                                || in(source, root, new ArrayList<>())
                                        .sourceFolder()
                                        .equals(guides))
                .min(Comparator.comparing((String root) -> !(root + "/").startsWith(TreePaths.join(packageFolder, "")))
                        .thenComparing(root -> !TreePaths.fileName(root).equals("docs"))
                        .thenComparingInt(String::length))
                .map(root -> in(source, root, warnings));
    }

    /** As {@code packages/charts/docs} is to {@code packages/ui}. */
    private static boolean isOfAnotherLibrary(SourceTree source, String root, String packageFolder) {
        String owner = TreePaths.parent(root);
        return !owner.isEmpty()
                && !owner.equals(packageFolder)
                && source.has(owner + "/package.json")
                && !TreePaths.fileName(owner).matches("(?i).*(doc|site|www).*");
    }

    String root() {
        return root;
    }

    KnownValues values() {
        return values;
    }

    /** A top-level option, which may come from the configuration that this one extends. */
    Value option(String key) {
        return first(List.of(config, values.field(config, "extends", "extends")), key);
    }

    String sourceFolder() {
        return option("srcDir")
                .text()
                .flatMap(path ->
                        path.startsWith("/") ? TreePaths.resolve("", "." + path) : TreePaths.resolve(root, path))
                .orElse(root);
    }

    String base() {
        return option("base").text().orElse("").replaceAll("^\\.?/+|/+$", "");
    }

    /** The locale of the pages that are in no locale's folder. */
    Optional<String> locale() {
        return option("", "lang").text().flatMap(VitePressConfig::locale);
    }

    /** By folder, the other locales. */
    Map<String, String> localeFolders() {
        Map<String, String> folders = new LinkedHashMap<>();
        for (String key : values.fields(option("locales")).keySet()) {
            String folder = folderOf(key);
            if (!folder.isEmpty()) {
                values.text(ofLocale(config, folder), "lang", "lang")
                        .flatMap(VitePressConfig::locale)
                        .or(() -> PageName.ofLocaleFolder(folder))
                        .or(() -> locale(folder))
                        .filter(locale -> !folders.containsValue(locale))
                        .ifPresent(locale -> folders.put(folder, locale));
            }
        }
        return folders;
    }

    /** An option as the pages in a locale's folder have it. The root locale's folder is empty. */
    Value option(String folder, String key) {
        return first(List.of(ofLocale(config, folder), config, values.field(config, "extends", "extends")), key);
    }

    /** The same for an option of the default theme. */
    Value theme(String folder, String key) {
        Value shared = values.field(config, "themeConfig", "themeConfig");
        return first(
                List.of(
                        values.field(ofLocale(config, folder), "themeConfig", "themeConfig"),
                        ofLocale(shared, folder),
                        shared,
                        values.field(values.field(config, "extends", "extends"), "themeConfig", "themeConfig")),
                key);
    }

    private Value ofLocale(Value object, String folder) {
        return values.fields(values.field(object, "locales", "locales")).entrySet().stream()
                .filter(locale -> folderOf(locale.getKey()).equals(folder))
                .map(locale -> values.known(locale.getValue(), "A locale"))
                .findFirst()
                .orElseGet(Value.Absent::new);
    }

    private Value first(List<Value> objects, String key) {
        return objects.stream()
                .map(object -> values.written(object, key))
                .filter(value -> !(value instanceof Value.Absent))
                .findFirst()
                .map(value -> values.known(value, key))
                .orElseGet(Value.Absent::new);
    }

    private static String folderOf(String localeKey) {
        return localeKey.equals("root") ? "" : localeKey.replaceAll("^/|/$", "");
    }

    /** Plain English keeps the URLs that it has without a configuration. */
    private static Optional<String> locale(String tag) {
        return PageName.anySpelling(tag).map(locale -> locale.equals("en") ? DocsTree.USUAL_LOCALE : locale);
    }
}
