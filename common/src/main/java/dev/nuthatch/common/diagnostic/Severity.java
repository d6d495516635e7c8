package dev.nuthatch.common.diagnostic;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Locale;

/** An error fails the build; a warning does not. */
public enum Severity {
    ERROR,
    WARNING;

    @JsonValue
    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}
