package dev.nuthatch.site;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.DecimalNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.nuthatch.common.component.Shape;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.text.StringEscapeUtils;

/**
 * What a value of some type may be: the members of its union, without {@code null} and {@code undefined}.
 *
 * @param graph the list that their indexes refer to
 */
record Alternatives(List<Shape> graph, List<Shape> shapes) {
    static Alternatives of(List<Shape> graph, int index) {
        List<Shape> shapes = new ArrayList<>();
        collect(graph, index, new HashSet<>(), shapes);
        return new Alternatives(graph, shapes);
    }

    Alternatives at(int index) {
        return of(graph, index);
    }

    List<JsonNode> literals() {
        return shapes.stream()
                .filter(shape -> shape.kind() == Shape.Kind.LITERAL || shape.kind() == Shape.Kind.ENUM)
                .flatMap(shape -> valueOf(String.valueOf(shape.name())).stream())
                .distinct()
                .toList();
    }

    boolean hasString() {
        return shapes.stream()
                .anyMatch(shape -> shape.is(Shape.Kind.PRIMITIVE, "string") || shape.kind() == Shape.Kind.TEMPLATE);
    }

    boolean hasNumber() {
        return shapes.stream().anyMatch(shape -> shape.is(Shape.Kind.PRIMITIVE, "number"));
    }

    boolean hasDate() {
        return shapes.stream().anyMatch(shape -> shape.is(Shape.Kind.NAMED, "Date"));
    }

    boolean hasFunction() {
        return shapes.stream().anyMatch(Alternatives::isFunction);
    }

    /** The lists and the objects, and what could not be read. */
    Stream<Shape> data() {
        return shapes.stream().filter(shape -> switch (shape.kind()) {
            case ANY, UNKNOWN, UNREAD, ARRAY, TUPLE -> true;
            case OBJECT -> !isFunction(shape);
            case PRIMITIVE -> "object".equals(shape.name());
            case NAMED -> List.of("CSSProperties", "StyleValue").contains(String.valueOf(shape.name()));
            default -> false;
        });
    }

    private static boolean isFunction(Shape shape) {
        return !shape.calls().isEmpty() || shape.is(Shape.Kind.NAMED, "Function");
    }

    private static Optional<JsonNode> valueOf(String source) {
        if (source.matches("(?s)'.*'")) {
            return Optional.of(
                    TextNode.valueOf(StringEscapeUtils.unescapeEcmaScript(source.substring(1, source.length() - 1))));
        }
        return source.matches("true|false")
                ? Optional.of(BooleanNode.valueOf(source.equals("true")))
                : Optional.of(source)
                        .filter(text -> text.matches("-?\\d+(\\.\\d+)?"))
                        .map(text -> DecimalNode.valueOf(new BigDecimal(text)));
    }

    private static void collect(List<Shape> graph, int index, Set<Integer> seen, List<Shape> found) {
        Shape shape = index < graph.size() ? graph.get(index) : Shape.UNREAD;
        if (!seen.add(index) || shape.is(Shape.Kind.PRIMITIVE, "null") || shape.is(Shape.Kind.PRIMITIVE, "undefined")) {
            return;
        }
        if (shape.kind() == Shape.Kind.UNION) {
            shape.of().forEach(member -> collect(graph, member, seen, found));
        } else {
            found.add(shape);
        }
    }
}
