package dev.nuthatch.registry.buildpage;

import static java.util.Objects.requireNonNullElse;

import dev.nuthatch.common.diagnostic.Diagnostic;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A diagnostic with the lines of source around it.
 *
 * @param lines none if it names no line, or its file is not at hand
 */
record Excerpt(String severity, String code, String message, String place, String hint, List<Line> lines) {
    private static final int AROUND = 2;
    private static final int LONGEST_LINE = 300;

    record Line(int number, String text, boolean marked) {}

    /** @param text that of its file, or empty */
    static Excerpt of(Diagnostic found, String text) {
        int line = requireNonNullElse(found.line(), 0);
        List<String> all = text.lines().limit((long) line + AROUND).toList();
        List<Line> lines = line < 1 || line > all.size()
                ? List.of()
                : IntStream.rangeClosed(Math.max(1, line - AROUND), all.size())
                        .mapToObj(number -> new Line(number, shortened(all.get(number - 1)), number == line))
                        .toList();
        String place = Stream.of(found.file(), found.line(), found.column())
                .takeWhile(Objects::nonNull)
                .map(String::valueOf)
                .collect(Collectors.joining(":"));
        return new Excerpt(
                found.severity().name().toLowerCase(Locale.ROOT),
                found.code(),
                found.message(),
                place,
                requireNonNullElse(found.hint(), ""),
                lines);
    }

    private static String shortened(String line) {
        return line.length() > LONGEST_LINE ? line.substring(0, LONGEST_LINE) + "…" : line;
    }

    boolean hasLines() {
        return !lines.isEmpty();
    }
}
