package dev.nuthatch.registry.build;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Locale;

/** How a build came in. */
public enum Origin {
    /** By git: a push, or a fetch of a remote. */
    PUSH,
    /** By {@code nuthatch publish}. */
    UPLOAD,
    /** By {@code npm publish}. */
    NPM,
    /** From the upstream registry. */
    IMPORT;

    @JsonValue
    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}
