package dev.nuthatch.layout;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.nuthatch.common.diagnostic.Diagnostic;
import dev.nuthatch.common.json.JsonFile;
import dev.nuthatch.common.library.ComponentSource;
import dev.nuthatch.common.library.DemoRules;
import dev.nuthatch.common.library.FormerPath;
import dev.nuthatch.common.library.FormerPath.Kind;
import dev.nuthatch.common.library.Library;
import dev.nuthatch.common.library.Manifest;
import dev.nuthatch.common.library.PackageRules;
import dev.nuthatch.common.library.PageSource;
import dev.nuthatch.common.library.SiteRules;
import dev.nuthatch.common.source.SourceTree;
import dev.nuthatch.common.text.TreePaths;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Stream;

/** One of the two packages of a library in the layout of NutUI 3 or 4: that for browsers, or that for Taro. */
record NutUiPackage(
        SourceTree source,
        NamedFiles files,
        Settings settings,
        JsonFile config,
        Manifest root,
        List<String> sassPrelude,
        boolean taro) {
    static final String TARO = "taro";

    static final String STYLES = "src/packages/styles";
    private static final String LOCALE = "src/packages/locale";
    static final List<String> TARO_PACKAGES = List.of("@tarojs/components", "@tarojs/taro");
    private static final List<String> TARO_ELEMENTS = List.of("taro-*", "scroll-view*", "swiper*", "picker*");

    /** An item of {@code config.json}, and where it is in that file. */
    record Listed(JsonNode item, JsonNode group, String directory, String pointer) {
        String name() {
            return item.path("name").asText();
        }

        String folder() {
            return TreePaths.fileName(directory);
        }
    }

    static String withoutVariant(String packageName) {
        return packageName.replaceFirst("-" + TARO + "$", "");
    }

    boolean hasOwnCode(Listed one) {
        return files.find(one.directory(), "index.taro", "vue")
                .or(() -> files.find(one.directory(), "index.taro", "ts", "js"))
                .isPresent();
    }

    boolean includes(Listed one) {
        return !taro || one.item().path(TARO).asBoolean(true) || hasOwnCode(one);
    }

    Library library(
            List<Listed> listed,
            List<PageSource> pages,
            SiteRules site,
            DemoRules demos,
            Map<String, Library> variants,
            List<Diagnostic> warnings) {
        Manifest manifest = manifest();
        List<ComponentSource> components = listed.stream()
                .filter(one -> !one.item().path("exclude").asBoolean() && includes(one))
                .map(this::component)
                .toList();
        List<String> baseSheets =
                new ArrayList<>(source.find(STYLES + "/reset", "css").stream().toList());
        if (manifest.packages("dependencies").containsKey("@nutui/icons-vue")) {
            baseSheets.add("@nutui/icons-vue/dist/style_icon.css");
        }
        Settings.Usual usual = new Settings.Usual(
                sassPrelude, baseSheets, taro ? TARO_PACKAGES : List.of(), taro ? TARO_ELEMENTS : List.of(), false);
        Map<String, String> exports = source.find(LOCALE + "/index", "ts", "js")
                .map(path -> Map.of("Locale", path))
                .orElse(Map.of());
        PackageRules packaging = PackageRules.generated(NutUiLayout.umdName(manifest), Layouts.umdFile(manifest))
                .withExports(exports, List.of())
                .withPaths(source.scriptsUnder(LOCALE), formerPaths(components, baseSheets));
        return new Library(
                manifest,
                components,
                pages,
                settings.rules(manifest, usual, files.warnings()),
                settings.override(packaging),
                site,
                demos,
                variants,
                warnings);
    }

    /** The root manifest describes the workspace. A twin in {@code publish/} describes the package, which may still use the root's packages. */
    private Manifest manifest() {
        String suffix = taro ? "-" + TARO : "";
        Manifest published = source.find("publish/" + root.shortName() + suffix + "/package", "json")
                .map(path -> Manifest.read(source, path))
                .orElseGet(() -> new Manifest(root.file().edited(json -> json.put("name", root.name() + suffix))));
        return new Manifest(published.file().edited(json -> {
            ObjectNode tools = json.withObjectProperty("devDependencies");
            Stream.of("dependencies", "devDependencies")
                    .forEach(section -> root.packages(section)
                            .forEach((name, range) -> tools.putIfAbsent(name, tools.textNode(range))));
        }));
    }

    private ComponentSource component(Listed one) {
        Optional<String> script = find(one, "ts", "js", "tsx");
        Optional<String> sfc = find(one, "vue");
        boolean setup = one.item().path("setup").asBoolean();
        // Calls such as Toast.text() need a DOM, so on Taro the component itself is the export.
        boolean functions = !taro && one.item().path("type").asText().equals("methods");
        String entry = (setup || functions ? script.or(() -> sfc) : sfc.or(() -> script))
                .orElseThrow(() -> config.fault(
                        one.pointer(),
                        "missing-component",
                        "'" + one.name() + "' has no index.vue or index.ts in " + one.directory(),
                        "Add the file, or take the component off this list."));
        return ComponentSource.inFolder(
                one.name(),
                one.folder(),
                entry,
                setup ? entry : sfc.orElse(entry),
                taro && !setup ? null : script.orElse(null),
                files.find(one.directory(), "index", "scss").stream().toList(),
                true,
                ComponentSource.Declared.in(one.item(), one.group().path("name")));
    }

    private Optional<String> find(Listed one, String... extensions) {
        Optional<String> own = taro ? files.find(one.directory(), "index.taro", extensions) : Optional.empty();
        return own.or(() -> files.find(one.directory(), "index", extensions));
    }

    private List<FormerPath> formerPaths(List<ComponentSource> components, List<String> baseSheets) {
        String stem = "dist/" + root.shortName();
        List<FormerPath> paths = new ArrayList<>(List.of(new FormerPath("dist/styles", Kind.SOURCE, STYLES)));
        BiConsumer<String, List<String>> entry =
                (subject, names) -> names.forEach(name -> paths.add(new FormerPath(name, Kind.ENTRY, subject)));
        entry.accept("", List.of(stem + ".es.js", stem + ".js"));
        entry.accept("resolver", List.of("dist/resolver", "dist/resolver/index.js", "dist/resolver/index.mjs"));
        entry.accept("*", List.of("dist/packages/*/index.mjs"));
        entry.accept("*/style", List.of("dist/packages/*/style/css", "dist/packages/*/style/css.mjs"));
        entry.accept("*/style/source", List.of("dist/packages/*/style", "dist/packages/*/style/index.mjs"));
        Stream.of("dist/packages/locale/lang", "dist/packages/locale/lang/index.js")
                .forEach(name -> paths.add(new FormerPath(name, Kind.MODULE, LOCALE + "/index")));
        Stream.of("", ".js")
                .forEach(end -> paths.add(
                        new FormerPath("dist/packages/locale/lang/*" + end, Kind.MODULE, LOCALE + "/lang/*")));

        StringBuilder everySheet = new StringBuilder();
        baseSheets.stream()
                .filter(sheet -> !source.has(sheet))
                .forEach(sheet -> everySheet.append("@import '").append(sheet).append("';\n"));
        for (ComponentSource component : components) {
            String folder = "dist/packages/" + component.slug();
            entry.accept(
                    component.slug(),
                    List.of(
                            folder,
                            folder + "/" + component.name() + ".js",
                            "dist/packages/_es/" + component.name() + ".js"));
            paths.add(new FormerPath(folder + "/index.css", Kind.OWN_CSS, component.slug()));
            paths.add(new FormerPath(folder, Kind.SOURCE, component.home()));
            component
                    .sheets()
                    .forEach(sheet -> everySheet
                            .append("@import '../../packages/")
                            .append(component.slug())
                            .append("/")
                            .append(TreePaths.fileName(sheet))
                            .append("';\n"));
        }
        for (String variables : source.filesIn(STYLES).stream()
                .map(TreePaths::fileName)
                .filter(name -> name.matches("variables(-\\w+)?\\.scss"))
                .toList()) {
            String theme =
                    variables.equals("variables.scss") ? "default.scss" : variables.substring("variables-".length());
            paths.add(new FormerPath(
                    "dist/styles/themes/" + theme, Kind.TEXT, "@import '../" + variables + "';\n" + everySheet));
        }
        return paths;
    }
}
