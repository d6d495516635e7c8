package dev.nuthatch.registry.web;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.InputStream;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** The fields of a small JSON body. Each accessor refuses a value of the wrong form, by name. */
public final class Fields {
    private static final int MOST_KIBIBYTES = 64;
    private static final int LONGEST_TEXT = 2000;

    private final JsonNode object;

    private Fields(JsonNode object, List<String> known) {
        this.object = object;
        object.fieldNames().forEachRemaining(name -> {
            if (!known.contains(name)) {
                throw Problem.badRequest(
                        "There is no field '" + name + "' to set here. The fields are " + String.join(", ", known));
            }
        });
    }

    public static Fields read(InputStream body, List<String> known) {
        return of(Bodies.object(Bodies.read(body, MOST_KIBIBYTES)), known);
    }

    public static Fields of(JsonNode object, List<String> known) {
        return new Fields(object, known);
    }

    /** Whether the field is given, even as null. */
    public boolean has(String name) {
        return object.has(name);
    }

    /** Whether the field is given as null or blank. */
    public boolean isCleared(String name) {
        JsonNode value = object.path(name);
        return value.isNull() || (value.isTextual() && value.asText().isBlank());
    }

    /** Empty if the field is absent, null or blank. */
    public Optional<String> text(String name) {
        return value(
                        name,
                        "a text of up to " + LONGEST_TEXT + " characters, with no NUL",
                        node -> node.isTextual()
                                && node.asText().length() <= LONGEST_TEXT
                                && node.asText().indexOf('\0') < 0)
                .map(JsonNode::asText)
                .filter(text -> !text.isBlank());
    }

    /** A list, each of whose items has the form. {@code kind} names the items in a refusal. */
    public Optional<List<String>> texts(String name, String kind, Pattern form) {
        return value(
                        name,
                        "a list of " + kind,
                        node -> node.isArray()
                                && node.valueStream()
                                        .allMatch(item -> item.isTextual()
                                                && form.matcher(item.asText()).matches()))
                .map(list -> list.valueStream().map(JsonNode::asText).toList());
    }

    public Optional<Boolean> flag(String name) {
        return value(name, "true or false", JsonNode::isBoolean).map(JsonNode::asBoolean);
    }

    public Optional<Integer> count(String name) {
        return value(name, "a whole number, 0 or more", node -> node.isInt() && node.asInt() >= 0)
                .map(JsonNode::asInt);
    }

    public <E extends Enum<E>> Optional<E> choice(String name, Class<E> type) {
        Map<String, E> choices = new TreeMap<>();
        EnumSet.allOf(type).forEach(choice -> choices.put(choice.name().toLowerCase(Locale.ROOT), choice));
        return value(name, String.join(" or ", choices.keySet()), node -> choices.containsKey(node.asText()))
                .map(node -> choices.get(node.asText()));
    }

    private Optional<JsonNode> value(String name, String form, Predicate<JsonNode> accepts) {
        Optional<JsonNode> value = Optional.ofNullable(object.get(name)).filter(node -> !node.isNull());
        if (value.filter(accepts.negate()).isPresent()) {
            throw Problem.badRequest(name + " must be " + form);
        }
        return value;
    }
}
