package dev.nuthatch.registry.access;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.nuthatch.registry.web.Fields;
import dev.nuthatch.registry.web.Items;
import dev.nuthatch.registry.web.Paging;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.Response;
import java.io.InputStream;
import java.time.Instant;
import java.util.Locale;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.jspecify.annotations.Nullable;

/** A library's tokens. For the admin. */
@Path("/api/v1/libraries")
public class TokenResource {
    private final Caller caller;
    private final TokenAdmin tokens;

    /** {@code token} is given once, when it is made. {@code lastUsedAt} is right to about a minute. */
    public record TokenView(
            long id,
            String scope,
            String label,
            Instant createdAt,
            @Nullable Instant revokedAt,

            @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable
            String token,

            @Nullable Instant expiresAt,
            @Nullable Instant lastUsedAt) {
        public TokenView(
                long id,
                String scope,
                String label,
                Instant createdAt,
                @Nullable Instant revokedAt,
                @Nullable String token) {
            this(id, scope, label, createdAt, revokedAt, token, null, null);
        }

        static TokenView of(TokenRow row, @Nullable String token) {
            return new TokenView(
                    row.id,
                    row.scope.name().toLowerCase(Locale.ROOT),
                    row.label,
                    row.createdAt,
                    row.revokedAt,
                    token,
                    row.expiresAt,
                    row.lastUsedAt);
        }
    }

    TokenResource(Caller caller, TokenAdmin tokens) {
        this.caller = caller;
        this.tokens = tokens;
    }

    @GET
    @Path("{library}/tokens")
    @Operation(operationId = "listTokens", summary = "Tokens, oldest first. For the admin")
    public Items<TokenView> list(@PathParam("library") String library, @BeanParam Paging paging) {
        caller.requireAdmin();
        return paging.page(
                tokens.after(library, paging.afterNumber().orElse(0), paging.rowsToFetch()),
                row -> row.id,
                row -> TokenView.of(row, null));
    }

    @POST
    @Path("{library}/tokens")
    @Operation(operationId = "createToken", summary = "Makes a token, and shows it this once. For the admin")
    @RequestBody(ref = "NewToken")
    @APIResponse(
            responseCode = "201",
            description = "The new token",
            content = @Content(mediaType = "application/json", schema = @Schema(implementation = TokenView.class)))
    public Response create(@PathParam("library") String library, InputStream body) {
        caller.administered(library);
        return Response.status(Response.Status.CREATED)
                .entity(tokens.create(library, Fields.read(body, TokenAdmin.FIELDS)))
                .header("Cache-Control", "no-store")
                .build();
    }

    @DELETE
    @Path("{library}/tokens/{id}")
    @Operation(operationId = "revokeToken", summary = "Revokes a token at once. For the admin")
    public void revoke(@PathParam("library") String name, @PathParam("id") String id) {
        tokens.revoke(name, id);
    }
}
