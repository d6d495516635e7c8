package dev.nuthatch.site;

import dev.nuthatch.common.docs.SiteIndex;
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

    private final SiteContent content;
    private final SiteIndex index;
    private final Placement placement;

    DemoFrames(SiteContent content, Placement placement) {
        this.content = content;
        this.index = content.index();
        this.placement = placement;
    }

    /** Puts a frame into each demo's figure. Text in stored HTML is escaped, so the pattern matches only real tags. */
    String inline(String html, String root, SiteIndex.Entry entry, String locale) {
        String title = index.translation(entry, locale).title() + ": " + Resources.word(locale, "demo") + " ";
        AtomicInteger count = new AtomicInteger();
        return DEMO.matcher(html).replaceAll(figure -> {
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
                + (index.phone() ? "&touch" : "");
    }
}
