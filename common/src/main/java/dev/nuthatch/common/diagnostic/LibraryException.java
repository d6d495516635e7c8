package dev.nuthatch.common.diagnostic;

import java.util.Collection;
import java.util.List;
import java.util.stream.Collectors;

/** A fault in the library, as opposed to the infrastructure: it fails the build and is never retried. */
public final class LibraryException extends RuntimeException {
    private final List<Diagnostic> diagnostics;

    public LibraryException(Diagnostic diagnostic) {
        this(List.of(diagnostic));
    }

    public LibraryException(Collection<Diagnostic> diagnostics) {
        super(Diagnostic.sorted(diagnostics).stream().map(Diagnostic::describe).collect(Collectors.joining("\n")));
        this.diagnostics = Diagnostic.sorted(diagnostics);
    }

    public List<Diagnostic> diagnostics() {
        return diagnostics;
    }
}
