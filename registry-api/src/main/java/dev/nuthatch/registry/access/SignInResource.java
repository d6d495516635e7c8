package dev.nuthatch.registry.access;

import static java.util.Objects.requireNonNullElse;

import dev.nuthatch.common.text.TreePaths;
import dev.nuthatch.registry.setup.RegistrySettings;
import dev.nuthatch.registry.web.Bodies;
import dev.nuthatch.registry.web.Html;
import dev.nuthatch.registry.web.Problem;
import dev.nuthatch.registry.web.PublicUrls;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.Response;
import java.io.InputStream;
import java.net.URI;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jspecify.annotations.Nullable;

/** Signs a browser in and out. Its tokens or its session are kept in cookies, since a link cannot carry a header. */
@Path("/")
public class SignInResource {
    private static final Duration TOKENS_KEPT = Duration.ofDays(30);
    private static final String SET_COOKIE = "Set-Cookie";
    /** Holds the page to come back to while the browser is at the identity provider. */
    private static final String NEXT_COOKIE = "nuthatch_next";

    private final TokenSignIns tokens;
    private final SingleSignOn provider;
    private final Sessions sessions;
    private final SignInLimit limit;
    private final RegistrySettings settings;

    SignInResource(
            TokenSignIns tokens,
            SingleSignOn provider,
            Sessions sessions,
            SignInLimit limit,
            RegistrySettings settings) {
        this.tokens = tokens;
        this.provider = provider;
        this.sessions = sessions;
        this.limit = limit;
        this.settings = settings;
    }

    @GET
    @Path("login")
    @Operation(hidden = true)
    public Response form(@QueryParam("next") @Nullable String next, @Context HttpServerRequest request) {
        return page(request, ownPath(next), "").build();
    }

    @POST
    @Path("login")
    @Operation(hidden = true)
    public Response signIn(@Context HttpServerRequest request, InputStream body) {
        byte[] form = Bodies.read(body, 16);
        requireOwnSite(request);
        String token = Bodies.formField(form, "token").strip();
        String next = ownPath(Bodies.formField(form, "next"));
        try {
            tokens.admit(request, token, "a browser", TokenCheck.Refused.UNKNOWN.reason());
        } catch (Problem refusal) {
            return refused(request, next, refusal);
        }
        String all = Credentials.asCookie(Stream.concat(Stream.of(token), Credentials.inCookie(request).stream()));
        return Html.seeOther(request, next)
                .header(SET_COOKIE, cookie(request, Credentials.COOKIE, all, TOKENS_KEPT))
                .build();
    }

    @GET
    @Path(ProviderClient.PATH)
    @Operation(hidden = true)
    public Response leaveForProvider(@QueryParam("next") @Nullable String next, @Context RoutingContext context) {
        HttpServerRequest request = context.request();
        try {
            return Response.status(Response.Status.SEE_OTHER)
                    .header("Location", provider.begin(context, PublicUrls.of(settings, request)))
                    .header(SET_COOKIE, rootCookie(request, NEXT_COOKIE, ownPath(next), ProviderClient.TIME_TO_SIGN_IN))
                    .header("Cache-Control", "no-store")
                    .build();
        } catch (Problem refusal) {
            return refused(request, ownPath(next), refusal);
        }
    }

    @GET
    @Path(ProviderClient.PATH + ProviderClient.CALLBACK)
    @Operation(hidden = true)
    public Response returnFromProvider(@Context RoutingContext context) {
        HttpServerRequest request = context.request();
        String next = ownPath(Credentials.cookie(request, NEXT_COOKIE).orElse(""));
        try {
            String secret = sessions.begin(
                    provider.finish(context, PublicUrls.of(settings, request)), limit.addressOf(request));
            Credentials.cookie(request, Credentials.SESSION_COOKIE).ifPresent(sessions::end);
            return Html.seeOther(request, next)
                    .header(SET_COOKIE, rootCookie(request, Credentials.SESSION_COOKIE, secret, sessions.life()))
                    .header(SET_COOKIE, rootCookie(request, NEXT_COOKIE, "", Duration.ZERO))
                    .header("Cache-Control", "no-store")
                    .build();
        } catch (Problem refusal) {
            return refused(request, next, refusal);
        }
    }

    @POST
    @Path("logout")
    @Operation(hidden = true)
    public Response signOut(@Context HttpServerRequest request) {
        requireOwnSite(request);
        Optional<String> session = Credentials.cookie(request, Credentials.SESSION_COOKIE);
        Response.ResponseBuilder answer = session.flatMap(sessions::end)
                // Not a redirect, since the Content-Security-Policy lets no form lead to another site.
                .map(url -> Html.strangersPage(request, "signed-out", "Signed out", Map.of("provider", url))
                        .header("Refresh", "0; url=" + url))
                .orElseGet(() -> Html.seeOther(request, ""))
                .header(SET_COOKIE, cookie(request, Credentials.COOKIE, "", Duration.ZERO));
        if (session.isPresent()) {
            answer.header(SET_COOKIE, rootCookie(request, Credentials.SESSION_COOKIE, "", Duration.ZERO));
        }
        return answer.build();
    }

    private Response refused(HttpServerRequest request, String next, Problem refusal) {
        return page(request, next, String.valueOf(refusal.getMessage()))
                .status(refusal.status())
                .build();
    }

    private Response.ResponseBuilder page(HttpServerRequest request, String next, String refusal) {
        return Html.page(
                request,
                "login",
                "Sign in",
                Map.of(
                        "next",
                        next,
                        "nextInUrl",
                        TreePaths.toUrl(next),
                        "refusal",
                        refusal,
                        "singleSignOn",
                        provider.isOn(),
                        "hasTokens",
                        !Credentials.inCookie(request).isEmpty()));
    }

    /** Empty unless it is a path below the root, so that no link can make a sign-in end on another site. */
    private static String ownPath(@Nullable String next) {
        String path = requireNonNullElse(next, "");
        return path.matches("\\w[\\w.~%/?=&+@-]{0,2000}") ? path : "";
    }

    private void requireOwnSite(HttpServerRequest request) {
        if (Credentials.isFromAnotherSite(request, settings)) {
            throw new Problem(Response.Status.FORBIDDEN, Credentials.CROSS_SITE);
        }
    }

    /** With no path, a cookie is for the folder of the request that sets it. */
    private String cookie(HttpServerRequest request, String name, String value, Duration life) {
        boolean secure = PublicUrls.of(settings, request).base().startsWith("https:");
        return name + "=" + value + "; Max-Age=" + life.toSeconds() + "; HttpOnly; SameSite=Lax"
                + (secure ? "; Secure" : "");
    }

    private String rootCookie(HttpServerRequest request, String name, String value, Duration life) {
        return cookie(request, name, value, life) + "; Path="
                + URI.create(PublicUrls.of(settings, request).base()).getRawPath() + "/";
    }
}
