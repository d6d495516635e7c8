package dev.nuthatch.registry.component;

import dev.nuthatch.common.component.Component;
import dev.nuthatch.common.json.Json;
import dev.nuthatch.registry.access.Caller;
import dev.nuthatch.registry.library.LibraryRow;
import dev.nuthatch.registry.version.Versions;
import dev.nuthatch.registry.web.Etags;
import dev.nuthatch.registry.web.Items;
import dev.nuthatch.registry.web.Paging;
import dev.nuthatch.registry.web.Problem;
import io.vertx.core.http.HttpServerRequest;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;

/** A library's components. */
@Path("/api/v1/libraries")
public class ComponentResource {
    private final Caller caller;
    private final Versions versions;
    private final Components components;
    private final Timeline timeline;

    ComponentResource(Caller caller, Versions versions, Components components, Timeline timeline) {
        this.caller = caller;
        this.versions = versions;
        this.components = components;
        this.timeline = timeline;
    }

    @GET
    @Path("{library}/versions/{version}/components")
    @Operation(operationId = "listComponents", summary = "The components of a version")
    public Items<Component> list(
            @PathParam("library") String library, @PathParam("version") String version, @BeanParam Paging paging) {
        List<ComponentRow> rows = components.after(
                versions.require(caller.readable(library), version),
                paging.afterNumber().orElse(-1),
                paging.rowsToFetch());
        return paging.page(rows, row -> row.position, ComponentRow::component);
    }

    @GET
    @Path("{library}/versions/{version}/components/{name}")
    @Operation(operationId = "getComponent", summary = "One component, by its export, tag or folder")
    @APIResponse(
            responseCode = "200",
            description = "The component",
            content = @Content(mediaType = "application/json", schema = @Schema(implementation = Component.class)))
    public Response one(
            @PathParam("library") String library,
            @PathParam("version") String version,
            @PathParam("name") String name,
            @Context HttpServerRequest request) {
        Component component = components
                .named(versions.require(caller.readable(library), version), name)
                .orElseThrow(() -> Problem.notFound(library + " " + version + " has no component '" + name + "'"))
                .component();
        return Etags.answer(request, Json.bytes(component), MediaType.APPLICATION_JSON, Etags.CHECK_FIRST)
                .build();
    }

    @GET
    @Path("{library}/components/{name}/versions")
    @Operation(
            operationId = "listComponentVersions",
            summary = "The releases that added or changed a component, highest first")
    public Items<Timeline.Step> history(
            @PathParam("library") String libraryName, @PathParam("name") String name, @BeanParam Paging paging) {
        LibraryRow library = caller.readable(libraryName);
        String export = timeline.exportOf(library, name);
        return paging.page(
                components.changesBelow(library, export, paging.after().orElse(Versions.TOP), paging.rowsToFetch()),
                row -> String.valueOf(row.sortKey),
                timeline.steps(library, export));
    }
}
