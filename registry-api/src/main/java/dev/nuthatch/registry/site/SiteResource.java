package dev.nuthatch.registry.site;

import dev.nuthatch.common.blob.BlobStore;
import dev.nuthatch.common.component.BundleFiles;
import dev.nuthatch.common.docs.SiteIndex;
import dev.nuthatch.common.text.TreePaths;
import dev.nuthatch.registry.access.Caller;
import dev.nuthatch.registry.access.DemoPasses;
import dev.nuthatch.registry.build.Builds;
import dev.nuthatch.registry.component.ComponentRow;
import dev.nuthatch.registry.component.Components;
import dev.nuthatch.registry.library.Libraries;
import dev.nuthatch.registry.library.LibraryRow;
import dev.nuthatch.registry.npm.PackageRow;
import dev.nuthatch.registry.npm.Packages;
import dev.nuthatch.registry.setup.RegistrySettings;
import dev.nuthatch.registry.version.VersionName;
import dev.nuthatch.registry.version.VersionRow;
import dev.nuthatch.registry.version.Versions;
import dev.nuthatch.registry.web.Html;
import dev.nuthatch.registry.web.Problem;
import dev.nuthatch.registry.web.PublicUrls;
import dev.nuthatch.site.Placement;
import dev.nuthatch.site.Site;
import dev.nuthatch.site.SiteFile;
import io.vertx.core.http.HttpServerRequest;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Response;
import java.net.URI;
import java.util.Optional;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jspecify.annotations.Nullable;

/** The docs site of every version, and the files of its package. */
@Path("/")
public class SiteResource {
    private final Caller caller;
    private final DemoPasses passes;
    private final Libraries libraries;
    private final Versions versions;
    private final Components components;
    private final Packages packages;
    private final Builds builds;
    private final Sites sites;
    private final BlobStore blobs;
    private final RegistrySettings settings;

    SiteResource(
            Caller caller,
            DemoPasses passes,
            Libraries libraries,
            Versions versions,
            Components components,
            Packages packages,
            Builds builds,
            Sites sites,
            BlobStore blobs,
            RegistrySettings settings) {
        this.packages = packages;
        this.caller = caller;
        this.passes = passes;
        this.libraries = libraries;
        this.versions = versions;
        this.components = components;
        this.builds = builds;
        this.sites = sites;
        this.blobs = blobs;
        this.settings = settings;
    }

    @GET
    @Path("docs")
    @Operation(summary = "Leads to the docs of an installed package, or of a component in it. Editors link here")
    public Response ofPackage(
            @QueryParam("package") @Nullable String name,
            @QueryParam("version") @Nullable String npmVersion,
            @QueryParam("component") @Nullable String component,
            HttpServerRequest request) {
        Problem missing = Problem.notFound(
                "There are no docs of that package at that version. If it is private, give a token for it");
        PackageRow installed = packages.installedAs(String.valueOf(name), String.valueOf(npmVersion)).stream()
                .filter(row -> libraries
                        .findByIdOptional(row.libraryId)
                        .filter(caller::mayRead)
                        .isPresent())
                .findFirst()
                .orElseThrow(() -> missing);
        LibraryRow library = libraries.findById(installed.libraryId);
        VersionRow version = versions.named(library, installed.builtFor).orElseThrow(() -> missing);
        String page = components
                .named(version, String.valueOf(component))
                .map(row -> row.component())
                .flatMap(found -> sites.of(version)
                        .index()
                        .pageOf(found.aliasOf() == null ? found.name() : found.aliasOf(), found.folder()))
                .map(SiteIndex.Entry::name)
                .orElse("");
        return Html.seeOther(request, "docs/" + library.name + "/" + version.name + "/" + TreePaths.toUrl(page))
                .build();
    }

    @GET
    @Path("docs/{library}")
    @Operation(summary = "Leads to the docs of the latest release, or of a preview while there is none")
    public Response current(@PathParam("library") String name, HttpServerRequest request) {
        LibraryRow library = caller.readable(name);
        VersionRow version = versions.current(library).orElseThrow(() -> Problem.notFound(name + " has no docs yet"));
        return page(name, version.isRelease() ? VersionName.LATEST : version.name, "", request);
    }

    @GET
    @Path("docs/{library}/{version}")
    @Operation(summary = "Leads to the first page of a version's docs")
    public Response home(
            @PathParam("library") String library, @PathParam("version") String version, HttpServerRequest request) {
        return page(library, version, "", request);
    }

