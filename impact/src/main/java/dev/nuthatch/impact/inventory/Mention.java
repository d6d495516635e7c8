package dev.nuthatch.impact.inventory;

import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonInclude;
import org.jspecify.annotations.Nullable;

/**
 * An import, or a use of an export outside a tag. A module or stylesheet that is imported as a whole has an empty name.
 *
 * @param called whether it is called as a function; of a whole module, whether {@code require} loads it
 * @param typeOnly whether a whole module is imported only for its types
 */
@JsonInclude(JsonInclude.Include.NON_DEFAULT)
public record Mention(
        Place place,
        Reference reference,
        boolean called,
        boolean typeOnly,
        @JsonIgnore @Nullable Span span) {}
