package dev.nuthatch.registry.pages;

import static java.util.Objects.requireNonNullElse;

import dev.nuthatch.common.blob.BlobStore;
import dev.nuthatch.common.component.Component;
import dev.nuthatch.common.diff.Change;
import dev.nuthatch.common.diff.ComponentDiff;
import dev.nuthatch.common.docs.SiteIndex;
import dev.nuthatch.common.text.TreePaths;
import dev.nuthatch.registry.access.Caller;
import dev.nuthatch.registry.component.ComponentRow;
import dev.nuthatch.registry.component.Components;
import dev.nuthatch.registry.component.Timeline;
import dev.nuthatch.registry.library.LibraryRow;
import dev.nuthatch.registry.site.Sites;
import dev.nuthatch.registry.usage.Usage;
import dev.nuthatch.registry.usage.UsageSummary;
import dev.nuthatch.registry.version.Versions;
import dev.nuthatch.registry.web.Amounts;
import dev.nuthatch.registry.web.Chart;
import dev.nuthatch.registry.web.Html;
import dev.nuthatch.registry.web.Items;
import dev.nuthatch.registry.web.Paging;
import io.vertx.core.http.HttpServerRequest;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.Response;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.eclipse.microprofile.openapi.annotations.Operation;

/** One component through the releases. */
@Path("/libraries/{library}/components/{name}")
public class ComponentPage {
    private static final int MOST_IN_CHART = 40;

    private final Caller caller;
    private final Versions versions;
    private final Components components;
    private final Timeline timeline;
    private final Sites sites;
    private final BlobStore blobs;
    private final Usage usage;

    record Entry(Timeline.Step step, String size, List<Note> notes) {}

    ComponentPage(
            Caller caller,
            Versions versions,
            Components components,
            Timeline timeline,
            Sites sites,
            BlobStore blobs,
            Usage usage) {
        this.blobs = blobs;
        this.caller = caller;
        this.versions = versions;
        this.components = components;
        this.timeline = timeline;
        this.sites = sites;
        this.usage = usage;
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
                .orElseThrow();
        Function<ComponentRow, Timeline.Step> steps = timeline.steps(library, export);
        Items<Entry> entries = paging.page(
                rows,
                row -> String.valueOf(row.sortKey),
                row -> entry(steps.apply(row), rows.subList(rows.indexOf(row), rows.size())));
        List<Chart.Column> columns = new ArrayList<>(entries.items().stream()
                .limit(MOST_IN_CHART)
                .map(entry -> new Chart.Column(
                        entry.step().version(),
                        List.of((long) entry.step().size().js(), (long)
                                entry.step().size().css())))
                .toList());
        Collections.reverse(columns);
        SiteIndex site = sites.of(versions.findById(newest.versionId)).index();
        Map<String, Object> model = Map.of(
                "library",
                libraryName,
                "component",
                newest.component(),
                "docs",
                site.pageOf(export, newest.folder)
                        .map(page -> newest.version + "/" + site.defaultLocale() + "/" + TreePaths.toUrl(page.name()))
                        .orElse(""),
                "usage",
                usageOf(library, newest.component()),
                "entries",
                entries,
                "released",
                !columns.isEmpty(),
                "chart",
                Chart.of(
                        "Size in each release that changed it", List.of("JavaScript", "CSS"), columns, Amounts::bytes));
        return Html.page(request, "component", export + " · " + libraryName, model)
                .build();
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

    /** {@code rows} has the step's own and then the earlier ones. */
    private Entry entry(Timeline.Step step, List<ComponentRow> rows) {
        List<Change> changes = rows.size() < 2 || step.change().equals("added")
                ? List.of()
                : ComponentDiff.between(rows.get(1).component(), rows.get(0).component(), blobs);
        return new Entry(
                step,
                Amounts.bytes(step.size().gzip()),
                changes.stream()
                        .sorted(Comparator.comparing(change -> !change.breaking()))
                        .map(Note::of)
                        .toList());
    }
}
