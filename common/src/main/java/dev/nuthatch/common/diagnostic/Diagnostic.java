package dev.nuthatch.common.diagnostic;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One finding. {@code file} is relative to the library's root; lines and columns count from 1. */
public record Diagnostic(
        Severity severity,
        String code,
        String message,
        @Nullable String file,
        @Nullable Integer line,
        @Nullable Integer column,
        @Nullable String hint) {

    private static final Comparator<Diagnostic> ORDER = Comparator.comparing(Diagnostic::severity)
            .thenComparing(Diagnostic::file, Comparator.nullsFirst(Comparator.naturalOrder()))
            .thenComparing(Diagnostic::line, Comparator.nullsFirst(Comparator.naturalOrder()))
            .thenComparing(Diagnostic::message);

    public static Diagnostic error(String code, String message) {
        return new Diagnostic(Severity.ERROR, code, message, null, null, null, null);
    }

    public static Diagnostic warning(String code, String message) {
        return new Diagnostic(Severity.WARNING, code, message, null, null, null, null);
    }

    /** Errors first, then by place, each once. */
    public static List<Diagnostic> sorted(Collection<Diagnostic> diagnostics) {
        return diagnostics.stream().distinct().sorted(ORDER).toList();
    }

    public static boolean anyError(Collection<Diagnostic> diagnostics) {
        return diagnostics.stream().anyMatch(found -> found.severity == Severity.ERROR);
    }

    public Diagnostic in(String path) {
        return at(path, null, null);
    }

    public Diagnostic at(String path, int atLine) {
        return at(path, atLine, null);
    }

    public Diagnostic at(String path, @Nullable Integer atLine, @Nullable Integer atColumn) {
        return new Diagnostic(severity, code, message, path, atLine, atColumn, hint);
    }

    public Diagnostic withHint(String remedy) {
        return new Diagnostic(severity, code, message, file, line, column, remedy);
    }

    public Diagnostic asError() {
        return new Diagnostic(Severity.ERROR, code, message, file, line, column, hint);
    }

    public Diagnostic asWarning() {
        return new Diagnostic(Severity.WARNING, code, message, file, line, column, hint);
    }

    /** The form shown on a terminal. Control characters are dropped, so a library's text cannot drive it. */
    public String describe() {
        String place = Stream.of(file, line, column)
                .takeWhile(Objects::nonNull)
                .map(String::valueOf)
                .collect(Collectors.joining(":"));
        String text = (place.isEmpty() ? "" : place + ": ") + severity.label() + ": " + message + " [" + code + "]"
                + (hint == null ? "" : "\n  hint: " + hint);
        return text.replaceAll("[\\p{Cc}&&[^\\n]]", " ");
    }
}
