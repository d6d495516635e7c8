package dev.nuthatch.registry.component;

import dev.nuthatch.common.diff.LibraryApi;
import dev.nuthatch.registry.access.Caller;
import dev.nuthatch.registry.library.LibraryRow;
import dev.nuthatch.registry.version.Versions;
import dev.nuthatch.registry.web.Problem;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jspecify.annotations.Nullable;

/** Whether an upgrade breaks. */
@Path("/api/v1/libraries")
public class DiffResource {
    private final Caller caller;
    private final Versions versions;
    private final Diffs diffs;

    DiffResource(Caller caller, Versions versions, Diffs diffs) {
        this.caller = caller;
        this.versions = versions;
        this.diffs = diffs;
    }

    @GET
    @Path("{library}/diff")
    @Operation(
            operationId = "compareVersions",
            summary = "The changes of API and size between two releases or previews")
    public Diffs.Comparison diff(
            @PathParam("library") String name,
            @QueryParam("from") @Nullable String from,
            @QueryParam("to") @Nullable String to) {
        LibraryRow library = caller.readable(name);
        if (from == null && to == null) {
            throw Problem.badRequest("Give two versions, as from and to");
        }
        return diffs.compare(library, from, to);
    }

    @GET
    @Path("{library}/versions/{version}/api")
    @Operation(operationId = "getVersionApi", summary = "All that a diff compares, for nuthatch check")
    public LibraryApi api(@PathParam("library") String library, @PathParam("version") String version) {
        return diffs.apiOf(versions.require(caller.readable(library), version));
    }
}
