package dev.nuthatch.impact.judge;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One line of an app that uses something of a package.
 *
 * @param kind {@code component}, {@code prop}, {@code event}, {@code slot}, {@code method}, {@code cssVariable},
 *     {@code export}, {@code function} or {@code type}
 * @param name as in the package's records
 * @param values the literals that a prop is given, as JSON
 */
public record Use(
        String file,
        int line,
        @Nullable String component,
        String kind,
        String name,
        List<String> values,
        boolean certain,
        boolean deprecated,
        @Nullable String deprecation) {}
