package dev.nuthatch.common.script;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;

/** Finds the names that statements and parameters declare. */
final class Declarations {
    /** @param value its initialiser, or the function or class that it is; empty if it is destructured or has none */
    record Declared(Syntax name, Optional<Syntax> value, boolean typeOnly) {}

    private Declarations() {}

    /** Those of one statement, exported or not. Imports are not counted. */
    static List<Declared> in(Syntax statement) {
        Syntax declaration = statement.is("export_statement")
                ? statement.field("declaration").orElse(statement)
                : statement;
        List<Declared> found = new ArrayList<>();
        switch (declaration.type()) {
            case "lexical_declaration", "variable_declaration" -> {
                for (Syntax declarator : declaration.children()) {
                    declarator.field("name").ifPresent(target -> {
                        Optional<Syntax> value = target.is("identifier") ? declarator.field("value") : Optional.empty();
                        namesIn(target).forEach(name -> found.add(new Declared(name, value, false)));
                    });
                }
            }
            case "function_declaration",
                    "generator_function_declaration",
                    "class_declaration",
                    "abstract_class_declaration",
                    "enum_declaration",
                    "internal_module" ->
                declaration
                        .field("name")
                        .ifPresent(name -> found.add(new Declared(name, Optional.of(declaration), false)));
            case "interface_declaration", "type_alias_declaration" ->
                declaration.field("name").ifPresent(name -> found.add(new Declared(name, Optional.empty(), true)));
            case "ambient_declaration" ->
                declaration.children().stream()
                        .flatMap(inner -> in(inner).stream())
                        .forEach(inner -> found.add(new Declared(inner.name(), Optional.empty(), true)));
            default -> {}
        }
        return found;
    }

    /** The names of a function's parameters; none for any other node. */
    static List<Syntax> parametersOf(Syntax function) {
        return function.field("parameters")
                .or(() -> function.field("parameter"))
                .map(Declarations::namesIn)
                .orElse(List.of());
    }

    private static List<Syntax> namesIn(Syntax pattern) {
        List<Syntax> names = new ArrayList<>();
        Deque<Syntax> waiting = new ArrayDeque<>(List.of(pattern));
        while (!waiting.isEmpty()) {
            Syntax next = waiting.poll();
            switch (next.type()) {
                case "identifier", "shorthand_property_identifier_pattern" -> names.add(next);
                case "formal_parameters", "object_pattern", "array_pattern", "rest_pattern" ->
                    waiting.addAll(next.children());
                case "required_parameter", "optional_parameter" ->
                    next.field("pattern").ifPresent(waiting::add);
                case "pair_pattern" -> next.field("value").ifPresent(waiting::add);
                case "assignment_pattern", "object_assignment_pattern" ->
                    next.field("left").ifPresent(waiting::add);
                default -> {}
            }
        }
        return names;
    }
}
