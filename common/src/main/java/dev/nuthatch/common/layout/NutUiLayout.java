package dev.nuthatch.common.layout;

import com.fasterxml.jackson.databind.JsonNode;
import dev.nuthatch.common.diagnostic.Diagnostic;
import dev.nuthatch.common.json.JsonFile;
import dev.nuthatch.common.library.CompileRules;
import dev.nuthatch.common.library.ComponentSource;
import dev.nuthatch.common.library.DemoRules;
import dev.nuthatch.common.library.Library;
import dev.nuthatch.common.library.Manifest;
import dev.nuthatch.common.library.PageSource;
import dev.nuthatch.common.library.SiteRules;
import dev.nuthatch.common.source.SourceTree;
import dev.nuthatch.common.text.Names;
import dev.nuthatch.common.text.TreePaths;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** The layout of NutUI 3 and 4: {@code src/config.json} lists the components under {@code nav}. */
final class NutUiLayout implements Layout {
    private static final String CONFIG = "src/config.json";
    private static final String CHINESE = "zh-CN";
    private static final String ENGLISH = "en-US";
    private static final String ICONS = "@nutui/icons-vue";
    private static final Pattern SASS_IMPORT = Pattern.compile("@import ['\"]@/([^'\"]+)['\"]");

    @Override
    public String name() {
        return "nutui";
    }

    @Override
    public boolean recognises(SourceTree source, Settings settings) {
        return source.has(CONFIG) && config(source).root().path("nav").isArray();
    }

    @Override
    public Library read(SourceTree source, Manifest root, Settings settings) {
        JsonFile config = config(source);
        Manifest manifest = published(source, root);
        SiteRules site = settings.site(manifest, CHINESE);
        Translations translations = new Translations(source, site.defaultLocale());
        List<Diagnostic> warnings = new ArrayList<>();
        List<PageSource> pages =
                new ArrayList<>(guides(config, translations.guides(settings.guidesFolder(), warnings)));
        List<ComponentSource> components = new ArrayList<>();
        JsonNode groups = config.root().path("nav");
        for (int g = 0; g < groups.size(); g++) {
            JsonNode group = groups.path(g);
            for (int p = 0; p < group.path("packages").size(); p++) {
                JsonNode item = group.path("packages").path(p);
                String name = item.path("name").asText();
                String folder = name.toLowerCase(Locale.ROOT);
                String directory = settings.componentsFolder("src/packages/__VUE") + "/" + folder;
                Map<String, String> docs = translations.of(directory, "doc");
                if (!docs.isEmpty()) {
                    pages.add(page(folder, docs, WholeDemos.in(source, directory), group, item));
                }
                if (!item.path("exclude").asBoolean()) {
                    String pointer = "/nav/" + g + "/packages/" + p + "/name";
                    components.add(component(source, directory, item)
                            .orElseThrow(() -> config.fault(
                                    pointer,
                                    "missing-component",
                                    "'" + name + "' has no index.vue or index.ts in " + directory,
                                    "Add the file, or take the component off this list.")));
                }
            }
        }
        // A page that serves both packages has its demos import the Taro one.
        DemoRules demos = new DemoRules(
                List.of("/src/packages/nutui.vue", "/src/packages", "/src/packages/index", manifest.name() + "-taro"),
                true,
                true);
        return new Library(
                manifest, components, pages, settings.override(rules(source, manifest)), site, demos, warnings);
    }

    private static JsonFile config(SourceTree source) {
        return JsonFile.parse(CONFIG, source.has(CONFIG) ? source.text(CONFIG) : "{}");
    }

    /** The root manifest describes the workspace; a twin in {@code publish/} describes the package. */
    private static Manifest published(SourceTree source, Manifest root) {
        return source.find("publish/" + root.shortName() + "/package", "json")
                .map(path -> new Manifest(JsonFile.parse(path, source.text(path))))
                .orElse(root);
    }

    private static Optional<ComponentSource> component(SourceTree source, String directory, JsonNode item) {
        Optional<String> script = source.find(directory + "/index", "ts", "js", "tsx");
        Optional<String> sfc = source.find(directory + "/index", "vue");
        boolean setup = item.path("setup").asBoolean();
        boolean scriptIsExport = setup || item.path("type").asText().equals("methods");
        return (scriptIsExport ? script.or(() -> sfc) : sfc.or(() -> script))
                .map(entry -> new ComponentSource(
                        item.path("name").asText(),
                        TreePaths.fileName(directory),
                        entry,
                        setup ? entry : sfc.orElse(entry),
                        script.orElse(null),
                        source.find(directory + "/index", "scss").stream().toList(),
                        item.path("version").textValue()));
    }

    private static PageSource page(
            String folder, Map<String, String> docs, List<String> demos, JsonNode group, JsonNode item) {
        String name = item.path("name").asText();
        String category = group.path("name").asText();
        String english = group.path("enName").asText(category);
        return new PageSource(
                folder,
                PageSource.Kind.COMPONENT,
                docs,
                Map.of(CHINESE, (name + " " + item.path("cName").asText()).strip(), ENGLISH, name),
                Map.of(CHINESE, category, ENGLISH, english.matches("[a-z]+") ? Names.pascal(english) : english),
                item.path("show").asBoolean(true),
                demos);
    }

    private static List<PageSource> guides(JsonFile config, List<PageSource> found) {
        List<String> order = config.root()
                .at("/docs/packages")
                .valueStream()
                .map(guide -> guide.path("name").asText())
                .toList();
        return found.stream()
                .sorted(Comparator.comparingInt(
                        guide -> order.contains(guide.name()) ? order.indexOf(guide.name()) : order.size()))
                .toList();
    }

    private static CompileRules rules(SourceTree source, Manifest manifest) {
        List<String> baseSheets = new ArrayList<>(
                source.find("src/packages/styles/reset", "css").stream().toList());
        if (manifest.packages("dependencies").containsKey(ICONS)) {
            baseSheets.add(ICONS + "/dist/style_icon.css");
        }
        Map<String, String> exports = source.find("src/packages/locale/index", "ts", "js")
                .map(path -> Map.of("Locale", path))
                .orElse(Map.of());
        String umdName = manifest.shortName().replaceAll("\\W|^(?=\\d)", "_");
        return new CompileRules(Aliases.read(source), sassPrelude(source), baseSheets, exports, List.of(), umdName);
    }

    /** What the library's own build puts before each sheet, read from its configuration as text. */
    private static List<String> sassPrelude(SourceTree source) {
        List<String> configured = source.find("vite.config.build", "ts", "js").stream()
                .flatMap(path -> source.text(path).lines())
                .filter(line -> line.strip().startsWith("additionalData"))
                .flatMap(line -> SASS_IMPORT.matcher(line).results())
                .map(match -> "src/" + match.group(1))
                .filter(source::has)
                .toList();
        return configured.isEmpty()
                ? source.find("src/packages/styles/variables", "scss").stream().toList()
                : configured;
    }
}
