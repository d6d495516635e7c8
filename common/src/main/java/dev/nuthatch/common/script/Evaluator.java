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
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Works out the {@link Value} of literals, constants and the operators that only combine them. */
final class Evaluator {
    private static final int DEEPEST_VALUE = 200;
    /** A few constants that each use the previous one twice can describe a value of any size. */
    private static final int MOST_STEPS = 100_000;

    private static final int CHARACTERS_PER_STEP = 100;
    private static final int ITEMS_PER_STEP = 10;
    private static final int LONGEST_QUOTE = 60;

    enum Mode {
        /** A value is exact or unknown. */
        BUILD,
        /** See {@link SiteScripts}. */
        SITE,
        /** As that, and a call that takes one object counts as that object. */
        DATA
    }

    /** The initialisers being read, by file and start, so that a constant that uses itself is unknown. */
    private final Set<String> reading = new HashSet<>();

    private final BiFunction<String, String, Optional<Value>> required;
    private final Mode mode;
    private final Set<String> skipped;
    private final MenuCalls menuCalls = new MenuCalls(this);
    private int depth;
    private long steps;

    /**
     * @param required gives the value of a CommonJS import, from the file that calls it and its argument
     * @param skipped the names of properties that are left out of every object
     */
    Evaluator(BiFunction<String, String, Optional<Value>> required, Mode mode, Set<String> skipped) {
        this.required = required;
        this.mode = mode;
        this.skipped = skipped;
    }

    private static String placeOf(Syntax node) {
        return node.path() + ":" + node.start();
    }

    static Unknown unknown(Syntax node) {
        String quote = node.text(LONGEST_QUOTE).lines().findFirst().orElse("");
        return new Unknown(node.path(), node.line(), quote + (node.reads(quote) ? "" : "…"));
    }

    /** The value of an expression. Where it is a function, the value that the function returns. */
    Value configuration(Syntax node, Scope scope) {
        return value(node, scope, true);
    }

