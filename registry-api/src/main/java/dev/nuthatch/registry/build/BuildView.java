package dev.nuthatch.registry.build;

import dev.nuthatch.common.diagnostic.Diagnostic;
import dev.nuthatch.common.event.StageReport;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * A build as users see it.
 *
 * @param ref null for a release that did not come by git
 * @param commit null for a package that was given alone. For an upload, the one that was checked out, if any was
 * @param version the release, or {@code preview-<branch slug>}
 * @param timings milliseconds by step; {@code total} is from the push to the end
 */
public record BuildView(
        int number,
        Origin origin,
        @Nullable String ref,
        @Nullable String commit,
        String version,
        BuildStatus status,
        List<Diagnostic> diagnostics,
        Map<String, Long> timings,
        Map<String, Long> counts,
        Map<String, String> dependencies,
        List<String> notes,
        Instant createdAt,
        @Nullable Instant convertedAt,
        @Nullable Instant finishedAt) {

    public static BuildView of(BuildRow build) {
        StageReport report = build.readReport();
        Map<String, Long> timings = new TreeMap<>(report.timings());
        if (build.finishedAt != null) {
            timings.put(
                    "total", Duration.between(build.createdAt, build.finishedAt).toMillis());
        }
        return new BuildView(
                build.number,
                build.origin,
                build.ref,
                build.commitId,
                build.version,
                build.status,
                report.diagnostics(),
                timings,
                report.counts(),
                report.dependencies(),
                report.notes(),
                build.createdAt,
                build.convertedAt,
                build.finishedAt);
    }
}
