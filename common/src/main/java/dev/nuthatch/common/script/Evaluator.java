package dev.nuthatch.common.script;

import com.fasterxml.jackson.databind.node.TextNode;
import dev.nuthatch.common.script.Value.Absent;
import dev.nuthatch.common.script.Value.Bool;
import dev.nuthatch.common.script.Value.Fields;
import dev.nuthatch.common.script.Value.Items;
import dev.nuthatch.common.script.Value.Numeric;
import dev.nuthatch.common.script.Value.Text;
import dev.nuthatch.common.script.Value.Unknown;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Works out the {@link Value} of literals, constants and the operators that only combine them. */
final class Evaluator {
    private static final int DEEPEST_VALUE = 200;
    /** A few constants that each use the previous one twice can describe a value of any size. */
    private static final int MOST_STEPS = 100_000;

    private static final int CHARACTERS_PER_STEP = 100;
    private static final int LONGEST_QUOTE = 60;

    /** The initialisers being read, by where they start, so that a constant that uses itself is unknown. */
    private final Set<Integer> reading = new HashSet<>();

    private final Function<String, Optional<Value>> imported;
    private int depth;
    private long steps;

    Evaluator(Function<String, Optional<Value>> imported) {
        this.imported = imported;
    }

    static Unknown unknown(Syntax node) {
        String quote = node.text(LONGEST_QUOTE).lines().findFirst().orElse("");
        return new Unknown(node.path(), node.line(), quote + (node.reads(quote) ? "" : "…"));
    }

    /** The value of an expression. Where it is a function, the value that the function returns. */
    Value configuration(Syntax node, Scope scope) {
        return value(node, scope, true);
    }

    private Value value(Syntax node, Scope scope, boolean callFunction) {
        spend(node, 1);
        if (++depth > DEEPEST_VALUE) {
            throw TreeSitter.tooComplex(
                    node.path(), node.line(), "A value nests deeper than the limit of " + DEEPEST_VALUE + " levels");
        }
        Value value = switch (node.type()) {
            case "string" -> text(node, Literals.string(node));
            case "template_string" -> template(node, scope);
            case "number" -> Literals.number(node).<Value>map(Numeric::new).orElseGet(() -> unknown(node));
            case "true", "false" -> new Bool(node.is("true"));
            case "null", "undefined" -> new Absent();
            case "array" -> array(node, scope);
            case "object" -> object(node, scope);
            case "identifier", "shorthand_property_identifier" -> variable(node, scope, callFunction);
            case "parenthesized_expression", "as_expression", "satisfies_expression", "non_null_expression" ->
                value(node.children().get(0), scope, callFunction);
            case "type_assertion" -> value(node.children().get(1), scope, callFunction);
            case "member_expression", "subscript_expression" -> member(node, scope);
            case "unary_expression" -> unary(node, scope);
            case "binary_expression" -> binary(node, scope);
            case "ternary_expression" -> ternary(node, scope);
            case "call_expression", "new_expression" -> call(node, scope);
            case "arrow_function", "function_expression", "function_declaration" ->
                callFunction ? returned(node, scope, List.of()) : unknown(node);
            default -> unknown(node);
        };
        depth--;
        return value;
    }

    private Value part(Syntax node, String field, Scope scope) {
        return node.field(field).map(part -> value(part, scope, false)).orElseGet(() -> unknown(node));
    }

    private Value variable(Syntax use, Scope scope, boolean callFunction) {
        String name = use.text();
        Scope home = scope.declaring(name).orElse(scope);
        Syntax initialiser = home.initialiser(name).orElse(null);
        if (initialiser == null || !reading.add(initialiser.start())) {
            return home.given(name)
                    .orElseGet(
                            () -> name.equals("__dirname") ? text(use, PathCalls.folderOf(use.path())) : unknown(use));
        }
        Value first = value(initialiser, home, callFunction);
        reading.remove(initialiser.start());
        spend(use, home.changes().count(name));
        return home.changes().applyTo(name, first);
    }

    private Value template(Syntax node, Scope scope) {
        StringBuilder text = new StringBuilder();
        for (Syntax piece : node.children()) {
            Optional<String> part = piece.is("template_substitution")
                    ? value(piece.children().get(0), scope, false).text()
                    : Optional.of(Literals.piece(piece));
            if (part.isEmpty()) {
                return unknown(piece);
            }
            text.append(part.get());
        }
        return text(node, text.toString());
    }

    private Value array(Syntax node, Scope scope) {
        List<Value> items = new ArrayList<>();
        for (Syntax item : node.children()) {
            if (item.is("spread_element")) {
                items.addAll(value(item.children().get(0), scope, false).items());
            } else {
                items.add(value(item, scope, false));
            }
        }
        return new Items(items);
    }

