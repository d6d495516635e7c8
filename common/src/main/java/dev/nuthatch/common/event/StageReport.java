package dev.nuthatch.common.event;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonCreator;
import dev.nuthatch.common.diagnostic.Diagnostic;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * What a stage has to tell, whether or not it succeeded.
 *
 * @param timings milliseconds by step
 * @param counts amounts of work, such as {@code pagesConverted}
 * @param dependencies the version of each package that was installed for the stage
 * @param notes what was chosen for the author, such as the entry
 */
public record StageReport(
        List<Diagnostic> diagnostics,
        Map<String, Long> timings,
        Map<String, Long> counts,
        Map<String, String> dependencies,
        List<String> notes) {
    public static final StageReport EMPTY = of(List.of());

    @JsonCreator
    public StageReport {
        // A report that was stored before there were notes has none.
        notes = requireNonNullElse(notes, List.of());
    }

    public StageReport(
            List<Diagnostic> diagnostics,
            Map<String, Long> timings,
            Map<String, Long> counts,
            Map<String, String> dependencies) {
        this(diagnostics, timings, counts, dependencies, List.of());
    }

    public static StageReport of(List<Diagnostic> diagnostics) {
        return new StageReport(diagnostics, Map.of(), Map.of(), Map.of());
    }

    public StageReport plus(StageReport later) {
        return new StageReport(
                Diagnostic.sorted(Stream.concat(diagnostics.stream(), later.diagnostics.stream())
                        .toList()),
                merged(timings, later.timings),
                merged(counts, later.counts),
                merged(dependencies, later.dependencies),
                Stream.concat(notes.stream(), later.notes.stream()).distinct().toList());
    }

    private static <T> Map<String, T> merged(Map<String, T> first, Map<String, T> second) {
        Map<String, T> both = new TreeMap<>(first);
        both.putAll(second);
        return both;
    }
}
