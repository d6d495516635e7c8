package dev.nuthatch.layout;

import dev.nuthatch.common.diagnostic.Diagnostic;
import dev.nuthatch.common.docs.SiteIndex;
import dev.nuthatch.common.library.Library;
import dev.nuthatch.common.library.Menus;
import dev.nuthatch.common.library.PageSource;
import dev.nuthatch.common.library.SiteConfig;
import dev.nuthatch.common.library.SiteRules;
import dev.nuthatch.common.script.Value;
import dev.nuthatch.common.source.SourceTree;
import dev.nuthatch.common.text.TreePaths;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** The last step of reading a library, in any layout: adds what is configured for its site, and settles its pages. */
final class SiteSetup {
    private final SourceTree source;
    private final Settings settings;
    private final SiteRules site;
    private final List<Diagnostic> warnings;
    private final Optional<VitePressConfig> vitePress;

    private SiteSetup(SourceTree source, Settings settings, Library library) {
        this.source = source;
        this.settings = settings;
        this.site = library.site();
        this.warnings = new ArrayList<>(library.warnings());
        this.vitePress =
                Optional.ofNullable(site.docs().vitePress()).map(root -> VitePressConfig.in(source, root, warnings));
    }

    static Library complete(SourceTree source, Settings settings, Library library) {
        return new SiteSetup(source, settings, library).complete(library);
    }

    private Library complete(Library library) {
        MenuPages found = new MenuPages(source, library, warnings);
        Optional<DumiSite> dumi = vitePress.isPresent()
                ? Optional.empty()
                : DumiSite.find(source, library.manifest().folder(), new ArrayList<>());
        SiteMenus reader = new SiteMenus(source, settings, site, vitePress, dumi, found, warnings);
        Map<String, Menus> menus = reader.all();
        Set<String> inMenus = menus.values().stream().flatMap(Menus::pages).collect(Collectors.toSet());
        List<PageSource> pages = withFreeFormerNames(
                Partials.without(source, found.all(), site.docs().source(), inMenus, warnings));

        Value logo = vitePress
                .filter(config -> site.logo() == null)
                .map(config -> config.theme("", "logo"))
                .orElseGet(Value.Absent::new);
        boolean localeChanged = vitePress.isPresent()
                && !settings.has("defaultLocale")
                && !site.defaultLocale().equals(DocsTree.USUAL_LOCALE);
        SiteConfig config = new SiteConfig(
                menus,
                reader.dataFile().orElse(null),
                image(logo.get("dark")).orElse(null),
                settings.texts("siteStyles", path -> settings.existing("siteStyles", path))
                        .orElse(List.of()),
                localeChanged ? DocsTree.USUAL_LOCALE : null);
        String title = menus.getOrDefault(site.defaultLocale(), Menus.NONE).title();
        SiteRules rules = new SiteRules(
                title.isEmpty() ? site.title() : title,
                site.defaultLocale(),
                image(logo).or(() -> image(logo.get("light"))).orElse(site.logo()),
                site.color(),
                site.phone(),
                site.categories(),
                site.docs(),
                config);
        return library.withSite(rules).withPages(pages, Diagnostic.sorted(warnings));
    }

    /** The file that a logo's URL, or the {@code src} of its object, names. */
    private Optional<String> image(Value logo) {
        KnownValues values = new KnownValues(warnings);
        Value written = logo instanceof Value.Fields ? values.written(logo, "src") : logo;
        if (!(values.known(written, "The logo") instanceof Value.Text url)) {
            return Optional.empty();
        }
        Optional<String> file = site.docs().pathsAt(TreePaths.fromUrl(url.value())).stream()
                .filter(source::has)
                .findFirst();
        if (file.isEmpty()) {
            values.warn(
                    url,
                    "broken-image",
                    "The logo " + KnownValues.shown(url) + " is not a file of the library",
                    "Commit it in the docs' public folder, or name one as \"logo\" in " + Settings.FILE + ".");
        }
        return file;
    }

    /** Names are compared in lower case, since a static site may lie on a file system that ignores case. */
    private static List<PageSource> withFreeFormerNames(List<PageSource> pages) {
        Set<String> taken = new HashSet<>(Set.of(SiteIndex.HOME));
        pages.forEach(page -> taken.add(page.name().toLowerCase(Locale.ROOT)));
        return pages.stream()
                .map(page -> page.withFormerNames(page.formerNames().stream()
                        .filter(name -> taken.add(name.toLowerCase(Locale.ROOT)))
                        .toList()))
                .toList();
    }
}
