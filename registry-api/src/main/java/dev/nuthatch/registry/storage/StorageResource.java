package dev.nuthatch.registry.storage;

import dev.nuthatch.registry.access.Caller;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.sql.SQLException;
import org.eclipse.microprofile.openapi.annotations.Operation;

/** Work on all that is stored. For the admin. */
@Path("/api/v1/storage")
public class StorageResource {
    private final Caller caller;
    private final Collector collector;

    StorageResource(Caller caller, Collector collector) {
        this.caller = caller;
        this.collector = collector;
    }

    @POST
    @Path("collect")
    @Operation(summary = "Expires previews and collects blobs now, rather than on the timer. For the admin")
    public Response collect() throws SQLException {
        caller.requireAdmin();
        return Response.ok(collector.collect()).build();
    }
}