    @GET
    @Path("docs/{library}/{version}/{path: .+}")
    @Operation(summary = "A page, as {locale}/{page} at any depth, or another file of the site")
    public Response page(
            @PathParam("library") String libraryName,
            @PathParam("version") String versionName,
            @PathParam("path") String path,
            HttpServerRequest request) {
        LibraryRow library = caller.readable(libraryName);
        VersionRow version = versions.require(library, versionName);
        Site site = sites.of(version);
        PublicUrls urls = PublicUrls.of(settings, request);
        Placement placement = placement(library, version, site, urls);
        String root = urls.docs(library.name, versionName);
        if (request.params().contains(Placement.SWITCH)) {
            return found(
                    root,
                    site.correctedPath(path)
                            .or(() -> site.correctedPath(path.split("/", 2)[0] + "/" + SiteIndex.HOME))
                            .orElse(""));
        }
        // After a last slash, a page's relative links would all be wrong.
        Optional<SiteFile> file = request.path().endsWith("/") ? Optional.empty() : site.file(path, placement);
        if (file.isPresent()) {
            return Html.file(request, file.get(), Site.isVersionedAsset(path)).build();
        }
        return site.correctedPath(path).map(corrected -> found(root, corrected)).orElseGet(() -> {
            SiteFile missing = site.notFound(path, URI.create(root).getRawPath(), placement);
            return Response.status(Response.Status.NOT_FOUND)
                    .entity(missing.body())
                    .type(missing.mediaType())
                    .header("Content-Security-Policy", missing.policy())
                    .build();
        });
    }

    @GET
    @Path("docs/{library}/{version}" + DemoPasses.MARK + "{pass}/{path: .+}")
    @Operation(hidden = true)
    public Response demoFile(
            @PathParam("library") String name,
            @PathParam("version") String versionName,
            @PathParam("pass") String pass,
            @PathParam("path") String path,
            HttpServerRequest request) {
        SiteFile file = libraries
                .named(name)
                .flatMap(library -> versions.named(library, versionName)
                        .filter(version -> Site.isForDemos(path) && passes.opens(pass, library, version.name)))
                .flatMap(version -> sites.of(version).file(path, Placement.staticFiles(name, version.name)))
                .orElseThrow(() -> Problem.notFound("This link to a demo is not valid any more. Load its page again"));
        // However the path was spelt, no cache that others share may keep this.
        return Html.file(request, file, Site.isVersionedAsset(path))
                .header("Cache-Control", "private")
                .build();
    }

    @GET
    @Path("cdn/{library}/{version}/{file: .+}")
    @Operation(summary = "A file of the package")
    public Response packageFile(
            @PathParam("library") String library,
            @PathParam("version") String versionName,
            @PathParam("file") String file,
            HttpServerRequest request) {
        VersionRow version = versions.require(caller.readable(library), versionName);
        String hash = sites.bundle(version).files().get(BundleFiles.PACKAGE + "/" + file);
        if (hash == null) {
            throw Problem.notFound("The package of " + library + " " + versionName + " has no file " + file);
        }
        return Html.file(
                        request,
                        SiteFile.sandboxed(file, blobs.get(hash)),
                        version.isRelease() && version.name.equals(versionName))
                .header("Access-Control-Allow-Origin", "*")
                .build();
    }

    private static Response found(String root, String path) {
        return Response.status(Response.Status.FOUND)
                .location(URI.create(root + TreePaths.toUrl(path)))
                .build();
    }

    private Placement placement(LibraryRow library, VersionRow version, Site site, PublicUrls urls) {
        boolean old = version.sortKey != null
                && versions.latest(library)
                        .filter(latest -> String.valueOf(latest.sortKey).compareTo(version.sortKey) > 0)
                        .isPresent();
        Placement.Standing standing = !version.isRelease()
                ? Placement.Standing.PREVIEW
                : old ? Placement.Standing.OLD : Placement.Standing.CURRENT;
        Availability availability = Availability.of(version, builds);
        return new Placement(
                version.name,
                standing,
                versions.names(library),
                "",
                availability.installable() ? urls.install(site.index().packageName(), version.name) : "",
                new Placement.Registry(
                        "../../../libraries/" + library.name,
                        passes.folder(library, version.name),
                        version.deprecation,
                        name -> components.named(version, name).map(ComponentRow::component),
                        availability.failedBuild()));
    }
}
