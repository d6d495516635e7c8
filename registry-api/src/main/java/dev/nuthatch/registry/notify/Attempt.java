package dev.nuthatch.registry.notify;

import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * How one try of a delivery went.
 *
 * @param state {@code PENDING} if the problem may pass, so that it is worth another try
 * @param responseStatus null if no answer came
 * @param leastWait how long the receiver asked to be left alone
 */
record Attempt(
        DeliveryRow.State state,
        @Nullable Integer responseStatus,
        @Nullable String problem,
        Duration leastWait) {

    static Attempt unanswered(DeliveryRow.State state, String problem) {
        return new Attempt(state, null, problem, Duration.ZERO);
    }
}
