package dev.nuthatch.registry.access;

import dev.nuthatch.registry.audit.Action;
import dev.nuthatch.registry.audit.AuditLog;
import dev.nuthatch.registry.web.Problem;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.vertx.core.http.HttpServerRequest;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.Response;
import java.time.Duration;
import java.time.Instant;

/**
 * Limits failed sign-ins by address. It is asked only once a token has been found wrong, so whoever shares an address with
 * a failing client is never locked out.
 */
@Singleton
class SignInLimit {
    private final SignInSettings settings;
    private final AuditLog log;
    private final FailureCounts counts;

    SignInLimit(SignInSettings settings, AuditLog log) {
        this.settings = settings;
        this.log = log;
        this.counts = new FailureCounts(settings.window());
    }

    String addressOf(HttpServerRequest request) {
        return ClientAddress.of(
                String.valueOf(request.remoteAddress().hostAddress()),
                request.headers().getAll("X-Forwarded-For"),
                settings.proxies());
    }

    /** Counts a wrong token, and gives {@code refusal} or, past the limit, a 429. A token that was once valid is no guess. */
    Problem refuse(HttpServerRequest request, TokenCheck.Refused token, Problem refusal) {
        if (token.issued()) {
            return refusal;
        }
        String address = addressOf(request);
        Instant now = Instant.now();
        FailureCounts.Count count = counts.add(address, now);
        if (count.failures() <= settings.failures()) {
            return refusal;
        }
        if (count.failures() == settings.failures() + 1L) {
            // The request's own transaction, if it has one, is about to roll back.
            QuarkusTransaction.requiringNew()
                    .run(() -> log.record(
                            "address " + address,
                            Action.SIGN_IN_REFUSED,
                            null,
                            "More than " + settings.failures() + " wrong tokens in "
                                    + settings.window().toSeconds() + " s"));
        }
        long seconds = Duration.between(now, count.until()).plusMillis(999).toSeconds();
        request.response().putHeader("Retry-After", String.valueOf(seconds));
        return new Problem(
                Response.Status.TOO_MANY_REQUESTS,
                token.reason() + ", and too many such tokens have come from this address. Wait " + seconds
                        + " s, or give a valid one");
    }
}
