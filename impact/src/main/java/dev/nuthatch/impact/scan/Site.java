package dev.nuthatch.impact.scan;

import static dev.nuthatch.impact.scan.Expr.Opaque.UNKNOWN;

import dev.nuthatch.impact.inventory.Member;
import dev.nuthatch.impact.inventory.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A place that renders a component, before it is known whose component that is.
 *
 * @param component a {@link Expr.Text} is a tag's name
 * @param owner the Vue component whose template has it; null in a script
 * @param chosen whether it is Vue's {@code <component :is>}, which may be any component
 * @param ref the holders that get its instance
 */
record Site(
        int line,
        Expr component,
        @Nullable Owner owner,
        boolean chosen,
        List<Given> given,
        Expr ref,
        List<Span> names) {
    /**
     * @param setup the scope of its {@code <script setup>}, or an empty one
     * @param options its options object
     */
    record Owner(Scope setup, Expr options) {}

    /** An attribute, a slot or a spread of them. */
    record Given(Member.Kind kind, Expr.Field field) {
        static Given named(Member.Kind kind, String name, Expr value, int line, @Nullable Span span) {
            return new Given(kind, new Expr.Field(new Expr.Text(name), value, line, span));
        }

        static Given spread(Member.Kind kind, Expr value, int line) {
            return new Given(kind, Expr.Field.spread(value, line));
        }

        static Given children(int line) {
            return named(Member.Kind.SLOT, "default", UNKNOWN, line, null);
        }
    }
}
