package dev.nuthatch.registry.access;

import dev.nuthatch.common.json.Json;
import dev.nuthatch.registry.web.Bodies;
import io.vertx.core.http.HttpServerRequest;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Context;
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
    private final TokenSignIns signIns;

    NpmLoginResource(Caller caller, TokenSignIns signIns) {
        this.caller = caller;
        this.signIns = signIns;
    }

    @PUT
    @Path("-/user/{name}")
    @Operation(summary = "Takes npm login, with any user name and a token as the password")
    public Response login(@Context HttpServerRequest request, InputStream body) {
        String token =
                Bodies.object(Bodies.read(body, 16)).path("password").asText().strip();
        signIns.admit(
                request,
                token,
                "npm login",
                "The password is not a valid token. Give any user name, and a token from nuthatch token create as the password");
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
        return answer(Map.of("username", caller.name())).build();
    }

    private static Response.ResponseBuilder answer(Map<String, ?> body) {
        return Response.ok(Json.bytes(body), MediaType.APPLICATION_JSON).header("Cache-Control", "no-store");
    }
}
