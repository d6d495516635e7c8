package dev.nuthatch.impact.inventory;

import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonInclude;
import org.jspecify.annotations.Nullable;

/**
 * An import, or a use of an export outside a tag. A module or stylesheet that is imported as a whole has an empty name.
 *
 * @param called whether it is called as a function
 * @param uncertain whether it may be something other than the package's
 */
@JsonInclude(JsonInclude.Include.NON_DEFAULT)
public record Mention(
        Place place,
        Reference reference,
        boolean called,
        boolean uncertain,
        @JsonIgnore @Nullable Span span) {}
