package dev.nuthatch.registry.mcp;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import dev.nuthatch.common.blob.BlobStore;
import dev.nuthatch.common.component.Component;
import dev.nuthatch.common.docs.SiteIndex;
import dev.nuthatch.common.library.PageSource;
import dev.nuthatch.common.text.TreePaths;
import dev.nuthatch.registry.mcp.Catalog.Chosen;
import dev.nuthatch.registry.site.Sites;
import dev.nuthatch.registry.web.Problem;
import dev.nuthatch.site.Placement;
import dev.nuthatch.site.Site;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The tools that give a version's pages and demos. */
@Singleton
class Docs {
    private final Catalog catalog;
    private final Sites sites;
    private final BlobStore blobs;

    Docs(Catalog catalog, Sites sites, BlobStore blobs) {
        this.catalog = catalog;
        this.sites = sites;
        this.blobs = blobs;
    }

    String ofComponent(Arguments arguments) {
        Chosen chosen = catalog.chosen(arguments);
        Component component = catalog.component(arguments.required(Parameter.COMPONENT), chosen);
        return page(chosen, pageOf(chosen, component), arguments);
    }

    String examples(Arguments arguments) {
        Chosen chosen = catalog.chosen(arguments);
        Component component = catalog.component(arguments.required(Parameter.COMPONENT), chosen);
        Site site = sites.of(chosen.version());
        SiteIndex.Entry page = pageOf(chosen, component);
        List<String> blocks = new Examples(blobs, blobs.getTree(chosen.version().docsTree))
                .of(page, site.index().localeOf(page, locale(site, arguments)));
        return blocks.isEmpty()
                ? chosen.label() + " has no examples of " + component.name()
                        + ". get_component_api tells how to import it and what it takes."
                : "# Examples of " + component.name() + " (" + chosen.label() + ")\n\n" + String.join("\n\n", blocks);
    }

    String guide(Arguments arguments) {
        Chosen chosen = catalog.chosen(arguments);
        Site site = sites.of(chosen.version());
        SiteIndex index = site.index();
        Optional<String> name = arguments.text(Parameter.PAGE);
        if (name.isEmpty()) {
            return contents(chosen, index, locale(site, arguments));
        }
        SiteIndex.Entry page = site.correctedPath(
                        index.defaultLocale() + "/" + name.get().replaceFirst("\\.md$", ""))
                .flatMap(path -> index.page(path.split("/", 2)[1]))
                .or(() -> Spellings.best(name.get(), index.pages(), Docs::namesOf))
                .orElseThrow(() -> NearNames.missing(
                        chosen.label() + " has no page '" + name.get() + "'",
                        NearNames.of(name.get(), index.pages(), Docs::namesOf),
                        "Leave out \"page\" to list the guides."));
        return page(chosen, page, arguments);
    }

    private static List<String> namesOf(SiteIndex.Entry page) {
        return Stream.concat(
                        Stream.of(page.name(), TreePaths.fileName(page.name())),
                        page.translations().values().stream().map(SiteIndex.Translation::title))
                .toList();
    }

    private static String contents(Chosen chosen, SiteIndex index, String locale) {
        String guides = index.pages().stream()
                .filter(page -> page.kind() == PageSource.Kind.GUIDE
                        && page.components().isEmpty())
                .map(page -> "\n- " + page.name() + ": "
                        + index.translation(page, locale).title())
                .collect(Collectors.joining());
        return guides.isEmpty()
                ? chosen.label() + " has no guides."
                : "# Guides of " + chosen.label() + "\nLocales: " + String.join(", ", index.locales()) + guides;
    }

    private SiteIndex.Entry pageOf(Chosen chosen, Component component) {
        return sites.of(chosen.version())
                .index()
                .pageOf(requireNonNullElse(component.aliasOf(), component.name()), component.folder())
                .orElseThrow(() -> Problem.notFound(chosen.label() + " has no page about " + component.name()));
    }

    private String page(Chosen chosen, SiteIndex.Entry page, Arguments arguments) {
        Site site = sites.of(chosen.version());
        String locale = site.index().localeOf(page, locale(site, arguments));
        PageText text = new PageText(site.file(
                        locale + "/" + page.name() + ".md",
                        Placement.staticFiles(site.index().packageName(), chosen.version().name))
                .map(file -> new String(file.body(), UTF_8))
                .orElseThrow());
        TreeSet<String> others = new TreeSet<>(page.translations().keySet());
        others.remove(locale);
        return "[" + chosen.label() + ", page " + page.name() + ", in " + locale
                + (others.isEmpty() ? " only" : "; also in " + String.join(", ", others)) + "]\n\n"
                + arguments.text(Parameter.SECTION).map(text::section).orElseGet(text::whole);
    }

    /** The site's nearest, as for a URL: {@code zh} gives {@code zh-CN}. */
    private static String locale(Site site, Arguments arguments) {
        return arguments
                .text(Parameter.LOCALE)
                .flatMap(wanted -> site.correctedPath(wanted + "/" + SiteIndex.HOME))
                .map(path -> path.split("/", 2)[0])
                .orElse(site.index().defaultLocale());
    }
}
