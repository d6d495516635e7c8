package dev.nuthatch.registry.admin;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.nuthatch.common.json.Json;
import dev.nuthatch.registry.access.Caller;
import dev.nuthatch.registry.access.LibraryAdmin;
import dev.nuthatch.registry.access.TokenAdmin;
import dev.nuthatch.registry.admin.SettingsPage.Outcome;
import dev.nuthatch.registry.storage.DeletionResource;
import dev.nuthatch.registry.web.Fields;
import dev.nuthatch.registry.web.Html;
import dev.nuthatch.registry.web.Problem;
import io.vertx.core.http.HttpServerRequest;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.InputStream;
import java.time.Duration;
import java.time.Instant;
import org.eclipse.microprofile.openapi.annotations.Operation;

/** A library's settings in the browser. Each form calls what REST calls. For the admin. */
@Path("/admin/libraries/{library}")
public class SettingsResource {
    private final Caller caller;
    private final SettingsPage page;
    private final LibraryAdmin libraries;
    private final TokenAdmin tokens;
    private final DeletionResource deletion;

    SettingsResource(
            Caller caller, SettingsPage page, LibraryAdmin libraries, TokenAdmin tokens, DeletionResource deletion) {
        this.caller = caller;
        this.page = page;
        this.libraries = libraries;
        this.tokens = tokens;
        this.deletion = deletion;
    }

    @GET
    @Operation(hidden = true)
    public Response show(@PathParam("library") String name, @Context HttpServerRequest request) {
        return page.of(name, request, Outcome.NONE).build();
    }

    @POST
    @Operation(hidden = true)
    public Response save(@PathParam("library") String name, @Context HttpServerRequest request, InputStream body) {
        Form form = read(name, body);
        SettingsForm settings = SettingsForm.named(form.text("form"));
        try {
            libraries.change(name, settings.fields(form));
            return back(request, name, "?saved=" + settings.id() + "#" + settings.id());
        } catch (Problem refusal) {
            return again(request, name, settings.id(), form, refusal);
        }
    }

    /** Answers with the page itself. After a redirect, the token would have to be in a URL or be stored. */
    @POST
    @Path("tokens")
    @Operation(hidden = true)
    public Response createToken(
            @PathParam("library") String name, @Context HttpServerRequest request, InputStream body) {
        Form form = read(name, body);
        try {
            String token = requireNonNull(tokens.create(name, tokenFields(form)).token());
            return page.of(name, request, new Outcome(SettingsPage.TOKENS, Form.EMPTY, "", token))
                    .build();
        } catch (Problem refusal) {
            return again(request, name, SettingsPage.TOKENS, form, refusal);
        }
    }

    @POST
    @Path("tokens/{id}/revoke")
    @Operation(hidden = true)
    public Response revokeToken(
            @PathParam("library") String name, @PathParam("id") String id, @Context HttpServerRequest request) {
        tokens.revoke(name, id);
        return back(request, name, "#" + SettingsPage.TOKENS);
    }

    @POST
    @Path("delete")
    @Operation(hidden = true)
    public Response delete(@PathParam("library") String name, @Context HttpServerRequest request, InputStream body)
            throws IOException {
        Form form = read(name, body);
        if (!form.text("name").equals(name)) {
            Problem unconfirmed = Problem.badRequest("Nothing was deleted. To confirm, type " + name);
            return again(request, name, SettingsPage.DELETION, form, unconfirmed);
        }
        deletion.delete(name);
        return Html.seeOther(request, "admin?deleted#top").build();
    }

    private Form read(String library, InputStream body) {
        caller.administered(library);
        return Form.read(body);
    }

    private static Fields tokenFields(Form form) {
        ObjectNode fields = Json.object().put("scope", form.text("scope")).put("label", form.text("label"));
        String days = form.text("days");
        if (days.matches("[1-9]\\d{0,3}")) {
            fields.put(
                    "expiresAt",
                    Instant.now().plus(Duration.ofDays(Long.parseLong(days))).toString());
        } else if (!days.isEmpty()) {
            throw Problem.badRequest("Give from 1 to 9999 days, or none for a token that never expires");
        }
        return Fields.of(fields, TokenAdmin.FIELDS);
    }

    private static Response back(HttpServerRequest request, String library, String place) {
        return Html.seeOther(request, "admin/libraries/" + library + place).build();
    }

    private Response again(HttpServerRequest request, String library, String id, Form typed, Problem refusal) {
        return page.of(library, request, new Outcome(id, typed, String.valueOf(refusal.getMessage()), ""))
                .status(refusal.status())
                .build();
    }
}
