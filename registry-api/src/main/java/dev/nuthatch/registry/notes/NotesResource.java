package dev.nuthatch.registry.notes;

import dev.nuthatch.registry.access.Caller;
import dev.nuthatch.registry.library.LibraryRow;
import dev.nuthatch.registry.version.Versions;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import org.eclipse.microprofile.openapi.annotations.Operation;

/** Release notes as JSON. */
@Path("/api/v1/libraries")
public class NotesResource {
    private final Caller caller;
    private final Versions versions;
    private final Notes notes;

    NotesResource(Caller caller, Versions versions, Notes notes) {
        this.caller = caller;
        this.versions = versions;
        this.notes = notes;
    }

    @GET
    @Path("{library}/versions/{version}/notes")
    @Operation(
            operationId = "getReleaseNotes",
            summary = "A version's changelog section, tag, commits and API changes since the release before")
    public ReleaseNotes notes(@PathParam("library") String name, @PathParam("version") String version) {
        LibraryRow library = caller.readable(name);
        return notes.of(library, versions.require(library, version));
    }
}
