package dev.nuthatch.registry.access;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.nuthatch.registry.web.Problem;
import dev.nuthatch.registry.web.PublicUrls;
import io.quarkus.oidc.OidcConfigurationMetadata;
import io.quarkus.oidc.UserInfo;
import io.quarkus.oidc.runtime.OidcAuthenticationMechanism;
import io.quarkus.oidc.runtime.OidcUtils;
import io.quarkus.security.AuthenticationCompletionException;
import io.quarkus.security.AuthenticationFailedException;
import io.quarkus.security.identity.IdentityProviderManager;
import io.quarkus.security.identity.SecurityIdentity;
import io.smallrye.mutiny.Uni;
import io.vertx.core.http.Cookie;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.Response;
import java.net.URLEncoder;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Semaphore;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.microprofile.jwt.JsonWebToken;
import org.jboss.logging.Logger;

/** OpenID Connect's code flow. quarkus-oidc does it, with PKCE, state and nonce, and verifies the ID token. */
@Singleton
class SingleSignOn {
    private static final Logger LOG = Logger.getLogger(SingleSignOn.class);
    private static final Duration PATIENCE = Duration.ofSeconds(15);
    /** A provider that hangs must not take the threads that serve git and npm. */
    private static final int MOST_WAITING = 32;

    record Identity(String subject, String name, Set<String> groups, Optional<String> signOutUrl) {}

    private final OidcSettings settings;
    private final ProviderClient client;
    private final OidcAuthenticationMechanism oidc;
    private final IdentityProviderManager identities;
    private final Semaphore waiting = new Semaphore(MOST_WAITING);

    SingleSignOn(
            OidcSettings settings,
            ProviderClient client,
            OidcAuthenticationMechanism oidc,
            IdentityProviderManager identities) {
        this.settings = settings;
        this.client = client;
        this.oidc = oidc;
        this.identities = identities;
    }

    boolean isOn() {
        return settings.issuer().isPresent();
    }

    /** Sets the state cookie, and gives the provider's URL to send the browser to. */
    String begin(RoutingContext request, PublicUrls urls) {
        prepare(request, urls);
        return await(() -> oidc.getChallenge(request)).orElseThrow().getHeaders().entrySet().stream()
                .filter(header -> header.getKey().toString().equalsIgnoreCase("Location"))
                .findFirst()
                .orElseThrow()
                .getValue();
    }

    /** Trades the code that the browser came back with for the user's identity. */
    Identity finish(RoutingContext request, PublicUrls urls) {
        prepare(request, urls);
        // Anyone can write a link with this parameter, so only what looks like an error code is shown.
        Optional<String> error = Optional.ofNullable(request.request().getParam("error"));
        if (error.isPresent()) {
            throw refused("The identity provider did not sign you in"
                    + error.filter(code -> code.matches("[a-z_]{1,40}"))
                            .map(code -> " (" + code + ")")
                            .orElse(""));
        }
        try {
            return identityOf(
                    await(() -> oidc.authenticate(request, identities))
                            .orElseThrow(() ->
                                    refused("This sign-in was not begun in this browser, or took too long. Try again")),
                    urls);
        } finally {
            dropExtensionsSession(request);
        }
    }

    private void prepare(RoutingContext request, PublicUrls urls) {
        if (!isOn()) {
            throw Problem.notFound("Single sign-on is not set up here");
        }
        dropExtensionsSession(request);
        client.useFor(request, urls);
    }

    /** The extension would keep the provider's tokens in cookies. {@link Sessions} takes their place. */
    private static void dropExtensionsSession(RoutingContext request) {
        request.request().cookies().stream()
                .map(Cookie::getName)
                .filter(name -> name.startsWith(OidcUtils.SESSION_COOKIE_NAME))
                .toList()
                .forEach(name -> request.response().removeCookies(name, false));
    }

    private <T> Optional<T> await(Supplier<Uni<T>> step) {
        if (!waiting.tryAcquire()) {
            throw unreachable();
        }
        try {
            return step.get().await().asOptional().atMost(PATIENCE);
        } catch (AuthenticationCompletionException | AuthenticationFailedException e) {
            throw refused(
                    "The identity provider did not confirm the sign-in. Try again. The cause is in the log of registry-api");
        } catch (RuntimeException e) {
            LOG.warnf(
                    "The identity provider at %s cannot be used: %s",
                    settings.issuer().orElseThrow(), e);
            throw unreachable();
        } finally {
            waiting.release();
        }
    }

    private Identity identityOf(SecurityIdentity identity, PublicUrls urls) {
        JsonWebToken idToken = (JsonWebToken) identity.getPrincipal();
        Optional<UserInfo> info = Optional.ofNullable(identity.getAttribute(OidcUtils.USER_INFO_ATTRIBUTE));
        String name = Stream.of("preferred_username", "email")
                .flatMap(claim -> Stream.of(
                        idToken.<Object>getClaim(claim),
                        info.map(user -> user.getString(claim)).orElse(null)))
                .filter(Objects::nonNull)
                .map(String::valueOf)
                .filter(text -> !text.isBlank())
                .findFirst()
                .orElse(idToken.getSubject());
        OidcConfigurationMetadata provider = identity.getAttribute(OidcUtils.CONFIG_METADATA_ATTRIBUTE);
        return new Identity(
                idToken.getSubject(),
                name.replaceAll("\\p{Cc}", " "),
                identity.getRoles(),
                Optional.ofNullable(provider.getEndSessionUri())
                        .map(url -> url + (url.contains("?") ? "&" : "?") + "id_token_hint=" + idToken.getRawToken()
                                + "&client_id="
                                + URLEncoder.encode(settings.clientId().orElseThrow(), UTF_8)
                                + "&post_logout_redirect_uri=" + URLEncoder.encode(urls.base() + "/", UTF_8)));
    }

    private static Problem refused(String detail) {
        return new Problem(Response.Status.FORBIDDEN, detail);
    }

    private static Problem unreachable() {
        return new Problem(
                Response.Status.SERVICE_UNAVAILABLE,
                "The identity provider cannot be reached. Try again shortly, or sign in with a token");
    }
}
