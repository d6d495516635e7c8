package dev.nuthatch.registry.pages;

import static java.util.Objects.requireNonNullElse;

import dev.nuthatch.common.text.TreePaths;
import dev.nuthatch.registry.access.Caller;
import dev.nuthatch.registry.component.Search;
import dev.nuthatch.registry.setup.RegistrySettings;
import dev.nuthatch.registry.site.Sites;
import dev.nuthatch.registry.version.Versions;
import dev.nuthatch.registry.web.Html;
import dev.nuthatch.registry.web.Paging;
import dev.nuthatch.registry.web.Problem;
import dev.nuthatch.registry.web.PublicUrls;
import dev.nuthatch.site.Site;
import dev.nuthatch.site.SiteFile;
import io.vertx.core.http.HttpServerRequest;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Map;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jspecify.annotations.Nullable;

/** The list of libraries, search, and the pages' own files. */
@Path("/")
public class FrontPages {
    private final Caller caller;
    private final Versions versions;
    private final Sites sites;
    private final Search search;
    private final RegistrySettings settings;

    record Listed(String name, boolean restricted, String description, String version) {}

    FrontPages(Caller caller, Versions versions, Sites sites, Search search, RegistrySettings settings) {
        this.caller = caller;
        this.versions = versions;
        this.sites = sites;
        this.search = search;
        this.settings = settings;
    }

    @GET
    @Operation(hidden = true)
    public Response libraries(HttpServerRequest request) {
        List<Listed> listed = caller.visible().stream()
                .map(library -> versions.current(library)
                        .map(version -> new Listed(
                                library.name,
                                library.restricted,
                                sites.of(version).index().description(),
                                version.name))
                        .orElseGet(() -> new Listed(library.name, library.restricted, "", "")))
                .toList();
        return Html.page(
                        request,
                        "libraries",
                        "Libraries",
                        Map.of(
                                "libraries",
                                listed,
                                "remote",
                                PublicUrls.of(settings, request).git("my-ui"),
                                "npm",
                                PublicUrls.of(settings, request).npm()))
                .build();
    }

    @GET
    @Path("search")
    @Operation(hidden = true)
    public Response search(
            @QueryParam("q") @Nullable String query, @BeanParam Paging paging, HttpServerRequest request) {
        String text = requireNonNullElse(query, "");
        return Html.page(
                        request,
                        "search",
                        "Search",
                        Map.of("query", text, "encoded", TreePaths.toUrl(text), "found", search.find(text, paging)))
                .build();
    }

    @GET
    @Path("assets/{name}")
    @Operation(hidden = true)
    public Response asset(@PathParam("name") String name, HttpServerRequest request) {
        SiteFile file = name.equals("registry.css")
                ? SiteFile.own(name, Html.FILES.text(name))
                : Site.asset(name).orElseThrow(() -> Problem.notFound("There is no asset " + name));
        return Html.file(request, file, false).build();
    }
}
