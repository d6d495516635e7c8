package dev.nuthatch.registry.component;

import dev.nuthatch.common.component.Component;
import dev.nuthatch.common.diff.Bump;
import dev.nuthatch.registry.library.LibraryRow;
import dev.nuthatch.registry.version.Versions;
import dev.nuthatch.registry.web.Problem;
import jakarta.inject.Singleton;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Reads what {@link History} has stored. */
@Singleton
public class Timeline {
    private final Versions versions;
    private final Components components;

    /**
     * A release that added or changed a component.
     *
     * @param bump what this change alone calls for
     * @param change "added" or "changed"
     * @param removedIn the release that dropped the component, if this was its last change before that
     */
    public record Step(
            String version,
            Bump bump,
            String change,
            @Nullable String removedIn,
            Component.Size size) {}

    Timeline(Versions versions, Components components) {
        this.versions = versions;
        this.components = components;
    }

    /** The export of a component that some release or preview has, by its export, tag or folder. */
    public String exportOf(LibraryRow library, String name) {
        return versions.current(library)
                .flatMap(version -> components.named(version, name))
                .map(row -> row.name)
                .or(() -> components.releasedName(library, name))
                .or(() -> components.inPreview(library, name).map(row -> row.name))
                .orElseThrow(
                        () -> Problem.notFound("No release of " + library.name + " has a component '" + name + "'"));
    }

    /** Gives the step of each row of {@link Components#changesBelow}. */
    public Function<ComponentRow, Step> steps(LibraryRow library, String export) {
        Map<@Nullable String, @Nullable String> removals = new HashMap<>();
        components.lastBeforeRemovals(library, export).forEach(row -> removals.put(row.changedIn, row.removedIn));
        return row -> new Step(
                row.version,
                row.bump,
                row.version.equals(row.addedIn) ? "added" : "changed",
                removals.get(row.version),
                row.component().size());
    }
}
