package dev.nuthatch.layout;

import dev.nuthatch.common.diagnostic.Diagnostic;
import dev.nuthatch.common.library.MenuItem;
import dev.nuthatch.common.library.PageRoutes;
import dev.nuthatch.common.library.PageSource;
import dev.nuthatch.common.library.SiteRules;
import dev.nuthatch.common.script.Value;
import dev.nuthatch.common.source.SourceTree;
import dev.nuthatch.common.text.TreePaths;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The navigation that a library's own site keeps as data, in a file such as {@code nav.config.json} or {@code
 * menu-options.js}. A file is taken only if it lists most of the pages.
 *
 * @param value a list, or an object with a list for each locale
 */
record NavigationData(String file, Value value) {
    private static final Pattern NAME = Pattern.compile(
            "(?i)(?:.*/)?(?:\\w+[.-])?(?:nav(?:igation)?|menu|sidebar)s?(?:[._-]?(?:config|options|data|items|list))?\\.(?:json|[cm]?[jt]s)");
    private static final int MOST_CANDIDATES = 8;

    /** Looks in the folder of the site's sources, which is the one that holds the docs folder or is it. */
    static Optional<NavigationData> find(
            SourceTree source,
            SiteRules site,
            List<PageSource> pages,
            Supplier<PageRoutes> routes,
            List<Diagnostic> warnings) {
        String docs = site.docs().source();
        String owner = TreePaths.parent(AuthoredPackage.manifestAbove(source, docs + "/index.md"));
        String top = docs.equals(owner)
                ? docs
                : TreePaths.join(
                        owner,
                        docs.substring(TreePaths.join(owner, "").length()).replaceFirst("/.*", ""));
        List<String> candidates = Guides.visibleUnder(source, top.matches("(.*/)?src") ? docs : top)
                .filter(path -> !path.endsWith(".md") && NAME.matcher(path).matches())
                .limit(MOST_CANDIDATES)
                .toList();
        for (String file : candidates) {
            List<Diagnostic> own = new ArrayList<>();
            Value exported = SiteFiles.value(source, file, own);
            NavigationData data = new NavigationData(
                    file, isData(exported) || file.endsWith(".json") ? exported : SiteFiles.lists(source, file, own));
            long listed = new MenuReader(
                            routes.get()::atUrl, site.defaultLocale(), false, new KnownValues(new ArrayList<>()))
                    .items(data.in(site.defaultLocale())).stream()
                            .flatMap(MenuItem::flattened)
                            .flatMap(item -> Stream.ofNullable(item.page()))
                            .distinct()
                            .count();
            if (2 * listed > pages.size()) {
                warnings.addAll(own);
                return Optional.of(data);
            }
            if (exported instanceof Value.Absent) {
                warnings.addAll(own);
            }
        }
        return Optional.empty();
    }

    private static boolean isData(Value value) {
        return value instanceof Value.Items
                || (value instanceof Value.Fields fields
                        && fields.values().values().stream().anyMatch(Value.Items.class::isInstance));
    }

    /** The list for a locale; absent if the file has lists only for others. */
    Value in(String locale) {
        return value instanceof Value.Fields fields
                ? MenuReader.forLocale(fields.values(), locale).orElse(value)
                : value;
    }
}
