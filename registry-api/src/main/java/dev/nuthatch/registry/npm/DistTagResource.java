package dev.nuthatch.registry.npm;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.nuthatch.common.json.Json;
import dev.nuthatch.registry.access.Caller;
import dev.nuthatch.registry.audit.Action;
import dev.nuthatch.registry.library.LibraryRow;
import dev.nuthatch.registry.version.VersionName;
import dev.nuthatch.registry.web.Bodies;
import dev.nuthatch.registry.web.Problem;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.InputStream;
import java.util.Map;
import java.util.Optional;
import org.eclipse.microprofile.openapi.annotations.Operation;

/** {@code npm dist-tag add} and {@code rm}. */
@Path("/npm")
public class DistTagResource {
    private static final String ROUTE = "-/package/{path: .+}/dist-tags/{name}";

    private final OwnPackages own;
    private final Packages packages;
    private final Caller caller;

    DistTagResource(OwnPackages own, Packages packages, Caller caller) {
        this.own = own;
        this.packages = packages;
        this.caller = caller;
    }

    @PUT
    @Path(ROUTE)
    @Transactional
    @Operation(summary = "Points a dist-tag at the release that the body names, as a JSON string. Needs a write token")
    public Response add(@PathParam("path") String name, @PathParam("name") String tag, InputStream body) {
        LibraryRow library = own.lockToWrite(name);
        String version = new String(Bodies.read(body, 1), UTF_8).strip().replaceAll("^\"|\"$", "");
        PackageRow row = Optional.of(version)
                .filter(text -> text.matches("\\p{Graph}+"))
                .flatMap(text -> packages.at(library, name, text))
                .orElseThrow(() -> Problem.notFound(name + " has no version '" + version + "'"));
        if (row.isPreview()) {
            throw new Problem(
                    Response.Status.FORBIDDEN,
                    "A preview expires, so it has only the dist-tag of its branch. Give this one to a release");
        }
        new DistTags(library, name).set(DistTags.valid(tag), version);
        caller.audit(Action.DIST_TAG, library.name, name + "@" + tag + " → " + version);
        return done();
    }

    @DELETE
    @Path(ROUTE)
    @Transactional
    @Operation(summary = "Removes a dist-tag. Needs a write token")
    public Response remove(@PathParam("path") String name, @PathParam("name") String tag) {
        LibraryRow library = own.lockToWrite(name);
        if (tag.equals(VersionName.LATEST)) {
            throw Problem.badRequest("The dist-tag latest cannot be removed. Point it at another release");
        }
        if (!new DistTags(library, name).remove(DistTags.valid(tag))) {
            throw Problem.notFound(name + " has no dist-tag '" + tag + "'");
        }
        caller.audit(Action.DIST_TAG, library.name, name + "@" + tag + " removed");
        return done();
    }

    private static Response done() {
        return Response.ok(Json.bytes(Map.of("ok", true)), MediaType.APPLICATION_JSON)
                .build();
    }
}