    Value value(Syntax node, Scope scope, boolean callFunction) {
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
            case "identifier", "shorthand_property_identifier" ->
                variable(scope.resolve(node.text()), node, callFunction);
            case "parenthesized_expression", "as_expression", "satisfies_expression", "non_null_expression" ->
                value(node.children().get(0), scope, callFunction);
            case "type_assertion" -> value(node.children().get(1), scope, callFunction);
            case "member_expression", "subscript_expression" -> member(node, scope);
            case "unary_expression" -> unary(node, scope);
            case "binary_expression" -> binary(node, scope);
            case "ternary_expression" -> ternary(node, scope);
            case "call_expression", "new_expression" -> call(node, scope);
            case "arrow_function", "function_expression", "function_declaration" ->
                callFunction ? returned(node, scope, null) : unknown(node);
            default -> unknown(node);
        };
        depth--;
        return value;
    }

    Value part(Syntax node, String field, Scope scope) {
        return node.field(field).map(part -> value(part, scope, false)).orElseGet(() -> unknown(node));
    }

    Value variable(Scope.Variable variable, Syntax use, boolean callFunction) {
        String name = variable.name();
        Scope home = variable.scope();
        Syntax initialiser = home.initialiser(name).orElse(null);
        if (initialiser == null || !reading.add(placeOf(initialiser))) {
            return home.given(name)
                    .orElseGet(
                            () -> name.equals("__dirname") ? text(use, PathCalls.folderOf(use.path())) : unknown(use));
        }
        Value first = value(initialiser, home, callFunction);
        reading.remove(placeOf(initialiser));
        spend(use, home.changes().count(name));
        return home.changes().applyTo(name, first);
    }

    private Value template(Syntax node, Scope scope) {
        StringBuilder text = new StringBuilder();
        for (Syntax piece : node.children()) {
            Optional<String> part = piece.is("template_substitution")
                    ? inText(value(piece.children().get(0), scope, false))
                    : Optional.of(Literals.piece(piece));
            if (part.isEmpty()) {
                return unknown(piece);
            }
            text.append(part.get());
        }
        return text(node, text.toString());
    }

    /** A value as a part of a longer text. */
    private Optional<String> inText(Value part) {
        if (mode == Mode.BUILD || part instanceof Text) {
            return part.text();
        }
        return Optional.of(
                part instanceof Numeric number && number.value() == (long) number.value()
                        ? String.valueOf((long) number.value())
                        : SiteScripts.UNREADABLE);
    }

    private Value array(Syntax node, Scope scope) {
        List<Value> items = new ArrayList<>();
        for (Syntax item : node.children()) {
            if (item.is("spread_element")) {
                List<Value> spread = value(item.children().get(0), scope, false).items();
                spend(item, spread.size() / ITEMS_PER_STEP);
                items.addAll(spread);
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
                values.replaceAll((name, earlier) -> mode == Mode.BUILD ? open : earlier);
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
        if (skipped.contains(name.get())) {
            return new Absent();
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
            case "+" -> joined(node, left, part(node, "right", scope));
            case "||" -> choose(node, left, yes -> yes ? left : part(node, "right", scope));
            case "&&" -> choose(node, left, yes -> yes ? part(node, "right", scope) : left);
            case "??" -> choose(node, left, yes -> left instanceof Absent ? part(node, "right", scope) : left);
            default -> unknown(node);
        };
    }

    private Value joined(Syntax node, Value left, Value right) {
        return inText(left)
                .filter(start -> left instanceof Text || right instanceof Text)
                .flatMap(start -> inText(right).map(end -> text(node, start + end)))
                .orElseGet(() -> unknown(node));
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
        if (mode == Mode.DATA && arguments.size() == 1 && arguments.get(0).is("object")) {
            return value(arguments.get(0), scope, false);
        }
        return (mode == Mode.BUILD ? Optional.<Value>empty() : menuCalls.call(callee, arguments, scope))
                .or(() -> plainCall(node, callee, arguments, scope))
                .orElseGet(() -> unknown(node));
    }

    /** A call of one of the file's own functions, of Node's functions on paths, or of {@code JSON.stringify}. */
    private Optional<Value> plainCall(Syntax node, Syntax callee, List<Syntax> arguments, Scope scope) {
        String name = callee.text(LONGEST_QUOTE);
        List<Value> values = arguments.stream()
                .map(argument -> value(argument, scope, false))
                .toList();
        Scope.Variable called = scope.resolve(name);
        Optional<Value> own = called.function().flatMap(function -> invoke(function, called.scope(), values));
        if (own.isPresent()) {
            return own;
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
            return required.apply(node.path(), texts.get(0));
        }
        return (name.equals("JSON.stringify") && texts.size() == 1
                        ? Optional.of(TextNode.valueOf(texts.get(0)).toString())
                        : PathCalls.call(name, texts, node.path()))
                .map(result -> text(node, result));
    }

    /** What a function returns for these arguments. Empty if it is calling itself. */
    Optional<Value> invoke(Syntax function, Scope home, List<Value> arguments) {
        if (!reading.add(placeOf(function))) {
            return Optional.empty();
        }
        Value result = returned(function, home, arguments);
        reading.remove(placeOf(function));
        return Optional.of(result);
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

    /**
     * Known only if nothing before the function's {@code return} can return instead.
     *
     * @param arguments null if a tool will call it, with arguments that are unknown
     */
    private Value returned(Syntax function, Scope outer, @Nullable List<Value> arguments) {
        Syntax body = function.field("body").orElseThrow();
        spend(function, (body.end() - body.start()) / 10);
        Scope scope = outer.enter(function, body);
        List<Syntax> parameters = function.field("parameters")
                .map(Syntax::children)
                .or(() -> function.field("parameter").map(List::of))
                .orElse(List.of());
        for (int i = 0; arguments != null && i < parameters.size(); i++) {
            Syntax parameter = parameters.get(i).field("pattern").orElse(parameters.get(i));
            if (mode != Mode.BUILD) {
                menuCalls.bind(parameters.get(i), i < arguments.size() ? arguments.get(i) : new Absent(), scope);
            } else if (i < arguments.size() && parameter.is("identifier")) {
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

    Value text(Syntax node, String text) {
        spend(node, text.length() / CHARACTERS_PER_STEP);
        return new Text(text, node.line(), node.path());
    }

    void spend(Syntax node, long more) {
        steps += more;
        if (steps > MOST_STEPS) {
            throw TreeSitter.tooComplex(
                    node.path(), node.line(), "The configuration has more than the limit of " + MOST_STEPS + " values");
        }
    }
}
