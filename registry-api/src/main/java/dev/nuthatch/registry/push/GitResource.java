package dev.nuthatch.registry.push;

import dev.nuthatch.registry.access.Access;
import dev.nuthatch.registry.library.Libraries;
import dev.nuthatch.registry.setup.RegistrySettings;
import dev.nuthatch.registry.web.Problem;
import dev.nuthatch.registry.web.PublicUrls;
import io.vertx.core.http.HttpServerRequest;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.StreamingOutput;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.GZIPInputStream;
import org.eclipse.jgit.lib.Repository;
import org.eclipse.jgit.transport.PacketLineOut;
import org.eclipse.jgit.transport.RefAdvertiser;
import org.eclipse.jgit.transport.UploadPack;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jspecify.annotations.Nullable;

/** Git's smart HTTP protocol. Anyone may clone; a push needs a token. */
@Path("/git/{repository}")
public class GitResource {
    private static final String RECEIVE = "git-receive-pack";
    private static final String UPLOAD = "git-upload-pack";

    private final GitRepositories repositories;
    private final PushReceiver receiver;
    private final Libraries libraries;
    private final Access access;
    private final RegistrySettings settings;

    GitResource(
            GitRepositories repositories,
            PushReceiver receiver,
            Libraries libraries,
            Access access,
            RegistrySettings settings) {
        this.repositories = repositories;
        this.receiver = receiver;
        this.libraries = libraries;
        this.access = access;
        this.settings = settings;
    }

    @GET
    @Path("info/refs")
    @Operation(hidden = true)
    public Response advertise(
            @PathParam("repository") String name,
            @QueryParam("service") @Nullable String service,
            HttpServerRequest request)
            throws IOException {
        if (!RECEIVE.equals(service) && !UPLOAD.equals(service)) {
            throw Problem.badRequest("Only git's smart HTTP protocol is served here");
        }
        boolean push = RECEIVE.equals(service);
        ByteArrayOutputStream body = new ByteArrayOutputStream();
        PacketLineOut lines = new PacketLineOut(body);
        lines.writeString("# service=" + service + "\n");
        lines.end();
        RefAdvertiser advertiser = new RefAdvertiser.PacketLineOutRefAdvertiser(lines);
        try (Repository repository = repositories.openOrCreate(push ? writable(name, request) : readable(name))) {
            if (push) {
                PushReceiver.receivePack(repository).sendAdvertisedRefs(advertiser);
            } else {
                try (UploadPack pack = uploadPack(repository)) {
                    pack.sendAdvertisedRefs(advertiser);
                }
            }
        }
        return answer(body.toByteArray(), service + "-advertisement");
    }

    @POST
    @Path(RECEIVE)
    @Operation(hidden = true)
    public Response push(@PathParam("repository") String name, HttpServerRequest request, InputStream body) {
        String library = writable(name, request);
        PublicUrls urls = PublicUrls.of(settings, request);
        return answer(
                (StreamingOutput) response -> receiver.receive(library, urls, inflated(request, body), response),
                RECEIVE + "-result");
    }

    @POST
    @Path(UPLOAD)
    @Operation(hidden = true)
    public Response fetch(@PathParam("repository") String name, HttpServerRequest request, InputStream body) {
        String library = readable(name);
        StreamingOutput upload = response -> {
            try (Repository repository = repositories.openOrCreate(library);
                    UploadPack pack = uploadPack(repository)) {
                pack.upload(inflated(request, body), response, null);
            }
        };
        return answer(upload, UPLOAD + "-result");
    }

    private String writable(String repository, HttpServerRequest request) {
        access.requireAdmin(request);
        return Libraries.validName(repository.replaceFirst("\\.git$", ""));
    }

    private String readable(String repository) {
        return libraries.require(repository.replaceFirst("\\.git$", "")).name;
    }

    private static UploadPack uploadPack(Repository repository) {
        UploadPack pack = new UploadPack(repository);
        pack.setBiDirectionalPipe(false);
        return pack;
    }

    private static InputStream inflated(HttpServerRequest request, InputStream body) throws IOException {
        return "gzip".equals(request.getHeader("Content-Encoding")) ? new GZIPInputStream(body) : body;
    }

    private static Response answer(Object body, String kind) {
        return Response.ok(body, "application/x-" + kind)
                .header("Cache-Control", "no-cache")
                .header("X-Accel-Buffering", "no")
                .build();
    }
}
