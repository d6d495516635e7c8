package dev.nuthatch.common.docs;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A table in the docs that describes part of a component's API.
 *
 * @param component the export of the component
 * @param variant whether it is on the component's page for a variant of the library
 */
public record ApiTable(String component, boolean variant, Kind kind, String locale, String file, List<Row> rows) {

    public enum Kind {
        @JsonProperty("props")
        PROPS,
        @JsonProperty("events")
        EVENTS,
        @JsonProperty("slots")
        SLOTS,
        @JsonProperty("methods")
        METHODS,
        @JsonProperty("cssVariables")
        CSS_VARIABLES
    }

    /**
     * One member. Props are named in kebab-case, the others as written.
     *
     * @param values the literals that its type or its list of options gives
     */
    public record Row(
            String name,
            String description,
            @Nullable String type,
            List<String> values,
            @JsonProperty("default") @Nullable String defaultValue,
            boolean required,
            @Nullable String since,
            boolean deprecated,
            int line) {}
}
