package dev.nuthatch.impact.inventory;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What an app gives to an element, or calls on it.
 *
 * @param name as written; null if it is computed, or stands for a spread object that could not be read
 * @param values literals that it may be given, as JSON
 * @param computed whether it may be given something besides those
 */
@JsonInclude(JsonInclude.Include.NON_DEFAULT)
public record Member(
        Kind kind,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable String name,
        int line,
        @JsonInclude(JsonInclude.Include.NON_EMPTY) List<String> values,
        boolean computed,
        @JsonIgnore @Nullable Span span) {
    /** A longer literal is prose or data, and counts as computed. */
    public static final int LONGEST_VALUE = 100;

    public enum Kind {
        /** In JSX and in objects, also a Vue event, as {@code onClick}. */
        @JsonProperty("prop")
        PROP,
        @JsonProperty("event")
        EVENT,
        /** React's children are the slot {@code default}. */
        @JsonProperty("slot")
        SLOT,
        @JsonProperty("method")
        METHOD,
        /** A prop with its update event. The name is empty for a {@code v-model} with no argument. */
        @JsonProperty("model")
        MODEL
    }

    public Member {
        values = requireNonNullElse(values, List.of());
    }

    public static Member of(Kind kind, @Nullable String name, int line, @Nullable Span span) {
        return new Member(kind, name, line, List.of(), true, span);
    }
}
