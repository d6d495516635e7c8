package dev.nuthatch.registry.access;

import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** The session of someone who signed in through the identity provider. Only the hash of its secret is kept. */
@Entity
@Table(name = "user_session")
public class SessionRow {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    public long id;

    public String hash;
    public String userName;

    /** JSON: those of the user's groups that the settings named at the sign-in. */
    public String groupNames;

    /** The provider's, if it has one. It holds the ID token, so it is encrypted with the session's secret. */
    public @Nullable String signOutUrl;

    public Instant expiresAt;
}
