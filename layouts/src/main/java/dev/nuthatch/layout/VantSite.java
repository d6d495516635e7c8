package dev.nuthatch.layout;

import dev.nuthatch.common.diagnostic.Diagnostic;
import dev.nuthatch.common.library.DocsFolders;
import dev.nuthatch.common.library.Manifest;
import dev.nuthatch.common.library.PageSource;
import dev.nuthatch.common.library.SiteRules;
import dev.nuthatch.common.script.Value;
import dev.nuthatch.common.source.SourceTree;
import dev.nuthatch.common.text.TreePaths;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** The pages of a Vant CLI library, named and ordered by the {@code nav} of each locale in its configuration. */
final class VantSite {
    private final SourceTree source;
    private final Settings settings;
    private final SiteRules rules;
    private final Map<String, Map<String, String>> labels = new LinkedHashMap<>();
    private final Map<String, Map<String, String>> categories = new HashMap<>();
    private final List<Diagnostic> warnings;
    /** False if a part of a nav cannot be read, so that a page which it does not name may still belong in it. */
    private boolean navComplete = true;

    VantSite(SourceTree source, Settings settings, Value config, Manifest manifest, List<Diagnostic> warnings) {
        Value site = config.get("site");
        this.source = source;
        this.settings = settings;
        this.warnings = warnings;
        Value locales = site.get("locales");
        boolean translated = !(locales instanceof Value.Absent);
        Value language = site.get("defaultLang");
        String locale = (settings.has("defaultLocale") ? language.text() : text(language, "site.defaultLang"))
                .flatMap(PageName::anySpelling)
                .orElse(translated ? "en-US" : "zh-CN");
        Map<String, Value> byLocale = new LinkedHashMap<>();
        byLocale.put(locale, translated ? new Value.Absent() : site);
        if (locales instanceof Value.Fields fields) {
            fields.values()
                    .forEach(
                            (tag, one) -> byLocale.put(PageName.anySpelling(tag).orElse(tag), one));
            Optional.ofNullable(fields.others()).ifPresent(this::unreadableNav);
        } else if (locales instanceof Value.Unknown unknown) {
            unreadableNav(unknown);
        }
        Value title = byLocale.getOrDefault(locale, new Value.Absent()).get("title");
        // The path is often chosen by the environment. GitHub Pages would put the site under the library's name.
        String base = config.get("build", "site", "publicPath").text().orElse(manifest.shortName());
        DocsFolders docs = new DocsFolders(
                settings.guidesFolder(TreePaths.join(manifest.folder(), "docs")), null, base.replaceAll("^/+|/+$", ""));
        this.rules = settings.site(
                settings.text("title").or(() -> text(title, "The site's title")).orElse(manifest.name()),
                locale,
                docs,
                true);
        byLocale.forEach(this::readNav);
    }

    SiteRules rules() {
        return rules;
    }

    List<PageSource> pages(String src, String docs) {
        Translations translations = new Translations(source, rules.defaultLocale(), warnings);
        // Vant CLI's sites keep their guides in docs/markdown, and have no such folder in their URLs.
        List<PageSource> found = new ArrayList<>(translations.guides(Guides.Rules.plain(settings.guidesFolder(docs))
                .withRewrites(path -> path.replaceFirst("^markdown/", ""))));
        for (String directory : source.foldersIn(src)) {
            Map<String, String> files = translations.of(directory, "README");
            if (!files.isEmpty()) {
                found.add(PageSource.plain(
                        TreePaths.fileName(directory),
                        PageSource.Kind.COMPONENT,
                        files,
                        new NamedFiles(source, warnings).wholeDemos(directory)));
            }
        }
        translations.reportUnused(found, settings.guidesFolder(docs), src, "README");
        List<String> order = List.copyOf(labels.keySet());
        return found.stream()
                .sorted(Comparator.comparingInt(page -> {
                    int place = order.indexOf(Guides.listedAs(page, order));
                    return place < 0 ? order.size() : place;
                }))
                .map(page -> {
                    String name = Guides.listedAs(page, order);
                    return new PageSource(
                            page.name(),
                            page.kind(),
                            page.files(),
                            labels.getOrDefault(name, Map.of()),
                            categories.getOrDefault(name, Map.of()),
                            order.contains(name) || (page.listed() && (order.isEmpty() || !navComplete)),
                            page.demos(),
                            page.formerNames(),
                            page.optional());
                })
                .toList();
    }

    private void readNav(String locale, Value site) {
        for (Value group : site.get("nav").items()) {
            for (Value item : group.get("items").items()) {
                if (item.get("path") instanceof Value.Unknown unknown) {
                    unreadableNav(unknown);
                    continue;
                }
                String page = item.get("path").text().orElse("");
                Map<String, String> label = labels.computeIfAbsent(page, name -> new TreeMap<>());
                label.put(locale, text(item.get("title"), "A page's title").orElse(page));
                categories
                        .computeIfAbsent(page, name -> new TreeMap<>())
                        .put(locale, text(group.get("title"), "A group's title").orElse(""));
            }
        }
    }

    private void unreadableNav(Value.Unknown unknown) {
        navComplete = false;
        warnings.add(unknown.warning("A part of the nav")
                .withHint("Pages that the rest does not name are listed last. To place them, write the nav as plain"
                        + " values, or give them a category and an order in front matter."));
    }

    private Optional<String> text(Value value, String setting) {
        if (value instanceof Value.Unknown unknown) {
            warnings.add(unknown.warning(setting).withHint("The default is used. Write it as plain text."));
        }
        return value.text();
    }
}
