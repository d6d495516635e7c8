package dev.nuthatch.layout;

import dev.nuthatch.common.diagnostic.Diagnostic;
import dev.nuthatch.common.json.JsonFile;
import dev.nuthatch.common.library.DemoRules;
import dev.nuthatch.common.library.DemoSetup;
import dev.nuthatch.common.library.Framework;
import dev.nuthatch.common.library.Library;
import dev.nuthatch.common.library.Manifest;
import dev.nuthatch.common.library.PageSource;
import dev.nuthatch.common.library.SiteRules;
import dev.nuthatch.common.source.SourceTree;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The layout of NutUI React: {@code src/config.json} lists the components, and each is in {@code src/packages}. */
final class NutUiReactLayout implements Layout {
    private static final String RESET_SHEET = "src/sites/assets/styles/reset.scss";
    private static final String ICONS = "@nutui/icons-react";

    @Override
    public String name() {
        return "nutui-react";
    }

    @Override
    public boolean recognises(SourceTree source, Settings settings) {
        return new NutUiLayout().recognises(source, settings)
                && AuthoredPackage.manifestAt(source, "package.json")
                        .filter(manifest -> manifest.framework() == Framework.REACT)
                        .isPresent();
    }

    @Override
    public Conventions conventions(SourceTree source, Library library) {
        return new Conventions(
                new Conventions.FileNames(
                        "{lower}", "{lower}", "{lower}", "{lower}.scss", "demo.tsx", "__test__", "doc.md"),
                Conventions.Style.PLAIN,
                NutUiList.LISTING,
                "");
    }

    /** What its own site gives demos. The site's {@code App.scss} is left out: it would stretch each inline demo's parts. */
    private static List<String> siteSheets(SourceTree source, Manifest root) {
        return Stream.concat(
                        Stream.of(RESET_SHEET).filter(source::has).map(sheet -> sheet + DemoSetup.AS_RESET),
                        root.sectionOf(ICONS).map(section -> ICONS + "/dist/style_iconfont.css").stream())
                .toList();
    }

    @Override
    public Library read(SourceTree source, Settings settings) {
        JsonFile config = NutUiLayout.config(source);
        Manifest root = Manifest.read(source, "package.json");
        // Its release script renames the package in place, so a tag may have either name.
        String name = NutUiPackage.withoutVariant(root.name());
        SiteRules site = settings.site(name, NutUiLayout.CHINESE, "docs");
        List<Diagnostic> warnings = new ArrayList<>();
        Translations translations = new Translations(source, site.defaultLocale(), warnings);
        NamedFiles files = new NamedFiles(source, warnings);
        String guides = settings.guidesFolder("docs");
        String home = settings.componentsFolder("src/packages");
        List<NutUiPackage.Listed> listed = NutUiLayout.listed(config, home);

        List<PageSource> pages = new ArrayList<>(NutUiLayout.guides(config, translations.guides(guides)));
        for (NutUiPackage.Listed one : listed) {
            Map<String, String> docs = translations.of(one.directory(), "doc");
            if (!docs.isEmpty()) {
                pages.add(NutUiLayout.page(one, docs, files.wholeDemos(one.directory(), Framework.REACT)));
            }
        }

        DemoRules demos = new DemoRules(
                        List.of("/" + home + "/nutui.react", name + "-" + NutUiPackage.TARO), true, false, null)
                .withOwnSite(new DemoRules.OwnSite(null, List.of(), siteSheets(source, root)));
        NutUiReactPackage taro = new NutUiReactPackage(source, files, settings, config, root, true);
        boolean hasTwin = listed.stream().anyMatch(taro::includes);
        for (NutUiPackage.Listed one : hasTwin ? listed : List.<NutUiPackage.Listed>of()) {
            files.find(one.directory(), "doc.taro", "md")
                    .ifPresent(file -> pages.add(NutUiLayout.taroPage(one, file, site)));
        }
        translations.reportUnused(pages, guides, home, "doc");

        Map<String, Library> variants = !hasTwin
                ? Map.of()
                : Map.of(NutUiPackage.TARO, taro.library(listed, List.of(), site, demos, Map.of(), List.of()));
        return new NutUiReactPackage(source, files, settings, config, root, false)
                .library(listed, pages, site, demos, variants, warnings);
    }
}
