package dev.nuthatch.site;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.nuthatch.common.cache.Recent;
import dev.nuthatch.common.component.BundleFiles;
import dev.nuthatch.common.docs.SiteIndex;
import dev.nuthatch.common.json.Json;
import dev.nuthatch.common.text.TreePaths;
import java.net.URLEncoder;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * The sandboxed frames that show a site's demos. Each {@code root} is the relative URL from the page to the site's top
 * folder, ending in a slash.
 */
final class DemoFrames {
    private static final Pattern DEMO = Pattern.compile("<figure data-demo=\"([0-9a-f]{16})\">");
    /** Starts a demo's source that is folded. */
    private static final String SOURCE = "<details data-source=\"\"><summary>";

    private static final String SHEET = BundleFiles.DEMOS + "/runtime.css";
    /** By the hash of the stylesheet. */
    private static final Recent<DemoSheet> SHEETS = new Recent<>(64);

    private final SiteContent content;
    private final SiteIndex index;
    private final Placement placement;

    DemoFrames(SiteContent content, Placement placement) {
        this.content = content;
        this.index = content.index();
        this.placement = placement;
    }

    /** The document that every frame loads. */
    SiteFile document() {
        DemoSheet sheet = SHEETS.get(
                content.pushedHash(SHEET).orElse(""),
                () -> DemoSheet.of(new String(content.pushedFile(SHEET).orElse(new byte[0]), UTF_8)));
        Map<String, Object> model = Map.of(
                "assetVersion", Resources.ASSET_VERSION,
                "darkTheme", Json.text(sheet.darkTheme()),
                "demoBlocks", sheet.demoBlocks());
        return SiteFile.sandboxed(Site.FRAME, Resources.render("frame", model).getBytes(UTF_8));
    }

    /** Puts a frame into each demo's figure. Text in stored HTML is escaped, so the pattern matches only real tags. */
    String inline(String html, String root, SiteIndex.Entry entry, String locale) {
        String title = index.translation(entry, locale).title() + ": " + Resources.word(locale, "demo") + " ";
        AtomicInteger count = new AtomicInteger();
        String translated = html.replace(SOURCE + "Source", SOURCE + Resources.word(locale, "source"));
        return DEMO.matcher(Drawings.withFrame(translated, root, placement)).replaceAll(figure -> {
            if (!content.hasDemo(figure.group(1))) {
                return Matcher.quoteReplacement(figure.group());
            }
            String src = url(root, List.of(figure.group(1)), entry, locale);
            return Matcher.quoteReplacement(figure.group()
                    + Resources.render(
                            "inline-demo",
                            Map.of("sandbox", SiteFile.SANDBOX, "src", src, "title", title + count.incrementAndGet())));
        });
    }

    /** The URL of a frame that a component's whole demo fills. */
    String wholeUrl(String root, SiteIndex.Entry entry, String locale) {
        return url(root, entry.demos(), entry, locale) + "&whole";
    }

    /** The URL of a frame that shows these demos on the page of {@code entry}. */
    String url(String root, List<String> demos, SiteIndex.Entry entry, String locale) {
        Placement.Registry registry = placement.registry();
        return root + (registry == null ? "" : registry.demoFolder()) + Site.FRAME + "?demo="
                + demos.stream().filter(content::hasDemo).collect(Collectors.joining(",")) + "&locale=" + locale
                + "&page=" + URLEncoder.encode(shortName(entry), UTF_8) + (index.phone() ? "&touch" : "");
    }

    /** The name by which a library's own site knows a page: the last part of its path, or its folder's for an index. */
    private static String shortName(SiteIndex.Entry entry) {
        return TreePaths.fileName(entry.name().replaceFirst("/" + SiteIndex.HOME + "$", ""));
    }
}
