package dev.nuthatch.registry.access;

import io.smallrye.config.ConfigMapping;
import java.net.URI;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

/**
 * Single sign-on. Set by environment variables such as {@code NUTHATCH_OIDC_ISSUER}, without which it is off. One that is
 * empty, as Compose may pass it, counts as not set.
 */
@ConfigMapping(prefix = "nuthatch.oidc")
public interface OidcSettings {
    List<String> USUAL_SCOPES = List.of("profile", "email");
    String USUAL_GROUPS_CLAIM = "groups";
    Duration USUAL_SESSION_LIFE = Duration.ofHours(8);

    /** The URL below which the provider has {@code /.well-known/openid-configuration}. */
    Optional<URI> issuer();

    Optional<String> clientId();

    /** A public client has none. */
    Optional<String> clientSecret();

    /** Asked for besides {@code openid}. */
    Optional<List<String>> scopes();

    /** A slash leads into a nested claim. */
    Optional<String> groupsClaim();

    /** Whether the groups are in the provider's UserInfo answer rather than in the ID token. */
    Optional<Boolean> userInfo();

    /** Groups. */
    Optional<List<String>> admins();

    /** Each as {@code LIBRARY=GROUP}. */
    Optional<List<String>> writers();

    /** Each as {@code LIBRARY=GROUP}. */
    Optional<List<String>> readers();

    Optional<Duration> sessionLife();
}
