package dev.nuthatch.common.layout;

import com.fasterxml.jackson.databind.JsonNode;
import dev.nuthatch.common.diagnostic.Diagnostic;
import dev.nuthatch.common.library.Manifest;
import dev.nuthatch.common.library.PageSource;
import dev.nuthatch.common.library.SiteRules;
import dev.nuthatch.common.source.SourceTree;
import dev.nuthatch.common.text.TreePaths;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The pages of a Vant CLI library, named and ordered by the {@code nav} of each locale in its configuration. */
final class VantSite {
    private final SourceTree source;
    private final Settings settings;
    private final SiteRules rules;
    private final Map<String, Map<String, String>> labels = new LinkedHashMap<>();
    private final Map<String, Map<String, String>> categories = new HashMap<>();

    VantSite(SourceTree source, Settings settings, JsonNode site, Manifest manifest) {
        this.source = source;
        this.settings = settings;
        String stated = site.path("defaultLang").asText();
        String locale = stated.matches(Translations.LOCALE) ? stated : site.has("locales") ? "en-US" : "zh-CN";
        JsonNode usual = site.has("locales") ? site.path("locales").path(locale) : site;
        this.rules = settings.site(usual.path("title").asText(manifest.name()), locale);
        readNav(locale, usual);
        site.path("locales").properties().forEach(other -> readNav(other.getKey(), other.getValue()));
    }

    SiteRules rules() {
        return rules;
    }

    List<PageSource> pages(String src, String docs, List<Diagnostic> warnings) {
        Translations translations = new Translations(source, rules.defaultLocale());
        List<PageSource> found = new ArrayList<>(translations.guides(settings.guidesFolder(docs), warnings));
        for (String directory : source.foldersIn(src)) {
            Map<String, String> files = translations.of(directory, "README");
            if (!files.isEmpty()) {
                found.add(PageSource.plain(
                        TreePaths.fileName(directory),
                        PageSource.Kind.COMPONENT,
                        files,
                        WholeDemos.in(source, directory)));
            }
        }
        List<String> order = List.copyOf(labels.keySet());
        return found.stream()
                .sorted(Comparator.comparingInt(
                        page -> order.contains(page.name()) ? order.indexOf(page.name()) : order.size()))
                .map(page -> new PageSource(
                        page.name(),
                        page.kind(),
                        page.files(),
                        labels.getOrDefault(page.name(), Map.of()),
                        categories.getOrDefault(page.name(), Map.of()),
                        order.isEmpty() || order.contains(page.name()),
                        page.demos()))
                .toList();
    }

    private void readNav(String locale, JsonNode site) {
        for (JsonNode group : site.path("nav")) {
            for (JsonNode item : group.path("items")) {
                String page = item.path("path").asText();
                labels.computeIfAbsent(page, name -> new TreeMap<>())
                        .put(locale, item.path("title").asText(page));
                categories
                        .computeIfAbsent(page, name -> new TreeMap<>())
                        .put(locale, group.path("title").asText());
            }
        }
    }
}
