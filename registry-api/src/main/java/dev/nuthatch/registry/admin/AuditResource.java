package dev.nuthatch.registry.admin;

import static java.util.Objects.requireNonNullElse;

import dev.nuthatch.registry.access.Caller;
import dev.nuthatch.registry.audit.Action;
import dev.nuthatch.registry.audit.AuditLog;
import dev.nuthatch.registry.web.Items;
import dev.nuthatch.registry.web.Paging;
import dev.nuthatch.registry.web.Problem;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.QueryParam;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.jspecify.annotations.Nullable;

/** The audit log. For the admin. */
@Path("/api/v1/audit")
public class AuditResource {
    static final List<String> ACTIONS =
            Stream.of(Action.values()).map(Action::id).toList();

    private final Caller caller;
    private final AuditLog log;

    public record AuditEntry(
            long id,
            Instant at,
            String actor,
            String action,
            @Nullable String library,
            String detail) {}

    AuditResource(Caller caller, AuditLog log) {
        this.caller = caller;
        this.log = log;
    }

    @GET
    @Operation(operationId = "listAuditEntries", summary = "Who changed what, newest first. For the admin")
    public Items<AuditEntry> list(
            @Parameter(description = "Only the entries of this library, which may have been deleted")
                    @QueryParam("library")
                    @Nullable
                    String library,
            @Parameter(description = "Only the entries of this action, such as push or token-create")
                    @QueryParam("action")
                    @Nullable
                    String action,
            @BeanParam Paging paging) {
        caller.requireAdmin();
        String wanted = requireNonNullElse(action, "");
        if (!wanted.isEmpty() && !ACTIONS.contains(wanted)) {
            throw Problem.badRequest("action must be one of " + String.join(", ", ACTIONS));
        }
        return paging.page(
                log.before(
                        paging.afterNumber().orElse(Integer.MAX_VALUE),
                        requireNonNullElse(library, "").strip(),
                        wanted,
                        paging.rowsToFetch()),
                row -> row.id,
                row -> new AuditEntry(row.id, row.at, row.actor, row.action, row.library, row.detail));
    }
}
