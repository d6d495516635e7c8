package dev.nuthatch.registry.admin;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import dev.nuthatch.registry.admin.AuditResource.AuditEntry;
import dev.nuthatch.registry.audit.AuditSettings;
import dev.nuthatch.registry.web.Amounts;
import dev.nuthatch.registry.web.Html;
import dev.nuthatch.registry.web.Items;
import dev.nuthatch.registry.web.Paging;
import io.vertx.core.http.HttpServerRequest;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.Response;
import java.net.URLEncoder;
import java.time.Instant;
import java.util.Map;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jspecify.annotations.Nullable;

/** The audit log as a page. */
@Path("/admin/audit")
public class AuditPage {
    private final AuditResource entries;
    private final AuditSettings settings;

    public record Line(String time, AuditEntry entry) {}

    AuditPage(AuditResource entries, AuditSettings settings) {
        this.entries = entries;
        this.settings = settings;
    }

    @GET
    @Operation(hidden = true)
    public Response page(
            @QueryParam("library") @Nullable String library,
            @QueryParam("action") @Nullable String action,
            @BeanParam Paging paging,
            @Context HttpServerRequest request) {
        Items<AuditEntry> found = entries.list(library, action, paging);
        String ofLibrary = requireNonNullElse(library, "");
        String ofAction = requireNonNullElse(action, "");
        Map<String, ?> model = Map.of(
                "onAudit",
                true,
                "keptSince",
                Amounts.time(Instant.now().minus(settings.life())),
                "ofLibrary",
                ofLibrary,
                "actions",
                Setting.Choice.among(AuditResource.ACTIONS, ofAction),
                "lines",
                found.items().stream()
                        .map(entry -> new Line(Amounts.time(entry.at()), entry))
                        .toList(),
                "older",
                found.next() == null
                        ? ""
                        : "?library=" + URLEncoder.encode(ofLibrary, UTF_8) + "&action=" + ofAction + "&cursor="
                                + found.next());
        return Html.page(request, "admin-audit", "Audit log", model).build();
    }
}
