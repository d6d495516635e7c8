package dev.nuthatch.registry.pages;

import dev.nuthatch.registry.access.Caller;
import dev.nuthatch.registry.build.BuildView;
import dev.nuthatch.registry.build.Builds;
import dev.nuthatch.registry.component.ComponentRow;
import dev.nuthatch.registry.component.Components;
import dev.nuthatch.registry.library.LibraryRow;
import dev.nuthatch.registry.setup.RegistrySettings;
import dev.nuthatch.registry.version.VersionRow;
import dev.nuthatch.registry.version.Versions;
import dev.nuthatch.registry.web.Amounts;
import dev.nuthatch.registry.web.Html;
import dev.nuthatch.registry.web.Paging;
import dev.nuthatch.registry.web.PublicUrls;
import io.vertx.core.http.HttpServerRequest;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.Response;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jspecify.annotations.Nullable;

/** A library's releases, previews, components and last builds. */
@Path("/libraries/{library}")
public class LibraryPage {
    private static final int BUILDS_SHOWN = 8;

    private final Caller caller;
    private final Versions versions;
    private final Components components;
    private final Builds builds;
    private final RegistrySettings settings;

    record Release(
            String name,
            String published,
            @Nullable String commit,
            @Nullable String deprecation,
            boolean comparable) {}

    LibraryPage(Caller caller, Versions versions, Components components, Builds builds, RegistrySettings settings) {
        this.caller = caller;
        this.versions = versions;
        this.components = components;
        this.builds = builds;
        this.settings = settings;
    }

    @GET
    @Operation(hidden = true)
    public Response show(@PathParam("library") String name, @BeanParam Paging paging, HttpServerRequest request) {
        LibraryRow library = caller.readable(name);
        Optional<VersionRow> current = versions.current(library);
        List<VersionRow> releases =
                versions.releasesBelow(library, paging.after().orElse(Versions.TOP), paging.rowsToFetch());
        List<String> names = versions.names(library);
        Map<String, Object> model = new HashMap<>();
        model.put("library", name);
        model.put("mayWrite", caller.mayWrite(library));
        model.put(
                "releases",
                paging.page(
                        releases,
                        row -> String.valueOf(row.sortKey),
                        row -> shown(row, !row.equals(releases.get(releases.size() - 1)))));
        model.put(
                "previews",
                versions.previews(library).stream()
                        .map(row -> shown(row, !releases.isEmpty() && row.bundleTree != null))
                        .toList());
        model.put(
                "picker",
                UpgradePage.picker(names, names.size() > 1 ? names.get(1) : "", names.isEmpty() ? "" : names.get(0)));
        model.put("comparable", names.size() > 1);
        List<ComponentRow> rows = current.map(components::of).orElse(List.of());
        model.put("components", rows.stream().map(ComponentRow::component).toList());
        model.put("hasComponents", !rows.isEmpty());
        model.put(
                "builds",
                builds.before(library, Integer.MAX_VALUE, BUILDS_SHOWN).stream()
                        .map(BuildView::of)
                        .toList());
        current.filter(version -> library.packageName != null)
                .ifPresent(version -> model.put(
                        "install",
                        PublicUrls.of(settings, request).install(String.valueOf(library.packageName), version.name)));
        return Html.page(request, "library", name, model).build();
    }

    private static Release shown(VersionRow row, boolean comparable) {
        return new Release(
                row.name,
                Amounts.time(row.publishedAt),
                row.commitId == null ? null : row.commitId.substring(0, 7),
                row.deprecation,
                comparable);
    }
}
