package dev.nuthatch.registry.ops;

import dev.nuthatch.registry.access.Caller;
import dev.nuthatch.registry.audit.Action;
import dev.nuthatch.registry.build.DeadLetters;
import dev.nuthatch.registry.web.Items;
import dev.nuthatch.registry.web.Paging;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import java.util.Map;
import org.eclipse.microprofile.openapi.annotations.Operation;

/** The dashboard's data and actions, for scripts. */
@Path("/api/v1")
public class OpsResource {
    private final Caller caller;
    private final Operations operations;
    private final DeadLetters deadLetters;

    OpsResource(Caller caller, Operations operations, DeadLetters deadLetters) {
        this.caller = caller;
        this.operations = operations;
        this.deadLetters = deadLetters;
    }

    @GET
    @Path("ops")
    @Operation(operationId = "getOperations", summary = "What is running, waiting or stuck. For the admin")
    public Status status() {
        caller.requireAdmin();
        return operations.status();
    }

    @GET
    @Path("dead-letters")
    @Operation(
            operationId = "listDeadLetters",
            summary = "Events that could not be handled, newest first. For the admin")
    public Items<Status.DeadLetter> deadLetters(@BeanParam Paging paging) {
        caller.requireAdmin();
        return paging.page(
                deadLetters.before(paging.afterNumber().orElse(Integer.MAX_VALUE), paging.rowsToFetch()),
                row -> row.id,
                Status.DeadLetter::of);
    }

    @POST
    @Path("dead-letters/{id}/retry")
    @Operation(
            operationId = "retryDeadLetter",
            summary = "Builds again what a dead letter failed, and dismisses it. For the admin")
    public Map<String, String> retryDeadLetter(@PathParam("id") String id) {
        caller.requireAdmin();
        String outcome = operations.retry(Paging.number(id, "A dead letter's id"));
        caller.audit(Action.RETRY, "Dead letter " + id + ": " + outcome);
        return Map.of("outcome", outcome);
    }
}
