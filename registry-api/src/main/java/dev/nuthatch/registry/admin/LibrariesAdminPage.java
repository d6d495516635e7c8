package dev.nuthatch.registry.admin;

import dev.nuthatch.common.json.Json;
import dev.nuthatch.registry.access.Caller;
import dev.nuthatch.registry.access.LibraryAdmin;
import dev.nuthatch.registry.library.LibraryRow;
import dev.nuthatch.registry.library.LibrarySettings;
import dev.nuthatch.registry.web.Fields;
import dev.nuthatch.registry.web.Html;
import dev.nuthatch.registry.web.Problem;
import io.vertx.core.http.HttpServerRequest;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.Response;
import java.io.InputStream;
import java.util.Locale;
import java.util.Map;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jspecify.annotations.Nullable;

/** Lists the libraries for the admin, and creates one. */
@Path("/admin")
public class LibrariesAdminPage {
    private final Caller caller;
    private final LibraryAdmin libraries;

    public record Line(
            String name,
            @Nullable String packageName,
            boolean restricted,
            String gate,
            @Nullable String remote,
            boolean failing) {
        static Line of(LibraryRow library) {
            return new Line(
                    library.name,
                    library.packageName,
                    library.restricted,
                    library.gate.name().toLowerCase(Locale.ROOT),
                    library.remoteUrl,
                    library.fetchProblem != null);
        }
    }

    LibrariesAdminPage(Caller caller, LibraryAdmin libraries) {
        this.caller = caller;
        this.libraries = libraries;
    }

    @GET
    @Operation(hidden = true)
    public Response list(@Context HttpServerRequest request) {
        caller.requireAdmin();
        return page(request, Form.EMPTY, "").build();
    }

    @POST
    @Operation(hidden = true)
    public Response create(@Context HttpServerRequest request, InputStream body) {
        caller.requireAdmin();
        Form form = Form.read(body);
        try {
            LibraryRow library = libraries.create(Fields.of(
                    Json.object().put("name", form.text("name")).put("private", form.isChecked("private")),
                    LibrarySettings.FIELDS));
            return Html.seeOther(request, "admin/libraries/" + library.name + "#top")
                    .build();
        } catch (Problem refusal) {
            return page(request, form, String.valueOf(refusal.getMessage()))
                    .status(refusal.status())
                    .build();
        }
    }

    private Response.ResponseBuilder page(HttpServerRequest request, Form typed, String refusal) {
        Map<String, ?> model = Map.of(
                "onLibraries",
                true,
                "lines",
                caller.visible().stream().map(Line::of).toList(),
                "deleted",
                request.params().contains("deleted"),
                "refusal",
                refusal,
                "newName",
                typed.text("name"),
                "newPrivate",
                typed.isChecked("private"));
        return Html.page(request, "admin-libraries", "Manage libraries", model);
    }
}
