package dev.nuthatch.registry.component;

import dev.nuthatch.registry.web.Items;
import dev.nuthatch.registry.web.Paging;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.QueryParam;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jspecify.annotations.Nullable;

/** Search across libraries. */
@Path("/api/v1/components")
public class SearchResource {
    private final Search search;

    SearchResource(Search search) {
        this.search = search;
    }

    @GET
    @Operation(
            operationId = "searchComponents",
            summary =
                    "Components of each library's latest release whose name, tag, members or descriptions have every word of q")
    public Items<Search.Found> search(@QueryParam("q") @Nullable String query, @BeanParam Paging paging) {
        return search.find(query, paging);
    }
}
