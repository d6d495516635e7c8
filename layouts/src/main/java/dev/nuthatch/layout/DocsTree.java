package dev.nuthatch.layout;

import dev.nuthatch.common.diagnostic.Diagnostic;
import dev.nuthatch.common.library.DocsFolders;
import dev.nuthatch.common.library.PageSource;
import dev.nuthatch.common.library.SiteRules;
import dev.nuthatch.common.source.SourceTree;
import dev.nuthatch.common.text.TreePaths;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Finds the folder of a library's guides, for the layouts that have no fixed one. */
final class DocsTree {
    static final String USUAL_LOCALE = "en-US";

    /** A docs folder inside the sources of a site, such as {@code examples/docs} or {@code packages/website/src/docs}. */
    private static final Pattern IN_A_SITE = Pattern.compile(
            "(?i)((?:(?:packages|apps)/[^/]*(?:docs?|site)[^/]*/)?(?:(?:examples?|demos?|(?:web)?site|www|src|pages)/){0,4}(?:docs?|documentation))/.*");

    private final SourceTree source;
    private final Settings settings;
    private final List<Diagnostic> warnings;
    /** The folder that is taken unless a configuration names another. */
    private final String usual;

    private final Optional<VitePressConfig> vitePress;
    private final Optional<DumiSite> dumi;

    private DocsTree(SourceTree source, Settings settings, String packageFolder, List<Diagnostic> warnings) {
        this.source = source;
        this.settings = settings;
        this.warnings = warnings;
        String own = TreePaths.join(packageFolder, "docs");
        this.usual = settings.guidesFolder(source.tree().under(own).isEmpty() ? "docs" : own);
        this.vitePress = VitePressConfig.find(source, packageFolder, settings.has("guides") ? usual : null, warnings);
        this.dumi = vitePress.isPresent() ? Optional.empty() : DumiSite.find(source, packageFolder, warnings);
    }

    static DocsTree find(SourceTree source, Settings settings, String packageFolder, List<Diagnostic> warnings) {
        return new DocsTree(source, settings, packageFolder, warnings);
    }

    SiteRules site(String packageName, boolean usuallyPhone) {
        return settings.site(
                packageName,
                vitePress
                        .flatMap(VitePressConfig::locale)
                        .or(() -> dumi.flatMap(site -> site.locales().stream().findFirst()))
                        .orElse(USUAL_LOCALE),
                folders(),
                usuallyPhone || dumi.filter(DumiDemos::areForPhones).isPresent());
    }

    List<PageSource> guides(Translations translations) {
        String folder = folders().source();
        if (vitePress.isEmpty()) {
            return translations.guides(new Guides.Rules(
                    folder,
                    usual,
                    Map.of(),
                    UnaryOperator.identity(),
                    path -> dumi.isPresent() && DumiSite.isNotFoundPage(path)));
        }
        VitePressConfig config = vitePress.get();
        VitePressPaths paths = new VitePressPaths(config, folder, warnings);
        List<PageSource> pages = new ArrayList<>(translations.guides(
                new Guides.Rules(folder, usual, config.localeFolders(), paths::rewritten, paths::isExcluded)));
        if (!isWithin(usual, config.root()) && !isWithin(folder, usual) && !isWithin(usual, folder)) {
            // The guides of docs/ are pages too, beside a VitePress site that is elsewhere.
            Set<String> taken = pages.stream().map(PageSource::name).collect(Collectors.toSet());
            for (PageSource page : translations.guides(usual)) {
                if (taken.contains(page.name())) {
                    page.files().values().forEach(file -> warnings.add(Translations.nameTaken(page.name(), file)));
                } else {
                    pages.add(page);
                }
            }
        }
        return pages;
    }

    /** The pages that the library's own site finds among the sources, other than those that are known. */
    List<PageSource> amongSources(SiteRules site, List<PageSource> known) {
        return dumi.map(found -> found.pages(site.defaultLocale(), site.docs().source(), known, warnings))
                .orElse(List.of());
    }

    private DocsFolders folders() {
        return vitePress
                .map(config -> new DocsFolders(config.sourceFolder(), config.root(), config.base()))
                .orElseGet(() -> DocsFolders.of(
                        settings.has("guides")
                                        || Guides.visibleUnder(source, usual).anyMatch(PageName::isMarkdown)
                                ? usual
                                : inASite().orElse(usual)));
    }

    static boolean isInASite(String folder) {
        return folder.contains("/") && IN_A_SITE.matcher(folder + "/").matches();
    }

    /** Of several, the one with the most pages. */
    private Optional<String> inASite() {
        return source.tree().files().keySet().stream()
                .filter(path -> path.endsWith(".md"))
                .map(IN_A_SITE::matcher)
                .filter(Matcher::matches)
                .collect(Collectors.groupingBy(parts -> parts.group(1), TreeMap::new, Collectors.counting()))
                .entrySet()
                .stream()
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey);
    }

    private static boolean isWithin(String path, String folder) {
        return (path + "/").startsWith(TreePaths.join(folder, ""));
    }
}
