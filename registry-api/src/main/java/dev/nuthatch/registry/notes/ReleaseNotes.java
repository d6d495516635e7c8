package dev.nuthatch.registry.notes;

import com.fasterxml.jackson.annotation.JsonIgnore;
import dev.nuthatch.common.diff.Bump;
import dev.nuthatch.common.diff.Change;
import dev.nuthatch.registry.source.GitLog;
import dev.nuthatch.registry.source.Prose;
import java.time.Instant;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/**
 * All that is known of what a version changed. A part is null if the version has no source for it.
 *
 * @param previous the release that the commits and the changes start from
 * @param commits newest first, without merges; null if the registry does not have the commits of both versions
 * @param moreCommits whether earlier commits were left out
 * @param bump what the changes call for
 * @param changes of the API; null for the first release, and for a preview with no package
 */
public record ReleaseNotes(
        String version,
        Instant publishedAt,
        @Nullable String previous,
        @Nullable String deprecated,
        @Nullable String commit,
        GitLog.@Nullable Tag tag,
        @Nullable Excerpt changelog,
        @Nullable List<GitLog.Commit> commits,
        boolean moreCommits,
        @Nullable Bump bump,
        @Nullable List<Change> changes) {

    /** A release's section of a changelog. {@code version} is the one whose {@code file} has it. */
    public record Excerpt(
            String version,
            String file,
            String markdown,
            @JsonIgnore @Schema(hidden = true) Prose prose) {}
}
