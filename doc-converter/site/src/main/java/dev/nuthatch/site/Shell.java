package dev.nuthatch.site;

import static java.util.Objects.requireNonNullElse;

import dev.nuthatch.common.docs.DocsFiles;
import dev.nuthatch.common.docs.SiteIndex;
import dev.nuthatch.common.json.Json;
import dev.nuthatch.common.library.PageSource;
import dev.nuthatch.common.text.Names;
import dev.nuthatch.common.text.TreePaths;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** All that surrounds an article: header, switches and navigation, for one page in one locale. */
final class Shell {
    record Link(String label, String href, boolean current, String note) {}

    record Group(String title, List<Link> links) {}

    private final SiteIndex index;
    private final Placement placement;
    private final String root;
    private final String locale;
    private final String page;

    /** {@code root} is the URL of the site's top folder from the page, ending in a slash. */
    Shell(SiteIndex index, Placement placement, String root, String locale, String page) {
        this.index = index;
        this.placement = placement;
        this.root = root;
        this.locale = locale;
        this.page = page;
    }

    /** The model that every template starts from. */
    Map<String, Object> model(String title, String description) {
        Map<String, Object> model = new HashMap<>();
        model.put("words", Resources.words(locale));
        model.put("wordsJson", Json.text(Resources.words(locale)));
        model.put("policy", SiteFile.PAGE_POLICY);
        model.put("sandbox", SiteFile.SANDBOX);
        model.put("assetVersion", Resources.ASSET_VERSION);
        model.put("root", root);
        model.put("locale", locale);
        model.put("suffix", placement.pageSuffix());
        model.put(
                "title",
                title.isEmpty() || title.equals(index.title()) ? index.title() : title + " · " + index.title());
        model.put("description", description);
        model.put("siteTitle", index.title());
        model.put("logo", index.logo() == null ? "" : root + DocsFiles.FILES + "/" + TreePaths.toUrl(index.logo()));
        model.put("home", link(Resources.word(locale, "overview"), SiteIndex.HOME, ""));
        model.put("groups", groups());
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
                        .map(other -> new Link(languageName(other), href(other, page), other.equals(locale), other))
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
        return model;
    }

    List<Group> groups() {
        Map<String, List<Link>> groups = new LinkedHashMap<>();
        for (SiteIndex.Entry entry : index.pages()) {
            if (entry.listed() && !entry.name().equals(SiteIndex.HOME)) {
                SiteIndex.Translation words = index.translation(entry, locale);
                String usual = Resources.word(locale, entry.kind() == PageSource.Kind.GUIDE ? "guides" : "components");
                groups.computeIfAbsent(requireNonNullElse(words.category(), usual), title -> new ArrayList<>())
                        .add(link(words.label(), entry.name(), words.description()));
            }
        }
        return groups.entrySet().stream()
                .map(group -> new Group(group.getKey(), group.getValue()))
                .toList();
    }

    Link link(String label, String name, String note) {
        return new Link(label, href(locale, name), name.equals(page), note);
    }

    private String href(String inLocale, String name) {
        return root + inLocale + "/" + TreePaths.toUrl(name) + placement.pageSuffix();
    }

    private String inVersion(String version) {
        return root + "../" + TreePaths.toUrl(version) + "/" + locale + "/" + TreePaths.toUrl(page);
    }

    private static String languageName(String tag) {
        Locale language = Locale.forLanguageTag(tag);
        if (language.getLanguage().equals("zh")) {
            return tag.matches(".*-(TW|HK|MO|Hant).*") ? "繁體中文" : "简体中文";
        }
        return Names.pascal(language.getDisplayLanguage(language));
    }
}
