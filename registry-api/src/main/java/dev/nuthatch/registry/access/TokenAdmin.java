package dev.nuthatch.registry.access;

import dev.nuthatch.registry.access.TokenResource.TokenView;
import dev.nuthatch.registry.audit.Action;
import dev.nuthatch.registry.library.LibraryRow;
import dev.nuthatch.registry.web.Amounts;
import dev.nuthatch.registry.web.Fields;
import dev.nuthatch.registry.web.Paging;
import dev.nuthatch.registry.web.Problem;
import jakarta.inject.Singleton;
import jakarta.transaction.Transactional;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.format.DateTimeParseException;
import java.time.temporal.ChronoUnit;
import java.util.List;

/** What the admin does with a library's tokens, through REST or in the browser. */
@Singleton
public class TokenAdmin {
    public static final List<String> FIELDS = List.of("scope", "label", "expiresAt");

    private final Caller caller;
    private final Tokens tokens;
    private final TokenUses uses;

    TokenAdmin(Caller caller, Tokens tokens, TokenUses uses) {
        this.caller = caller;
        this.tokens = tokens;
        this.uses = uses;
    }

    /** Oldest first. */
    public List<TokenRow> after(String library, long id, int most) {
        LibraryRow owner = caller.administered(library);
        uses.save();
        return tokens.after(owner, id, most);
    }

    @Transactional
    public TokenView create(String library, Fields fields) {
        TokenRow row = new TokenRow();
        row.libraryId = caller.administered(library).id;
        row.scope = fields.choice("scope", TokenRow.Scope.class)
                .orElseThrow(() -> Problem.badRequest("scope must be read, write or usage"));
        row.label = fields.text("label").orElse("");
        row.expiresAt = fields.text("expiresAt").map(TokenAdmin::expiry).orElse(null);
        TokenView made = TokenView.of(row, tokens.issue(row));
        caller.audit(
                Action.TOKEN_CREATE,
                library,
                TokenRow.describe(row.id, row.label) + " with the scope " + made.scope()
                        + (row.expiresAt == null ? "" : ", until " + Amounts.time(row.expiresAt)));
        return made;
    }

    @Transactional
    public void revoke(String library, String id) {
        LibraryRow owner = caller.administered(library);
        TokenRow row = tokens.findByIdOptional((long) Paging.number(id, "A token's id"))
                .filter(token -> token.libraryId == owner.id)
                .orElseThrow(() -> Problem.notFound(library + " has no token " + id));
        if (row.revokedAt == null) {
            row.revokedAt = Instant.now();
            caller.audit(Action.TOKEN_REVOKE, library, TokenRow.describe(row.id, row.label));
        }
    }

    private static Instant expiry(String text) {
        Problem malformed = Problem.badRequest("expiresAt must be a time with its zone, such as 2030-01-31T00:00:00Z");
        if (!text.matches("\\d{4}-.*")) {
            throw malformed;
        }
        try {
            Instant time = OffsetDateTime.parse(text).toInstant().truncatedTo(ChronoUnit.MILLIS);
            if (!time.isAfter(Instant.now())) {
                throw Problem.badRequest("The token would have expired already, on " + Amounts.time(time));
            }
            return time;
        } catch (DateTimeParseException e) {
            throw malformed;
        }
    }
}
