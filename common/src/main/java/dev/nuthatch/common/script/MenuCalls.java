package dev.nuthatch.common.script;

import dev.nuthatch.common.script.Value.Items;
import dev.nuthatch.common.script.Value.Text;
import dev.nuthatch.common.script.Value.Unknown;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The calls that a docs site's configuration often builds its menus with. */
final class MenuCalls {
    /** Functions that give their first argument back, with additions that do not concern pages. */
    private static final Pattern WRAPPER = Pattern.compile("define\\w*Config\\w*|with[A-Z]\\w*");

    private static final int LONGEST_NAME = 60;

    private final Evaluator evaluator;

    MenuCalls(Evaluator evaluator) {
        this.evaluator = evaluator;
    }

    /** Empty for any other call. */
    Optional<Value> call(Syntax callee, List<Syntax> arguments, Scope scope) {
        if (callee.is("identifier")) {
            return !arguments.isEmpty()
                            && WRAPPER.matcher(callee.text(LONGEST_NAME)).matches()
                            && scope.resolve(callee.text()).function().isEmpty()
                    ? Optional.of(evaluator.configuration(arguments.get(0), scope))
                    : Optional.empty();
        }
        String method = callee.field("property").map(Syntax::text).orElse("");
        if (!Set.of("map", "flatMap", "concat", "toLowerCase", "toUpperCase").contains(method)) {
            return Optional.empty();
        }
        Value object = evaluator.part(callee, "object", scope);
        if (object instanceof Text text && method.startsWith("to")) {
            String value = text.value();
            return Optional.of(evaluator.text(
                    callee,
                    method.equals("toLowerCase") ? value.toLowerCase(Locale.ROOT) : value.toUpperCase(Locale.ROOT)));
        }
        if (object instanceof Items list && !arguments.isEmpty() && !method.startsWith("to")) {
            List<Value> items = method.equals("concat")
                    ? flattened(Stream.concat(
                            Stream.of(list), arguments.stream().map(more -> evaluator.value(more, scope, false))))
                    : mapped(list, arguments.get(0), scope);
            List<Value> result = method.equals("flatMap") ? flattened(items.stream()) : items;
            evaluator.spend(callee, result.size());
            return Optional.of(new Items(result));
        }
        return Optional.of(object instanceof Unknown ? object : Evaluator.unknown(callee));
    }

    private List<Value> mapped(Items list, Syntax callback, Scope scope) {
        Scope.Variable named = scope.resolve(callback.text(LONGEST_NAME));
        Optional<Syntax> function =
                callback.is("arrow_function", "function_expression") ? Optional.of(callback) : named.function();
        Scope home = callback.is("identifier") ? named.scope() : scope;
        List<Value> results = new ArrayList<>();
        for (Value item : list.values()) {
            List<Value> arguments = List.of(item, new Value.Numeric(results.size()));
            results.add(
                    item instanceof Unknown
                            ? item
                            : function.flatMap(found -> evaluator.invoke(found, home, arguments))
                                    .orElseGet(() -> Evaluator.unknown(callback)));
        }
        return results;
    }

    private static List<Value> flattened(Stream<Value> values) {
        return values.flatMap(value -> value instanceof Items inner ? inner.values().stream() : Stream.of(value))
                .toList();
    }

    /** Gives a parameter its value, also through a default, an object pattern or an array pattern. */
    void bind(Syntax parameter, Value argument, Scope scope) {
        Value value = parameter
                .field("value")
                .or(() -> parameter.field("right"))
                .filter(usual -> argument instanceof Value.Absent)
                .map(usual -> evaluator.value(usual, scope, false))
                .orElse(argument);
        Syntax target =
                parameter.field("pattern").or(() -> parameter.field("left")).orElse(parameter);
        List<Syntax> parts = target.children();
        if (target.is("identifier", "shorthand_property_identifier_pattern")) {
            scope.give(target.text(), value);
        } else if (target.is("array_pattern") && value instanceof Items list) {
            for (int i = 0; i < parts.size(); i++) {
                bind(parts.get(i), i < list.values().size() ? list.values().get(i) : new Value.Absent(), scope);
            }
        } else if (target.is("object_pattern")) {
            for (Syntax part : parts) {
                Syntax key = part.field("key").or(() -> part.field("left")).orElse(part);
                bind(part.field("value").orElse(part), value.get(key.name()), scope);
            }
        }
    }
}
