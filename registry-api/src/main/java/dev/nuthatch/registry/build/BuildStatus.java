package dev.nuthatch.registry.build;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Locale;

/** Where a build is. It only moves down this list. */
public enum BuildStatus {
    QUEUED,
    CONVERTING,
    BUNDLING,
    SUCCEEDED,
    FAILED,
    /** Its branch moved on, or was deleted, before it ended. */
    SUPERSEDED;

    public boolean isFinal() {
        return this == SUCCEEDED || this == FAILED || this == SUPERSEDED;
    }

    @JsonValue
    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}
