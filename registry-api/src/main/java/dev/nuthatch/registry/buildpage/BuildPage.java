package dev.nuthatch.registry.buildpage;

import dev.nuthatch.common.diagnostic.Diagnostic;
import dev.nuthatch.common.diagnostic.Severity;
import dev.nuthatch.registry.access.Caller;
import dev.nuthatch.registry.build.BuildHits;
import dev.nuthatch.registry.build.BuildRow;
import dev.nuthatch.registry.build.BuildStatus;
import dev.nuthatch.registry.build.BuildView;
import dev.nuthatch.registry.build.Builds;
import dev.nuthatch.registry.build.Origin;
import dev.nuthatch.registry.library.LibraryRow;
import dev.nuthatch.registry.push.RetryResource;
import dev.nuthatch.registry.setup.RegistrySettings;
import dev.nuthatch.registry.version.VersionRow;
import dev.nuthatch.registry.version.Versions;
import dev.nuthatch.registry.web.Amounts;
import dev.nuthatch.registry.web.Html;
import dev.nuthatch.registry.web.PublicUrls;
import io.vertx.core.http.HttpServerRequest;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.Response;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.Operation;

/** One build, for whoever may read its library. It follows the build until that has ended. */
@Path("/libraries/{library}/builds/{number}")
public class BuildPage {
    private static final int REFRESH_SECONDS = 1;
    private static final int MOST_DIAGNOSTICS = 200;

    private final Caller caller;
    private final Builds builds;
    private final Versions versions;
    private final BuildHits hits;
    private final BuildSources sources;
    private final RetryResource retries;
    private final RegistrySettings settings;

    BuildPage(
            Caller caller,
            Builds builds,
            Versions versions,
            BuildHits hits,
            BuildSources sources,
            RetryResource retries,
            RegistrySettings settings) {
        this.caller = caller;
        this.builds = builds;
        this.versions = versions;
        this.hits = hits;
        this.sources = sources;
        this.retries = retries;
        this.settings = settings;
    }

    @GET
    @Operation(hidden = true)
    public Response show(
            @PathParam("library") String name, @PathParam("number") String number, HttpServerRequest request) {
        LibraryRow library = caller.readable(name);
        BuildRow row = builds.require(library, number);
        BuildView build = BuildView.of(row);
        boolean writes = caller.mayWrite(library);
        Map<String, Object> model = new HashMap<>(Map.of(
                "library",
                name,
                "build",
                build,
                "steps",
                Step.of(build),
                "started",
                Amounts.time(build.createdAt()),
                "commit",
                row.commitId == null ? "" : row.commitId.substring(0, Math.min(7, row.commitId.length())),
                "took",
                row.finishedAt == null ? "" : Amounts.millis(build.timings().getOrDefault("total", 0L)),
                "isAdmin",
                caller.isAdmin(),
                "writes",
                writes));
        if (!build.status().isFinal()) {
            model.put("refresh", REFRESH_SECONDS);
        }
        addOutcome(model, library, row, PublicUrls.of(settings, request));
        addDiagnostics(model, library, row, build.diagnostics(), writes);
        model.put(
                "hits",
                writes
                        ? hits.of(row).filter(found -> !found.breaks().isEmpty()).stream()
                                .toList()
                        : List.of());
        return Html.page(request, "build", "Build " + row.number + " of " + name, model)
                .build();
    }

    /** A preview's docs and package are those of its last build, so an earlier one leads there instead. */
    private void addOutcome(Map<String, Object> model, LibraryRow library, BuildRow row, PublicUrls urls) {
        List<Integer> later = builds
                .find(
                        "libraryId = ?1 and version = ?2 and number > ?3 order by number desc",
                        library.id,
                        row.version,
                        row.number)
                .range(0, 0)
                .<BuildRow>list()
                .stream()
                .map(next -> next.number)
                .toList();
        Optional<VersionRow> served = versions.named(library, row.version).filter(version -> later.isEmpty());
        boolean failed = row.status == BuildStatus.FAILED;
        model.put("later", later);
        model.put("canRetry", failed && later.isEmpty());
        model.put("failed", failed);
        model.put(
                "hasDocs",
                served.filter(version -> version.docsTree.equals(row.docsTree) || row.status == BuildStatus.SUCCEEDED)
                                .isPresent()
                        && row.origin != Origin.NPM
                        && row.origin != Origin.IMPORT);
        model.put(
                "install",
                served.filter(version -> row.status == BuildStatus.SUCCEEDED && library.packageName != null)
                        .map(version -> urls.install(String.valueOf(library.packageName), row.version))
                        .orElse(""));
    }

    /** Errors come first. Readers can clone what was pushed, but have no other way to the files of an upload. */
    private void addDiagnostics(
            Map<String, Object> model, LibraryRow library, BuildRow row, List<Diagnostic> all, boolean writes) {
        List<Diagnostic> shown = all.stream()
                .sorted(Comparator.comparing(found -> found.severity() != Severity.ERROR))
                .limit(MOST_DIAGNOSTICS)
                .toList();
        Map<String, String> texts = row.origin == Origin.PUSH || writes
                ? sources.texts(
                        library,
                        row,
                        shown.stream()
                                .filter(found -> found.line() != null)
                                .flatMap(found -> Stream.ofNullable(found.file()))
                                .collect(Collectors.toSet()))
                : Map.of();
        model.put(
                "problems",
                shown.stream()
                        .map(found -> Excerpt.of(found, texts.getOrDefault(String.valueOf(found.file()), "")))
                        .toList());
        model.put("hasProblems", !shown.isEmpty());
        model.put("omitted", all.size() > shown.size() ? List.of(all.size() - shown.size()) : List.of());
    }

    @POST
    @Path("retry")
    @Operation(hidden = true)
    public Response retry(
            @PathParam("library") String name, @PathParam("number") String number, HttpServerRequest request) {
        int next = retries.again(name, number);
        return Html.seeOther(request, "libraries/" + name + "/builds/" + next).build();
    }
}
