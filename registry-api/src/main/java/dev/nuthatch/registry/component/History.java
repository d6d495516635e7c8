package dev.nuthatch.registry.component;

import dev.nuthatch.common.diff.Bump;
import dev.nuthatch.common.diff.ComponentDiff;
import dev.nuthatch.registry.library.LibraryRow;
import dev.nuthatch.registry.version.VersionRow;
import dev.nuthatch.registry.version.Versions;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * Keeps, on each component's row, where it was added and last changed. A row follows from the release before it in
 * semver order, so the result does not depend on the order in which releases arrive.
 */
@Singleton
public class History {
    private final Versions versions;
    private final Components components;

    History(Versions versions, Components components) {
        this.versions = versions;
        this.components = components;
    }

    /** Call in the transaction that stores a version's components. */
    public void place(LibraryRow library, VersionRow version) {
        if (version.sortKey != null) {
            List<ComponentRow> before = versions.releasesBelow(library, version.sortKey, 1).stream()
                    .findFirst()
                    .map(components::of)
                    .orElse(List.of());
            Optional<VersionRow> release = Optional.of(version);
            // Once a later release comes out as it was, so do all after it.
            while (release.isPresent()) {
                List<ComponentRow> rows = components.of(release.get());
                release = follow(before, rows) ? versions.releaseAbove(release.get()) : Optional.empty();
                before = rows;
            }
        }
        List<ComponentRow> latest = versions.latest(library).map(components::of).orElse(List.of());
        (version.isRelease() ? versions.previews(library) : List.of(version))
                .forEach(preview -> follow(latest, components.of(preview)));
    }

    /** Returns whether any row changed. In a preview, what no release has yet stays null. */
    private static boolean follow(List<ComponentRow> before, List<ComponentRow> rows) {
        Map<String, ComponentRow> earlier = before.stream().collect(Collectors.toMap(row -> row.name, row -> row));
        boolean changed = false;
        for (ComponentRow row : rows) {
            ComponentRow was = earlier.get(row.name);
            String here = row.sortKey == null ? null : row.version;
            Bump bump = was == null
                    ? Bump.MINOR
                    : was.fingerprint.equals(row.fingerprint)
                            ? Bump.NONE
                            : Bump.of(ComponentDiff.between(was.component(), row.component()), true);
            String addedIn = was == null ? here : was.addedIn;
            String changedIn = was != null && (bump == Bump.NONE || here == null) ? was.changedIn : here;
            changed |= bump != row.bump
                    || !Objects.equals(addedIn, row.addedIn)
                    || !Objects.equals(changedIn, row.changedIn);
            row.bump = bump;
            row.addedIn = addedIn;
            row.changedIn = changedIn;
        }
        return changed;
    }
}
