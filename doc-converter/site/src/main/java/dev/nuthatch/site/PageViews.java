package dev.nuthatch.site;

import dev.nuthatch.common.docs.Page;
import dev.nuthatch.common.docs.SiteIndex;
import dev.nuthatch.common.text.Names;
import dev.nuthatch.common.text.TreePaths;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** The HTML pages of one site in one place. */
final class PageViews {
    private static final String UP = "../";
    private static final Pattern PAGE_LINK = Pattern.compile("data-page(?:=\"\")? href=\"([^\"#]*)");
    private static final int MOST_SUGGESTIONS = 5;

    private final SiteContent content;
    private final SiteIndex index;
    private final Placement placement;
    private final DemoFrames frames;

    PageViews(SiteContent content, Placement placement) {
        this.content = content;
        this.index = content.index();
        this.placement = placement;
        this.frames = new DemoFrames(content, placement);
    }

    String article(SiteIndex.Entry entry, String locale) {
        Page page = content.page(entry, locale, placement.registry());
        SiteIndex.Translation words = index.translation(entry, locale);
        Shell shell = new Shell(index, placement, UP, locale, entry.name());
        Map<String, Object> model = shell.model(words.title(), words.description());
        String written = index.localeOf(entry, locale);
        model.put("written", written);
        model.put("untranslated", !written.equals(locale));
        model.put("heading", page.sections().stream().anyMatch(section -> section.level() == 1) ? "" : words.title());
        String html = finished(page.html(), entry, locale);
        Placement.Registry registry = placement.registry();
        if (registry != null) {
            html = SinceMarks.added(html, content.propTables(page.file()), registry, locale);
            registry.components()
                    .apply(content.componentName(entry))
                    .filter(component -> component.addedIn() != null)
                    .ifPresent(component -> model.put(
                            "history",
                            UP + registry.libraryUrl() + "/components/" + TreePaths.toUrl(component.name())));
        }
        model.put("html", html);
        model.put("markdown", TreePaths.toUrl(entry.name()) + ".md");
        List<Shell.Link> bookmarks = page.sections().stream()
                .filter(section -> section.level() == 2 || section.level() == 3)
                .map(section -> new Shell.Link(
                        section.heading(), "#" + TreePaths.toUrl(section.id()), false, "level-" + section.level()))
                .toList();
        model.put("bookmarks", bookmarks);
        model.put("hasBookmarks", bookmarks.size() > 1);
        boolean demo = hasWholeDemo(entry);
        model.put(
                "demoPage",
                demo
                        ? UP + Site.DEMO_PAGES + "/" + locale + "/" + TreePaths.toUrl(entry.name())
                                + placement.pageSuffix()
                        : "");
        model.put("phone", demo && index.phone() ? frames.wholeUrl(UP, entry, locale) : "");

        List<Shell.Link> all =
                shell.groups().stream().flatMap(group -> group.links().stream()).toList();
        int at = IntStream.range(0, all.size())
                .filter(i -> all.get(i).current())
                .findFirst()
                .orElse(-1);
        model.put("previous", at > 0 ? all.subList(at - 1, at) : List.of());
        model.put("next", at >= 0 && at + 1 < all.size() ? all.subList(at + 1, at + 2) : List.of());
        return Resources.render("article", model);
    }

    String overview(String locale) {
        Map<String, Object> model =
                new Shell(index, placement, UP, locale, SiteIndex.HOME).model("", index.description());
        model.put("install", placement.install());
        return Resources.render("overview", model);
    }

    boolean hasWholeDemo(SiteIndex.Entry entry) {
        return entry.demos().stream().anyMatch(content::hasDemo);
    }

    /** A component's whole demo filling the window. This is what the QR code opens. */
    String demoPage(SiteIndex.Entry entry, String locale) {
        Shell shell = new Shell(index, placement, UP + UP, locale, entry.name());
        String title = index.translation(entry, locale).title();
        Map<String, Object> model = shell.model(title, "");
        model.put("back", shell.link(title, entry.name(), ""));
        model.put("frame", frames.wholeUrl(UP + UP, entry, locale));
        return Resources.render("demo", model);
    }

    String notFound(String root, String locale, String name) {
        Shell shell = new Shell(index, placement, root, locale, name.isEmpty() ? SiteIndex.HOME : name);
        String wanted = Names.folded(name);
        Function<SiteIndex.Entry, Integer> distance =
                entry -> LevenshteinDistance.getDefaultInstance().apply(wanted, Names.folded(entry.name()));
        List<Shell.Link> near = index.pages().stream()
                .filter(entry -> wanted.length() > 1
                        && wanted.length() < 100
                        && (distance.apply(entry) <= 2
                                || Names.folded(entry.name()).contains(wanted)))
                .sorted(Comparator.comparing(distance))
                .limit(MOST_SUGGESTIONS)
                .map(entry -> shell.link(index.translation(entry, locale).label(), entry.name(), ""))
                .toList();
        Map<String, Object> model = shell.model(Resources.word(locale, "notFound"), "");
        model.put("near", near);
        model.put("hasNear", !near.isEmpty());
        return Resources.render("not-found", model);
    }

    /** Sends a reader of the site's top folder to its first page. */
    String forward() {
        return Resources.render(
                "forward",
                new Shell(index, placement, "./", index.defaultLocale(), SiteIndex.HOME)
                        .model("", index.description()));
    }

    /** Fills in what depends on the place. Text in stored HTML is escaped, so these patterns match only real tags. */
    private String finished(String html, SiteIndex.Entry entry, String locale) {
        String linked = PAGE_LINK
                .matcher(html)
                .replaceAll(link -> Matcher.quoteReplacement("href=\"" + link.group(1) + placement.pageSuffix()));
        return frames.inline(linked, UP, entry, locale);
    }
}