    private Value object(Syntax node, Scope scope) {
        Map<String, Value> values = new LinkedHashMap<>();
        Unknown others = null;
        for (Syntax member : node.children()) {
            Value added = member.is("spread_element")
                    ? value(member.children().get(0), scope, false)
                    : property(member, scope);
            Unknown open = added instanceof Unknown all ? all : added instanceof Fields some ? some.others() : null;
            if (open != null) {
                // It may replace any property before it.
                spend(member, values.size());
                values.replaceAll((name, earlier) -> open);
                others = open;
            }
            if (added instanceof Fields fields) {
                values.putAll(fields.values());
            }
        }
        return new Fields(values, others);
    }

    /** An object of this one property, or unknown if its key is. */
    private Value property(Syntax member, Scope scope) {
        Syntax key = member.field("key").or(() -> member.field("name")).orElse(member);
        Optional<String> name = key.is("computed_property_name")
                ? value(key.children().get(0), scope, false).text()
                : Optional.of(key.name());
        if (name.isEmpty()) {
            return unknown(member);
        }
        Value value = member.is("pair") ? part(member, "value", scope) : value(member, scope, false);
        return new Fields(Map.of(name.get(), value), null);
    }

    private Value member(Syntax node, Scope scope) {
        if (node.reads("import.meta.url") || node.reads("import.meta.dirname")) {
            return text(node, node.reads("import.meta.url") ? "/" + node.path() : PathCalls.folderOf(node.path()));
        }
        Value object = part(node, "object", scope);
        Optional<String> key = node.field("property")
                .map(Syntax::text)
                .or(() -> part(node, "index", scope).text());
        if (object instanceof Text && key.equals(Optional.of("pathname"))) {
            return object;
        }
        return object instanceof Fields && key.isPresent() ? object.get(key.get()) : unknown(node);
    }

    /** A configuration often builds either a library or a demo site, by a condition that is unknown. The library's is meant. */
    private Value ternary(Syntax node, Scope scope) {
        Value condition = part(node, "condition", scope);
        if (!(condition instanceof Unknown)) {
            return choose(node, condition, yes -> part(node, yes ? "consequence" : "alternative", scope));
        }
        List<Value> forLibrary = Stream.of("consequence", "alternative")
                .map(branch -> part(node, branch, scope))
                .filter(branch -> branch.get("lib") instanceof Fields || branch.get("build", "lib") instanceof Fields)
                .toList();
        return forLibrary.size() == 1 ? forLibrary.get(0) : unknown(node);
    }

    private Value unary(Syntax node, Scope scope) {
        Value argument = part(node, "argument", scope);
        if (node.has("!")) {
            return choose(node, argument, yes -> new Bool(!yes));
        }
        return node.has("-") && argument instanceof Numeric number ? new Numeric(-number.value()) : unknown(node);
    }

    private Value binary(Syntax node, Scope scope) {
        Value left = part(node, "left", scope);
        return switch (node.field("operator").map(Syntax::type).orElse("")) {
            case "+" ->
                left instanceof Text start && part(node, "right", scope) instanceof Text end
                        ? text(node, start.value() + end.value())
                        : unknown(node);
            case "||" -> choose(node, left, yes -> yes ? left : part(node, "right", scope));
            case "&&" -> choose(node, left, yes -> yes ? part(node, "right", scope) : left);
            case "??" -> choose(node, left, yes -> left instanceof Absent ? part(node, "right", scope) : left);
            default -> unknown(node);
        };
    }

    /** Gives {@code branch} the condition's truth, if that is known. */
    private static Value choose(Syntax node, Value condition, Function<Boolean, Value> branch) {
        boolean falsy = condition instanceof Absent
                || (condition instanceof Bool bool && !bool.value())
                || (condition instanceof Text text && text.value().isEmpty())
                || (condition instanceof Numeric number && number.value() == 0);
        return condition instanceof Unknown ? unknown(node) : branch.apply(!falsy);
    }

