package dev.nuthatch.registry.usage;

import com.fasterxml.jackson.annotation.JsonProperty;
import dev.nuthatch.impact.report.UsageReport;
import dev.nuthatch.registry.access.Caller;
import dev.nuthatch.registry.library.LibraryRow;
import dev.nuthatch.registry.npm.Packages;
import dev.nuthatch.registry.web.Fields;
import dev.nuthatch.registry.web.Items;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.io.InputStream;
import java.util.List;
import java.util.Set;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;

/** Tells an app which of its dependencies to report on. */
@Path("/api/v1/usage/packages")
public class ReportablePackagesResource {
    private final Caller caller;
    private final Packages packages;

    public record Match(
            String library, @JsonProperty("package") String packageName) {}

    ReportablePackagesResource(Caller caller, Packages packages) {
        this.caller = caller;
        this.packages = packages;
    }

    @POST
    @Operation(
            operationId = "matchUsagePackages",
            summary =
                    "Which of an app's dependencies are packages that the token may report usage of. Needs a usage or write token")
    @RequestBody(ref = "Dependencies")
    public Items<Match> match(InputStream body) {
        List<LibraryRow> allowed = caller.reportable();
        Fields fields = Fields.read(body, List.of("dependencies", "library"));
        Set<String> names = Set.copyOf(fields.texts("dependencies", "package names", UsageReport.PACKAGE)
                .orElse(List.of()));
        List<LibraryRow> asked = fields.text("library")
                .map(name -> List.of(caller.reportable(name)))
                .orElse(allowed);
        return new Items<>(
                asked.stream()
                        .flatMap(library -> packages.namesIn(library).stream()
                                .filter(name -> names.contains(name) && !isAnothers(name, library, asked))
                                .map(name -> new Match(library.name, name)))
                        .toList(),
                null);
    }

    /** Several libraries may import a package, but an app installs it from the one that owns its name. */
    private boolean isAnothers(String name, LibraryRow library, List<LibraryRow> asked) {
        return packages.ownerOf(name)
                .filter(owner -> owner.id != library.id && asked.stream().anyMatch(one -> one.id == owner.id))
                .isPresent();
    }
}
