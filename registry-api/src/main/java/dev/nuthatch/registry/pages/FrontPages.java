package dev.nuthatch.registry.pages;

import static java.util.Objects.requireNonNullElse;

import dev.nuthatch.common.text.TreePaths;
import dev.nuthatch.registry.component.Search;
import dev.nuthatch.registry.setup.RegistrySettings;
import dev.nuthatch.registry.web.Amounts;
import dev.nuthatch.registry.web.Html;
import dev.nuthatch.registry.web.Items;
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
    private final Cards cards;
    private final Search search;
    private final RegistrySettings settings;

    FrontPages(Cards cards, Search search, RegistrySettings settings) {
        this.cards = cards;
        this.search = search;
        this.settings = settings;
    }

    @GET
    @Operation(hidden = true)
    public Response libraries(HttpServerRequest request) {
        List<Card> listed = cards.all();
        PublicUrls urls = PublicUrls.of(settings, request);
        Map<String, Object> model = Map.of(
                "cards",
                listed,
                "componentCount",
                listed.stream().allMatch(card -> card.componentCount() == 0)
                        ? ""
                        : Amounts.count(
                                listed.stream().mapToLong(Card::componentCount).sum(), "component"),
                "remote",
                urls.git("my-ui"),
                "npm",
                urls.npm());
        return Html.page(request, "libraries", "Libraries", model).build();
    }

    @GET
    @Path("search")
    @Operation(hidden = true)
    public Response search(
            @QueryParam("q") @Nullable String query, @BeanParam Paging paging, HttpServerRequest request) {
        String text = requireNonNullElse(query, "");
        Items<Search.Found> found = search.find(text, paging);
        List<Card> libraries = paging.after().isEmpty() ? cards.matching(text) : List.of();
        Map<String, Object> model = Map.of(
                "query",
                text,
                "encoded",
                TreePaths.toUrl(text),
                "found",
                found,
                "cards",
                libraries,
                "hasCards",
                !libraries.isEmpty());
        return Html.page(request, "search", "Search", model).build();
    }

    @GET
    @Path("assets/{name}")
    @Operation(hidden = true)
    public Response asset(@PathParam("name") String name, HttpServerRequest request) {
        SiteFile file = name.equals("registry.css")
                ? SiteFile.own(
                        name, Html.FILES.text(name) + Html.FILES.text("library.css") + Html.FILES.text("admin.css"))
                : Site.asset(name).orElseThrow(() -> Problem.notFound("There is no asset " + name));
        return Html.file(request, file, false).build();
    }
}