    /** Only the calls whose result is plain from their arguments. */
    private Value call(Syntax node, Scope scope) {
        Syntax callee =
                node.field("function").or(() -> node.field("constructor")).orElse(node);
        List<Syntax> arguments = node.field("arguments").map(Syntax::children).orElse(List.of());
        if (arguments.size() == 1 && (callee.reads("defineConfig") || callee.reads("Object.freeze"))) {
            return configuration(arguments.get(0), scope);
        }
        if (arguments.size() == 2 && callee.reads("mergeConfig")) {
            return merged(value(arguments.get(0), scope, false), value(arguments.get(1), scope, false));
        }
        if (arguments.size() == 1
                && callee.field("property").filter(name -> name.reads("join")).isPresent()
                && part(callee, "object", scope) instanceof Items list
                && list.values().stream().allMatch(Text.class::isInstance)
                && value(arguments.get(0), scope, false) instanceof Text separator) {
            spend(node, (long) list.values().size() * separator.value().length() / CHARACTERS_PER_STEP);
            return text(
                    node,
                    list.values().stream()
                            .flatMap(item -> item.text().stream())
                            .collect(Collectors.joining(separator.value())));
        }
        return plainCall(node, callee, arguments, scope).orElseGet(() -> unknown(node));
    }

    /** A call of one of the file's own functions, of Node's functions on paths, or of {@code JSON.stringify}. */
    private Optional<Value> plainCall(Syntax node, Syntax callee, List<Syntax> arguments, Scope scope) {
        String name = callee.text(LONGEST_QUOTE);
        List<Value> values = arguments.stream()
                .map(argument -> value(argument, scope, false))
                .toList();
        Scope home = scope.declaring(name).orElse(scope);
        Syntax own = home.initialiser(name)
                .filter(found -> found.is("arrow_function", "function_expression", "function_declaration"))
                .orElse(null);
        if (own != null && reading.add(own.start())) {
            Value result = returned(own, home, values);
            reading.remove(own.start());
            return Optional.of(result);
        }
        if (name.equals("JSON.stringify") && values.size() == 1 && values.get(0) instanceof Bool) {
            return Optional.of(values.get(0));
        }
        List<String> texts =
                values.stream().flatMap(value -> value.text().stream()).toList();
        if (texts.size() < values.size()) {
            return Optional.empty();
        }
        if (name.equals("require") && texts.size() == 1) {
            return imported.apply(texts.get(0));
        }
        return (name.equals("JSON.stringify") && texts.size() == 1
                        ? Optional.of(TextNode.valueOf(texts.get(0)).toString())
                        : PathCalls.call(name, texts, node.path()))
                .map(result -> text(node, result));
    }

    /** As Vite's {@code mergeConfig}: objects are merged, arrays are joined, and otherwise the second value wins. */
    private static Value merged(Value base, Value more) {
        if (more instanceof Absent) {
            return base;
        }
        if (more instanceof Items && (base instanceof Items || base instanceof Unknown)) {
            List<Value> items = new ArrayList<>(base.items());
            items.addAll(more.items());
            return new Items(items);
        }
        if (!(more instanceof Fields added)) {
            return more;
        }
        Map<String, Value> values = new LinkedHashMap<>();
        Unknown others = base instanceof Unknown all ? all : null;
        if (base instanceof Fields first) {
            first.values().forEach((name, value) -> values.put(name, merged(value, more.get(name))));
            others = first.others();
        }
        added.values().forEach((name, value) -> values.computeIfAbsent(name, absent -> merged(base.get(name), value)));
        return new Fields(values, added.others() == null ? others : added.others());
    }

    /** Known only if nothing before the function's {@code return} can return instead. */
    private Value returned(Syntax function, Scope outer, List<Value> arguments) {
        Syntax body = function.field("body").orElseThrow();
        spend(function, (body.end() - body.start()) / 10);
        Scope scope = outer.enter(function, body);
        List<Syntax> parameters = function.field("parameters")
                .map(Syntax::children)
                .or(() -> function.field("parameter").map(List::of))
                .orElse(List.of());
        for (int i = 0; i < Math.min(parameters.size(), arguments.size()); i++) {
            Syntax parameter = parameters.get(i).field("pattern").orElse(parameters.get(i));
            if (parameter.is("identifier")) {
                scope.give(parameter.text(), arguments.get(i));
            }
        }
        if (!body.is("statement_block")) {
            return value(body, scope, false);
        }
        for (Syntax statement : body.children()) {
            if (statement.is("return_statement")) {
                List<Syntax> result = statement.children();
                return result.isEmpty() ? new Absent() : value(result.get(0), scope, false);
            }
            if (Declarations.in(statement).isEmpty()
                    && !statement.is("expression_statement")
                    && statement.tokens().stream().anyMatch(token -> token.is("return"))) {
                return unknown(statement);
            }
        }
        return new Absent();
    }

    private Value text(Syntax node, String text) {
        spend(node, text.length() / CHARACTERS_PER_STEP);
        return new Text(text, node.line());
    }

    private void spend(Syntax node, long more) {
        steps += more;
        if (steps > MOST_STEPS) {
            throw TreeSitter.tooComplex(
                    node.path(), node.line(), "The configuration has more than the limit of " + MOST_STEPS + " values");
        }
    }
}
