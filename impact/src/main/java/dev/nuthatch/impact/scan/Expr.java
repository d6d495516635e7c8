package dev.nuthatch.impact.scan;

import dev.nuthatch.impact.inventory.Reference;
import dev.nuthatch.impact.inventory.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What matters of an expression, kept after its syntax tree is freed. {@link Resolver} reduces the first five kinds to the
 * others.
 */
sealed interface Expr {
    record Name(String name, Scope scope) implements Expr {}

    record Access(Expr target, Expr key) implements Expr {}

    /** What a function of the app returns, whatever its arguments. */
    record Call(Expr function) implements Expr {}

    record Either(List<Expr> choices) implements Expr {
        /** {@code undefined}. */
        static final Expr NOTHING = new Either(List.of());
    }

    /** The namespace of an imported module. */
    record Import(String importer, String specifier) implements Expr {}

    record Text(String value) implements Expr {}

    /** A number, a boolean or null. */
    record Constant(String json) implements Expr {}

    /** A string of which only the start is known. */
    record Prefix(String start) implements Expr {}

    /** An object, or an array with its indexes as keys. */
    record Fields(List<Field> fields) implements Expr {}

    record Lambda(List<Expr> results) implements Expr {}

    /** The namespace of one of the app's files. */
    record AppModule(String path) implements Expr {}

    /** Something of the library, or a global name that may be. */
    record External(Reference reference) implements Expr {}

    /** A ref, which may come to hold a component's instance. {@code id} is unique within the file. */
    record Holder(String file, String id) implements Expr {}

    enum Opaque implements Expr {
        UNKNOWN,
        /** Another package's value, or a class: whatever it is, it is not the library's. */
        FOREIGN
    }

    /** @param key null for a spread */
    record Field(
            @Nullable Expr key,
            Expr value,
            int line,
            @Nullable Span span) {
        static Field spread(Expr value, int line) {
            return new Field(null, value, line, null);
        }
    }

    static Expr either(Expr... choices) {
        return new Either(List.of(choices));
    }

    default Expr get(String member) {
        return new Access(this, new Text(member));
    }
}
