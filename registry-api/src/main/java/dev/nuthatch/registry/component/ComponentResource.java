package dev.nuthatch.registry.component;

import dev.nuthatch.common.component.Component;
import dev.nuthatch.common.diff.Bump;
import dev.nuthatch.registry.library.Libraries;
import dev.nuthatch.registry.library.LibraryRow;
import dev.nuthatch.registry.version.Versions;
import dev.nuthatch.registry.web.Items;
import dev.nuthatch.registry.web.Paging;
import dev.nuthatch.registry.web.Problem;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;

/** A library's components. */
@Path("/api/v1/libraries")
public class ComponentResource {
    private final Libraries libraries;
    private final Versions versions;
    private final Components components;

    /** A release that added or changed a component, and the bump that this change alone calls for. */
    public record ComponentChange(String version, Bump bump, Component.Size size) {}

    ComponentResource(Libraries libraries, Versions versions, Components components) {
        this.libraries = libraries;
        this.versions = versions;
        this.components = components;
    }

    @GET
    @Path("{library}/versions/{version}/components")
    @Operation(summary = "The components of a version")
    public Items<Component> list(
            @PathParam("library") String library, @PathParam("version") String version, @BeanParam Paging paging) {
        List<ComponentRow> rows = components.after(
                versions.require(libraries.require(library), version),
                paging.afterNumber().orElse(-1),
                paging.rowsToFetch());
        return paging.page(rows, row -> row.position, ComponentRow::component);
    }

    @GET
    @Path("{library}/versions/{version}/components/{name}")
    @Operation(summary = "One component, by its export, tag or folder")
    public Component one(
            @PathParam("library") String library,
            @PathParam("version") String version,
            @PathParam("name") String name) {
        return components
                .named(versions.require(libraries.require(library), version), name)
                .orElseThrow(() -> Problem.notFound(library + " " + version + " has no component '" + name + "'"))
                .component();
    }

    @GET
    @Path("{library}/components/{name}/versions")
    @Operation(summary = "The releases that added or changed a component, highest first")
    public Items<ComponentChange> history(
            @PathParam("library") String libraryName, @PathParam("name") String name, @BeanParam Paging paging) {
        LibraryRow library = libraries.require(libraryName);
        String export = versions.current(library)
                .flatMap(version -> components.named(version, name))
                .map(row -> row.name)
                .or(() -> components.releasedName(library, name))
                .orElseThrow(
                        () -> Problem.notFound("No release of " + libraryName + " has a component '" + name + "'"));
        return paging.page(
                components.changesBelow(library, export, paging.after().orElse(Versions.TOP), paging.rowsToFetch()),
                row -> String.valueOf(row.sortKey),
                row -> new ComponentChange(
                        row.version, row.bump, row.component().size()));
    }
}
