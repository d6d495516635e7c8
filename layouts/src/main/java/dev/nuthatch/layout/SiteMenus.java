package dev.nuthatch.layout;

import dev.nuthatch.common.diagnostic.Diagnostic;
import dev.nuthatch.common.library.MenuItem;
import dev.nuthatch.common.library.Menus;
import dev.nuthatch.common.library.SiteRules;
import dev.nuthatch.common.script.Value;
import dev.nuthatch.common.source.SourceTree;
import dev.nuthatch.common.text.Names;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import org.jsoup.Jsoup;
import org.jspecify.annotations.Nullable;

/** Gathers a site's menus. For each part, {@code nuthatch.json} wins over VitePress's or dumi's configuration and over a data file. */
final class SiteMenus {
    private static final Map<String, String> SERVICES =
            Map.of("github", "GitHub", "gitlab", "GitLab", "npm", "npm", "youtube", "YouTube", "linkedin", "LinkedIn");

    private final Settings settings;
    private final SiteRules site;
    private final Optional<VitePressConfig> vitePress;
    /** By locale, what dumi's configuration says. */
    private final Function<String, Optional<DumiMenus>> dumiMenus;

    private final Optional<NavigationData> data;
    private final Function<String, Optional<String>> pageAt;
    private final KnownValues values;
    private final Set<String> locales;
    private final Map<String, String> declaredFolders;
    /** The settings with their lines. */
    private final Value own;

    SiteMenus(
            SourceTree source,
            Settings settings,
            SiteRules site,
            Optional<VitePressConfig> vitePress,
            Optional<DumiSite> dumi,
            MenuPages pages,
            List<Diagnostic> warnings) {
        this.settings = settings;
        this.site = site;
        this.vitePress = vitePress;
        this.dumiMenus = locale -> dumi.map(found -> new DumiMenus(found, locale, pages.all()));
        this.pageAt = pages::at;
        this.values = new KnownValues(warnings);
        this.locales = new TreeSet<>(Set.of(site.defaultLocale()));
        pages.all().forEach(page -> locales.addAll(page.files().keySet()));
        this.declaredFolders = vitePress.map(VitePressConfig::localeFolders).orElse(Map.of());
        this.own = settings.has("sidebar") || settings.has("nav")
                ? SiteFiles.value(source, Settings.FILE, warnings)
                : new Value.Absent();
        this.data = vitePress.isPresent() || dumi.isPresent() || settings.has("sidebar")
                ? Optional.empty()
                : NavigationData.find(source, site, pages.all(), pages::routes, warnings);
    }

    /** By locale. Empty if nothing is configured. */
    Map<String, Menus> all() {
        Map<String, Menus> menus = new TreeMap<>();
        locales.forEach(locale -> menus.put(locale, in(locale)));
        menus.values().removeIf(Menus.NONE::equals);
        return menus;
    }

    /** The file that gives the sidebar, if no setting or configuration names it. */
    Optional<String> dataFile() {
        return data.map(NavigationData::file);
    }

    private Menus in(String locale) {
        String folder = declaredFolders.entrySet().stream()
                .filter(declared -> declared.getValue().equals(locale))
                .map(Map.Entry::getKey)
                .findFirst()
                .orElse("");
        Function<String, Value> theme = key -> vitePress
                .map(config -> config.theme(folder, key))
                .or(() -> dumiMenus.apply(locale).map(menus -> menus.theme(key)))
                .orElseGet(Value.Absent::new);
        Function<String, Optional<String>> option =
                key -> vitePress.flatMap(config -> config.option(folder, key).text());
        Function<String, MenuReader> reader =
                key -> new MenuReader(pageAt, locale, !settings.has(key) && vitePress.isPresent(), values);
        Function<String, Value> menu = key -> settings.has(key) ? own.get(key) : theme.apply(key);
        boolean declared = !folder.isEmpty() || locale.equals(site.defaultLocale());
        return new Menus(
                declared
                        ? option.apply("label")
                                .or(() -> theme.apply("label").text())
                                .orElse("")
                        : "",
                settings.has("title")
                        ? ""
                        : theme.apply("siteTitle")
                                .text()
                                .map(html -> Jsoup.parseBodyFragment(html).text())
                                .or(() -> option.apply("title"))
                                .orElse(""),
                option.apply("description").orElse(""),
                data.map(found -> oneSidebar(reader.apply("sidebar").items(found.in(locale))))
                        .orElseGet(() -> sidebars(menu.apply("sidebar"), locale, reader.apply("sidebar"))),
                reader.apply("nav").items(menu.apply("nav")),
                social(theme),
                editLink(theme));
    }

