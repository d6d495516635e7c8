package dev.nuthatch.registry.push;

import dev.nuthatch.common.json.Json;
import dev.nuthatch.registry.access.Caller;
import dev.nuthatch.registry.library.Libraries;
import dev.nuthatch.registry.setup.RegistrySettings;
import dev.nuthatch.registry.web.Bodies;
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
import java.util.Map;
import org.eclipse.jgit.lib.Repository;
import org.eclipse.jgit.transport.PacketLineOut;
import org.eclipse.jgit.transport.RefAdvertiser;
import org.eclipse.jgit.transport.UploadPack;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** Git's smart HTTP protocol. Whoever may read a library may clone it. */
@Path("/git/{repository}")
public class GitResource {
    private static final Logger LOG = Logger.getLogger(GitResource.class);
    private static final String RECEIVE = "git-receive-pack";
    private static final String UPLOAD = "git-upload-pack";

    private final GitRepositories repositories;
    private final PushReceiver receiver;
    private final Caller caller;
    private final RegistrySettings settings;

    GitResource(GitRepositories repositories, PushReceiver receiver, Caller caller, RegistrySettings settings) {
        this.repositories = repositories;
        this.receiver = receiver;
        this.caller = caller;
        this.settings = settings;
    }

    @GET
    @Path("info/refs")
    @Operation(hidden = true)
    public Response advertise(@PathParam("repository") String name, @QueryParam("service") @Nullable String service)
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
        try (Repository repository = repositories.openOrCreate(push ? writable(name) : readable(name))) {
            if (push) {
                receiver.receivePack(repository).sendAdvertisedRefs(advertiser);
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
        String library = writable(name);
        InputStream inflated = Bodies.inflated(request, body);
        PublicUrls urls = PublicUrls.of(settings, request);
        Pusher pusher = Pusher.of(caller, caller.find(library));
        return answer(
                (StreamingOutput) response -> receiver.receive(library, pusher, urls, inflated, response),
                RECEIVE + "-result");
    }

    @POST
    @Path(UPLOAD)
    @Operation(hidden = true)
    public Response fetch(@PathParam("repository") String name, HttpServerRequest request, InputStream body) {
        String library = readable(name);
        InputStream inflated = Bodies.inflated(request, body);
        StreamingOutput upload = response -> {
            try (Repository repository = repositories.openOrCreate(library);
                    UploadPack pack = uploadPack(repository)) {
                pack.upload(inflated, response, null);
            } catch (IOException e) {
                // JGit has told the client.
                LOG.debugf("A fetch of %s ended early: %s", library, e);
            }
        };
        return answer(upload, UPLOAD + "-result");
    }

    /** Git LFS's hook calls this before a push, and shows the message. It is the same for everyone and every name. */
    @POST
    @Path("info/lfs/objects/batch")
    @Operation(hidden = true)
    public Response largeFiles() {
        String message =
                "Nuthatch does not store Git LFS files. Push with git push --no-verify, which sends only their pointers."
                        + " Commit the files that the package or its pages use to git itself: git lfs untrack PATTERN, then git add --renormalize .";
        return Response.status(Response.Status.NOT_FOUND)
                .type("application/vnd.git-lfs+json")
                .entity(Json.bytes(Map.of("message", message)))
                .build();
    }

    private String writable(String repository) {
        caller.requireWriter(libraryOf(repository));
        return Libraries.validName(libraryOf(repository));
    }

    private String readable(String repository) {
        if (caller.find(libraryOf(repository)).isEmpty()) {
            // Git sends a token only once it has been asked for one.
            caller.requireToken();
        }
        return caller.readable(libraryOf(repository)).name;
    }

    private static String libraryOf(String repository) {
        return repository.replaceFirst("\\.git$", "");
    }

    private static UploadPack uploadPack(Repository repository) {
        UploadPack pack = new UploadPack(repository);
        pack.setBiDirectionalPipe(false);
        return pack;
    }

    private static Response answer(Object body, String kind) {
        return Response.ok(body, "application/x-" + kind)
                .header("Cache-Control", "no-cache")
                .header("X-Accel-Buffering", "no")
                .build();
    }
}
