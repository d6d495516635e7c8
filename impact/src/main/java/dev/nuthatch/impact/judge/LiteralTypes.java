package dev.nuthatch.impact.judge;

import com.fasterxml.jackson.databind.JsonNode;
import dev.nuthatch.common.component.Shape;
import dev.nuthatch.common.json.Json;
import java.util.List;

/** Whether a type takes a literal. */
final class LiteralTypes {
    private static final int DEEPEST = 20;

    private final List<Shape> shapes;
    private final JsonNode value;
    private final boolean strict;

    private LiteralTypes(List<Shape> shapes, JsonNode value, boolean strict) {
        this.shapes = shapes;
        this.value = value;
        this.strict = strict;
    }

    /**
     * True also where the type could not be read.
     *
     * @param strict false for Vue, where an attribute with no value is both {@code true} and the empty string
     */
    static boolean mayTake(List<Shape> shapes, int type, String json, boolean strict) {
        return new LiteralTypes(shapes, Json.read(json, JsonNode.class), strict).takes(type, 0);
    }

    private boolean takes(int type, int depth) {
        Shape shape = shapes.get(type);
        return switch (shape.kind()) {
            case UNION -> depth > DEEPEST || shape.of().stream().anyMatch(member -> takes(member, depth + 1));
            case LITERAL, ENUM -> isLiteral(String.valueOf(shape.name()));
            case PRIMITIVE ->
                switch (String.valueOf(shape.name())) {
                    case "string" ->
                        value.isTextual() || (!strict && value.asText().equals("true"));
                    case "number" -> value.isNumber();
                    case "boolean" -> isLiteral("true") || isLiteral("false");
                    default -> false;
                };
            case TEMPLATE ->
                value.isTextual()
                        && value.asText().startsWith(shape.texts().get(0))
                        && value.asText()
                                .endsWith(shape.texts().get(shape.texts().size() - 1));
            case OBJECT -> shape.members().isEmpty() && shape.calls().isEmpty() && shape.index() == null;
            case ARRAY, TUPLE -> false;
            // Another package's alias, such as ReactNode, may be anything. Its classes and interfaces are objects.
            case NAMED ->
                shape.texts().isEmpty()
                        || String.valueOf(shape.name()).matches("String|Number|Boolean|Object|Iterable");
            case ANY, UNKNOWN, UNREAD -> true;
        };
    }

    private boolean isLiteral(String source) {
        if (source.startsWith("'") || source.startsWith("\"")) {
            String text = source.substring(1, source.length() - 1).replaceAll("\\\\(.)", "$1");
            return value.isTextual()
                    ? value.asText().equals(text)
                    : !strict && text.isEmpty() && value.asText().equals("true");
        }
        return value.isTextual()
                ? !strict && value.asText().isEmpty() && source.equals("true")
                : value.asText().equals(source);
    }
}
