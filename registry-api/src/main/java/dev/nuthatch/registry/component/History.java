package dev.nuthatch.registry.component;

import dev.nuthatch.common.blob.BlobStore;
import dev.nuthatch.common.diff.Bump;
import dev.nuthatch.common.diff.Change;
import dev.nuthatch.common.diff.ComponentDiff;
import dev.nuthatch.common.json.Json;
import dev.nuthatch.registry.library.LibraryRow;
import dev.nuthatch.registry.version.VersionRow;
import dev.nuthatch.registry.version.Versions;
import jakarta.inject.Singleton;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Keeps, on each component's row, where it was added, last changed and removed. A row follows from the release before it in
 * semver order, so the result does not depend on the order in which releases arrive.
 */
@Singleton
public class History {
    private final Versions versions;
    private final Components components;
    private final BlobStore blobs;

    History(Versions versions, Components components, BlobStore blobs) {
        this.blobs = blobs;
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
                noteRemovals(before, rows, release.get().name);
                release = follow(before, rows) ? versions.releaseAbove(release.get()) : Optional.empty();
                before = rows;
            }
        }
        List<ComponentRow> latest = versions.latest(library).map(components::of).orElse(List.of());
        (version.isRelease() ? versions.previews(library) : List.of(version))
                .forEach(preview -> follow(latest, components.of(preview)));
    }

    private static void noteRemovals(List<ComponentRow> before, List<ComponentRow> rows, String release) {
        Set<String> kept = rows.stream().map(row -> row.name).collect(Collectors.toSet());
        before.forEach(row -> row.removedIn = kept.contains(row.name) ? null : release);
    }

    /** Returns whether any row changed. In a preview, what no release has yet stays null. */
    private boolean follow(List<ComponentRow> before, List<ComponentRow> rows) {
        Map<String, ComponentRow> earlier = before.stream().collect(Collectors.toMap(row -> row.name, row -> row));
        boolean changed = false;
        for (ComponentRow row : rows) {
            List<?> stored = facts(row);
            follow(earlier.get(row.name), row);
            changed |= !stored.equals(facts(row));
        }
        return changed;
    }

    private void follow(@Nullable ComponentRow was, ComponentRow row) {
        String here = row.sortKey == null ? null : row.version;
        if (was == null) {
            row.bump = Bump.MINOR;
            row.addedIn = here;
            row.changedIn = here;
            row.propsSince = "{}";
            return;
        }
        boolean edited = !was.fingerprint.equals(row.fingerprint);
        // A prop's type can change in a shared file that leaves no code, and so no mark on the fingerprint.
        List<Change> changes = was.record.equals(row.record)
                ? List.of()
                : ComponentDiff.between(was.component(), row.component(), blobs).stream()
                        .filter(change -> edited || change.kind().equals("prop"))
                        .toList();
        row.bump = Bump.of(changes, edited);
        row.addedIn = was.addedIn;
        row.changedIn = row.bump == Bump.NONE || here == null ? was.changedIn : here;
        Map<String, String> since = was.readPropsSince();
        changes.stream()
                .filter(change -> change.kind().equals("prop") && change.aspect() == null)
                .forEach(change -> since.compute(
                        change.name(), (name, known) -> change.change() == Change.Type.ADDED ? here : null));
        row.propsSince = Json.text(since);
    }

    private static List<?> facts(ComponentRow row) {
        return Arrays.asList(row.bump, row.addedIn, row.changedIn, row.propsSince);
    }
}
