package dev.nuthatch.registry.push;

import dev.nuthatch.registry.access.Caller;
import dev.nuthatch.registry.audit.Action;
import dev.nuthatch.registry.build.Builds;
import dev.nuthatch.registry.web.Problem;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.Response;
import java.util.Map;
import org.eclipse.microprofile.openapi.annotations.Operation;

/** Builds again without a push. */
@Path("/api/v1/libraries")
public class RetryResource {
    private final Caller caller;
    private final Builds builds;
    private final Intake intake;

    RetryResource(Caller caller, Builds builds, Intake intake) {
        this.caller = caller;
        this.builds = builds;
        this.intake = intake;
    }

    @POST
    @Path("{library}/builds/{number}/retry")
    @Operation(
            operationId = "retryBuild",
            summary = "Starts a new build of what a failed one had, and gives its number. Needs a write token")
    public Map<String, Integer> retry(@PathParam("library") String library, @PathParam("number") String number) {
        return Map.of("number", again(library, number));
    }

    /** Gives the number of the new build. */
    public int again(String library, String number) {
        caller.requireWriter(library);
        int next = intake.rebuild(library, builds.require(caller.readable(library), number).number)
                .orElseThrow(
                        () -> new Problem(
                                Response.Status.CONFLICT,
                                "Only a failed build that is the last of its ref can be retried, and a published one only while its files are kept"));
        caller.audit(Action.RETRY, library, "Build " + number + ", as build " + next);
        return next;
    }
}
