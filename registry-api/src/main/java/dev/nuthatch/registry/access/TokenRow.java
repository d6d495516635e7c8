package dev.nuthatch.registry.access;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** A token for one library. Only its hash is kept. */
@Entity
@Table(name = "token")
public class TokenRow {
    /** Writing includes reading and reporting usage. {@code USAGE} allows that reporting alone. */
    public enum Scope {
        READ,
        WRITE,
        USAGE
    }

    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    public long id;

    public long libraryId;

    @Enumerated(EnumType.STRING)
    public Scope scope;

    public String label;
    public String hash;
    public Instant createdAt;
    public @Nullable Instant revokedAt;
    public @Nullable Instant expiresAt;

    /** Only {@link TokenUses} writes it. */
    @Column(updatable = false)
    public @Nullable Instant lastUsedAt;

    public boolean hasExpired() {
        return expiresAt != null && !expiresAt.isAfter(Instant.now());
    }

    static String describe(long id, String label) {
        return "token " + id + (label.isEmpty() ? "" : " (" + label + ")");
    }
}
