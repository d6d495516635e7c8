package dev.nuthatch.common.docs;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import dev.nuthatch.common.text.Names;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A table in the docs that describes part of a component's API.
 *
 * @param component the export of the component
 * @param variant whether it is on the component's page for a variant of the library
 * @param doubtful whether its heading or columns leave open that it describes something else. {@code Calendar Range
 *     Props} are Calendar's, but {@code Table Column Props} are the fields of a column
 * @param partial whether it is on a page that was written for another site, where it need not list every member
 */
public record ApiTable(
        String component,
        boolean variant,
        Kind kind,
        String locale,
        String file,
        List<Row> rows,
        boolean doubtful,
        boolean partial) {

    public ApiTable(
            String component,
            boolean variant,
            Kind kind,
            String locale,
            String file,
            List<Row> rows,
            boolean doubtful) {
        this(component, variant, kind, locale, file, rows, doubtful, false);
    }

    public ApiTable(String component, boolean variant, Kind kind, String locale, String file, List<Row> rows) {
        this(component, variant, kind, locale, file, rows, false);
    }

    /** Whether it describes a component that has members of these names. A doubtful one must name mostly those. */
    public boolean describes(Collection<String> members) {
        Set<String> known = members.stream().map(Names::folded).collect(Collectors.toSet());
        return !doubtful
                || 2
                                * rows.stream()
                                        .filter(row -> known.contains(Names.folded(row.name())))
                                        .count()
                        > rows.size();
    }

    /** The file in which one of its rows was written. */
    public String fileOf(Row row) {
        return row.includedFrom() == null ? file : row.includedFrom();
    }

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
     * @param includedFrom the file that holds its line, if that is not the page's own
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
            int line,

            @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable
            String includedFrom) {

        public Row(
                String name,
                String description,
                @Nullable String type,
                List<String> values,
                @Nullable String defaultValue,
                boolean required,
                @Nullable String since,
                boolean deprecated,
                int line) {
            this(name, description, type, values, defaultValue, required, since, deprecated, line, null);
        }

        public Row writtenAt(@Nullable String otherFile, int atLine) {
            return new Row(
                    name, description, type, values, defaultValue, required, since, deprecated, atLine, otherFile);
        }
    }
}
