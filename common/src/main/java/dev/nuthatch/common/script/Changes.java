package dev.nuthatch.common.script;

import dev.nuthatch.common.script.Value.Fields;
import dev.nuthatch.common.script.Value.Items;
import dev.nuthatch.common.script.Value.Unknown;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The places where a block changes its variables after declaring them, as in {@code config.build.srcDir = x} and
 * {@code nav.push(x)}. The changed part of such a value is unknown. A change through a second name, or by a function
 * that is given the value, is not seen.
 */
final class Changes {
    private static final int DEEPEST_NESTING = 1000;
    private static final Set<String> CHANGING_METHODS =
            Set.of("push", "unshift", "splice", "pop", "shift", "sort", "reverse", "fill");

    /** @param appends whether it only adds items at the end of an array */
    private record Change(List<String> path, boolean appends, Unknown cause) {}

    private final Map<String, List<Change>> byVariable = new HashMap<>();
    /** The names that inner functions and blocks declare again, at the node being visited. */
    private final Deque<Set<String>> shadowed = new ArrayDeque<>();

    /** @param declarations assignments that are to count as declarations, by where they start */
    Changes(Syntax block, Set<Integer> declarations) {
        block.children().forEach(statement -> visit(statement, 1, declarations));
    }

    int count(String variable) {
        return byVariable.getOrDefault(variable, List.of()).size();
    }

    /** The variable's first value, with each part that is changed later made unknown. */
    Value applyTo(String variable, Value first) {
        Value value = first;
        for (Change change : byVariable.getOrDefault(variable, List.of())) {
            value = changed(value, change.path(), change);
        }
        return value;
    }

    private static Value changed(Value value, List<String> path, Change change) {
        if (path.isEmpty() && change.appends() && value instanceof Items items) {
            return new Items(Stream.concat(items.values().stream(), Stream.of(change.cause()))
                    .toList());
        }
        if (path.isEmpty() || !(value instanceof Fields fields)) {
            return value instanceof Unknown ? value : change.cause();
        }
        Map<String, Value> values = new LinkedHashMap<>(fields.values());
        values.put(path.get(0), changed(value.get(path.get(0)), path.subList(1, path.size()), change));
        return new Fields(values, fields.others());
    }

    private void visit(Syntax node, int depth, Set<Integer> declarations) {
        if (depth > DEEPEST_NESTING) {
            throw TreeSitter.tooComplex(
                    node.path(),
                    node.line(),
                    "The script nests deeper than the limit of " + DEEPEST_NESTING + " levels");
        }
        switch (node.type()) {
            case "assignment_expression", "augmented_assignment_expression" ->
                node.field("left")
                        .filter(target -> !declarations.contains(node.start()))
                        .ifPresent(target -> note(target, false, node));
            case "update_expression", "unary_expression" ->
                node.field("argument")
                        .filter(target -> node.is("update_expression") || node.has("delete"))
                        .ifPresent(target -> note(target, false, node));
            case "call_expression" -> node.field("function").ifPresent(callee -> call(callee, node));
            default -> {}
        }
        List<Syntax> children = node.children();
        Set<String> own = new HashSet<>();
        if (node.is("statement_block")) {
            children.forEach(child ->
                    Declarations.in(child).forEach(one -> own.add(one.name().text())));
        } else if (node.is("arrow_function", "function_expression", "function_declaration", "method_definition")) {
            Declarations.parametersOf(node).forEach(name -> own.add(name.text()));
        }
        shadowed.push(own);
        children.forEach(child -> visit(child, depth + 1, declarations));
        shadowed.pop();
    }

    private void call(Syntax callee, Syntax call) {
        String method = callee.field("property").map(Syntax::text).orElse("");
        if (CHANGING_METHODS.contains(method)) {
            callee.field("object").ifPresent(target -> note(target, method.equals("push"), call));
        } else if (callee.reads("Object.assign")) {
            call.field("arguments")
                    .flatMap(arguments -> arguments.children().stream().findFirst())
                    .ifPresent(target -> note(target, false, call));
        }
    }

    private void note(Syntax target, boolean appends, Syntax cause) {
        List<String> path = new ArrayList<>();
        boolean exact = true;
        Syntax root = target;
        for (Optional<Syntax> object = root.field("object"); object.isPresent(); object = root.field("object")) {
            Syntax member = root;
            Optional<Syntax> key =
                    member.field("property").or(() -> member.field("index").filter(index -> index.is("string")));
            if (key.isPresent()) {
                path.add(0, key.get().name());
            } else {
                // With a computed key, any part of the object before it may be meant.
                path.clear();
                exact = false;
            }
            root = object.get();
        }
        String variable = root.is("identifier") ? root.text() : "";
        if (shadowed.stream().noneMatch(names -> names.contains(variable))) {
            byVariable
                    .computeIfAbsent(variable, name -> new ArrayList<>())
                    .add(new Change(path, appends && exact, Evaluator.unknown(cause)));
        }
    }
}
