package dev.nuthatch.registry.access;

import static java.util.Objects.requireNonNullElse;

import dev.nuthatch.registry.setup.RegistrySettings;
import dev.nuthatch.registry.web.Bodies;
import dev.nuthatch.registry.web.Html;
import dev.nuthatch.registry.web.Problem;
import dev.nuthatch.registry.web.PublicUrls;
import io.vertx.core.http.HttpServerRequest;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Response;
import java.io.InputStream;
import java.time.Duration;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jspecify.annotations.Nullable;

/** Keeps a reader's tokens in a cookie, since a link cannot carry a header. */
@Path("/")
public class SignInResource {
    private static final Duration KEPT = Duration.ofDays(30);

    private final Tokens tokens;
    private final RegistrySettings settings;

    SignInResource(Tokens tokens, RegistrySettings settings) {
        this.tokens = tokens;
        this.settings = settings;
    }

    @GET
    @Path("login")
    @Operation(hidden = true)
    public Response form(@QueryParam("next") @Nullable String next, HttpServerRequest request) {
        return page(request, requireNonNullElse(next, ""), false).build();
    }

    @POST
    @Path("login")
    @Operation(hidden = true)
    public Response signIn(HttpServerRequest request, InputStream body) {
        byte[] form = Bodies.read(body, 16);
        String token = Bodies.formField(form, "token").strip();
        String next = Bodies.formField(form, "next");
        if (tokens.grantOf(token).isEmpty()) {
            return page(request, next, true).status(Response.Status.FORBIDDEN).build();
        }
        String cookie = Credentials.asCookie(Stream.concat(Stream.of(token), Credentials.inCookie(request).stream()));
        return withCookie(request, next.matches("\\w[\\w.~%/?=&+@-]*") ? next : "", cookie, KEPT);
    }

    @POST
    @Path("logout")
    @Operation(hidden = true)
    public Response signOut(HttpServerRequest request) {
        return withCookie(request, "", "", Duration.ZERO);
    }

    private static Response.ResponseBuilder page(HttpServerRequest request, String next, boolean refused) {
        return Html.page(
                request,
                "login",
                "Sign in",
                Map.of(
                        "next",
                        next,
                        "refused",
                        refused,
                        "signedIn",
                        !Credentials.inCookie(request).isEmpty()));
    }

    private Response withCookie(HttpServerRequest request, String next, String value, Duration life) {
        if (Credentials.isFromAnotherSite(request, settings)) {
            throw new Problem(Response.Status.FORBIDDEN, "The form was sent from another site");
        }
        boolean secure = PublicUrls.of(settings, request).base().startsWith("https:");
        return Html.seeOther(request, next)
                .header(
                        "Set-Cookie",
                        Credentials.COOKIE + "=" + value + "; Max-Age=" + life.toSeconds() + "; HttpOnly; SameSite=Lax"
                                + (secure ? "; Secure" : ""))
                .build();
    }
}
