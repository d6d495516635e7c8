package dev.nuthatch.registry.version;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.nuthatch.registry.access.Caller;
import dev.nuthatch.registry.access.LibraryAdmin;
import dev.nuthatch.registry.library.LibraryRow;
import dev.nuthatch.registry.library.LibrarySettings;
import dev.nuthatch.registry.library.NotificationView;
import dev.nuthatch.registry.library.StoredSecrets;
import dev.nuthatch.registry.setup.RegistrySettings;
import dev.nuthatch.registry.web.Fields;
import dev.nuthatch.registry.web.Items;
import dev.nuthatch.registry.web.Paging;
import dev.nuthatch.registry.web.PublicUrls;
import io.vertx.core.http.HttpServerRequest;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.Response;
import java.io.InputStream;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.jspecify.annotations.Nullable;

/** Libraries and their settings. */
@Path("/api/v1/libraries")
public class LibraryResource {
    private final Caller caller;
    private final LibraryAdmin libraries;
    private final Versions versions;
    private final RegistrySettings settings;
    private final StoredSecrets secrets;

    /** Only the admin is told of the remote and the allowed npm names. */
    public record LibraryView(
            String name,
            @Nullable String packageName,
            @Nullable String latest,
            List<String> previews,
            String gitUrl,
            String docsUrl,
            Instant createdAt,
            @JsonProperty("private") boolean restricted,
            String gate,

            @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable
            List<String> allowedPackages,

            @JsonUnwrapped @Nullable RemoteView origin,
            @JsonUnwrapped @Nullable FollowView imports,
            @JsonUnwrapped @Nullable NotificationView notifications) {

        public LibraryView(
                String name,
                @Nullable String packageName,
                @Nullable String latest,
                List<String> previews,
                String gitUrl,
                String docsUrl,
                Instant createdAt,
                boolean restricted,
                String gate,
                @Nullable List<String> allowedPackages,
                @Nullable RemoteView origin,
                @Nullable FollowView imports) {
            this(
                    name,
                    packageName,
                    latest,
                    previews,
                    gitUrl,
                    docsUrl,
                    createdAt,
                    restricted,
                    gate,
                    allowedPackages,
                    origin,
                    imports,
                    null);
        }
    }

    /** {@code follows} is the package whose new versions are imported, as {@code name@range}. */
    public record FollowView(String follows, @Nullable String followProblem) {}

    /** No answer has the credential or the secret themselves. */
    public record RemoteView(
            @Nullable String remote,
            boolean hasRemoteCredential,
            boolean hasWebhookSecret,
            String webhookUrl,
            int pollSeconds,
            @Nullable Instant fetchedAt,
            @Nullable String fetchProblem) {}

    LibraryResource(
            Caller caller,
            LibraryAdmin libraries,
            Versions versions,
            RegistrySettings settings,
            StoredSecrets secrets) {
        this.secrets = secrets;
        this.caller = caller;
        this.libraries = libraries;
        this.versions = versions;
        this.settings = settings;
    }

    @GET
    @Operation(operationId = "listLibraries", summary = "Libraries, by name")
    public Items<LibraryView> libraries(@BeanParam Paging paging, @Context HttpServerRequest request) {
        String after = paging.after().orElse("");
        List<LibraryRow> rows = caller.visible().stream()
                .filter(library -> library.name.compareTo(after) > 0)
                .toList();
        return paging.page(rows, library -> library.name, library -> view(library, request));
    }

    @POST
    @Transactional
    @Operation(operationId = "createLibrary", summary = "Creates a library from its name and settings. For the admin")
    @RequestBody(ref = "LibrarySettings")
    @APIResponse(
            responseCode = "201",
            description = "The new library",
            content = @Content(mediaType = "application/json", schema = @Schema(implementation = LibraryView.class)))
    public Response create(@Context HttpServerRequest request, InputStream body) {
        caller.requireAdmin();
        return Response.status(Response.Status.CREATED)
                .entity(view(libraries.create(Fields.read(body, LibrarySettings.FIELDS)), request))
                .build();
    }

    @GET
    @Path("{library}")
    @Operation(operationId = "getLibrary", summary = "One library")
    public LibraryView library(@PathParam("library") String library, @Context HttpServerRequest request) {
        return view(caller.readable(library), request);
    }

    @PATCH
    @Path("{library}")
    @Transactional
    @Operation(operationId = "updateLibrary", summary = "Changes a library's settings. For the admin")
    @RequestBody(ref = "LibrarySettings")
    public LibraryView change(@PathParam("library") String name, @Context HttpServerRequest request, InputStream body) {
        caller.requireAdmin();
        return view(libraries.change(name, Fields.read(body, LibrarySettings.FIELDS)), request);
    }

    private LibraryView view(LibraryRow library, HttpServerRequest request) {
        PublicUrls urls = PublicUrls.of(settings, request);
        RemoteView remote = new RemoteView(
                library.remoteUrl,
                library.remoteCredential != null,
                library.webhookSecret != null,
                urls.base() + "/hooks/" + library.name,
                library.pollSeconds,
                library.fetchedAt,
                library.fetchProblem);
        return new LibraryView(
                library.name,
                library.packageName,
                versions.latest(library).map(row -> row.name).orElse(null),
                versions.previews(library).stream().map(row -> row.name).toList(),
                urls.git(library.name),
                urls.base() + "/docs/" + library.name + "/",
                library.createdAt,
                library.restricted,
                library.gate.name().toLowerCase(Locale.ROOT),
                caller.isAdmin() ? library.readAllowedPackages() : null,
                caller.isAdmin() ? remote : null,
                library.followedPackage == null
                        ? null
                        : new FollowView(library.followedPackage + "@" + library.followedRange, library.followProblem),
                caller.isAdmin() ? NotificationView.of(library, secrets) : null);
    }
}
