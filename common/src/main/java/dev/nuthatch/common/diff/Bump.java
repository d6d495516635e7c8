package dev.nuthatch.common.diff;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.List;
import java.util.Locale;

/** The part of a version that a change calls for raising, in rising order. */
public enum Bump {
    NONE,
    PATCH,
    MINOR,
    MAJOR;

    /** {@code sourcesChanged} makes it a patch where the API is the same. */
    public static Bump of(List<Change> changes, boolean sourcesChanged) {
        if (changes.stream().anyMatch(Change::breaking)) {
            return MAJOR;
        }
        if (changes.stream().anyMatch(change -> change.change() != Change.Type.UNKNOWN)) {
            return MINOR;
        }
        return sourcesChanged ? PATCH : NONE;
    }

    @JsonValue
    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}
