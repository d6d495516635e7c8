package dev.nuthatch.common.diff;

import com.fasterxml.jackson.annotation.JsonProperty;
import org.jspecify.annotations.Nullable;

/**
 * One difference between two versions of an API.
 *
 * @param component null for an export
 * @param kind {@code export}, {@code component}, {@code prop}, {@code event}, {@code slot}, {@code method} or {@code cssVariable}
 * @param aspect of a change: {@code type}, {@code values}, {@code default}, {@code required} or {@code tag}
 */
public record Change(
        @Nullable String component,
        String kind,
        String name,
        Type change,
        boolean breaking,
        @Nullable String aspect,
        @Nullable String from,
        @Nullable String to) {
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

    static Change presence(@Nullable String component, String kind, String name, boolean added) {
        return new Change(component, kind, name, added ? Type.ADDED : Type.REMOVED, !added, null, null, null);
    }

    /** A sentence for upgrade notes, with code between backticks and without the component's name. */
    public String sentence() {
        String subject = (kind.equals("cssVariable") ? "CSS variable" : kind) + " `" + name + "`";
        return switch (change) {
            case ADDED -> "The " + subject + (breaking ? " is new, and is required." : " is new.");
            case REMOVED -> "The " + subject + " is removed.";
            case UNKNOWN ->
                aspect == null
                        ? "Whether both versions have the " + subject + " cannot be read from the source."
                        : "The " + aspect + " of the " + subject + " can be read in only one version.";
            case CHANGED ->
                "required".equals(aspect)
                        ? "The " + subject + (breaking ? " is now required." : " is now optional.")
                        : "The " + aspect + " of the " + subject + " changed from " + shown(from) + " to " + shown(to)
                                + ".";
        };
    }

    /** One line for a terminal. */
    public String describe() {
        return (component == null || kind.equals("component") ? "" : component + ": ") + sentence();
    }

    private static String shown(@Nullable String value) {
        return value == null ? "none" : "`" + value + "`";
    }
}
