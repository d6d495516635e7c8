package dev.nuthatch.registry.notify;

import dev.nuthatch.registry.access.Caller;
import dev.nuthatch.registry.web.Items;
import dev.nuthatch.registry.web.Paging;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import java.time.Instant;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jspecify.annotations.Nullable;

/** The log of a library's commit statuses and outgoing webhooks. */
@Path("/api/v1/libraries/{library}/deliveries")
public class DeliveryResource {
    private final Caller caller;
    private final Deliveries deliveries;

    /**
     * @param id a webhook's receiver gets it as {@code webhook-id}
     * @param responseStatus of the last attempt; null if no answer came
     */
    public record DeliveryView(
            String id,
            DeliveryRow.Channel channel,
            String event,
            int build,
            @Nullable String commit,
            DeliveryRow.State state,
            int attempts,
            @Nullable Integer responseStatus,
            @Nullable String problem,
            Instant createdAt,
            @Nullable Instant nextAttemptAt,
            @Nullable Instant finishedAt) {

        static DeliveryView of(DeliveryRow row) {
            Notice notice = row.readNotice();
            return new DeliveryView(
                    row.messageId,
                    row.channel,
                    notice.type(),
                    notice.data().number(),
                    notice.data().commit(),
                    row.state,
                    row.attempts,
                    row.responseStatus,
                    row.problem,
                    row.createdAt,
                    row.due,
                    row.finishedAt);
        }
    }

    DeliveryResource(Caller caller, Deliveries deliveries) {
        this.caller = caller;
        this.deliveries = deliveries;
    }

    @GET
    @Operation(
            operationId = "listDeliveries",
            summary = "The last commit statuses and outgoing webhooks, newest first, with their errors. For the admin")
    public Items<DeliveryView> deliveries(@PathParam("library") String library, @BeanParam Paging paging) {
        long before = paging.afterNumber().map(Integer::longValue).orElse(Long.MAX_VALUE);
        return paging.page(
                deliveries.before(caller.administered(library), before, paging.rowsToFetch()),
                row -> row.id,
                DeliveryView::of);
    }
}
