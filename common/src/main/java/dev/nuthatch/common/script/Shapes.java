package dev.nuthatch.common.script;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** Reads the {@link Shape} of an expression or a declaration. */
final class Shapes {
    private static final int DEEPEST = 4;
    private static final String DEFINE = "defineComponent";
    private static final Pattern WRAPPER = Pattern.compile("\\b(forwardRef|memo)\\b");

    private Shapes() {}

    /** A function's body is searched only if it {@code mayRender}, since that is slow. */
    static Shape of(Syntax node, boolean mayRender) {
        return of(node, mayRender, 0);
    }

    private static Shape of(Syntax node, boolean mayRender, int depth) {
        if (depth > DEEPEST) {
            return new Shape.Other();
        }
        return switch (node.type()) {
            case "identifier", "shorthand_property_identifier" -> new Shape.Name(node.text());
            case "parenthesized_expression", "as_expression", "satisfies_expression", "non_null_expression" ->
                node.children().isEmpty()
                        ? new Shape.Other()
                        : of(node.children().get(0), mayRender, depth + 1);
            case "call_expression" ->
                new Shape.Call(
                        node.field("function").map(callee -> nameOf(callee)).orElse(""),
                        node.field("arguments").map(Syntax::children).orElse(List.of()).stream()
                                .map(argument -> of(argument, mayRender, depth + 1))
                                .toList());
            // The grammar reads the type argument in styled('div')<Props>`...` as two comparisons.
            case "binary_expression" ->
                node.text(80).matches("(?s)styled[.(][^`]*<.*")
                        ? new Shape.Call("styled", List.of())
                        : new Shape.Other();
            case "object" -> fields(node, depth);
            case "arrow_function", "function_expression", "function_declaration" ->
                new Shape.Function(
                        mayRender && holds(node, inner -> inner.type().startsWith("jsx_") || calls(inner, "h")),
                        node.text().contains(DEFINE) && holds(node, inner -> calls(inner, DEFINE)),
                        WRAPPER.matcher(node.text()).find() && holds(node, Shapes::isReactWrapper));
            case "class", "class_declaration" ->
                new Shape.Subclass(node.children().stream()
                        .filter(child -> child.is("class_heritage"))
                        .map(heritage -> heritage.text(80).replaceFirst("^extends\\s+", ""))
                        .findFirst()
                        .orElse(""));
            default -> new Shape.Other();
        };
    }

    /** Each form of {@code styled}, such as {@code styled.div} or {@code styled(Box).attrs(...)}, has that one name. */
    private static String nameOf(Syntax callee) {
        return callee.text(80).matches("(?s)styled[.(].*")
                ? "styled"
                : callee.field("property").orElse(callee).text(80);
    }

    /** A property's value counts only if it is a name. */
    private static Shape fields(Syntax object, int depth) {
        Map<String, Shape> fields = new LinkedHashMap<>();
        List<Shape> spreads = new ArrayList<>();
        for (Syntax member : object.children()) {
            if (member.is("spread_element")) {
                member.children().forEach(spread -> spreads.add(of(spread, false, depth + 1)));
            } else {
                Syntax value = member.field("value").orElse(member);
                fields.put(
                        member.field("key")
                                .or(() -> member.field("name"))
                                .orElse(member)
                                .name(),
                        value.type().endsWith("identifier") ? new Shape.Name(value.text()) : new Shape.Other());
            }
        }
        return new Shape.Fields(fields, spreads);
    }

    private static boolean isReactWrapper(Syntax node) {
        return node.is("call_expression")
                && node.field("function")
                        .filter(callee -> WRAPPER.matcher(nameOf(callee)).matches())
                        .isPresent();
    }

    private static boolean calls(Syntax node, String name) {
        return node.is("call_expression")
                && node.field("function").filter(callee -> callee.reads(name)).isPresent();
    }

    private static boolean holds(Syntax function, Predicate<Syntax> wanted) {
        Deque<Syntax> waiting = new ArrayDeque<>(List.of(function));
        while (!waiting.isEmpty()) {
            Syntax next = waiting.pop();
            if (wanted.test(next)) {
                return true;
            }
            next.children().forEach(waiting::push);
        }
        return false;
    }
}
