package dev.nuthatch.registry.component;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.nuthatch.common.component.Component;
import dev.nuthatch.registry.library.Libraries;
import dev.nuthatch.registry.version.Versions;
import dev.nuthatch.registry.web.Items;
import dev.nuthatch.registry.web.Paging;
import dev.nuthatch.registry.web.Problem;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.QueryParam;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jspecify.annotations.Nullable;

/** Search across libraries. */
@Path("/api/v1/components")
public class SearchResource {
    private static final int LONGEST_QUERY = 200;

    private final Libraries libraries;
    private final Versions versions;
    private final Components components;

    public record Found(
            String library, String version, @JsonUnwrapped Component component) {}

    SearchResource(Libraries libraries, Versions versions, Components components) {
        this.libraries = libraries;
        this.versions = versions;
        this.components = components;
    }

    @GET
    @Operation(
            summary =
                    "Components of each library's latest release whose name, tag, members or descriptions have every word of q")
    public Items<Found> search(@QueryParam("q") @Nullable String query, @BeanParam Paging paging) {
        String text = requireNonNullElse(query, "").strip().toLowerCase(Locale.ROOT);
        if (text.length() > LONGEST_QUERY) {
            throw Problem.badRequest("q is longer than the limit of " + LONGEST_QUERY + " characters");
        }
        Map<Long, String> libraryByVersion = new HashMap<>();
        libraries
                .listAll()
                .forEach(library ->
                        versions.current(library).ifPresent(version -> libraryByVersion.put(version.id, library.name)));
        int skipped = paging.afterNumber().orElse(0);
        List<ComponentRow> rows = components.search(
                List.copyOf(libraryByVersion.keySet()), List.of(text.split("\\s+", -1)), skipped, paging.rowsToFetch());
        return paging.page(
                rows,
                row -> skipped + rows.indexOf(row) + 1,
                row -> new Found(requireNonNull(libraryByVersion.get(row.versionId)), row.version, row.component()));
    }
}
