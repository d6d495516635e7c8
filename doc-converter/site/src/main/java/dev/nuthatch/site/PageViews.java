package dev.nuthatch.site;

import dev.nuthatch.common.docs.ComponentPages;
import dev.nuthatch.common.docs.DocsFiles;
import dev.nuthatch.common.docs.Page;
import dev.nuthatch.common.docs.SiteIndex;
import dev.nuthatch.common.library.Menus;
import dev.nuthatch.common.text.Names;
import dev.nuthatch.common.text.TreePaths;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** The HTML pages of one site in one place. */
final class PageViews {
    private static final String UP = "../";
    private static final Pattern PAGE_LINK = Pattern.compile("data-page(?:=\"\")? href=\"([^\"#]*)");
    private static final Pattern TAG_WITH_URL = Pattern.compile("<(?:a|img|video|source)\\s[^>]*+>");
    private static final Pattern FILE_URL =
            Pattern.compile(" (?:href|src|poster)=\"(?=\\.\\./" + DocsFiles.FILES + "/)");
    private static final Pattern LEADING_HEADING = Pattern.compile("(?s)\\s*+<h2(.*?)</h2>");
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
        String root = rootFrom(entry);
        Page page = content.article(entry, locale, placement.registry(), frames.url(root, List.of(), entry, locale));
        SiteIndex.Translation words = index.translation(entry, locale);
        Shell shell = new Shell(index, placement, root, locale, entry.name());
        Map<String, Object> model = shell.model(words.title(), words.description());
        String written = index.localeOf(entry, locale);
        model.put("written", written);
        model.put("untranslated", !written.equals(locale));
        boolean titled = page.sections().stream().anyMatch(section -> section.level() == 1);
        Optional<String> retitled = titled ? Optional.empty() : withTitleRaised(page, words.title(), written);
        model.put("heading", titled || retitled.isPresent() ? "" : words.title());
        String html = finished(retitled.orElse(page.html()), entry, locale);
        Placement.Registry registry = placement.registry();
        if (registry != null) {
            registry.components()
                    .apply(content.componentName(entry))
                    .filter(component -> component.addedIn() != null)
                    .ifPresent(component -> model.put(
                            "history",
                            root + registry.libraryUrl() + "/components/" + TreePaths.toUrl(component.name())));
        }
        model.put("html", html);
        model.put("markdown", TreePaths.toUrl(TreePaths.fileName(entry.name())) + ".md");
        Optional<Menus.EditLink> edit = Optional.ofNullable(index.menus(locale).edit());
        model.put("edit", edit.flatMap(link -> link.urlOf(page.file())).orElse(""));
        model.put(
                "editLabel",
                edit.map(Menus.EditLink::label)
                        .filter(label -> !label.isEmpty())
                        .orElse(Resources.word(locale, "editPage")));
        List<Shell.Link> bookmarks = page.sections().stream()
                .skip(retitled.isPresent() ? 1 : 0)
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
                        ? root + Site.DEMO_PAGES + "/" + locale + "/" + TreePaths.toUrl(entry.name())
                                + placement.pageSuffix()
                        : "");
        model.put("phone", demo && index.phone() ? frames.wholeUrl(root, entry, locale) : "");

        List<MenuViews.Item> all = shell.inReadingOrder();
        int at = IntStream.range(0, all.size())
                .filter(i -> all.get(i).current())
                .findFirst()
                .orElse(-1);
        model.put("previous", at > 0 ? all.subList(at - 1, at) : List.of());
        model.put("next", at >= 0 && at + 1 < all.size() ? all.subList(at + 1, at + 2) : List.of());
        return Resources.render("article", model);
    }

    String overview(String locale) {
        Shell shell = new Shell(index, placement, UP, locale, SiteIndex.HOME);
        String translated = index.menus(locale).description();
        Map<String, Object> model = shell.model("", translated.isEmpty() ? index.description() : translated);
        model.put("groups", shell.cards());
        model.put("install", placement.install());
        return Resources.render("overview", model);
    }

    boolean hasWholeDemo(SiteIndex.Entry entry) {
        return entry.demos().stream().anyMatch(content::hasDemo);
    }

    /** A component's whole demo filling the window. This is what the QR code opens. */
    String demoPage(SiteIndex.Entry entry, String locale) {
        Shell shell = new Shell(index, placement, UP + rootFrom(entry), locale, entry.name());
        String title = index.translation(entry, locale).title();
        Map<String, Object> model = shell.model(title, "");
        model.put("back", shell.link(title, entry.name(), ""));
        model.put("frame", frames.wholeUrl(UP + rootFrom(entry), entry, locale));
        return Resources.render("demo", model);
    }

    String notFound(String root, String locale, String name) {
        Shell shell = new Shell(index, placement, root, locale, name.isEmpty() ? SiteIndex.HOME : name);
        String wanted = ComponentPages.subjectOf(name);
        Function<SiteIndex.Entry, Integer> distance =
                entry -> LevenshteinDistance.getDefaultInstance().apply(wanted, ComponentPages.subjectOf(entry.name()));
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

    /** Sends a reader on to a page, given as its locale and name. */
    String forward(String root, String page) {
        return Resources.render(
                "forward",
                Map.of(
                        "locale",
                        page.split("/", 2)[0],
                        "title",
                        index.title(),
                        "policy",
                        SiteFile.PAGE_POLICY,
                        "script",
                        root + Site.assetUrl("site.js"),
                        "target",
                        root + TreePaths.toUrl(page) + placement.pageSuffix()));
    }

    /** The URL of the site's top folder from a page. */
    static String rootFrom(SiteIndex.Entry entry) {
        return UP.repeat(entry.name().split("/", -1).length);
    }

    /**
     * Some sites start each page with a second-level heading. It becomes the first-level one if it has the title's words,
     * or if it is the only one and the title is a label of the configured sidebar.
     */
    private Optional<String> withTitleRaised(Page page, String title, String locale) {
        Matcher first = LEADING_HEADING.matcher(page.html());
        List<Page.Section> headings =
                page.sections().stream().filter(section -> section.level() == 2).toList();
        boolean isTitle = !headings.isEmpty()
                && (Names.folded(headings.get(0).heading()).equals(Names.folded(title))
                        || (headings.size() == 1
                                && page.title().isEmpty()
                                && index.menus(locale)
                                        .inSidebars()
                                        .anyMatch(item -> item.label().equals(title))));
        return isTitle && first.lookingAt()
                ? Optional.of("<h1" + first.group(1) + "</h1>" + page.html().substring(first.end()))
                : Optional.empty();
    }

    /**
     * Fills in what depends on the place. Stored URLs are relative to the locale's folder. Text and attribute values in
     * stored HTML are escaped, so these patterns match only real tags.
     */
    private String finished(String html, SiteIndex.Entry entry, String locale) {
        String root = rootFrom(entry);
        String toLocale = root.substring(UP.length());
        String linked = TAG_WITH_URL
                .matcher(html)
                .replaceAll(tag -> Matcher.quoteReplacement(PAGE_LINK
                        .matcher(FILE_URL.matcher(tag.group()).replaceAll("$0" + toLocale))
                        .replaceAll(link -> Matcher.quoteReplacement(
                                "href=\"" + toLocale + link.group(1) + placement.pageSuffix()))));
        return frames.inline(linked, root, entry, locale);
    }
}
