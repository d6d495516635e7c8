package dev.nuthatch.registry.component;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.nuthatch.common.component.Component;
import dev.nuthatch.registry.access.Caller;
import dev.nuthatch.registry.version.Versions;
import dev.nuthatch.registry.web.Items;
import dev.nuthatch.registry.web.Paging;
import dev.nuthatch.registry.web.Problem;
import jakarta.inject.Singleton;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Search across the libraries that the caller may read. */
@Singleton
public class Search {
    private static final int LONGEST_QUERY = 200;

    private final Caller caller;
    private final Versions versions;
    private final Components components;

    public record Found(
            String library, String version, @JsonUnwrapped Component component) {}

    Search(Caller caller, Versions versions, Components components) {
        this.caller = caller;
        this.versions = versions;
        this.components = components;
    }

    public Items<Found> find(@Nullable String query, Paging paging) {

        String text = Components.searchable(requireNonNullElse(query, "")).strip();
        if (text.length() > LONGEST_QUERY) {
            throw Problem.badRequest("q is longer than the limit of " + LONGEST_QUERY + " characters");
        }
        Map<Long, String> libraryByVersion = new HashMap<>();
        caller.visible()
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
