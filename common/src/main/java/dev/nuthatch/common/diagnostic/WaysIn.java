package dev.nuthatch.common.diagnostic;

import static java.util.Objects.requireNonNullElse;

import java.util.Collection;
import java.util.List;
import java.util.Set;

/** Tells a team whose library cannot be built here how to release it all the same. */
public final class WaysIn {
    public static final String PACKAGE = "To keep your own build, release its tarball with nuthatch publish --package.";
    public static final String INCLUDE =
            "A generated file that git ignores can be sent with nuthatch publish --include.";

    /** Errors that a library's own build need not have, since it runs its plugins and knows its layout. */
    private static final Set<String> NEEDS_OWN_BUILD = Set.of(
            "no-layout",
            "no-components",
            "unreadable-config",
            "invalid-browsers",
            "left-unbuilt",
            "undefined-constant",
            "code-in-style",
            "unsupported-language",
            "unsupported-query",
            "unsupported-glob");
    /** What is missing may be the output of a generator, or come from a plugin. */
    private static final Set<String> MISSING = Set.of("missing-import", "missing-types");

    private WaysIn() {}

    /** Adds the way in to the hint of each error that has one and does not yet name it. */
    public static List<Diagnostic> named(Collection<Diagnostic> diagnostics) {
        return diagnostics.stream().map(WaysIn::named).toList();
    }

    private static Diagnostic named(Diagnostic found) {
        String way = MISSING.contains(found.code())
                ? INCLUDE + " " + PACKAGE
                : NEEDS_OWN_BUILD.contains(found.code()) ? PACKAGE : "";
        String hint = requireNonNullElse(found.hint(), "");
        return found.severity() != Severity.ERROR || hint.contains(way)
                ? found
                : found.withHint((hint + " " + way).strip());
    }
}
