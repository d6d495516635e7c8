package dev.nuthatch.registry.access;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.nuthatch.registry.library.LibraryRow;
import dev.nuthatch.registry.web.Fields;
import dev.nuthatch.registry.web.Items;
import dev.nuthatch.registry.web.Paging;
import dev.nuthatch.registry.web.Problem;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.Response;
import java.io.InputStream;
import java.time.Instant;
import java.util.List;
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
    private final Tokens tokens;

    /** {@code token} is given once, when it is made. */
    public record TokenView(
            long id,
            String scope,
            String label,
            Instant createdAt,
            @Nullable Instant revokedAt,

            @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable
            String token) {
        static TokenView of(TokenRow row, @Nullable String token) {
            return new TokenView(
                    row.id, row.scope.name().toLowerCase(Locale.ROOT), row.label, row.createdAt, row.revokedAt, token);
        }
    }

    TokenResource(Caller caller, Tokens tokens) {
        this.caller = caller;
        this.tokens = tokens;
    }

    @GET
    @Path("{library}/tokens")
    @Operation(operationId = "listTokens", summary = "Tokens, oldest first. For the admin")
    public Items<TokenView> list(@PathParam("library") String library, @BeanParam Paging paging) {
        return paging.page(
                tokens.after(caller.administered(library), paging.afterNumber().orElse(0), paging.rowsToFetch()),
                row -> row.id,
                row -> TokenView.of(row, null));
    }

    @POST
    @Path("{library}/tokens")
    @Transactional
    @Operation(operationId = "createToken", summary = "Makes a token, and shows it this once. For the admin")
    @RequestBody(ref = "NewToken")
    @APIResponse(
            responseCode = "201",
            description = "The new token",
            content = @Content(mediaType = "application/json", schema = @Schema(implementation = TokenView.class)))
    public Response create(@PathParam("library") String library, InputStream body) {
        TokenRow row = new TokenRow();
        row.libraryId = caller.administered(library).id;
        Fields fields = Fields.read(body, List.of("scope", "label"));
        row.scope = fields.choice("scope", TokenRow.Scope.class)
                .orElseThrow(() -> Problem.badRequest("scope must be read, write or usage"));
        row.label = fields.text("label").orElse("");
        String token = tokens.issue(row);
        return Response.status(Response.Status.CREATED)
                .entity(TokenView.of(row, token))
                .header("Cache-Control", "no-store")
                .build();
    }

    @DELETE
    @Path("{library}/tokens/{id}")
    @Transactional
    @Operation(operationId = "revokeToken", summary = "Revokes a token at once. For the admin")
    public void revoke(@PathParam("library") String name, @PathParam("id") String id) {
        LibraryRow library = caller.administered(name);
        TokenRow row = tokens.findByIdOptional((long) Paging.number(id, "A token's id"))
                .filter(token -> token.libraryId == library.id)
                .orElseThrow(() -> Problem.notFound(name + " has no token " + id));
        row.revokedAt = requireNonNullElse(row.revokedAt, Instant.now());
    }
}
