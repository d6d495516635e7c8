package dev.nuthatch.common.diff;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One difference between two versions of an API.
 *
 * @param component null for what is the whole package's
 * @param kind {@code component}, {@code prop}, {@code event}, {@code slot}, {@code method}, {@code cssVariable},
 *     {@code export}, {@code type}, {@code function}, {@code subpath} or {@code peer}
 * @param aspect of a change: {@code type}, {@code values}, {@code default}, {@code required}, {@code tag},
 *     {@code inherits} or {@code range}
 * @param reason for a type that breaks, what of it no longer fits
 */
public record Change(
        @Nullable String component,
        String kind,
        String name,
        Type change,
        boolean breaking,
        @Nullable String aspect,
        @Nullable String from,
        @Nullable String to,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable String reason) {
    /** A longer type or value is cut short in a sentence, or left out of one that has a reason. */
    private static final int LONGEST_SHOWN = 160;

    public enum Type {
        @JsonProperty("added")
        ADDED,
        @JsonProperty("removed")
        REMOVED,
        @JsonProperty("changed")
        CHANGED,
        /** One side has it, and the other's source could not be read far enough to tell. */
        @JsonProperty("unknown")
        UNKNOWN
    }

    public Change(
            @Nullable String component,
            String kind,
            String name,
            Type change,
            boolean breaking,
            @Nullable String aspect,
            @Nullable String from,
            @Nullable String to) {
        this(component, kind, name, change, breaking, aspect, from, to, null);
    }

    static Change presence(@Nullable String component, String kind, String name, boolean added) {
        return new Change(component, kind, name, added ? Type.ADDED : Type.REMOVED, !added, null, null, null);
    }

    /** A sentence for upgrade notes, with code between backticks and without the component's name. */
    public String sentence() {
        String subject =
                kind.replace("cssVariable", "CSS variable").replace("peer", "peer dependency") + " " + shown(name);
        return switch (change) {
            case ADDED -> "The " + subject + (breaking ? " is new, and is required." : " is new.");
            case REMOVED -> "The " + subject + " is removed.";
            case UNKNOWN ->
                aspect == null
                        ? "Whether both versions have the " + subject + " cannot be read from the packages."
                        : "The " + aspect + " of the " + subject + " can be read in only one version.";
            case CHANGED ->
                "required".equals(aspect)
                        ? "The " + subject + (breaking ? " is now required." : " is now optional.")
                        : (kind.equals("type")
                                        ? "The "
                                        : "The " + ("inherits".equals(aspect) ? "DOM props" : aspect) + " of the ")
                                + subject + " changed" + how();
        };
    }

    private String how() {
        boolean isClear =
                !Objects.equals(from, to) && (reason == null || (shown(from) + shown(to)).length() <= LONGEST_SHOWN);
        return (isClear ? " from " + shown(from) + " to " + shown(to) : "") + (reason == null ? "" : ": " + reason)
                + ".";
    }

    /** One line for a terminal. */
    public String describe() {
        return (component == null || kind.equals("component") ? "" : component + ": ") + sentence();
    }

    /** A backtick of its own would end the code. */
    static String shown(@Nullable String value) {
        if (value == null) {
            return "none";
        }
        String text = value.length() > LONGEST_SHOWN ? value.substring(0, LONGEST_SHOWN) + "…" : value;
        return "`" + text.replace('`', '\'') + "`";
    }
}
