package dev.nuthatch.impact.scan;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The names that one block, function or file declares. They are looked up after the file is read, so their order does not matter. */
final class Scope {
    private final @Nullable Scope parent;
    private final Map<String, List<Expr>> bindings = new HashMap<>();
    /** What the function returns. Null for a block. */
    private final @Nullable List<Expr> results;

    private Scope(@Nullable Scope parent, @Nullable List<Expr> results) {
        this.parent = parent;
        this.results = results;
    }

    static Scope root() {
        return new Scope(null, new ArrayList<>());
    }

    Scope block() {
        return new Scope(this, null);
    }

    Scope function() {
        return new Scope(this, new ArrayList<>());
    }

    /** Where a {@code var} belongs. */
    Scope enclosingFunction() {
        return results != null ? this : requireNonNull(parent).enclosingFunction();
    }

    List<Expr> results() {
        return requireNonNull(enclosingFunction().results);
    }

    void declare(String name, Expr value) {
        bindings.computeIfAbsent(name, unused -> new ArrayList<>()).add(value);
    }

    boolean declares(String name) {
        return bindings.containsKey(name);
    }

    /** Every value that the variable is given. The same list comes back each time, and may be added to. */
    Optional<List<Expr>> find(String name) {
        for (Scope scope = this; scope != null; scope = scope.parent) {
            List<Expr> values = scope.bindings.get(name);
            if (values != null) {
                return Optional.of(values);
            }
        }
        return Optional.empty();
    }
}
