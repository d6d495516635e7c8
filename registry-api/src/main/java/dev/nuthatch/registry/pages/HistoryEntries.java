package dev.nuthatch.registry.pages;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.nuthatch.common.blob.BlobStore;
import dev.nuthatch.common.component.Component;
import dev.nuthatch.common.diff.Change;
import dev.nuthatch.common.diff.ComponentDiff;
import dev.nuthatch.registry.component.ComponentRow;
import dev.nuthatch.registry.component.Components;
import dev.nuthatch.registry.component.Timeline;
import dev.nuthatch.registry.library.LibraryRow;
import dev.nuthatch.registry.source.ComponentCommits;
import dev.nuthatch.registry.source.GitLog;
import dev.nuthatch.registry.version.VersionRow;
import dev.nuthatch.registry.version.Versions;
import dev.nuthatch.registry.web.Amounts;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** What each release did to a component: its API changes, and the commits that touched its files. */
@Singleton
class HistoryEntries {
    private static final int COMMITS_UNFOLDED = 5;

    /**
     * @param firstRelease whether the registry has no release before this one
     * @param commitsKnown whether git could be asked. If so and there are none, it changed through code that it shares
     */
    record Entry(
            Timeline.Step step,
            Instant published,
            boolean added,
            boolean firstRelease,
            List<Note> notes,
            List<CommitLines> commits,
            boolean commitsKnown) {
        Day day() {
            return Day.of(published);
        }

        boolean hasNotes() {
            return !notes.isEmpty();
        }

        String gzipped() {
            return Amounts.bytes(step.size().gzip());
        }
    }

    private final Versions versions;
    private final Timeline timeline;
    private final ComponentCommits commits;
    private final BlobStore blobs;

    HistoryEntries(Versions versions, Timeline timeline, ComponentCommits commits, BlobStore blobs) {
        this.versions = versions;
        this.timeline = timeline;
        this.commits = commits;
        this.blobs = blobs;
    }

    /** Gives the entry of each of {@code rows}, which are from {@link Components#changesBelow}, one more than are shown. */
    Function<ComponentRow, Entry> of(LibraryRow library, String export, List<ComponentRow> rows) {
        Function<ComponentRow, Timeline.Step> steps = timeline.steps(library, export);
        return row -> {
            Timeline.Step step = steps.apply(row);
            boolean added = step.change().equals("added");
            int earlier = rows.indexOf(row) + 1;
            List<Change> changes = added || earlier == rows.size()
                    ? List.of()
                    : ComponentDiff.between(rows.get(earlier).component(), row.component(), blobs);
            VersionRow release = versions.findById(row.versionId);
            Optional<VersionRow> before = versions.releaseBelow(library, requireNonNull(row.sortKey));
            Component component = row.component();
            Optional<GitLog.Range> range = commits.in(
                    library,
                    before.orElse(null),
                    release,
                    versions.findById(rows.get(0).versionId),
                    requireNonNullElse(component.aliasOf(), Component.exportOf(export)));
            return new Entry(
                    step,
                    release.publishedAt,
                    added,
                    before.isEmpty(),
                    changes.stream()
                            .sorted(Comparator.comparing(change -> !change.breaking()))
                            .map(Note::of)
                            .toList(),
                    range.map(found -> CommitLines.of(found.commits(), found.more(), COMMITS_UNFOLDED))
                            .orElse(List.of()),
                    range.isPresent());
        };
    }
}
