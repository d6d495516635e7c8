package dev.nuthatch.registry.access;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.nuthatch.registry.setup.RegistrySettings;
import dev.nuthatch.registry.web.PublicUrls;
import io.quarkus.oidc.OidcRequestContext;
import io.quarkus.oidc.OidcTenantConfig;
import io.quarkus.oidc.OidcTenantConfigBuilder;
import io.quarkus.oidc.TenantConfigResolver;
import io.quarkus.oidc.runtime.OidcTenantConfig.ApplicationType;
import io.quarkus.oidc.runtime.OidcTenantConfig.Roles.Source;
import io.quarkus.runtime.Startup;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
import java.net.URI;
import java.time.Duration;

/**
 * Configures quarkus-oidc from Nuthatch's settings, for the requests that {@link SingleSignOn} asks for and no others. The
 * extension therefore never sees a Bearer token, and first calls the provider when someone signs in.
 */
@Startup
@Singleton
class ProviderClient implements TenantConfigResolver {
    /** The browser is sent to the provider from here, and comes back below it. */
    static final String PATH = "/login/sso";

    static final String CALLBACK = "/callback";
    static final Duration TIME_TO_SIGN_IN = Duration.ofMinutes(15);

    private static final String CONFIG = ProviderClient.class.getName();

    private final OidcSettings settings;
    private final String cookieSecret;

    ProviderClient(OidcSettings settings, RegistrySettings registry) {
        this.settings = settings;
        // The same on every replica, so that one can finish a sign-in that another began.
        this.cookieSecret = Signatures.hmac(registry.adminToken(), "oidc cookies".getBytes(UTF_8));
        if (settings.issuer().isPresent() != settings.clientId().isPresent()) {
            throw new IllegalArgumentException(
                    "Single sign-on needs both NUTHATCH_OIDC_ISSUER and NUTHATCH_OIDC_CLIENT_ID");
        }
        if (settings.issuer()
                .filter(url -> !url.toString().matches("https?://[^/@?#]+(/[^?#]*)?"))
                .isPresent()) {
            throw new IllegalArgumentException(
                    "NUTHATCH_OIDC_ISSUER must be an http or https URL with no password or query");
        }
    }

    @Override
    public Uni<OidcTenantConfig> resolve(RoutingContext request, OidcRequestContext<OidcTenantConfig> unused) {
        return Uni.createFrom().item(request.<OidcTenantConfig>get(CONFIG));
    }

    void useFor(RoutingContext request, PublicUrls urls) {
        boolean userInfo = settings.userInfo().orElse(false);
        OidcTenantConfigBuilder config = OidcTenantConfig.authServerUrl(
                        settings.issuer().orElseThrow().toString())
                .tenantId("sso")
                .applicationType(ApplicationType.WEB_APP)
                .clientId(settings.clientId().orElseThrow())
                .connectionTimeout(Duration.ofSeconds(5))
                .connectionRetryCount(1)
                .roles(
                        userInfo ? Source.userinfo : Source.idtoken,
                        settings.groupsClaim().orElse(OidcSettings.USUAL_GROUPS_CLAIM));
        settings.clientSecret().ifPresent(config::credentials);
        config.token().subjectRequired().lifespanGrace(60).end();
        config.tokenStateManager().encryptionSecret(cookieSecret).end();
        config.authentication()
                .redirectPath(urls.base() + PATH + CALLBACK)
                .removeRedirectParameters(false)
                .scopes(settings.scopes().orElse(OidcSettings.USUAL_SCOPES))
                .userInfoRequired(userInfo)
                .pkceRequired()
                .nonceRequired()
                .stateSecret(cookieSecret)
                .stateCookieAge(TIME_TO_SIGN_IN)
                .cookiePath(URI.create(urls.base()).getRawPath() + PATH)
                .cookieForceSecure(urls.base().startsWith("https:"))
                .end();
        request.put(CONFIG, config.build());
    }
}
