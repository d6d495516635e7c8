package dev.nuthatch.registry.admin;

import dev.nuthatch.registry.access.TokenRow;
import dev.nuthatch.registry.web.Amounts;
import java.time.Instant;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** A token in the table of a library's settings. {@code ended} is empty while it is valid. */
public record TokenLine(
        long id, String label, String scope, String created, String expires, String lastUsed, String ended) {

    static TokenLine of(TokenRow token) {
        String expired = token.hasExpired() ? "expired" : "";
        return new TokenLine(
                token.id,
                token.label,
                token.scope.name().toLowerCase(Locale.ROOT),
                Amounts.time(token.createdAt),
                timeOr(token.expiresAt, "Never"),
                timeOr(token.lastUsedAt, "Not seen"),
                token.revokedAt == null ? expired : "revoked");
    }

    private static String timeOr(@Nullable Instant time, String otherwise) {
        return time == null ? otherwise : Amounts.time(time);
    }
}
