package dev.nuthatch.registry.build;

import dev.nuthatch.registry.access.Caller;
import dev.nuthatch.registry.web.Items;
import dev.nuthatch.registry.web.Paging;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.time.Instant;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jspecify.annotations.Nullable;

/** Shows the operator what was given up on. */
@Path("/api/v1/dead-letters")
public class DeadLetterResource {
    private final DeadLetters deadLetters;
    private final Caller caller;

    public record DeadLetter(
            long id,
            String topic,
            String reason,
            String payload,
            @Nullable String library,
            @Nullable Integer build,
            Instant createdAt) {}

    DeadLetterResource(DeadLetters deadLetters, Caller caller) {
        this.deadLetters = deadLetters;
        this.caller = caller;
    }

    @GET
    @Operation(summary = "Events that could not be handled, newest first. For the admin")
    public Items<DeadLetter> list(@BeanParam Paging paging) {
        caller.requireAdmin();
        return paging.page(
                deadLetters.before(paging.afterNumber().orElse(Integer.MAX_VALUE), paging.rowsToFetch()),
                row -> row.id,
                row -> new DeadLetter(
                        row.id, row.topic, row.reason, row.payload, row.library, row.build, row.createdAt));
    }
}
