package dev.nuthatch.common.script;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The variables of a module or of a function's body. */
final class Scope {
    private final @Nullable Scope outer;
    private final Map<String, Optional<Syntax>> initialisers = new HashMap<>();
    /** The variables whose value does not come from an initialiser: imports and arguments. */
    private final Map<String, Value> given = new HashMap<>();

    private final Changes changes;

    Scope(@Nullable Scope outer, Syntax block, Changes changes) {
        this.outer = outer;
        this.changes = changes;
        for (Syntax statement : block.children()) {
            Declarations.in(statement).stream()
                    .filter(one -> !one.typeOnly())
                    .forEach(one -> initialisers.merge(
                            one.name().text(), one.value(), (first, declaredAgain) -> Optional.empty()));
        }
    }

    /** The scope inside a function, whose parameters have no known value. */
    Scope enter(Syntax function, Syntax body) {
        Scope inner = new Scope(this, body, new Changes(body, Set.of()));
        Declarations.parametersOf(function).forEach(name -> inner.initialisers.put(name.text(), Optional.empty()));
        return inner;
    }

    /** The innermost scope that declares the variable. */
    Optional<Scope> declaring(String variable) {
        if (initialisers.containsKey(variable)) {
            return Optional.of(this);
        }
        return outer == null ? Optional.empty() : outer.declaring(variable);
    }

    Optional<Syntax> initialiser(String variable) {
        return initialisers.getOrDefault(variable, Optional.empty());
    }

    void give(String variable, Value value) {
        initialisers.put(variable, Optional.empty());
        given.put(variable, value);
    }

    Optional<Value> given(String variable) {
        return Optional.ofNullable(given.get(variable));
    }

    Changes changes() {
        return changes;
    }
}
