package dev.nuthatch.registry.pages;

import dev.nuthatch.impact.judge.Use;
import dev.nuthatch.registry.access.Caller;
import dev.nuthatch.registry.library.LibraryRow;
import dev.nuthatch.registry.usage.AppUse;
import dev.nuthatch.registry.usage.Usage;
import dev.nuthatch.registry.usage.UsageSummary;
import dev.nuthatch.registry.version.VersionName;
import dev.nuthatch.registry.web.Amounts;
import dev.nuthatch.registry.web.Html;
import io.vertx.core.http.HttpServerRequest;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.Response;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jspecify.annotations.Nullable;

/** Which apps have which version of a library, and what they use of it. For those who may write. */
@Path("/libraries/{library}/usage")
public class UsagePage {
    private final Caller caller;
    private final Usage usage;

    record App(String app, String packageName, String version, boolean latest, String reported) {}

    record DeprecatedUse(
            String app,
            String place,
            String what,
            String name,
            @Nullable String advice) {
        static DeprecatedUse of(AppUse found) {
            Use use = found.use();
            String owner = use.component() == null || use.kind().equals("component") ? "" : use.component() + "'s ";
            return new DeprecatedUse(
                    found.app(),
                    use.file() + ":" + use.line(),
                    (use.certain() ? "" : "possibly ") + owner + use.kind(),
                    use.name(),
                    use.deprecation());
        }
    }

    UsagePage(Caller caller, Usage usage) {
        this.caller = caller;
        this.usage = usage;
    }

    @GET
    @Operation(hidden = true)
    public Response show(@PathParam("library") String name, HttpServerRequest request) {
        LibraryRow library = caller.writable(name);
        UsageSummary summary = usage.summary(library);
        Map<String, Object> model = new HashMap<>();
        model.put("library", name);
        model.put("summary", summary);
        model.put("hasReports", !summary.apps().isEmpty());
        model.put(
                "appCount",
                summary.apps().stream().map(UsageSummary.App::app).distinct().count());
        model.put(
                "apps",
                summary.apps().stream()
                        .sorted(Comparator.comparing(
                                app -> new VersionName(app.version()).sortKey(), Comparator.reverseOrder()))
                        .map(app -> new App(
                                app.app(),
                                app.packageName(),
                                app.version(),
                                app.version().equals(summary.version()),
                                Amounts.time(app.reportedAt())))
                        .toList());
        model.put("used", summary.components().stream().map(UsageLines::of).toList());
        model.put(
                "deprecatedLines",
                summary.deprecated().stream().map(DeprecatedUse::of).toList());
        model.put("others", UsageLines.members(summary.others()));
        model.put(
                "moreDeprecated",
                summary.deprecatedUses() > summary.deprecated().size() ? List.of(summary.deprecatedUses()) : List.of());
        return Html.page(request, "usage", "Usage · " + name, model).build();
    }
}
