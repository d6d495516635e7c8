package dev.nuthatch.registry.npm;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.nuthatch.common.blob.BlobStore;
import dev.nuthatch.common.json.Json;
import dev.nuthatch.registry.access.Caller;
import dev.nuthatch.registry.library.Libraries;
import dev.nuthatch.registry.library.LibraryRow;
import dev.nuthatch.registry.setup.RegistrySettings;
import dev.nuthatch.registry.version.VersionRow;
import dev.nuthatch.registry.version.Versions;
import dev.nuthatch.registry.web.Bodies;
import dev.nuthatch.registry.web.Etags;
import dev.nuthatch.registry.web.Fields;
import dev.nuthatch.registry.web.Problem;
import dev.nuthatch.registry.web.PublicUrls;
import io.vertx.core.http.HttpServerRequest;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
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
import org.jspecify.annotations.Nullable;

/** Serves the packages built here. Any other name is the upstream registry's. */
@Path("/npm")
public class NpmResource {

    private final Caller caller;
    private final Libraries libraries;
    private final Versions versions;
    private final Packages packages;
    private final Upstream upstream;
    private final BlobStore blobs;
    private final RegistrySettings settings;

    NpmResource(
            Caller caller,
            Libraries libraries,
            Versions versions,
            Packages packages,
            Upstream upstream,
            BlobStore blobs,
            RegistrySettings settings) {
        this.libraries = libraries;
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
                    .orElseThrow(() -> missing(name));
        }
        LibraryRow library = owner.filter(caller::mayRead).orElseThrow(() -> missing(name));
        String file = route.file();
        if (route.distTags()) {
            return json(request, packument(library, name, request).distTags(), MediaType.APPLICATION_JSON);
        } else if (file != null) {
            PackageRow row =
                    packages.withFile(name, file).orElseThrow(() -> Problem.notFound(name + " has no tarball " + file));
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
                : json(request, packument.whole(), MediaType.APPLICATION_JSON);
    }

    /** {@code npm deprecate} sends the whole packument back. Only its messages are read. */
    @PUT
    @Path("{path: .+}")
    @Transactional
    @Operation(summary = "Takes npm deprecate. Needs a write token")
    public Response deprecate(@PathParam("path") String name, HttpServerRequest request, InputStream body) {
        caller.requireToken();
        byte[] sent = Bodies.read(body, 32 << 10);
        if (!NpmPath.isName(name)) {
            throw refusal(name);
        }
        JsonNode packument = Bodies.object(sent);
        if (packument.has("_attachments")) {
            throw new Problem(
                    Response.Status.METHOD_NOT_ALLOWED, "A package is published with git push, not with npm publish");
        }
        LibraryRow library = packages.ownerOf(name).filter(caller::mayRead).orElseThrow(() -> missing(name));
        caller.requireWriter(library.name);
        JsonNode manifests = packument.path("versions");
        if (!manifests.isObject()) {
            throw refusal(name);
        }
        libraries.lock(library.name);
        for (VersionRow release : versions.releasesBelow(library, Versions.TOP, Integer.MAX_VALUE)) {
            if (manifests.path(release.name) instanceof ObjectNode manifest) {
                release.deprecation = deprecationIn(manifest);
            }
        }
        for (PackageRow row : packages.named(name)) {
            if (row.isPreview() && manifests.path(row.version) instanceof ObjectNode manifest) {
                row.deprecation = deprecationIn(manifest);
            }
        }
        return json(request, Map.of("ok", true), MediaType.APPLICATION_JSON);
    }

    @DELETE
    @Path("{path: .+}")
    @Operation(hidden = true)
    public Response delete(@PathParam("path") String path) {
        throw refusal(path);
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

    private static @Nullable String deprecationIn(ObjectNode manifest) {
        return Fields.of(manifest.retain("deprecated"), List.of("deprecated"))
                .text("deprecated")
                .orElse(null);
    }

    /** Never 404, which {@code npm unpublish} takes for success. */
    private static Problem refusal(String path) {
        return new Problem(
                Response.Status.FORBIDDEN,
                path.contains("/-rev/")
                        ? "Nothing can be unpublished or given another owner here. Use npm deprecate, delete a preview's branch, or ask the admin to delete the library"
                        : "Only npm deprecate can change a package here. Versions and dist-tags follow the library's git tags and branches");
    }

    private Packument packument(LibraryRow library, String name, HttpServerRequest request) {
        // The range that an update is for is not sent, so a preview that another branch's range matches is not offered.
        boolean updating = "update".equals(request.getHeader("npm-command"));
        List<PackageRow> rows = packages.named(name).stream()
                .filter(row -> !(updating && row.sharesRange))
                .toList();
        if (rows.isEmpty()) {
            throw missing(name);
        }
        return new Packument(
                name,
                rows,
                versions.previews(library),
                versions.deprecations(library),
                PublicUrls.of(settings, request));
    }

    /** The same for a name that nobody has and for one that is private. */
    private static Problem missing(String name) {
        return Problem.notFound(
                "There is no package '" + name + "'. If it is private, give npm a token for this registry");
    }

    private static Response json(HttpServerRequest request, Object body, String type) {
        return Etags.answer(request, Json.bytes(body), type, Etags.CHECK_FIRST)
                .header("Vary", "Accept, npm-command")
                .build();
    }
}
