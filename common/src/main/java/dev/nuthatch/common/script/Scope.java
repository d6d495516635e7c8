package dev.nuthatch.common.script;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The variables of a module or of a function's body. */
final class Scope {
    private static final int MOST_LINKS = 50;

    /** A variable, in the scope that declares it. */
    record Variable(Scope scope, String name) {
        Optional<Syntax> function() {
            return scope.initialiser(name)
                    .filter(found -> found.is("arrow_function", "function_expression", "function_declaration"));
        }
    }

    private final @Nullable Scope outer;
    private final Map<String, Optional<Syntax>> initialisers = new HashMap<>();
    /** The variables whose value does not come from an initialiser: imports and arguments. */
    private final Map<String, Supplier<Value>> given = new HashMap<>();
    /** The imports that lead to a variable of another module. */
    private final Map<String, Supplier<Optional<Variable>>> links = new HashMap<>();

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

    /** The variable that a name means here, through any imports. */
    Variable resolve(String name) {
        Variable found = new Variable(declaring(name).orElse(this), name);
        for (int i = 0; i < MOST_LINKS && found.scope().links.containsKey(found.name()); i++) {
            Optional<Variable> next = found.scope().links.get(found.name()).get();
            if (next.isEmpty()) {
                break;
            }
            found = next.get();
        }
        return found;
    }

    /** The innermost scope that declares the variable. */
    private Optional<Scope> declaring(String variable) {
        if (initialisers.containsKey(variable)) {
            return Optional.of(this);
        }
        return outer == null ? Optional.empty() : outer.declaring(variable);
    }

    Optional<Syntax> initialiser(String variable) {
        return initialisers.getOrDefault(variable, Optional.empty());
    }

    void define(String variable, Syntax initialiser) {
        initialisers.put(variable, Optional.of(initialiser));
    }

    void link(String variable, Supplier<Optional<Variable>> target) {
        initialisers.put(variable, Optional.empty());
        links.put(variable, target);
    }

    void give(String variable, Value value) {
        give(variable, () -> value);
    }

    void give(String variable, Supplier<Value> value) {
        initialisers.put(variable, Optional.empty());
        given.put(variable, value);
    }

    Optional<Value> given(String variable) {
        return Optional.ofNullable(given.get(variable)).map(Supplier::get);
    }

    Changes changes() {
        return changes;
    }
}
