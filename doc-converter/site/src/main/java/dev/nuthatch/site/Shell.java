package dev.nuthatch.site;

import static java.util.Objects.requireNonNullElse;

import dev.nuthatch.common.docs.DocsFiles;
import dev.nuthatch.common.docs.SiteIndex;
import dev.nuthatch.common.json.Json;
import dev.nuthatch.common.library.Menus;
import dev.nuthatch.common.text.Names;
import dev.nuthatch.common.text.TreePaths;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** All that surrounds an article: header, switches and navigation, for one page in one locale. */
final class Shell {
    record Link(String label, String href, boolean current, String note) {}

    record Group(String title, List<MenuViews.Item> links) {}

    /** How many characters of links the header has room for, in a window of middling and of large width. */
    private static final int FIT_MIDDLING = 60;

    private static final int FIT_LARGE = 105;

    private final SiteIndex index;
    private final Placement placement;
    private final String root;
    private final String locale;
    private final String page;
    private final MenuViews views;
    private final List<MenuViews.Item> sidebar;

    /** {@code root} is the URL of the site's top folder from the page, ending in a slash. */
    Shell(SiteIndex index, Placement placement, String root, String locale, String page) {
        this.index = index;
        this.placement = placement;
        this.root = root;
        this.locale = locale;
        this.page = page;
        this.views = new MenuViews(index, locale, page, name -> href(locale, name));
        this.sidebar = views.of(new Sidebar(index, locale).groupsOn(page));
    }

    /** The model that every template starts from. */
    Map<String, Object> model(String title, String description) {
        Map<String, Object> model = new HashMap<>();
        Menus menus = index.menus(locale);
        String siteTitle = menus.title().isEmpty() ? index.title() : menus.title();
        model.put("words", Resources.words(locale));
        model.put("wordsJson", Json.text(Resources.words(locale)));
        model.put("policy", SiteFile.PAGE_POLICY);
        model.put("sandbox", SiteFile.SANDBOX);
        model.put("assetVersion", Resources.ASSET_VERSION);
        model.put("root", root);
        model.put("locale", locale);
        model.put("suffix", placement.pageSuffix());
        model.put("title", title.isEmpty() || title.equals(siteTitle) ? siteTitle : title + " · " + siteTitle);
        model.put("description", description);
        model.put("siteTitle", siteTitle);
        model.put("logo", fileUrl(index.logo()));
        model.put("darkLogo", fileUrl(index.config().darkLogo()));
        model.put("styles", index.config().styles().stream().map(this::fileUrl).toList());
        Link home = link(Resources.word(locale, "overview"), SiteIndex.HOME, "");
        model.put("home", home);
        model.put(
                "listsHome",
                sidebar.stream()
                        .flatMap(MenuViews.Item::links)
                        .anyMatch(link -> link.href().equals(home.href())));
        model.put("sidebar", sidebar);
        List<MenuViews.Item> top = views.of(
                Stream.concat(menus.top().stream(), menus.social().stream()).toList());
        int width = top.stream().mapToInt(item -> item.label().length() + 3).sum() + siteTitle.length();
        model.put("top", top);
        model.put("hasTop", !top.isEmpty());
        model.put("topFits", width <= FIT_MIDDLING ? "middling" : width <= FIT_LARGE ? "large" : "never");
        model.put("version", placement.version());
        model.put("hasVersions", !placement.versions().isEmpty());
        model.put(
                "versions",
                placement.versions().stream()
                        .map(version -> new Link(version, inVersion(version), version.equals(placement.version()), ""))
                        .toList());
        model.put("language", languageName(locale));
        model.put("hasLanguages", index.locales().size() > 1);
        model.put(
                "languages",
                index.locales().stream()
                        .map(other -> new Link(
                                languageName(other),
                                href(other, index.page(page).isPresent() ? page : SiteIndex.HOME),
                                other.equals(locale),
                                other))
                        .toList());
        model.put(
                "notice",
                switch (placement.standing()) {
                    case CURRENT -> "";
                    case OLD -> Resources.word(locale, "oldVersion").formatted(placement.version());
                    case PREVIEW -> Resources.word(locale, "preview").formatted(placement.version());
                });
        model.put(
                "latest",
                placement.versions().stream().anyMatch(version -> !version.startsWith("preview-"))
                        ? inVersion("latest")
                        : "");
        Placement.Registry registry = placement.registry();
        model.put("history", "");
        model.put("releases", registry == null ? "" : root + registry.libraryUrl());
        model.put("deprecation", registry == null ? "" : requireNonNullElse(registry.deprecation(), ""));
        model.put(
                "failedBuild",
                registry == null || registry.failedBuild() == null
                        ? ""
                        : root + registry.libraryUrl() + "/builds/" + registry.failedBuild());
        return model;
    }

    /** The pages of the sidebar, each once. */
    List<MenuViews.Item> inReadingOrder() {
        Map<String, MenuViews.Item> byPage = new LinkedHashMap<>();
        sidebar.stream()
                .flatMap(MenuViews.Item::links)
                .filter(link -> !link.external())
                .forEach(link -> byPage.merge(
                        link.href().replaceFirst("#.*", ""), link, (first, later) -> later.current() ? later : first));
        return List.copyOf(byPage.values());
    }

    /** The sidebar's groups for the overview, each with the links at any depth in it. */
    List<Group> cards() {
        return sidebar.stream()
                .map(group -> new Group(
                        group.label(),
                        group.links().filter(link -> !link.current()).toList()))
                .filter(group -> !group.links().isEmpty())
                .toList();
    }

    private String fileUrl(@Nullable String path) {
        return path == null ? "" : root + DocsFiles.FILES + "/" + TreePaths.toUrl(path);
    }

    Link link(String label, String name, String note) {
        return new Link(label, href(locale, name), name.equals(page), note);
    }

    private String href(String inLocale, String name) {
        return root + inLocale + "/" + TreePaths.toUrl(name) + placement.pageSuffix();
    }

    private String inVersion(String version) {
        return root + "../" + TreePaths.toUrl(version) + "/" + locale + "/" + TreePaths.toUrl(page)
                + (placement.registry() == null ? "" : "?" + Placement.SWITCH);
    }

    private String languageName(String tag) {
        String configured = index.config().menus().getOrDefault(tag, Menus.NONE).language();
        if (!configured.isEmpty()) {
            return configured;
        }
        Locale language = Locale.forLanguageTag(tag);
        if (language.getLanguage().equals("zh")) {
            return tag.matches(".*-(TW|HK|MO|Hant).*") ? "繁體中文" : "简体中文";
        }
        return Names.pascal(language.getDisplayLanguage(language));
    }
}
