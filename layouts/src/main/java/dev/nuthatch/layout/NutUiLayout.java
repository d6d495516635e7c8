package dev.nuthatch.layout;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import dev.nuthatch.common.diagnostic.Diagnostic;
import dev.nuthatch.common.json.JsonFile;
import dev.nuthatch.common.library.DemoRules;
import dev.nuthatch.common.library.Library;
import dev.nuthatch.common.library.Manifest;
import dev.nuthatch.common.library.PageSource;
import dev.nuthatch.common.library.SiteRules;
import dev.nuthatch.common.source.SourceTree;
import dev.nuthatch.common.text.Names;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;

/** The layout of NutUI 3 and 4: {@code src/config.json} lists the components under {@code nav}. */
final class NutUiLayout implements Layout {
    private static final String CONFIG = "src/config.json";
    static final String CHINESE = "zh-CN";
    private static final String ENGLISH = "en-US";

    @Override
    public String name() {
        return "nutui";
    }

    @Override
    public boolean recognises(SourceTree source, Settings settings) {
        return config(source).root().path("nav").isArray();
    }

    @Override
    public Conventions conventions(SourceTree source, Library library) {
        // Only NutUI 4 marks components in its list with setup.
        Conventions.FileNames names = config(source).root().findValue("setup") != null
                ? new Conventions.FileNames(
                        "{lower}", "{lower}", "{lower}", "index.scss", "demo/index.vue", "__tests__", "doc.md")
                : new Conventions.FileNames(
                        "{lower}", "index", "{lower}", "index.scss", "demo.vue", "__test__", "doc.md");
        return new Conventions(names, Conventions.Style.PLAIN, NutUiList.LISTING, "");
    }

    @Override
    public Library read(SourceTree source, Settings settings) {
        JsonFile config = config(source);
        Manifest root = Manifest.read(source, "package.json");
        SiteRules site = settings.site(root.name(), CHINESE, "docs");
        List<Diagnostic> warnings = new ArrayList<>();
        Translations translations = new Translations(source, site.defaultLocale(), warnings);
        NamedFiles files = new NamedFiles(source, warnings);
        String guides = settings.guidesFolder("docs");
        String home = settings.componentsFolder("src/packages/__VUE");
        List<NutUiPackage.Listed> listed = listed(config, home);
        List<String> prelude = settings.has("sassPrelude")
                ? List.of()
                : settings.forCompiling(() -> NutUiPrelude.of(source, warnings), List.of());
        List<PageSource> pages = new ArrayList<>(guides(config, translations.guides(guides)));
        for (NutUiPackage.Listed one : listed) {
            Map<String, String> docs = translations.of(one.directory(), "doc");
            if (!docs.isEmpty()) {
                pages.add(page(one, docs, files.wholeDemos(one.directory())));
            }
        }
        // A page that serves both packages has its demos import the Taro one.
        DemoRules demos = new DemoRules(
                        List.of(
                                "/src/packages/nutui.vue",
                                "/src/packages",
                                "/src/packages/index",
                                root.name() + "-" + NutUiPackage.TARO),
                        true,
                        true,
                        "packages/" + root.shortName() + "-taro-demo/src/%s/pages/%s")
                .withOwnSite(new DemoRules.OwnSite(null, List.of(), excludedSheets(source, listed)));
        Map<String, Library> variants = new TreeMap<>();
        NutUiPackage taro = new NutUiPackage(source, files, settings, config, root, prelude, true);
        if (listed.stream().anyMatch(taro::hasOwnCode)) {
            variants.put(NutUiPackage.TARO, taro.library(listed, List.of(), site, demos, Map.of(), List.of()));
            listed.stream()
                    .filter(taro::includes)
                    .forEach(one -> files.find(one.directory(), "doc.taro", "md")
                            .ifPresent(file -> pages.add(taroPage(one, file, site))));
        }
        listed.stream()
                .filter(one -> variants.isEmpty() || !taro.includes(one))
                .flatMap(one -> files.find(one.directory(), "doc.taro", "md").stream())
                .forEach(file -> warnings.add(Translations.unused(
                        file,
                        "Its component is not in the Taro package. Give it an index.taro.vue, or remove the page.")));
        translations.reportUnused(pages, guides, home, "doc");
        return new NutUiPackage(source, files, settings, config, root, prelude, false)
                .library(listed, pages, site, demos, variants, warnings);
    }

