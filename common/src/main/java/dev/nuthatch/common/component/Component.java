package dev.nuthatch.common.component;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A component at one version. The package says what it has; the docs say what that means.
 *
 * @param addedIn the first release that has it; null outside a registry
 * @param changedIn the last release, up to this one, in which its sources changed; null outside a registry
 * @param dependents the components that have it in their {@code dependsOn}
 * @param unknown which of {@code props}, {@code events} and {@code slots} may have members that could not be read
 * @param signature the hash of its {@link Signature}; null in a record that an earlier Nuthatch made
 * @param inherits what a React component takes from the DOM: the names of React's interfaces, and of single props
 * @param aliasOf for a part such as {@code Form.Item}, the export that is the same component, if there is one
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
        List<String> unknown,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable String signature,
        @JsonInclude(JsonInclude.Include.NON_EMPTY) List<String> inherits,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable String aliasOf) {

    /**
     * A prop. One of Vue is named in kebab-case.
     *
     * @param values the literals in its type
     * @param defaultValue JavaScript source text
     * @param since what the docs or a doc comment state; failing that, in a registry, the release that added it
     * @param deprecation the words of its {@code @deprecated} tag
     */
    public record Prop(
            String name,
            @Nullable String type,
            List<String> values,
            @JsonProperty("default") @Nullable String defaultValue,
            boolean required,
            @Nullable String description,
            @Nullable String since,
            boolean deprecated,
            @Nullable String deprecation) {
        public Prop(
                String name,
                @Nullable String type,
                List<String> values,
                @Nullable String defaultValue,
                boolean required,
                @Nullable String description,
                @Nullable String since,
                boolean deprecated) {
            this(name, type, values, defaultValue, required, description, since, deprecated, null);
        }

        Prop sinceUnlessStated(@Nullable String release) {
            return since != null
                    ? this
                    : new Prop(
                            name, type, values, defaultValue, required, description, release, deprecated, deprecation);
        }
    }

    /**
     * An event, a slot or a method.
     *
     * @param type the arguments of an event or a slot, or the signature of a method
     * @param internal whether it is in the record only because the docs describe it. A diff passes over it
     */
    public record Member(
            String name,
            @Nullable String description,
            @Nullable String since,
            boolean deprecated,
            @Nullable String deprecation,
            @Nullable String type,
            boolean internal) {
        public Member(String name, @Nullable String description, @Nullable String since, boolean deprecated) {
            this(name, description, since, deprecated, null, null, false);
        }
    }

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
        inherits = requireNonNullElse(inherits, List.of());
    }

    public Component(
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
        this(
                name,
                tag,
                folder,
                title,
                description,
                category,
                addedIn,
                changedIn,
                declaredVersion,
                author,
                dependsOn,
                dependents,
                props,
                events,
                slots,
                methods,
                cssVariables,
                size,
                unknown,
                null,
                List.of(),
                null);
    }

    /** Whether it is attached to another export, as {@code Form.Item} is to {@code Form}. */
    public static boolean isPart(String name) {
        return name.indexOf('.') > 0;
    }

    /** The export through which an app gets a component: {@code Form} for both {@code Form} and {@code Form.Item}. */
    public static String exportOf(String name) {
        return isPart(name) ? name.substring(0, name.indexOf('.')) : name;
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
                unknown,
                signature,
                inherits,
                aliasOf);
    }
}
