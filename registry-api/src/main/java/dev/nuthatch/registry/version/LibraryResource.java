package dev.nuthatch.registry.version;

import dev.nuthatch.registry.library.Libraries;
import dev.nuthatch.registry.library.LibraryRow;
import dev.nuthatch.registry.setup.RegistrySettings;
import dev.nuthatch.registry.web.Items;
import dev.nuthatch.registry.web.Paging;
import dev.nuthatch.registry.web.PublicUrls;
import io.vertx.core.http.HttpServerRequest;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import java.time.Instant;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jspecify.annotations.Nullable;

/** Libraries and their versions. */
@Path("/api/v1/libraries")
public class LibraryResource {
    private final Libraries libraries;
    private final Versions versions;
    private final RegistrySettings settings;

    public record LibraryView(
            String name,
            @Nullable String packageName,
            @Nullable String latest,
            List<String> previews,
            String gitUrl,
            String docsUrl,
            Instant createdAt) {}

    public record VersionView(
            String version, String commit, @Nullable String npmVersion, Instant publishedAt) {
        static VersionView of(VersionRow row) {
            return new VersionView(row.name, row.commitId, row.npmVersion, row.publishedAt);
        }
    }

    LibraryResource(Libraries libraries, Versions versions, RegistrySettings settings) {
        this.libraries = libraries;
        this.versions = versions;
        this.settings = settings;
    }

    @GET
    @Operation(summary = "Libraries, by name")
    public Items<LibraryView> libraries(@BeanParam Paging paging, HttpServerRequest request) {
        return paging.page(
                libraries.after(paging.after().orElse(""), paging.rowsToFetch()),
                library -> library.name,
                library -> view(library, request));
    }

    @GET
    @Path("{library}")
    @Operation(summary = "One library")
    public LibraryView library(@PathParam("library") String library, HttpServerRequest request) {
        return view(libraries.require(library), request);
    }

    @GET
    @Path("{library}/versions")
    @Operation(summary = "Releases, highest first")
    public Items<VersionView> releases(@PathParam("library") String library, @BeanParam Paging paging) {
        List<VersionRow> rows = versions.releasesBelow(
                libraries.require(library), paging.after().orElse(Versions.TOP), paging.rowsToFetch());
        return paging.page(rows, row -> String.valueOf(row.sortKey), VersionView::of);
    }

    @GET
    @Path("{library}/versions/{version}")
    @Operation(summary = "A release, latest, or preview-<branch slug>")
    public VersionView version(@PathParam("library") String library, @PathParam("version") String version) {
        return VersionView.of(versions.require(libraries.require(library), version));
    }

    private LibraryView view(LibraryRow library, HttpServerRequest request) {
        String base = PublicUrls.of(settings, request).base();
        return new LibraryView(
                library.name,
                library.packageName,
                versions.latest(library).map(row -> row.name).orElse(null),
                versions.previews(library).stream().map(row -> row.name).toList(),
                base + "/git/" + library.name + ".git",
                base + "/docs/" + library.name + "/",
                library.createdAt);
    }
}
