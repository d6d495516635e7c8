package dev.nuthatch.registry.access;

import dev.nuthatch.common.json.Json;
import dev.nuthatch.registry.audit.Action;
import dev.nuthatch.registry.audit.AuditLog;
import dev.nuthatch.registry.setup.DatabaseAway;
import dev.nuthatch.registry.web.Problem;
import io.quarkus.hibernate.orm.panache.PanacheRepository;
import io.quarkus.oidc.runtime.OidcUtils;
import io.quarkus.runtime.Startup;
import io.quarkus.scheduler.Scheduled;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.core.Response;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import javax.crypto.SecretKey;

/** The table of sessions. They are in the database so that every replica knows them, and none needs the provider for them. */
@Startup
@ApplicationScoped
public class Sessions implements PanacheRepository<SessionRow> {
    private final boolean enabled;
    private final GroupRules rules;
    private final Duration life;
    private final AuditLog log;

    Sessions(OidcSettings settings, AuditLog log) {
        this.enabled = settings.issuer().isPresent();
        this.rules = new GroupRules(
                settings.admins().orElse(List.of()),
                settings.writers().orElse(List.of()),
                settings.readers().orElse(List.of()));
        this.life = settings.sessionLife().orElse(OidcSettings.USUAL_SESSION_LIFE);
        this.log = log;
        if (enabled && rules.isEmpty()) {
            throw new IllegalArgumentException(
                    "NUTHATCH_OIDC_ISSUER is set, and nobody could sign in. Set NUTHATCH_OIDC_ADMINS, _WRITERS or _READERS");
        }
    }

    Duration life() {
        return life;
    }

    /** Gives the secret for the cookie. */
    @Transactional(dontRollbackOn = Problem.class)
    String begin(SingleSignOn.Identity user, String address) {
        List<String> groups = rules.named(user.groups());
        String actor = Grant.User.actor(user.name());
        String detail = "From " + address + ", with the subject " + user.subject() + ", in "
                + (groups.isEmpty() ? "no group that the settings name" : String.join(", ", groups));
        if (!rules.rightsOf(groups).allowAnything()) {
            log.record(actor, Action.SIGN_IN_REFUSED, null, detail);
            throw new Problem(
                    Response.Status.FORBIDDEN,
                    user.name() + " is in no group that has access here. "
                            + (user.groups().isEmpty()
                                    ? "The identity provider named no groups at all"
                                    : "Public libraries need no sign-in"));
        }
        String secret = Secrets.random();
        SessionRow row = new SessionRow();
        row.hash = Secrets.hash(secret);
        row.userName = user.name();
        row.groupNames = Json.text(groups);
        row.signOutUrl = user.signOutUrl().map(url -> encrypted(url, secret)).orElse(null);
        row.expiresAt = Instant.now().plus(life);
        persist(row);
        log.record(actor, Action.SIGN_IN, null, detail);
        return secret;
    }

    /** The settings are applied anew each time, so taking a right out of them also takes it from running sessions. */
    Optional<Grant> grantOf(String secret) {
        return running("hash", Secrets.hash(secret))
                .map(row -> new Grant.User(
                        row.id,
                        row.userName,
                        rules.rightsOf(List.of(Json.read(row.groupNames, String[].class))),
                        row.expiresAt));
    }

    boolean isRunning(long id) {
        return running("id", id).isPresent();
    }

    /** Gives the URL at which the provider ends its own session, if it has one. */
    @Transactional
    Optional<String> end(String secret) {
        Optional<SessionRow> session = running("hash", Secrets.hash(secret));
        if (session.isPresent() && delete("id", session.get().id) > 0) {
            log.record(Grant.User.actor(session.get().userName), Action.SIGN_OUT, null, "");
        }
        return session.map(row -> row.signOutUrl).map(url -> decrypted(url, secret));
    }

    @Scheduled(every = "1h", delayed = "10m", skipExecutionIf = DatabaseAway.class)
    @Transactional
    void deleteExpired() {
        delete("expiresAt < ?1", Instant.now());
    }

    private Optional<SessionRow> running(String field, Object value) {
        return enabled
                ? find(field, value).firstResultOptional().filter(row -> row.expiresAt.isAfter(Instant.now()))
                : Optional.empty();
    }

    private static String encrypted(String text, String secret) {
        try {
            return OidcUtils.encryptString(text, keyOf(secret));
        } catch (Exception e) {
            throw new IllegalStateException(e);
        }
    }

    private static String decrypted(String text, String secret) {
        try {
            return OidcUtils.decryptString(text, keyOf(secret));
        } catch (Exception e) {
            throw new IllegalStateException(e);
        }
    }

    /** The key is a digest too. Without the prefix it would be the hash that is stored. */
    private static SecretKey keyOf(String secret) {
        return OidcUtils.createSecretKeyFromDigest("sign-out " + secret);
    }
}
