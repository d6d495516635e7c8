package dev.nuthatch.registry.remote;

import dev.nuthatch.registry.library.Libraries;
import dev.nuthatch.registry.library.LibraryRow;
import dev.nuthatch.registry.library.LibrarySecret;
import dev.nuthatch.registry.secret.Keyring;
import dev.nuthatch.registry.secret.UnreadableSecretException;
import dev.nuthatch.registry.web.Bodies;
import dev.nuthatch.registry.web.Problem;
import io.vertx.core.http.HttpServerRequest;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.Response;
import java.io.InputStream;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;

/** A forge's webhook is only a prompt to fetch the configured remote. Nothing in its payload is acted on. */
@Path("/hooks/{library}")
public class HookResource {
    /** GitHub sends no larger payload. */
    private static final int MOST_KIBIBYTES = 25 << 10;

    private final Libraries libraries;
    private final RemoteFetcher fetcher;
    private final Keyring keys;

    HookResource(Libraries libraries, RemoteFetcher fetcher, Keyring keys) {
        this.keys = keys;
        this.libraries = libraries;
        this.fetcher = fetcher;
    }

    @POST
    @Operation(
            summary = "Takes a push event of GitHub, GitLab, Gitea or Gitee, signed with the library's webhookSecret")
    public Response prompt(@PathParam("library") String name, HttpServerRequest request, InputStream body) {
        Delivery delivery = Delivery.of(request, Bodies.read(body, MOST_KIBIBYTES));
        Optional<LibraryRow> library = libraries.named(name);
        // The work is the same with no library or no secret, and so is the answer.
        String secret = library.flatMap(this::secretOf)
                .orElseGet(() -> UUID.randomUUID().toString());
        if (!delivery.isProvedBy(secret)) {
            throw new Problem(
                    Response.Status.UNAUTHORIZED,
                    "The signature or token is missing, or does not match the webhook secret of a library '" + name
                            + "'");
        }
        Bodies.object(delivery.payload());
        if (library.orElseThrow().remoteUrl == null) {
            throw new Problem(Response.Status.CONFLICT, name + " has no remote to fetch. The admin sets one");
        }
        if (!delivery.movesRefs()) {
            return Response.ok(Map.of("status", "ignored")).build();
        }
        fetcher.prompt(name);
        return Response.accepted(Map.of("status", "fetching")).build();
    }

    private Optional<String> secretOf(LibraryRow library) {
        try {
            return LibrarySecret.WEBHOOK_SECRET.read(library, keys);
        } catch (UnreadableSecretException e) {
            // A stranger must not learn that a private library exists. The admin sees its secretProblem.
            if (library.restricted) {
                return Optional.empty();
            }
            throw new Problem(Response.Status.SERVICE_UNAVAILABLE, String.valueOf(e.getMessage()));
        }
    }
}