    /** An excluded component is in another package, such as that of the icons, but its demos need its sheet. */
    private static List<String> excludedSheets(SourceTree source, List<NutUiPackage.Listed> listed) {
        return listed.stream()
                .filter(one -> one.item().path("exclude").asBoolean())
                .flatMap(one -> source.find(one.directory() + "/index", "scss").stream())
                .toList();
    }

    static JsonFile config(SourceTree source) {
        return JsonFile.parse(CONFIG, source.has(CONFIG) ? source.text(CONFIG) : "{}");
    }

    static String umdName(Manifest manifest) {
        return NutUiPackage.withoutVariant(manifest.shortName()).replaceAll("\\W|^(?=\\d)", "_");
    }

    static List<NutUiPackage.Listed> listed(JsonFile config, String componentsFolder) {
        List<NutUiPackage.Listed> listed = new ArrayList<>();
        JsonNode groups = config.root().path("nav");
        for (int g = 0; g < groups.size(); g++) {
            // A flat list has the components themselves where others have groups.
            if (!groups.path(g).has("packages") && groups.path(g).has("type")) {
                String name = groups.path(g).path("name").asText().toLowerCase(Locale.ROOT);
                listed.add(new NutUiPackage.Listed(
                        groups.path(g),
                        MissingNode.getInstance(),
                        componentsFolder + "/" + name,
                        "/nav/" + g + "/name"));
            }
            JsonNode items = groups.path(g).path("packages");
            for (int p = 0; p < items.size(); p++) {
                String directory = componentsFolder + "/"
                        + items.path(p).path("name").asText().toLowerCase(Locale.ROOT);
                listed.add(new NutUiPackage.Listed(
                        items.path(p), groups.path(g), directory, "/nav/" + g + "/packages/" + p + "/name"));
            }
        }
        return listed;
    }

    static PageSource page(NutUiPackage.Listed one, Map<String, String> docs, List<String> demos) {
        String category = one.group().path("name").asText();
        String english = one.group().path("enName").asText(category);
        return new PageSource(
                one.folder(),
                PageSource.Kind.COMPONENT,
                docs,
                labels(one),
                category.isEmpty()
                        ? Map.of()
                        : Map.of(
                                CHINESE,
                                category,
                                ENGLISH,
                                english.matches("[a-z]+") ? Names.pascal(english) : english),
                one.item().path("show").asBoolean(true),
                demos);
    }

    static PageSource taroPage(NutUiPackage.Listed one, String file, SiteRules site) {
        return new PageSource(
                one.folder() + "-" + NutUiPackage.TARO,
                PageSource.Kind.VARIANT,
                Map.of(site.defaultLocale(), file),
                labels(one),
                Map.of(site.defaultLocale(), "Taro"),
                one.item().path("show").asBoolean(true),
                List.of());
    }

    private static Map<String, String> labels(NutUiPackage.Listed one) {
        return Map.of(CHINESE, (one.name() + " " + one.item().path("cName").asText()).strip(), ENGLISH, one.name());
    }

    static List<PageSource> guides(JsonFile config, List<PageSource> found) {
        List<String> order = config.root()
                .at("/docs/packages")
                .valueStream()
                .map(guide -> guide.path("name").asText())
                .toList();
        return found.stream()
                .sorted(Comparator.comparingInt(guide -> order.contains(Guides.listedAs(guide, order))
                        ? order.indexOf(Guides.listedAs(guide, order))
                        : order.size()))
                .toList();
    }
}
