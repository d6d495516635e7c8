package dev.nuthatch.common.component;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A component at one version. The source says what it has; the docs say what that means.
 *
 * @param addedIn the first release that has it; null outside a registry
 * @param changedIn the last release, up to this one, in which its sources changed; null outside a registry
 * @param dependents the components that have it in their {@code dependsOn}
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
        @Nullable String author,
        List<String> dependsOn,
        List<String> dependents,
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
     * @param since what the docs state; failing that, in a registry, the release that added it to the component
     */
    public record Prop(
            String name,
            @Nullable String type,
            List<String> values,
            @JsonProperty("default") @Nullable String defaultValue,
            boolean required,
            @Nullable String description,
            @Nullable String since,
            boolean deprecated) {
        Prop sinceUnlessStated(@Nullable String release) {
            return since != null
                    ? this
                    : new Prop(name, type, values, defaultValue, required, description, release, deprecated);
        }
    }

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
    public record Size(int js, int css, int gzip) {
        public static final Size NONE = new Size(0, 0, 0);

        public Size plus(Size other) {
            return new Size(js + other.js, css + other.css, gzip + other.gzip);
        }
    }

    public Component {
        dependents = requireNonNullElse(dependents, List.of());
    }

    /** {@code propsSince} has the release that added each prop which came later than the component. */
    public Component withHistory(@Nullable String added, @Nullable String changed, Map<String, String> propsSince) {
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
                author,
                dependsOn,
                dependents,
                props.stream()
                        .map(prop -> prop.sinceUnlessStated(propsSince.get(prop.name())))
                        .toList(),
                events,
                slots,
                methods,
                cssVariables,
                size,
                unknown);
    }
}
