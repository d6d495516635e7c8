package dev.nuthatch.site;

import dev.nuthatch.common.blob.BlobStore;
import dev.nuthatch.common.blob.Tree;
import dev.nuthatch.common.component.BundleFiles;
import dev.nuthatch.common.docs.SiteIndex;
import dev.nuthatch.common.text.TreePaths;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The site of one version, as a function from a path to a file. Every URL in it is relative, so it works under any base
 * path. Safe to share between threads.
 */
public final class Site {
    static final String FRAME = BundleFiles.DEMOS + "/frame.html";
    static final String DEMO_PAGES = "try";

    private static final String ASSETS = "assets/";
    private static final String THEME = ASSETS + "theme.css";
    private static final String LLMS = "llms.txt";
    private static final Pattern SEARCH = Pattern.compile("search/(.+)\\.json");
    private static final Pattern PAGE = Pattern.compile("(" + DEMO_PAGES + "/)?([^/]+)/([^/]+)");

    private final SiteContent content;
    private final SiteIndex index;
    private final Drawings drawings;
    private final Map<String, SiteFile> searchIndexes = new ConcurrentHashMap<>();

    /**
     * {@code bundle} is bundle-builder's output, for its demos and records. With an empty tree, demos show only their
     * source and no page is generated.
     */
    public Site(BlobStore blobs, Tree docs, Tree bundle) {
        this.content = new SiteContent(blobs, docs, bundle);
        this.index = content.index();
        this.drawings = new Drawings(blobs, docs);
    }

    public SiteIndex index() {
        return index;
    }

    /** Whether a path is one of Nuthatch's own assets, whose URLs change when they do. */
    public static boolean isVersionedAsset(String path) {
        return path.startsWith(ASSETS) && Resources.ASSETS.contains(path.substring(ASSETS.length()));
    }

    /** Whether a path is one that a demo's frame loads. */
    public static boolean isForDemos(String path) {
        return path.startsWith(BundleFiles.DEMOS + "/") || isVersionedAsset(path);
    }

    /** The URL of one from the top folder. */
    public static String assetUrl(String name) {
        return ASSETS + name + "?" + Resources.ASSET_VERSION;
    }

    /** One of Nuthatch's own assets, in its usual colours, by its name in {@code assets}. */
    public static Optional<SiteFile> asset(String name) {
        if (THEME.equals(ASSETS + name)) {
            return Optional.of(SiteFile.own(name, BrandColors.css(null)));
        }
        return Optional.of(name).filter(Resources.ASSETS::contains).map(Resources::file);
    }

    /** The file at a decoded path below the site's top folder. */
    public Optional<SiteFile> file(String path, Placement placement) {
        Matcher search = SEARCH.matcher(path);
        if (isVersionedAsset(path)) {
            return asset(path.substring(ASSETS.length()));
        } else if (search.matches() && index.locales().contains(search.group(1))) {
            return Optional.of(searchIndexes.computeIfAbsent(
                    search.group(1), locale -> SiteFile.own(path, Digests.searchIndex(content, locale))));
        }
        return switch (path) {
            case THEME -> Optional.of(SiteFile.own(path, BrandColors.css(index.color())));
            case LLMS -> Optional.of(SiteFile.own(path, Digests.llmsText(index, placement)));
            case FRAME -> Optional.of(new DemoFrames(content, placement).document());
            case "index.html" -> Optional.of(html(new PageViews(content, placement).forward()));
            default ->
                content.pushedFile(path)
                        .map(body -> SiteFile.sandboxed(path, body))
                        .or(() -> page(path, placement));
        };
    }

    /** The path of the page meant by one with no page name, a slash too many, or a locale that this version lacks. */
    public Optional<String> correctedPath(String path) {
        String[] parts = path.replaceFirst("/+$", "").split("/", -1);
        boolean localeFirst = parts[0].isEmpty() || index.locales().contains(parts[0]) || parts.length == 2;
        String name = localeFirst ? (parts.length > 1 ? parts[1] : SiteIndex.HOME) : parts[0];
        if (parts.length > 2
                || !(name.equals(SiteIndex.HOME) || index.page(name).isPresent())) {
            return Optional.empty();
        }
        return Optional.of((index.locales().contains(parts[0]) ? parts[0] : index.defaultLocale()) + "/" + name);
    }

    /** The page for a path that has none. {@code root} is the URL of the site's top folder, ending in a slash. */
    public SiteFile notFound(String path, String root, Placement placement) {
        String first = path.split("/", 2)[0];
        String locale = index.locales().contains(first) ? first : index.defaultLocale();
        return html(new PageViews(content, placement).notFound(root, locale, TreePaths.fileName(path)));
    }

    /** Every path that has a file. */
    public List<String> paths(Placement placement) {
        List<String> paths = new ArrayList<>(List.of("index.html", THEME, LLMS, FRAME));
        Resources.ASSETS.forEach(asset -> paths.add(ASSETS + asset));
        drawings.unusedAssets().forEach(asset -> paths.remove(ASSETS + asset));
        paths.addAll(content.pushedPaths());
        PageViews views = new PageViews(content, placement);
        for (String locale : index.locales()) {
            paths.add("search/" + locale + ".json");
            paths.add(locale + "/" + SiteIndex.HOME + placement.pageSuffix());
            for (SiteIndex.Entry entry : index.pages()) {
                String page = locale + "/" + entry.name();
                paths.addAll(List.of(page + placement.pageSuffix(), page + ".md"));
                if (views.hasWholeDemo(entry)) {
                    paths.add(DEMO_PAGES + "/" + page + placement.pageSuffix());
                }
            }
        }
        return paths.stream().distinct().toList();
    }

    private Optional<SiteFile> page(String path, Placement placement) {
        Matcher parts = PAGE.matcher(path);
        if (!parts.matches() || !index.locales().contains(parts.group(2))) {
            return Optional.empty();
        }
        String locale = parts.group(2);
        String name = parts.group(3).replaceFirst("\\.html$", "");
        PageViews views = new PageViews(content, placement);
        if (parts.group(1) != null) {
            return index.page(name).filter(views::hasWholeDemo).map(entry -> html(views.demoPage(entry, locale)));
        }
        return index.page(name)
                .map(entry -> html(views.article(entry, locale)))
                .or(() -> name.equals(SiteIndex.HOME) ? Optional.of(html(views.overview(locale))) : Optional.empty())
                .or(() -> index.page(name.replaceFirst("\\.md$", ""))
                        .map(entry -> SiteFile.own(
                                path,
                                content.page(entry, locale, placement.registry())
                                        .markdown())));
    }

    private static SiteFile html(String page) {
        return SiteFile.own("page.html", page);
    }
}
