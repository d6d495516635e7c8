package dev.nuthatch.registry.access;

import static java.util.Objects.requireNonNull;

import dev.nuthatch.registry.library.LibraryRow;
import dev.nuthatch.registry.setup.RegistrySettings;
import dev.nuthatch.registry.web.Amounts;
import io.quarkus.hibernate.orm.panache.PanacheRepository;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import java.time.Instant;
import java.util.List;
import org.jboss.logging.Logger;

/** The table of tokens, and the admin's. */
@ApplicationScoped
public class Tokens implements PanacheRepository<TokenRow> {
    private static final Logger LOG = Logger.getLogger(Tokens.class);
    private static final int SHORTEST_SAFE = 20;

    private final String adminHash;
    private final TokenUses uses;

    Tokens(RegistrySettings settings, TokenUses uses) {
        this.adminHash = Secrets.hash(settings.adminToken());
        this.uses = uses;
    }

    static void warnOfShortAdminToken(@Observes StartupEvent started, RegistrySettings settings) {
        if (settings.adminToken().length() < SHORTEST_SAFE) {
            LOG.warnf(
                    "NUTHATCH_ADMIN_TOKEN has fewer than %d characters. A right token is never refused, so only its length keeps it from being guessed",
                    SHORTEST_SAFE);
        }
    }

    /** Stores the row with a new token, and returns that. */
    String issue(TokenRow row) {
        String token = "nh_" + Secrets.random();
        row.hash = Secrets.hash(token);
        row.createdAt = Instant.now();
        persist(row);
        return token;
    }

    /** This counts as a use. Only hashes are compared, so the time taken tells nothing of a token. */
    TokenCheck check(String token) {
        String hash = Secrets.hash(token);
        return hash.equals(adminHash)
                ? new TokenCheck.Granted(Grant.ADMIN)
                : find("hash", hash).firstResultOptional().map(this::check).orElse(TokenCheck.Refused.UNKNOWN);
    }

    private TokenCheck check(TokenRow row) {
        if (row.revokedAt != null) {
            return new TokenCheck.Refused(TokenCheck.Refused.UNKNOWN.reason(), true);
        }
        if (row.hasExpired()) {
            return new TokenCheck.Refused("The token expired on " + Amounts.time(requireNonNull(row.expiresAt)), true);
        }
        uses.note(row);
        return row.scope == TokenRow.Scope.USAGE
                ? new TokenCheck.UsageOnly(row.libraryId)
                : new TokenCheck.Granted(
                        new Grant.LibraryToken(row.id, row.libraryId, row.scope == TokenRow.Scope.WRITE, row.label));
    }

    boolean isValid(long id) {
        return id == Grant.ADMIN.holder()
                || findByIdOptional(id)
                        .filter(row -> row.revokedAt == null && !row.hasExpired())
                        .isPresent();
    }

    List<TokenRow> after(LibraryRow library, long id, int most) {
        return find("libraryId = ?1 and id > ?2 order by id", library.id, id)
                .range(0, most - 1)
                .list();
    }
}
