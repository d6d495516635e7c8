package dev.nuthatch.common.diff;

import com.fasterxml.jackson.annotation.JsonProperty;
import org.jspecify.annotations.Nullable;

/**
 * One difference between two versions of an API.
 *
 * @param kind {@code component}, {@code prop}, {@code event}, {@code slot}, {@code method} or {@code cssVariable}
 * @param aspect of a change: {@code type}, {@code default}, {@code required} or {@code tag}
 */
public record Change(
        String component,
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
}
