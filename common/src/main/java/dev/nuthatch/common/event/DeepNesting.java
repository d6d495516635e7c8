package dev.nuthatch.common.event;

import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import dev.nuthatch.common.diagnostic.Diagnostic;
import java.util.Objects;
import java.util.stream.Stream;

/** Input that is nested too deeply for a reader with no limit of its own. A retry would fail in the same way. */
public final class DeepNesting {
    public static final Diagnostic ERROR = Diagnostic.error(
                    "nested-too-deeply", "Something in the library is nested too deeply to be read")
            .withHint("Look for thousands of nested brackets, tags or quotes, most likely in a generated file.");

    private static final int MOST_CAUSES = 100;

    private DeepNesting() {}

    /** Looks through the wrappers that a fault on another thread arrives in. */
    public static boolean caused(Throwable fault) {
        return Stream.iterate(fault, Objects::nonNull, Throwable::getCause)
                .limit(MOST_CAUSES)
                .anyMatch(cause -> cause instanceof StackOverflowError
                        || (cause instanceof StreamConstraintsException
                                && String.valueOf(cause.getMessage()).contains("nesting depth")));
    }
}