    private static List<Menus.Sidebar> oneSidebar(List<MenuItem> items) {
        return items.isEmpty() ? List.of() : List.of(new Menus.Sidebar("", items));
    }

    /** A key may start with a locale's folder. A locale that has keys of its own gets no others. */
    private List<Menus.Sidebar> sidebars(Value sidebar, String locale, MenuReader reader) {
        if (!(sidebar instanceof Value.Fields)) {
            return oneSidebar(reader.items(sidebar));
        }
        List<Menus.Sidebar> translated = new ArrayList<>();
        List<Menus.Sidebar> usual = new ArrayList<>();
        values.fields(sidebar).forEach((key, list) -> {
            String prefix = key.replaceFirst("^/", "");
            String first = prefix.replaceFirst("/.*", "");
            Optional<String> of = localeOf(first);
            if (of.isEmpty()) {
                usual.add(new Menus.Sidebar(prefix, reader.items(list)));
            } else if (of.get().equals(locale)) {
                translated.add(
                        new Menus.Sidebar(prefix.substring(first.length()).replaceFirst("^/", ""), reader.items(list)));
            }
        });
        return translated.isEmpty() ? usual : translated;
    }

    private Optional<String> localeOf(String folder) {
        return Optional.ofNullable(declaredFolders.get(folder))
                .or(() -> PageName.ofLocaleFolder(folder))
                .or(() -> PageName.ofLanguageFolder(folder)
                        .map(language ->
                                site.defaultLocale().startsWith(language + "-") ? site.defaultLocale() : language))
                .filter(locales::contains);
    }

    private List<MenuItem> social(Function<String, Value> theme) {
        List<MenuItem> links = new ArrayList<>();
        settings.text("repository")
                .or(() -> theme.apply("repo").text().map(SiteMenus::repositoryUrl))
                .ifPresent(url -> links.add(MenuItem.link(serviceAt(url), url)));
        for (Value item : theme.apply("socialLinks").items()) {
            Value link = values.known(item, "A social link");
            if (values.field(link, "link", "A social link") instanceof Value.Text url && isOnTheWeb(url)) {
                String label = link.get("ariaLabel")
                        .text()
                        .or(() -> link.get("icon").text().map(icon -> SERVICES.getOrDefault(icon, Names.pascal(icon))))
                        .orElseGet(() -> serviceAt(url.value()));
                if (links.stream().noneMatch(known -> known.url().equals(url.value()))) {
                    links.add(MenuItem.link(label, url.value()));
                }
            }
        }
        return links;
    }

    private Menus.@Nullable EditLink editLink(Function<String, Value> theme) {
        if (settings.has("editLink")) {
            return new Menus.EditLink(settings.text("editLink").orElseThrow(), "", "");
        }
        Value link = theme.apply("editLink");
        if (values.field(link, "pattern", "The edit link") instanceof Value.Text pattern && isOnTheWeb(pattern)) {
            return new Menus.EditLink(
                    pattern.value(),
                    site.docs().source(),
                    values.text(link, "text", "The edit link's text").orElse(""));
        }
        return null;
    }

    private boolean isOnTheWeb(Value.Text url) {
        if (!MenuReader.isElsewhere(url.value())) {
            values.warn(
                    url,
                    "unsafe-link",
                    "The link to " + KnownValues.shown(url) + " is left out",
                    "Give an http or https URL.");
        }
        return MenuReader.isElsewhere(url.value());
    }

    /** Version 0 takes {@code owner/name} for a repository on GitHub. */
    private static String repositoryUrl(String repo) {
        return MenuReader.isElsewhere(repo) ? repo : "https://github.com/" + repo;
    }

    private static String serviceAt(String url) {
        String host = url.replaceFirst("(?s)^(?:\\w+:)?/*(?:www\\.)?([^/?#]*).*", "$1");
        return SERVICES.getOrDefault(host.replaceFirst("\\.com$", ""), host);
    }
}
