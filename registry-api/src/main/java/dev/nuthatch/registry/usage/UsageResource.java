package dev.nuthatch.registry.usage;

import dev.nuthatch.impact.report.UsageReport;
import dev.nuthatch.registry.access.Caller;
import dev.nuthatch.registry.audit.Action;
import dev.nuthatch.registry.library.LibraryRow;
import dev.nuthatch.registry.web.Bodies;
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
import jakarta.ws.rs.QueryParam;
import java.io.InputStream;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.jspecify.annotations.Nullable;

/** Takes apps' reports, and shows them to those who may write. */
@Path("/api/v1/libraries")
public class UsageResource {
    private final Caller caller;
    private final ReportIntake intake;
    private final Reports reports;
    private final Usage usage;

    UsageResource(Caller caller, ReportIntake intake, Reports reports, Usage usage) {
        this.caller = caller;
        this.intake = intake;
        this.reports = reports;
        this.usage = usage;
    }

    /** Answers 204, so that a usage token learns nothing of the library's API from what was recognised. */
    @POST
    @Path("{library}/usage")
    @Operation(
            operationId = "reportUsage",
            summary = "Takes an app's report in place of its last one. Needs a usage or write token")
    @RequestBody(
            required = true,
            content = @Content(mediaType = "application/json", schema = @Schema(implementation = UsageReport.class)))
    @APIResponse(responseCode = "204", description = "The report is stored")
    public void report(@PathParam("library") String name, InputStream body) {
        try {
            LibraryRow library = caller.reportable(name);
            intake.accept(library, UsageReport.read(Bodies.read(body, UsageReport.MOST_MIB << 10)));
        } catch (UsageReport.Invalid e) {
            throw Problem.badRequest(String.valueOf(e.getMessage()));
        } finally {
            Bodies.drain(body, UsageReport.MOST_MIB);
        }
    }

    @GET
    @Path("{library}/usage")
    @Operation(
            operationId = "getUsage",
            summary = "The apps that use a library, by component and member. Needs a write token")
    public UsageSummary summary(@PathParam("library") String name) {
        return usage.summary(caller.writable(name));
    }

    @GET
    @Path("{library}/usage/lines")
    @Operation(operationId = "listUsageLines", summary = "Each use with its app, file and line. Needs a write token")
    public Items<AppUse> lines(
            @PathParam("library") String library,
            @QueryParam("app") @Nullable String app,
            @QueryParam("component") @Nullable String component,
            @QueryParam("name") @Nullable String name,
            @QueryParam("deprecated") @Nullable String deprecated,
            @BeanParam Paging paging) {
        LibraryRow row = caller.writable(library);
        if (deprecated != null && !deprecated.matches("true|false")) {
            throw Problem.badRequest("deprecated must be true or false");
        }
        List<AppUse> found = usage.uses(row).stream()
                .filter(one -> allows(app, one.app())
                        && allows(component, one.use().component())
                        && allows(name, one.use().name())
                        && allows(deprecated, String.valueOf(one.use().deprecated())))
                .toList();
        List<Integer> positions = IntStream.range(paging.afterNumber().orElse(-1) + 1, found.size())
                .limit(paging.rowsToFetch())
                .boxed()
                .toList();
        return paging.page(positions, position -> position, found::get);
    }

    @DELETE
    @Path("{library}/usage")
    @Transactional
    @Operation(operationId = "removeUsage", summary = "Removes an app's report. Needs a write token")
    public void remove(@PathParam("library") String name, @QueryParam("app") @Nullable String app) {
        LibraryRow library = caller.writable(name);
        if (app == null) {
            throw Problem.badRequest("Name the app to remove, as ?app=NAME");
        }
        if (!reports.remove(library, app)) {
            throw Problem.notFound(name + " has no report of an app '" + app + "'");
        }
        caller.audit(Action.USAGE_DELETE, name, app);
    }

    private static boolean allows(@Nullable String wanted, @Nullable String value) {
        return wanted == null || wanted.equals(value);
    }
}
