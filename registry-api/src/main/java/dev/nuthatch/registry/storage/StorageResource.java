package dev.nuthatch.registry.storage;

import dev.nuthatch.registry.access.Caller;
import dev.nuthatch.registry.audit.Action;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.StreamingOutput;
import java.io.IOException;
import java.sql.SQLException;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;

/** Work on all that is stored. For the admin. */
@Path("/api/v1/storage")
public class StorageResource {
    private final Caller caller;
    private final Collector collector;
    private final Backups backups;
    private final Verifier verifier;

    StorageResource(Caller caller, Collector collector, Backups backups, Verifier verifier) {
        this.caller = caller;
        this.collector = collector;
        this.backups = backups;
        this.verifier = verifier;
    }

    @POST
    @Path("collect")
    @Operation(
            operationId = "collectGarbage",
            summary = "Expires previews and collects blobs now, rather than on the timer. For the admin")
    @APIResponse(
            responseCode = "200",
            description = "What was removed",
            content =
                    @Content(
                            mediaType = "application/json",
                            schema = @Schema(implementation = Collector.Outcome.class)))
    public Response collect() throws SQLException {
        caller.requireAdmin();
        return Response.ok(collector.collect()).build();
    }

    @GET
    @Path("backup")
    @Operation(operationId = "getBackup", summary = "Everything, as a zip that nuthatch restore takes. For the admin")
    @APIResponse(responseCode = "200", ref = "Backup")
    public Response backup() {
        caller.requireAdmin();
        caller.audit(Action.BACKUP, "");
        return Response.ok((StreamingOutput) backups::write, "application/zip")
                .header("Cache-Control", "no-store")
                .build();
    }

    @POST
    @Path("verify")
    @Operation(
            operationId = "verifyStorage",
            summary = "Checks every stored hash, and lists the problems. For the admin")
    @APIResponse(
            responseCode = "200",
            description = "What was checked",
            content =
                    @Content(mediaType = "application/json", schema = @Schema(implementation = Verifier.Outcome.class)))
    public Response verify() throws SQLException, IOException {
        caller.requireAdmin();
        return Response.ok(verifier.verify()).build();
    }
}
