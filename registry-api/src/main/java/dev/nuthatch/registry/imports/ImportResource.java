package dev.nuthatch.registry.imports;

import dev.nuthatch.registry.access.Caller;
import dev.nuthatch.registry.audit.Action;
import dev.nuthatch.registry.library.Libraries;
import dev.nuthatch.registry.library.LibraryRow;
import dev.nuthatch.registry.npm.NpmPath;
import dev.nuthatch.registry.npm.UpstreamPackages;
import dev.nuthatch.registry.npm.UpstreamPackument;
import dev.nuthatch.registry.npm.UpstreamVersion;
import dev.nuthatch.registry.publish.Submissions;
import dev.nuthatch.registry.push.Pusher;
import dev.nuthatch.registry.web.Fields;
import dev.nuthatch.registry.web.Items;
import dev.nuthatch.registry.web.Problem;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import java.io.InputStream;
import java.util.List;
import java.util.Optional;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.jspecify.annotations.Nullable;

/** {@code nuthatch import}. */
@Path("/api/v1/libraries")
public class ImportResource {
    private static final int VERSIONS_NAMED = 5;

    private final Caller caller;
    private final UpstreamPackages upstream;
    private final Submissions submissions;
    private final Importer importer;
    private final Downloader downloader;

    ImportResource(
            Caller caller,
            UpstreamPackages upstream,
            Submissions submissions,
            Importer importer,
            Downloader downloader) {
        this.caller = caller;
        this.upstream = upstream;
        this.submissions = submissions;
        this.importer = importer;
        this.downloader = downloader;
    }

    @POST
    @Path("{library}/imports")
    @Operation(
            operationId = "importVersions",
            summary =
                    "Starts a build for each version in a range that the library lacks, and lists all that match. Needs a write token")
    @RequestBody(ref = "Import")
    public Items<Importer.Item> start(@PathParam("library") String libraryName, InputStream body) {
        caller.requireWriter(libraryName);
        Pusher writer = Pusher.of(caller, caller.find(Libraries.validName(libraryName)));
        Fields fields = Fields.read(body, List.of("package", "range", "follow"));
        String name = fields.text("package")
                .filter(NpmPath::isName)
                .orElseThrow(() -> Problem.badRequest("package must be the name of an npm package"));
        String range = fields.text("range").orElse("*").strip();
        Optional<Boolean> follow = fields.flag("follow");

        UpstreamPackument packument = upstream.packument(name);
        List<UpstreamVersion> versions = packument.matching(range);
        if (versions.isEmpty() && !follow.orElse(false)) {
            throw noMatch(name, range, packument);
        }
        List<Importer.Item> items = QuarkusTransaction.requiringNew().call(() -> {
            LibraryRow library = submissions.enter(libraryName, writer);
            follow.ifPresent(wanted -> setFollowing(library, wanted ? name : null, range));
            return importer.start(library, versions, writer.actor());
        });
        downloader.wake();
        return new Items<>(items, null);
    }

    private void setFollowing(LibraryRow library, @Nullable String name, String range) {
        if (name != null) {
            importer.requireFollowable(library, name);
        }
        if (name != null || library.followedPackage != null) {
            caller.audit(
                    Action.LIBRARY_CHANGE,
                    library.name,
                    name == null ? "follows no package" : "follows " + name + "@" + range);
        }
        library.followedPackage = name;
        library.followedRange = name == null ? null : range;
        library.followProblem = null;
        library.followDue = Follower.nextLook(library);
    }

    private static Problem noMatch(String name, String range, UpstreamPackument packument) {
        List<String> all =
                packument.versions().stream().map(UpstreamVersion::version).toList();
        return Problem.notFound("No version of " + name + " matches " + range + ". The upstream npm registry has "
                + (all.isEmpty()
                        ? "none"
                        : (all.size() > VERSIONS_NAMED ? "among others " : "")
                                + String.join(
                                        ", ", all.subList(Math.max(0, all.size() - VERSIONS_NAMED), all.size()))));
    }
}
