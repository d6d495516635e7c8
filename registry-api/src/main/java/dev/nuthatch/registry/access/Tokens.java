package dev.nuthatch.registry.access;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.nuthatch.common.blob.Hashes;
import dev.nuthatch.registry.library.LibraryRow;
import dev.nuthatch.registry.setup.RegistrySettings;
import io.quarkus.hibernate.orm.panache.PanacheRepository;
import jakarta.enterprise.context.ApplicationScoped;
import java.security.SecureRandom;
import java.time.Instant;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;

/** The table of tokens, and the admin's. */
@ApplicationScoped
public class Tokens implements PanacheRepository<TokenRow> {
    private static final SecureRandom RANDOM = new SecureRandom();

    private final String adminHash;

    Tokens(RegistrySettings settings) {
        this.adminHash = hash(settings.adminToken());
    }

    /** Stores the row with a new token, and returns that. */
    String issue(TokenRow row) {
        byte[] random = new byte[24];
        RANDOM.nextBytes(random);
        String token = "nh_" + HexFormat.of().formatHex(random);
        row.hash = hash(token);
        row.createdAt = Instant.now();
        persist(row);
        return token;
    }

    /** Empty for a usage token, so no route takes one unless it asks {@link #reportsTo}. */
    Optional<Grant> grantOf(String token) {
        return hash(token).equals(adminHash)
                ? Optional.of(Grant.ADMIN)
                : valid(token).filter(row -> row.scope != TokenRow.Scope.USAGE).map(Grant::of);
    }

    /** The id of a usage token's library. Empty for any other token. */
    Optional<Long> reportsTo(String token) {
        return valid(token).filter(row -> row.scope == TokenRow.Scope.USAGE).map(row -> row.libraryId);
    }

    /** Only hashes are compared, so the time taken tells nothing of a token. */
    private Optional<TokenRow> valid(String token) {
        return find("hash = ?1 and revokedAt is null", hash(token)).firstResultOptional();
    }

    boolean isValid(long id) {
        return id == Grant.ADMIN.tokenId() || count("id = ?1 and revokedAt is null", id) > 0;
    }

    List<TokenRow> after(LibraryRow library, long id, int most) {
        return find("libraryId = ?1 and id > ?2 order by id", library.id, id)
                .range(0, most - 1)
                .list();
    }

    private static String hash(String token) {
        return Hashes.of(token.getBytes(UTF_8));
    }
}
