package dev.nuthatch.registry.version;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.nuthatch.registry.access.Caller;
import dev.nuthatch.registry.audit.Action;
import dev.nuthatch.registry.audit.AuditLog;
import dev.nuthatch.registry.library.Libraries;
import dev.nuthatch.registry.web.Fields;
import dev.nuthatch.registry.web.Items;
import dev.nuthatch.registry.web.Paging;
import dev.nuthatch.registry.web.Problem;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import java.io.InputStream;
import java.time.Instant;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.jspecify.annotations.Nullable;

/** A library's releases and previews. */
@Path("/api/v1/libraries")
public class VersionResource {
    private final Caller caller;
    private final Libraries libraries;
    private final Versions versions;

    /** {@code rereadProblem} says why it still has the records of an older reader, if reading them again has failed. */
    public record VersionView(
            String version,
            @Nullable String commit,
            @Nullable String npmVersion,
            Instant publishedAt,
            @Nullable String deprecated,

            @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable
            String rereadProblem) {
        static VersionView of(VersionRow row) {
            return new VersionView(
                    row.name, row.commitId, row.npmVersion, row.publishedAt, row.deprecation, row.rereadProblem);
        }
    }

    VersionResource(Caller caller, Libraries libraries, Versions versions) {
        this.libraries = libraries;
        this.caller = caller;
        this.versions = versions;
    }

    @GET
    @Path("{library}/versions")
    @Operation(operationId = "listReleases", summary = "Releases, highest first")
    public Items<VersionView> releases(@PathParam("library") String library, @BeanParam Paging paging) {
        List<VersionRow> rows = versions.releasesBelow(
                caller.readable(library), paging.after().orElse(Versions.TOP), paging.rowsToFetch());
        return paging.page(rows, row -> String.valueOf(row.sortKey), VersionView::of);
    }

    @GET
    @Path("{library}/versions/{version}")
    @Operation(operationId = "getVersion", summary = "A release, latest, or preview-<branch slug>")
    public VersionView version(@PathParam("library") String library, @PathParam("version") String version) {
        return VersionView.of(versions.require(caller.readable(library), version));
    }

    @PATCH
    @Path("{library}/versions/{version}")
    @Transactional
    @Operation(
            operationId = "deprecateRelease",
            summary = "Deprecates a release, or takes that back. Needs a write token")
    @RequestBody(ref = "Deprecation")
    public VersionView deprecate(
            @PathParam("library") String library, @PathParam("version") String name, InputStream body) {
        caller.requireWriter(library);
        Fields fields = Fields.read(body, List.of("deprecated"));
        VersionRow version =
                versions.require(libraries.lock(library).orElseThrow(() -> Libraries.missing(library)), name);
        if (!version.isRelease()) {
            throw Problem.badRequest("Only a release can be deprecated. To retire a preview, delete its branch");
        }
        if (fields.has("deprecated")) {
            version.deprecation = fields.text("deprecated").orElse(null);
            caller.audit(Action.DEPRECATE, library, AuditLog.deprecation(version.name, version.deprecation));
        }
        return VersionView.of(version);
    }
}
