package dev.nuthatch.registry.build;

import dev.nuthatch.impact.report.Hits;
import dev.nuthatch.registry.access.Caller;
import dev.nuthatch.registry.web.Items;
import dev.nuthatch.registry.web.Paging;
import dev.nuthatch.registry.web.Problem;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;

/** A library's builds. */
@Path("/api/v1/libraries")
public class BuildResource {
    private final Caller caller;
    private final Builds builds;
    private final BuildHits hits;

    BuildResource(Caller caller, Builds builds, BuildHits hits) {
        this.caller = caller;
        this.builds = builds;
        this.hits = hits;
    }

    @GET
    @Path("{library}/builds")
    @Operation(operationId = "listBuilds", summary = "Builds, newest first")
    public Items<BuildView> list(@PathParam("library") String library, @BeanParam Paging paging) {
        List<BuildRow> rows = builds.before(
                caller.readable(library), paging.afterNumber().orElse(Integer.MAX_VALUE), paging.rowsToFetch());
        return paging.page(rows, row -> row.number, BuildView::of);
    }

    @GET
    @Path("{library}/builds/{number}")
    @Operation(operationId = "getBuild", summary = "One build")
    public BuildView one(@PathParam("library") String library, @PathParam("number") String number) {

        return BuildView.of(builds.require(caller.readable(library), number));
    }

    @GET
    @Path("{library}/builds/{number}/hits")
    @Operation(
            operationId = "getBuildHits",
            summary = "The apps and lines that a build's breaking changes would hit. Needs a write token")
    public Hits hits(@PathParam("library") String library, @PathParam("number") String number) {
        return hits.of(builds.require(caller.writable(library), number))
                .orElseThrow(() -> Problem.notFound("Build " + number + " of " + library
                        + " has no hits: it broke nothing, it did not reach the gate, or no app had reported usage"));
    }
}
