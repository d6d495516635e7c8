package dev.nuthatch.registry.npm;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.nuthatch.common.blob.BlobStore;
import dev.nuthatch.common.json.Json;
import dev.nuthatch.registry.access.Caller;
import dev.nuthatch.registry.library.LibraryRow;
import dev.nuthatch.registry.setup.RegistrySettings;
import dev.nuthatch.registry.version.Versions;
import dev.nuthatch.registry.web.Bodies;
import dev.nuthatch.registry.web.Etags;
import dev.nuthatch.registry.web.Problem;
import dev.nuthatch.registry.web.PublicUrls;
import io.vertx.core.http.HttpServerRequest;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.eclipse.microprofile.openapi.annotations.Operation;

/** Serves the packages published here. Any other name is the upstream registry's. */
@Path("/npm")
public class NpmResource {

    private final Caller caller;
    private final Readmes readmes;
    private final Versions versions;
    private final Packages packages;
    private final Upstream upstream;
    private final BlobStore blobs;
    private final RegistrySettings settings;

    NpmResource(
            Caller caller,
            Readmes readmes,
            Versions versions,
            Packages packages,
            Upstream upstream,
            BlobStore blobs,
            RegistrySettings settings) {
        this.readmes = readmes;
        this.caller = caller;
        this.versions = versions;
        this.packages = packages;
        this.upstream = upstream;
        this.blobs = blobs;
        this.settings = settings;
    }

    @GET
    @Path("{path: .+}")
    @Operation(summary = "A packument, its dist-tags, one version of it, or a tarball")
    public Response read(@PathParam("path") String path, HttpServerRequest request) {
        if (path.equals("-/ping")) {
            return json(request, Map.of(), MediaType.APPLICATION_JSON);
        }
        NpmPath route = NpmPath.parse(path)
                .orElseThrow(() -> Problem.notFound("'" + path + "' is not a package, a version or a tarball"));
        String name = route.name();
        Optional<LibraryRow> owner = packages.ownerOf(name);
        if (owner.isEmpty()) {
            return upstream.read(path.endsWith(".tgz") ? path : path.replace(name, NpmPath.escaped(name)), request)
                    .orElseThrow(() -> OwnPackages.missing(name));
        }
        LibraryRow library = owner.filter(caller::mayRead).orElseThrow(() -> OwnPackages.missing(name));
        String file = route.file();
        if (route.distTags()) {
            return json(request, packument(library, name, request).distTags(), MediaType.APPLICATION_JSON);
        } else if (file != null) {
            PackageRow row = packages.withFile(library, name, file)
                    .orElseThrow(() -> Problem.notFound(name + " has no tarball " + file));
            return Etags.answer(request, blobs.get(row.tarball), MediaType.APPLICATION_OCTET_STREAM, Etags.FOREVER)
                    .build();
        }
        Packument packument = packument(library, name, request);
        String version = route.version();
        if (version != null) {
            return json(
                    request,
                    packument.version(version).orElseThrow(() -> Problem.notFound(name + " has no version " + version)),
                    MediaType.APPLICATION_JSON);
        }
        return String.valueOf(request.getHeader("Accept")).contains(Packument.ABBREVIATED)
                ? json(request, packument.abbreviated(), Packument.ABBREVIATED)
                : json(
                        request,
                        packument.whole(latest -> readmes.of(library, name, latest)),
                        MediaType.APPLICATION_JSON);
    }

    @DELETE
    @Path("{path: .+}")
    @Operation(hidden = true)
    public Response delete(@PathParam("path") String path) {
        throw OwnPackages.refusal(path);
    }

    @POST
    @Path("-/npm/v1/security/advisories/bulk")
    @Operation(summary = "Asks the upstream registry for advisories on the packages that are not published here")
    public Response audit(HttpServerRequest request, InputStream body) {
        ObjectNode asked = Bodies.object(Bodies.read(Bodies.inflated(request, body), 4 << 10));
        return audited(asked, request, found -> found);
    }

    @POST
    @Path("-/npm/v1/security/audits")
    @Operation(summary = "The same for a tree of dependencies, as older clients such as pnpm 10 send it")
    public Response auditTree(HttpServerRequest request, InputStream body) {
        ObjectNode root = Bodies.object(Bodies.read(Bodies.inflated(request, body), 16 << 10));
        // After the newer form has failed, npm 10 tries this one with no tree. An empty answer would pass the audit.
        if (!root.has("dependencies") && !root.path("requires").isEmpty()) {
            ObjectNode direct = Json.object();
            root.path("requires")
                    .forEachEntry((name, range) -> direct.putArray(name).add("0.0.0"));
            // Throws the upstream's fault, if that lasts.
            audited(direct, request, found -> found).close();
            throw Problem.badRequest("The audit lists no installed packages. Run it again");
        }
        AuditTree tree = new AuditTree(root);
        return audited(tree.versionsByName(), request, tree::report);
    }

    @POST
    @Path("-/npm/v1/security/audits/quick")
    @Operation(hidden = true)
    public Response auditTreeQuickly(HttpServerRequest request, InputStream body) {
        return auditTree(request, body);
    }

    private Response audited(ObjectNode asked, HttpServerRequest request, UnaryOperator<ObjectNode> report) {
        asked.remove(packages.names());
        Optional<ObjectNode> found = asked.isEmpty() ? Optional.of(Json.object()) : upstream.advisories(asked, request);
        return Response.ok(Json.bytes(report.apply(found.orElseGet(Json::object))), MediaType.APPLICATION_JSON)
                .header(
                        "npm-notice",
                        found.isPresent()
                                ? null
                                : "Nothing was audited: Nuthatch has no upstream registry that gives advisories")
                .build();
    }

    private Packument packument(LibraryRow library, String name, HttpServerRequest request) {
        // The range that an update is for is not sent, so a preview that another branch's range matches is not offered.
        boolean updating = "update".equals(request.getHeader("npm-command"));
        List<PackageRow> rows = packages.named(library, name).stream()
                .filter(row -> !(updating && row.sharesRange))
                .toList();
        if (rows.isEmpty()) {
            throw OwnPackages.missing(name);
        }
        return new Packument(
                name,
                rows,
                library.readDistTags(name),
                versions.previews(library),
                versions.deprecations(library),
                PublicUrls.of(settings, request));
    }

    private static Response json(HttpServerRequest request, Object body, String type) {
        return Etags.answer(request, Json.bytes(body), type, Etags.CHECK_FIRST)
                .header("Vary", "Accept, npm-command")
                .build();
    }
}
