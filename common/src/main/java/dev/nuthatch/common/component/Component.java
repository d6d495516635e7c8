package dev.nuthatch.common.component;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A component at one version. The source says what it has; the docs say what that means.
 *
 * @param addedIn the first release that has it; null outside a registry
 * @param changedIn the last release, up to this one, in which its sources changed; null outside a registry
 * @param unknown which of {@code props}, {@code events} and {@code slots} may have members that the source hides
 */
public record Component(
        String name,
        String tag,
        String folder,
        String title,
        @Nullable String description,
        @Nullable String category,
        @Nullable String addedIn,
        @Nullable String changedIn,
        @Nullable String declaredVersion,
        List<String> dependsOn,
        List<Prop> props,
        List<Member> events,
        List<Member> slots,
        List<Member> methods,
        List<CssVariable> cssVariables,
        Size size,
        List<String> unknown) {

    /**
     * A prop, named in kebab-case.
     *
     * @param values the literals in its type
     * @param defaultValue JavaScript source text
     */
    public record Prop(
            String name,
            @Nullable String type,
            List<String> values,
            @JsonProperty("default") @Nullable String defaultValue,
            boolean required,
            @Nullable String description,
            @Nullable String since,
            boolean deprecated) {}

    /** An event, a slot or a method. */
    public record Member(
            String name,
            @Nullable String description,
            @Nullable String since,
            boolean deprecated) {}

    public record CssVariable(
            String name,
            @JsonProperty("default") @Nullable String defaultValue,
            @Nullable String description) {}

    /** Bytes of its own modules and sheets as published, and of both gzipped. */
    public record Size(int js, int css, int gzip) {}

    public Component withHistory(@Nullable String added, @Nullable String changed) {
        return new Component(
                name,
                tag,
                folder,
                title,
                description,
                category,
                added,
                changed,
                declaredVersion,
                dependsOn,
                props,
                events,
                slots,
                methods,
                cssVariables,
                size,
                unknown);
    }
}
