package dev.nuthatch.registry.npm;

import dev.nuthatch.common.blob.BlobStore;
import dev.nuthatch.common.json.Json;
import dev.nuthatch.registry.library.Libraries;
import dev.nuthatch.registry.setup.RegistrySettings;
import dev.nuthatch.registry.version.Versions;
import dev.nuthatch.registry.web.Etags;
import dev.nuthatch.registry.web.Problem;
import dev.nuthatch.registry.web.PublicUrls;
import io.vertx.core.http.HttpServerRequest;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.net.URI;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.microprofile.openapi.annotations.Operation;

/** Serves the packages built here. For any other, the client is sent to the operator's upstream registry. */
@Path("/npm")
public class NpmResource {
    private static final Pattern ROUTE = Pattern.compile(
            "(?<name>(?:@[\\w.~-]+/)?[\\w~][\\w.~-]*)(?:/-/(?:@[\\w.~-]+/)?(?<file>[\\w.+~-]+\\.tgz)|/(?<version>\\w[\\w.+-]*))?/?");

    private final Libraries libraries;
    private final Versions versions;
    private final Packages packages;
    private final BlobStore blobs;
    private final RegistrySettings settings;

    NpmResource(Libraries libraries, Versions versions, Packages packages, BlobStore blobs, RegistrySettings settings) {
        this.libraries = libraries;
        this.versions = versions;
        this.packages = packages;
        this.blobs = blobs;
        this.settings = settings;
    }

    @GET
    @Path("{path: .+}")
    @Operation(summary = "A packument, one version of it, or a tarball")
    public Response read(@PathParam("path") String path, HttpServerRequest request) {
        if (path.equals("-/ping")) {
            return json(request, Map.of());
        }
        Matcher route = ROUTE.matcher(path);
        if (!route.matches()) {
            throw Problem.notFound("'" + path + "' is not a package, a version or a tarball");
        }
        String name = route.group("name");
        List<PackageRow> rows = packages.named(name);
        if (rows.isEmpty()) {
            return upstream(
                    name.replace("/", route.group("file") == null ? "%2f" : "/") + path.substring(name.length()),
                    "'" + name + "' is not published here, and no upstream registry is set");
        }
        if (route.group("file") != null) {
            PackageRow row = rows.stream()
                    .filter(one -> one.fileName().equals(route.group("file")))
                    .findFirst()
                    .orElseThrow(() -> Problem.notFound(name + " has no tarball " + route.group("file")));
            return Etags.answer(request, blobs.get(row.tarball), MediaType.APPLICATION_OCTET_STREAM, Etags.FOREVER)
                    .build();
        }
        Packument packument = new Packument(
                name,
                rows,
                versions.previews(libraries.findById(rows.get(0).libraryId)),
                PublicUrls.of(settings, request));
        String version = route.group("version");
        return json(
                request,
                version == null
                        ? packument.whole()
                        : packument
                                .version(version)
                                .orElseThrow(() -> Problem.notFound(name + " has no version " + version)));
    }

    @POST
    @Path("-/npm/v1/security/advisories/bulk")
    @Operation(summary = "Sends npm audit to the upstream registry")
    public Response audit() {
        return upstream(
                "-/npm/v1/security/advisories/bulk", "There are no advisories here, and no upstream registry is set");
    }

    private Response upstream(String path, String withoutOne) {
        String upstream = settings.npmUpstream()
                .orElseThrow(() -> Problem.notFound(withoutOne))
                .toString();
        // A password in the operator's URL is not for clients.
        return Response.temporaryRedirect(
                        URI.create(upstream.replaceFirst("//[^/]*@", "//").replaceFirst("/*$", "/") + path))
                .build();
    }

    private static Response json(HttpServerRequest request, Object body) {
        return Etags.answer(request, Json.bytes(body), MediaType.APPLICATION_JSON, Etags.CHECK_FIRST)
                .build();
    }
}
