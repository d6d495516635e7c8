package dev.nuthatch.registry.storage;

import dev.nuthatch.registry.access.Caller;
import dev.nuthatch.registry.audit.Action;
import dev.nuthatch.registry.build.BuildSignal;
import dev.nuthatch.registry.build.Pipeline;
import dev.nuthatch.registry.library.Libraries;
import dev.nuthatch.registry.library.LibraryRow;
import dev.nuthatch.registry.push.GitRepositories;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import java.io.IOException;
import org.eclipse.microprofile.openapi.annotations.Operation;

/** Deletes a library. Its blobs go when they are next collected. */
@Path("/api/v1/libraries")
public class DeletionResource {
    private final Caller caller;
    private final Libraries libraries;
    private final Pipeline pipeline;
    private final GitRepositories repositories;
    private final BuildSignal signal;

    DeletionResource(
            Caller caller, Libraries libraries, Pipeline pipeline, GitRepositories repositories, BuildSignal signal) {
        this.caller = caller;
        this.libraries = libraries;
        this.pipeline = pipeline;
        this.repositories = repositories;
        this.signal = signal;
    }

    @DELETE
    @Path("{library}")
    @Operation(
            operationId = "deleteLibrary",
            summary =
                    "Deletes a library with its releases, tokens and git repository, and frees its npm names. For the admin")
    public void delete(@PathParam("library") String name) throws IOException {
        caller.requireAdmin();
        QuarkusTransaction.requiringNew().run(() -> {
            LibraryRow library = libraries.lock(name).orElseThrow(() -> Libraries.missing(name));
            pipeline.cancelAll(library);
            caller.audit(
                    Action.LIBRARY_DELETE,
                    name,
                    library.packageName == null ? "" : "It had the package " + library.packageName);
            libraries.erase(library);
            // Before the commit: after a crash in between, the admin can ask again, whereas a repository that outlived
            // its library would pass to the next one of that name.
            repositories.discard(name);
        });
        signal.moved();
        repositories.deleteDiscarded();
    }
}
