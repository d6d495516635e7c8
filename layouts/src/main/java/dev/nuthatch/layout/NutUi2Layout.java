package dev.nuthatch.layout;

import com.fasterxml.jackson.databind.JsonNode;
import dev.nuthatch.common.diagnostic.Diagnostic;
import dev.nuthatch.common.json.Json;
import dev.nuthatch.common.json.JsonFile;
import dev.nuthatch.common.library.ComponentSource;
import dev.nuthatch.common.library.DemoRules;
import dev.nuthatch.common.library.Entry;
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
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/** The layout of NutUI 2: {@code src/config.json} lists the components under {@code packages}. */
final class NutUi2Layout implements Layout {
    private static final String CHINESE = "zh-CN";

    @Override
    public String name() {
        return "nutui2";
    }

    @Override
    public boolean recognises(SourceTree source, Settings settings) {
        return NutUiLayout.config(source).root().path("packages").isArray();
    }

    @Override
    public Conventions conventions(SourceTree source, Library library) {
        return new Conventions(
                new Conventions.FileNames(
                        "{lower}", "{lower}", "{lower}", "{lower}.scss", "demo.vue", "__test__", "doc.md"),
                Conventions.Style.DEMO_IMPORTS,
                NutUiList.LISTING,
                "");
    }

    @Override
    public Library read(SourceTree source, Settings settings) {
        // Demos in this layout import one package without declaring it.
        Manifest manifest = new Manifest(Manifest.read(source, "package.json")
                .file()
                .edited(json ->
                        json.withObjectProperty("devDependencies").putIfAbsent("clipboard", json.textNode("^2.0.0"))));
        JsonFile file = NutUiLayout.config(source);
        JsonNode config = file.root();
        SiteRules site = settings.site(manifest.name(), CHINESE, "docs");
        List<Diagnostic> warnings = new ArrayList<>();
        Translations translations = new Translations(source, site.defaultLocale(), warnings);
        NamedFiles files = new NamedFiles(source, warnings);
        String guides = settings.guidesFolder("docs");
        String home = settings.componentsFolder("src/packages");
        List<PageSource> pages = new ArrayList<>(translations.guides(guides));
        List<ComponentSource> components = new ArrayList<>();
        for (int i = 0; i < config.path("packages").size(); i++) {
            JsonNode item = config.path("packages").path(i);
            String pointer = "/packages/" + i + "/name";
            String name = item.path("name").asText();
            String folder = name.toLowerCase(Locale.ROOT);
            String directory = home + "/" + folder;
            JsonNode category = config.path("sorts").path(item.path("sort").asInt());
            Map<String, String> docs = translations.of(directory, "doc");
            if (!docs.isEmpty()) {
                pages.add(new PageSource(
                        folder,
                        PageSource.Kind.COMPONENT,
                        docs,
                        Map.of(CHINESE, (name + " " + item.path("chnName").asText()).strip()),
                        Map.of(CHINESE, category.asText()),
                        item.path("showDemo").asBoolean(true),
                        files.wholeDemos(directory)));
            }
            files.find(directory, "index", "js", "ts")
                    .or(() -> files.find(directory, "index", "vue"))
                    .ifPresentOrElse(
                            entry -> components.add(ComponentSource.inFolder(
                                    name,
                                    folder,
                                    entry,
                                    files.find(directory, folder, "vue").orElse(entry),
                                    entry.endsWith(".vue") ? null : entry,
                                    files.find(directory, folder, "scss").stream()
                                            .toList(),
                                    true,
                                    ComponentSource.Declared.in(item, category))),
                            () -> warnings.add(file.locate(
                                    pointer,
                                    Diagnostic.warning(
                                                    "missing-component",
                                                    "'" + name + "' has no index.js in " + directory
                                                            + ", so the package does not export it")
                                            .withHint("Add the file, or take the component off this list."))));
        }
        translations.reportUnused(pages, guides, home, "doc");
        List<String> prelude = source.find("src/styles/index", "scss").stream().toList();
        String stem = manifest.shortName();
        PackageRules packaging = PackageRules.generated(NutUiLayout.umdName(manifest), Layouts.umdFile(manifest))
                .withEntry(
                        source.find("src/" + stem, "js")
                                .or(() -> source.find("src/nutui", "js"))
                                .<Entry>map(Entry.AroundPlugin::new)
                                .orElseGet(Entry.Generated::new),
                        source.find("types/index", "d.ts"))
                .withPaths(source.scriptsUnder("src/locales"), formerPaths(stem, components));
        return new Library(
                manifest,
                components,
                pages,
                settings.rules(manifest, new Settings.Usual(prelude, List.of(), List.of(), List.of(), true), warnings),
                settings.override(packaging),
                site,
                DemoRules.PLAIN,
                Map.of(),
                warnings);
    }

    private static List<FormerPath> formerPaths(String stem, List<ComponentSource> components) {
        List<FormerPath> paths = new ArrayList<>(List.of(
                new FormerPath("dist/" + stem + ".js", Kind.UMD, ""),
                new FormerPath("dist/" + stem + ".min.js", Kind.UMD, ".min"),
                new FormerPath("dist/" + stem + ".css", Kind.ALL_CSS, ""),
                new FormerPath("dist/" + stem + ".min.css", Kind.ALL_CSS, ""),
                new FormerPath("dist/styles", Kind.SOURCE, "src/styles"),
                new FormerPath("dist/assets", Kind.SOURCE, "src/assets"),
                new FormerPath("dist/locales", Kind.MODULE, "src/locales/index"),
                new FormerPath("dist/locales/*", Kind.MODULE, "src/locales/*"),
                new FormerPath("dist/locales/*.js", Kind.MODULE, "src/locales/*")));
        StringBuilder everySheet = new StringBuilder("@import './styles/index.scss';\n");
        for (ComponentSource component : components) {
            String folder = "dist/packages/" + component.slug();
            String file = folder + "/" + component.slug();
            Stream.of(folder, folder + "/index.js", file, file + ".js")
                    .forEach(path -> paths.add(new FormerPath(path, Kind.ENTRY, component.slug())));
            paths.add(new FormerPath(file + ".css", Kind.ALL_CSS, component.slug()));
            paths.add(new FormerPath(folder, Kind.SOURCE, component.home()));
            component
                    .sheets()
                    .forEach(sheet -> everySheet
                            .append("@import ")
                            .append(Json.text("./packages/" + component.slug() + "/" + TreePaths.fileName(sheet)))
                            .append(";\n"));
        }
        paths.add(new FormerPath("dist/" + stem + ".scss", Kind.TEXT, everySheet.toString()));
        return paths;
    }
}
