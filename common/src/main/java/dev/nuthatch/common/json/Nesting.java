package dev.nuthatch.common.json;

import dev.nuthatch.common.diagnostic.Diagnostic;
import dev.nuthatch.common.diagnostic.LibraryException;

/** The limit on the depth of users' JSON and YAML, which keeps all later recursion over it far from the stack's end. */
public final class Nesting {
    public static final int DEEPEST = 200;

    private Nesting() {}

    static LibraryException tooDeep(String path, int line) {
        return new LibraryException(
                Diagnostic.error("nested-too-deep", "The data nests deeper than the limit of " + DEEPEST + " levels")
                        .at(path, line)
                        .withHint("Look for brackets that are never closed."));
    }
}
