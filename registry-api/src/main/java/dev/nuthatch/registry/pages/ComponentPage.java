package dev.nuthatch.registry.pages;

import static java.util.Objects.requireNonNullElse;

import dev.nuthatch.common.component.Component;
import dev.nuthatch.common.docs.SiteIndex;
import dev.nuthatch.common.text.TreePaths;
import dev.nuthatch.registry.access.Caller;
import dev.nuthatch.registry.component.ComponentRow;
import dev.nuthatch.registry.component.Components;
import dev.nuthatch.registry.component.Timeline;
import dev.nuthatch.registry.library.LibraryRow;
import dev.nuthatch.registry.setup.RegistrySettings;
import dev.nuthatch.registry.site.Sites;
import dev.nuthatch.registry.source.People;
import dev.nuthatch.registry.usage.Usage;
import dev.nuthatch.registry.usage.UsageSummary;
import dev.nuthatch.registry.version.Versions;
import dev.nuthatch.registry.web.Amounts;
import dev.nuthatch.registry.web.Html;
import dev.nuthatch.registry.web.Items;
import dev.nuthatch.registry.web.Paging;
import dev.nuthatch.registry.web.PublicUrls;
import io.vertx.core.http.HttpServerRequest;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.Response;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.eclipse.microprofile.openapi.annotations.Operation;

/** One component through the releases. */
@Path("/libraries/{library}/components/{name}")
public class ComponentPage {
    private static final int MOST_IN_CHART = 40;

    private final Caller caller;
    private final Cards cards;
    private final Versions versions;
    private final Components components;
    private final Timeline timeline;
    private final HistoryEntries history;
    private final Sites sites;
    private final Usage usage;
    private final RegistrySettings settings;

    ComponentPage(
            Caller caller,
            Cards cards,
            Versions versions,
            Components components,
            Timeline timeline,
            HistoryEntries history,
            Sites sites,
            Usage usage,
            RegistrySettings settings) {
        this.caller = caller;
        this.cards = cards;
        this.versions = versions;
        this.components = components;
        this.timeline = timeline;
        this.history = history;
        this.sites = sites;
        this.usage = usage;
        this.settings = settings;
    }

    @GET
    @Operation(hidden = true)
    public Response show(
            @PathParam("library") String libraryName,
            @PathParam("name") String name,
            @BeanParam Paging paging,
            HttpServerRequest request) {
        LibraryRow library = caller.readable(libraryName);
        String export = timeline.exportOf(library, name);
        List<ComponentRow> rows =
                components.changesBelow(library, export, paging.after().orElse(Versions.TOP), paging.rowsToFetch());
        ComponentRow newest = versions.current(library)
                .flatMap(version -> components.named(version, export))
                .or(() -> components.changesBelow(library, export, Versions.TOP, 1).stream()
                        .findFirst())
                .or(() -> components.inPreview(library, export))
                .orElseThrow();
        Component component = newest.component();
        Items<HistoryEntries.Entry> entries =
                paging.page(rows, row -> String.valueOf(row.sortKey), history.of(library, export, rows));
        List<VersionLines.Sized> sizes = new ArrayList<>(entries.items().stream()
                .limit(MOST_IN_CHART)
                .map(entry -> new VersionLines.Sized(
                        entry.step().version(), entry.step().size()))
                .toList());
        Collections.reverse(sizes);
        SiteIndex site = sites.of(versions.findById(newest.versionId)).index();
        Map<String, Object> model = cards.model(library, "components");
        model.put("component", component);
        model.put("maintainer", People.withoutAddresses(requireNonNullElse(component.author(), "")));
        model.put("gzipped", Amounts.bytes(component.size().gzip()));
        model.put(
                "docs",
                site.pageOf(export, newest.folder)
                        .map(page -> newest.version + "/" + site.defaultLocale() + "/" + TreePaths.toUrl(page.name()))
                        .orElse(""));
        model.put("usage", usageOf(library, component));
        model.put("entries", entries);
        model.put("released", !sizes.isEmpty());
        model.put("feed", "libraries/" + libraryName + "/" + pathOf(export) + "/feed");
        model.put(
                "chart",
                sizes.size() > 1
                        ? List.of(VersionLines.chart("Size in each release that changed it", sizes))
                        : List.of());
        return Html.page(request, "component", export + " · " + libraryName, model)
                .build();
    }

    @GET
    @Path("feed")
    @Operation(hidden = true)
    public Response feed(
            @PathParam("library") String libraryName, @PathParam("name") String name, HttpServerRequest request) {
        LibraryRow library = caller.readable(libraryName);
        String export = timeline.exportOf(library, name);
        PublicUrls urls = PublicUrls.of(settings, request);
        List<ComponentRow> rows = components.changesBelow(library, export, Versions.TOP, Feed.MOST_ENTRIES + 1);
        List<Feed.Entry> entries = rows.stream()
                .limit(Feed.MOST_ENTRIES)
                .map(history.of(library, export, rows))
                .map(entry -> new Feed.Entry(
                        entry.step().version(),
                        export + " in " + libraryName + " " + entry.step().version(),
                        urls.library(libraryName) + "/releases/" + entry.step().version(),
                        entry.published(),
                        entry.commits().stream()
                                .flatMap(lines -> lines.authors().stream())
                                .toList(),
                        Html.FILES.render("history-entry", entry)))
                .toList();
        return Feed.of(library, urls, pathOf(export), "History of " + export + " in " + libraryName, entries)
                .answer(request);
    }

    private static String pathOf(String export) {
        return "components/" + TreePaths.toUrl(export);
    }

    /** Empty unless the caller may write and some app has reported. */
    private List<Map<String, ?>> usageOf(LibraryRow library, Component component) {
        if (!caller.mayWrite(library)) {
            return List.of();
        }
        UsageSummary summary = usage.summary(library);
        String name = requireNonNullElse(component.aliasOf(), component.name());
        return summary.apps().isEmpty()
                ? List.of()
                : List.of(Map.of(
                        "used",
                        summary.components().stream()
                                .filter(one -> one.name().equals(name))
                                .map(UsageLines::of)
                                .toList()));
    }
}
