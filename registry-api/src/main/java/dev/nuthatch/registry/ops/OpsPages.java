package dev.nuthatch.registry.ops;

import dev.nuthatch.common.diagnostic.Diagnostic;
import dev.nuthatch.registry.access.Caller;
import dev.nuthatch.registry.audit.Action;
import dev.nuthatch.registry.build.BuildRow;
import dev.nuthatch.registry.build.BuildStatus;
import dev.nuthatch.registry.build.BuildView;
import dev.nuthatch.registry.build.Builds;
import dev.nuthatch.registry.web.Amounts;
import dev.nuthatch.registry.web.Chart;
import dev.nuthatch.registry.web.Html;
import dev.nuthatch.registry.web.Paging;
import io.vertx.core.http.HttpServerRequest;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.Response;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.eclipse.microprofile.openapi.annotations.Operation;

/** The dashboard and the builds' logs. For the admin. */
@Path("/ops")
public class OpsPages {
    private static final int REFRESH_SECONDS = 3;

    private final Caller caller;
    private final Operations operations;
    private final Builds builds;

    OpsPages(Caller caller, Operations operations, Builds builds) {
        this.caller = caller;
        this.operations = operations;
        this.builds = builds;
    }

    @GET
    @Operation(hidden = true)
    public Response dashboard(HttpServerRequest request) {
        caller.requireAdmin();
        Status status = operations.status();
        List<Chart.Column> columns = new ArrayList<>(status.recent().stream()
                .filter(build -> build.status() == BuildStatus.SUCCEEDED)
                .map(OpsPages::column)
                .toList());
        Collections.reverse(columns);
        Chart chart = Chart.of(
                "Time from push to published",
                List.of("Package and demos", "Pages", "Waiting and the rest"),
                columns,
                Amounts::millis);
        return Html.page(
                        request,
                        "ops",
                        "Operations",
                        Map.of(
                                "onOperations",
                                true,
                                "refresh",
                                REFRESH_SECONDS,
                                "panels",
                                Panel.of(status),
                                "chart",
                                columns.isEmpty() ? List.of() : List.of(chart)))
                .build();
    }

    @GET
    @Path("builds/{library}/{number}")
    @Operation(hidden = true)
    public Response build(
            @PathParam("library") String library, @PathParam("number") String number, HttpServerRequest request) {
        BuildRow row = builds.require(caller.administered(library), number);
        BuildView build = BuildView.of(row);
        String diagnostics =
                build.diagnostics().stream().map(Diagnostic::describe).collect(Collectors.joining("\n"));
        List<Panel.Row> timings = build.timings().entrySet().stream()
                .map(step -> Panel.Row.of(step.getKey(), Amounts.millis(step.getValue())))
                .toList();
        Map<String, ?> model = Map.of(
                "build",
                build,
                "log",
                row.log,
                "diagnostics",
                diagnostics,
                "panels",
                List.of(new Panel("Timings", "", List.of("Step", "Time"), timings)));
        return Html.page(request, "ops-build", "Build " + row.number + " of " + library, model)
                .build();
    }

    @POST
    @Path("dead-letters/{id}/retry")
    @Operation(hidden = true)
    public Response retry(@PathParam("id") String id, HttpServerRequest request) {
        caller.requireAdmin();
        String outcome = operations.retry(Paging.number(id, "A dead letter's id"));
        caller.audit(Action.RETRY, "Dead letter " + id + ": " + outcome);
        return Html.page(request, "ops-done", outcome, Map.of()).build();
    }

    private static Chart.Column column(Status.Build build) {
        long bundle = build.timings().getOrDefault("bundle", 0L);
        long pages = build.timings().getOrDefault("convert", 0L);
        return new Chart.Column(
                build.library() + " " + build.number(),
                List.of(bundle, pages, Math.max(0, build.millis() - bundle - pages)));
    }
}
