package dev.nuthatch.registry.access;

import dev.nuthatch.common.json.Json;
import dev.nuthatch.registry.library.Libraries;
import dev.nuthatch.registry.web.Bodies;
import dev.nuthatch.registry.web.Problem;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.InputStream;
import java.util.Map;
import org.eclipse.microprofile.openapi.annotations.Operation;

/**
 * {@code npm login}, {@code logout} and {@code whoami}. There are no accounts, so the password is a token, and logging in
 * gives that token back. A client that first tries a login in the browser is refused that, and then comes here.
 */
@Path("/npm")
public class NpmLoginResource {
    private final Caller caller;
    private final Tokens tokens;
    private final Libraries libraries;

    NpmLoginResource(Caller caller, Tokens tokens, Libraries libraries) {
        this.caller = caller;
        this.tokens = tokens;
        this.libraries = libraries;
    }

    @PUT
    @Path("-/user/{name}")
    @Operation(summary = "Takes npm login, with any user name and a token as the password")
    public Response login(InputStream body) {
        String token =
                Bodies.object(Bodies.read(body, 16)).path("password").asText().strip();
        if (tokens.grantOf(token).isEmpty()) {
            // Not 401, for which clients show words of their own.
            throw new Problem(
                    Response.Status.FORBIDDEN,
                    tokens.reportsTo(token).isPresent()
                            ? Caller.USAGE_ONLY
                            : "The password is not a valid token. Give any user name, and a token from nuthatch token create as the password");
        }
        return answer(Map.of("ok", true, "token", token))
                .status(Response.Status.CREATED)
                .build();
    }

    /** The token stays valid, since others may share it and Yarn 1 logs out after it has published. */
    @DELETE
    @Path("-/user/token/{name}")
    @Operation(summary = "Takes npm logout. The token stays valid until the admin revokes it")
    public Response logout() {
        return answer(Map.of("ok", true))
                .header("npm-notice", "The token stays valid until the admin runs nuthatch token revoke")
                .build();
    }

    @GET
    @Path("-/whoami")
    @Operation(summary = "The token's label, or else its library. The admin's token is admin")
    public Response whoami() {
        Grant grant = caller.firstGrant();
        String name = grant.equals(Grant.ADMIN) ? "admin" : tokens.findById(grant.tokenId()).label;
        return answer(Map.of("username", name.isEmpty() ? libraries.findById(grant.libraryId()).name : name))
                .build();
    }

    private static Response.ResponseBuilder answer(Map<String, ?> body) {
        return Response.ok(Json.bytes(body), MediaType.APPLICATION_JSON).header("Cache-Control", "no-store");
    }
}
