package dev.nuthatch.layout;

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
import dev.nuthatch.layout.NutUiPackage.Listed;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One of the two packages of a library in NutUI React's layout: that for browsers, or that for Taro. */
record NutUiReactPackage(
        SourceTree source, NamedFiles files, Settings settings, JsonFile config, Manifest root, boolean taro) {
    private static final String STYLES = "src/styles";
    private static final String LOCALES = "src/locales";
    private static final String SUFFIX = "-" + NutUiPackage.TARO;

    /** A component that the site does not show is exported only if it is marked as a part of another. */
    boolean includes(Listed one) {
        if (one.item().path("exclude").asBoolean()) {
            return false;
        }
        return taro
                ? index(one).isPresent()
                : one.item().path("show").asBoolean(true)
                        || one.item().path("exportEmpty").asBoolean();
    }

    Library library(
            List<Listed> listed,
            List<PageSource> pages,
            SiteRules site,
            DemoRules demos,
            Map<String, Library> variants,
            List<Diagnostic> warnings) {
        Manifest manifest = manifest();
        List<ComponentSource> components =
                listed.stream().filter(this::includes).map(this::component).toList();
        Settings.Usual usual = new Settings.Usual(
                sheet("variables"),
                sheet("theme-default"),
                taro ? NutUiPackage.TARO_PACKAGES : List.of(),
                List.of(),
                false);
        String stem = NutUiPackage.withoutVariant(manifest.shortName());
        PackageRules packaging = PackageRules.generated(
                        stem.replaceFirst("-react$", "").replaceAll("\\W|^(?=\\d)", "_"),
                        stem.replace('-', '.') + ".umd")
                .withPaths(source.scriptsUnder(LOCALES), formerPaths(stem, components));
        return new Library(
                manifest,
                components,
                pages,
                settings.rules(manifest, usual, files.warnings())
                        .withAliases(Map.of(manifest.name() + "/dist/locales/*", List.of(LOCALES + "/*"))),
                settings.override(packaging),
                site,
                demos,
                variants,
                warnings);
    }

    private List<String> sheet(String name) {
        return source.find(STYLES + "/" + name, "scss").stream().toList();
    }

    /** Of a dependency that has a twin for Taro, such as the icons, each package gets its own. */
    private Manifest manifest() {
        Map<String, String> dependencies = root.packages("dependencies");
        return new Manifest(root.file().edited(json -> {
            json.put("name", NutUiPackage.withoutVariant(root.name()) + (taro ? SUFFIX : ""));
            ObjectNode tools = json.withObjectProperty("devDependencies");
            dependencies.keySet().stream()
                    .filter(name -> dependencies.containsKey(name + SUFFIX))
                    .map(name -> taro ? name : name + SUFFIX)
                    .forEach(other -> tools.set(
                            other, json.withObjectProperty("dependencies").remove(other)));
        }));
    }

    private Optional<String> index(Listed one) {
        return files.find(one.directory(), taro ? "index.taro" : "index", "ts", "tsx", "js", "jsx");
    }

    private ComponentSource component(Listed one) {
        String index = index(one)
                .orElseThrow(() -> config.fault(
                        one.pointer(),
                        "missing-component",
                        "'" + one.name() + "' has no index.ts in " + one.directory(),
                        "Add the file, or take the component off this list."));
        return ComponentSource.inFolder(
                one.name(),
                one.folder(),
                index,
                index,
                index,
                files.find(one.directory(), one.folder(), "scss").stream().toList(),
                true,
                ComponentSource.Declared.in(one.item(), one.group().path("name")));
    }

    /** Those below {@code dist/esm} are what {@code babel-plugin-import} and its like rewrite an app's imports to. */
    private List<FormerPath> formerPaths(String stem, List<ComponentSource> components) {
        List<FormerPath> paths = new ArrayList<>(List.of(
                new FormerPath("dist/styles", Kind.SOURCE, STYLES),
                new FormerPath("dist/esm/" + stem + ".es.js", Kind.ENTRY, ""),
                new FormerPath("dist/" + stem.replace('-', '.') + ".es.js", Kind.ENTRY, ""),
                new FormerPath("dist/types/index.d.ts", Kind.TYPES, ""),
                new FormerPath("dist/types/*", Kind.MODULE, "src/*"),
                new FormerPath("dist/locales/*", Kind.MODULE, LOCALES + "/*"),
                new FormerPath("dist/locales/*.js", Kind.MODULE, LOCALES + "/*")));
        for (ComponentSource component : components) {
            String slug = component.slug();
            Map<String, List<String>> ends = Map.of(
                    slug,
                    List.of("", ".js"),
                    slug + "/style",
                    List.of("/style/css", "/style/css.js"),
                    slug + "/style/source",
                    List.of("/style", "/style/index.js"));
            Stream.of(slug, slug + "/style", slug + "/style/source")
                    .forEach(entry -> ends.getOrDefault(entry, List.of())
                            .forEach(end -> paths.add(
                                    new FormerPath("dist/esm/" + component.name() + end, Kind.ENTRY, entry))));
            paths.add(new FormerPath("dist/esm/" + component.name() + "/style/style.css", Kind.ALL_CSS, slug));
            paths.add(new FormerPath("dist/types/packages/" + slug, Kind.ENTRY, slug));
            paths.add(new FormerPath("dist/packages/" + slug, Kind.SOURCE, component.home()));
        }
        String everySheet = Stream.concat(
                        Stream.of("theme-default", "variables")
                                .flatMap(name -> sheet(name).stream())
                                .map(path -> "../" + TreePaths.fileName(path)),
                        components.stream()
                                .flatMap(component -> component.sheets().stream()
                                        .map(path ->
                                                "../../packages/" + component.slug() + "/" + TreePaths.fileName(path))))
                .map(path -> "@import '" + path + "';\n")
                .collect(Collectors.joining());
        paths.add(new FormerPath("dist/styles/themes/default.scss", Kind.TEXT, everySheet));
        return paths;
    }
}
