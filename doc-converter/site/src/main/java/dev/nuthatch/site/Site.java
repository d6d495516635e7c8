package dev.nuthatch.site;

import dev.nuthatch.common.blob.BlobStore;
import dev.nuthatch.common.blob.Tree;
import dev.nuthatch.common.component.BundleFiles;
import dev.nuthatch.common.docs.SiteIndex;
import dev.nuthatch.common.json.Json;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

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
    private static final Pattern PAGE = Pattern.compile("(" + DEMO_PAGES + "/)?([^/]+)/(.+)");
    private static final Pattern FORM = Pattern.compile("(?s)(" + DEMO_PAGES + "/(?=.*/))?(.*?)(?:\\.html|(\\.md))?");

    private final SiteContent content;
    private final SiteIndex index;
    private final Drawings drawings;
    private final PageNames names;
    private final Map<String, SiteFile> searchIndexes = new ConcurrentHashMap<>();

    /**
     * {@code bundle} is bundle-builder's output, for its demos and records. With an empty tree, demos show only their
     * source and no page is generated.
     */
    public Site(BlobStore blobs, Tree docs, Tree bundle) {
        this.content = new SiteContent(blobs, docs, bundle);
        this.index = content.index();
        this.drawings = new Drawings(blobs, docs);
        this.names = new PageNames(index);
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

    /** The labels that the assets' scripts give to code blocks and diagrams, as JSON for a page's {@code data-words}. */
    public static String scriptWords(String locale) {
        return Json.text(Stream.of("copy", "copied", "expand", "diagram", "diagramSource", "notDrawn")
                .collect(Collectors.toMap(key -> key, key -> Resources.word(locale, key))));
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
            case "index.html" ->
                Optional.of(html(
                        new PageViews(content, placement).forward("./", index.defaultLocale() + "/" + SiteIndex.HOME)));
            default ->
                content.pushedFile(path)
                        .map(body -> SiteFile.sandboxed(path, body))
                        .or(() -> page(path, placement))
                        .or(() -> moved(path, placement));
        };
    }

    /**
     * The path of the page meant by one with no page name, a slash too many, a locale that this version lacks, a folder's
     * name, or a name that the page once had.
     */
    public Optional<String> correctedPath(String path) {
        Matcher parts = FORM.matcher(path.replaceFirst("/+$", ""));
        if (!parts.matches()) {
            return Optional.empty();
        }
        boolean isDemo = parts.group(1) != null;
        boolean isMarkdown = parts.group(3) != null;
        return names.meant(parts.group(2))
                .filter(meant -> !(isDemo || isMarkdown)
                        || index.page(meant.split("/", 2)[1])
                                .filter(entry -> !isDemo
                                        || (!isMarkdown
                                                && entry.demos().stream().anyMatch(content::hasDemo)))
                                .isPresent())
                .map(meant -> (isDemo ? DEMO_PAGES + "/" : "") + meant + (isMarkdown ? ".md" : ""));
    }

    /** The page for a path that has none. {@code root} is the URL of the site's top folder, ending in a slash. */
    public SiteFile notFound(String path, String root, Placement placement) {
        String first = path.split("/", 2)[0];
        String locale = index.locales().contains(first) ? first : index.defaultLocale();
        return html(new PageViews(content, placement)
                .notFound(root, locale, path.replaceFirst("^[^/]*/", "").replaceFirst("(/+|\\.html)$", "")));
    }

    /** Every path that has a file. */
    public List<String> paths(Placement placement) {
        List<String> paths = new ArrayList<>(List.of("index.html", THEME, LLMS, FRAME));
        Resources.ASSETS.forEach(asset -> paths.add(ASSETS + asset));
        drawings.unusedAssets().forEach(asset -> paths.remove(ASSETS + asset));
        content.unusedCompilers().forEach(asset -> paths.remove(ASSETS + asset));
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
        for (String page : placement.pageSuffix().isEmpty() ? List.<String>of() : names.moved()) {
            paths.add(page + placement.pageSuffix());
            correctedPath(page + ".md").ifPresent(unused -> paths.add(page + ".md"));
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

    /** A file server cannot redirect, so a page that has moved is a file that sends its reader on. */
    private Optional<SiteFile> moved(String path, Placement placement) {
        if (placement.pageSuffix().isEmpty() || !path.matches("[^/]+/[^/]+\\.(html|md)")) {
            return Optional.empty();
        }
        return correctedPath(path)
                .flatMap(meant -> path.endsWith(".md")
                        ? page(meant, placement)
                        : Optional.of(html(new PageViews(content, placement).forward("../", meant))));
    }

    private static SiteFile html(String page) {
        return SiteFile.own("page.html", page);
    }
}
