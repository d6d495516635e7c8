package dev.nuthatch.common.event;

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
 */
public record StageReport(
        List<Diagnostic> diagnostics,
        Map<String, Long> timings,
        Map<String, Long> counts,
        Map<String, String> dependencies) {
    public static final StageReport EMPTY = of(List.of());

    public static StageReport of(List<Diagnostic> diagnostics) {
        return new StageReport(diagnostics, Map.of(), Map.of(), Map.of());
    }

    public StageReport plus(StageReport later) {
        return new StageReport(
                Diagnostic.sorted(Stream.concat(diagnostics.stream(), later.diagnostics.stream())
                        .toList()),
                merged(timings, later.timings),
                merged(counts, later.counts),
                merged(dependencies, later.dependencies));
    }

    private static <T> Map<String, T> merged(Map<String, T> first, Map<String, T> second) {
        Map<String, T> both = new TreeMap<>(first);
        both.putAll(second);
        return both;
    }
}
