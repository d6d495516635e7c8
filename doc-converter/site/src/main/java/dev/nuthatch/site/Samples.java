package dev.nuthatch.site;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.IntNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.nuthatch.common.component.Shape;
import dev.nuthatch.common.json.Json;
import dev.nuthatch.common.text.Names;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Makes up a value of a type, for a playground to start from. */
final class Samples {
    private static final int ITEMS = 3;
    private static final int DEEPEST = 3;
    /** The optional fields without which an item of a list shows nothing, or is not told from the others. */
    private static final Pattern TELLING = Pattern.compile("label|text|title|name|value|key|id");

    private Samples() {}

    /** Empty if JSON has no such value. */
    static Optional<JsonNode> of(Alternatives type, String name) {
        return of(type, name, 0, 0);
    }

    /** @param position that of the list's item which the value is a part of, from 1; or 0 */
    private static Optional<JsonNode> of(Alternatives type, String name, int position, int depth) {
        List<JsonNode> literals = type.literals();
        String words = Names.pascal(Names.camel(name)) + (position == 0 ? "" : " " + position);
        if (type.hasNumber() && (position == 0 || !type.hasString())) {
            return Optional.of(
                    IntNode.valueOf(position > 0 ? position : name.matches("(?i).*(percent|total).*") ? 50 : 1));
        } else if (type.hasString()) {
            return Optional.of(TextNode.valueOf(words));
        } else if (!literals.isEmpty()) {
            return Optional.of(literals.get(0));
        }
        return type.data()
                .filter(shape -> depth < DEEPEST)
                .min(Comparator.comparingLong(Samples::requiredMembers))
                .map(shape -> switch (shape.kind()) {
                    case ARRAY -> list(type.at(shape.of().get(0)), name, depth);
                    case TUPLE -> tuple(type, shape, name, depth);
                    case OBJECT, PRIMITIVE, NAMED -> object(type, shape, position, depth);
                    default -> TextNode.valueOf(words);
                });
    }

    /** Items of which nothing is known are not made up. */
    private static ArrayNode list(Alternatives item, String name, int depth) {
        ArrayNode items = Json.object().arrayNode();
        boolean isKnown = item.shapes().stream()
                .anyMatch(shape -> !List.of(Shape.Kind.ANY, Shape.Kind.UNKNOWN, Shape.Kind.UNREAD)
                        .contains(shape.kind()));
        for (int position = 1; isKnown && depth == 0 && position <= ITEMS; position++) {
            of(item, name.replaceFirst("s$", ""), position, depth + 1)
                    .filter(value -> !(value.isContainerNode() && value.isEmpty())
                            && items.valueStream().noneMatch(value::equals))
                    .ifPresent(items::add);
        }
        return items;
    }

    private static ArrayNode tuple(Alternatives type, Shape shape, String name, int depth) {
        ArrayNode items = Json.object().arrayNode();
        shape.members().stream()
                .filter(member -> !member.optional())
                .forEach(member -> items.add(of(type.at(member.type()), name, items.size() + 1, depth + 1)
                        .orElse(null)));
        return items;
    }

    private static ObjectNode object(Alternatives type, Shape shape, int position, int depth) {
        ObjectNode fields = Json.object();
        for (Shape.Member member : shape.members()) {
            String name = String.valueOf(member.name());
            if (!member.optional() || (position > 0 && TELLING.matcher(name).matches())) {
                of(type.at(member.type()), name, position, depth + 1).ifPresent(value -> fields.set(name, value));
            }
        }
        return fields;
    }

    private static long requiredMembers(Shape shape) {
        return shape.members().stream().filter(member -> !member.optional()).count();
    }
}
