package dev.nuthatch.impact.inventory;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;

/**
 * How an app names something that may be the package's.
 *
 * @param subpath what follows the package's name in an import, such as {@code es/button}; otherwise empty
 * @param name an export with any members, such as {@code Form.Item} or {@code default}; a tag; or the start of a tag
 */
public record Reference(
        Way way, @JsonInclude(JsonInclude.Include.NON_EMPTY) String subpath, String name) {
    public enum Way {
        @JsonProperty("import")
        IMPORT,
        /** A tag that the app neither imports nor defines. */
        @JsonProperty("tag")
        TAG,
        /** A variable that the app neither imports nor defines, which a bundler's plugin may import. */
        @JsonProperty("global")
        GLOBAL,
        /** A component that is chosen when the app runs. */
        @JsonProperty("dynamic")
        DYNAMIC
    }

    public Reference {
        subpath = requireNonNullElse(subpath, "");
    }

    public static Reference imported(String subpath, String name) {
        return new Reference(Way.IMPORT, subpath, name);
    }

    public static Reference of(Way way, String name) {
        return new Reference(way, "", name);
    }

    public Reference member(String member) {
        return new Reference(way, subpath, name.isEmpty() ? member : name + "." + member);
    }
}
