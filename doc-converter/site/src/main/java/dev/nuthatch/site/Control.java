package dev.nuthatch.site;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonValue;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.nuthatch.common.component.Component;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * How a playground sets one prop.
 *
 * @param choices the values of a choice, or suggestions for a text
 * @param takesNumbers whether a text that is a number is passed as one
 * @param defaultText source text, or empty
 * @param initial the value that the playground starts with; null if it starts unset
 * @param event the one by which the component updates it
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
record Control(
        String name,
        Kind kind,
        String type,
        List<JsonNode> choices,
        boolean takesNumbers,
        boolean required,
        String defaultText,
        @Nullable JsonNode initial,
        @Nullable String event) {
    /** A longer list becomes a text with this many suggestions. */
    private static final int MOST_CHOICES = 100;

    private static final int LONGEST_HINT = 120;

    enum Kind {
        BOOLEAN,
        CHOICE,
        TEXT,
        NUMBER,
        DATE,
        JSON,
        /** It has no control, and gets a function that does nothing. */
        FUNCTION;

        @JsonValue
        String label() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /**
     * Empty for a prop that takes nothing that can be typed.
     *
     * @param wantsSample whether it starts with a value though it is optional
     */
    static Optional<Control> of(Component.Prop prop, Alternatives type, boolean wantsSample, @Nullable String event) {
        List<JsonNode> choices = choicesOf(prop, type);
        return kindOf(prop, type, choices)
                .map(kind -> new Control(
                        prop.name(),
                        kind,
                        Comment.cut(requireNonNullElse(prop.type(), ""), LONGEST_HINT),
                        kind == Kind.BOOLEAN
                                ? List.of()
                                : choices.stream().limit(MOST_CHOICES).toList(),
                        type.hasNumber(),
                        prop.required(),
                        Comment.cut(requireNonNullElse(prop.defaultValue(), ""), LONGEST_HINT),
                        prop.required() || wantsSample ? sample(prop, kind, type, choices) : null,
                        event));
    }

    /** In the order of the record, which is the author's. The docs may list those of a plain string. */
    private static List<JsonNode> choicesOf(Component.Prop prop, Alternatives type) {
        List<JsonNode> literals = type.literals();
        if (literals.isEmpty() && type.hasString()) {
            return prop.values().stream().<JsonNode>map(TextNode::valueOf).toList();
        }
        return literals.size() > MOST_CHOICES
                ? literals
                : literals.stream()
                        .sorted(Comparator.comparingInt(value -> prop.values().indexOf(value.asText())))
                        .toList();
    }

    private static Optional<Kind> kindOf(Component.Prop prop, Alternatives type, List<JsonNode> choices) {
        boolean isSwitch = choices.size() == 2 && choices.stream().allMatch(JsonNode::isBoolean);
        boolean isOpen = type.hasString() || type.hasNumber();
        boolean isListed = type.shapes().size() == 1 && choices.size() > 1;
        Kind kind = null;
        if (isSwitch && (!isOpen || String.valueOf(prop.defaultValue()).matches("true|false"))) {
            kind = Kind.BOOLEAN;
        } else if (!choices.isEmpty() && choices.size() <= MOST_CHOICES && (!isOpen || isListed)) {
            kind = Kind.CHOICE;
        } else if (type.hasString() || !choices.isEmpty()) {
            kind = Kind.TEXT;
        } else if (type.hasNumber()) {
            kind = Kind.NUMBER;
        } else if (type.hasDate()) {
            kind = Kind.DATE;
        } else if (type.data().findAny().isPresent()) {
            kind = Kind.JSON;
        } else if (type.hasFunction() && prop.required()) {
            kind = Kind.FUNCTION;
        }
        return Optional.ofNullable(kind);
    }

    private static @Nullable JsonNode sample(
            Component.Prop prop, Kind kind, Alternatives type, List<JsonNode> choices) {
        return switch (kind) {
            case BOOLEAN -> BooleanNode.FALSE;
            case FUNCTION -> BooleanNode.TRUE;
            case DATE -> TextNode.valueOf("2025-01-15T09:00");
            default ->
                choices.stream()
                        .filter(choice -> !choice.isBoolean())
                        .findFirst()
                        .or(() -> Samples.of(type, prop.name()))
                        .filter(value -> prop.required() || !value.isContainerNode() || !value.isEmpty())
                        .orElse(null);
        };
    }
}
