package dev.nuthatch.common.component;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonValue;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * One TypeScript type in a graph of them. It refers to others by their index in the same list, so a type may hold itself.
 *
 * @param of a union's members, an array's item, a named type's arguments, or what stands between a template's texts
 * @param members those of an object or a tuple
 * @param index the type of an object's index signature
 * @param bases the names of all that a named type extends
 * @param texts a template's fixed parts; or the names of a named type's members, if they are few, with {@code ?} after
 *     an optional one
 */
@JsonInclude(JsonInclude.Include.NON_DEFAULT)
public record Shape(
        Kind kind,
        @Nullable String name,
        @JsonInclude(JsonInclude.Include.NON_EMPTY) List<Integer> of,
        @JsonInclude(JsonInclude.Include.NON_EMPTY) List<Member> members,
        @JsonInclude(JsonInclude.Include.NON_EMPTY) List<Call> calls,
        @Nullable Integer index,
        @JsonInclude(JsonInclude.Include.NON_EMPTY) List<String> bases,
        @JsonInclude(JsonInclude.Include.NON_EMPTY) List<String> texts,
        boolean readonly) {
    /** The first of every list. */
    public static final Shape UNREAD = of(Kind.UNREAD, null, List.of());

    public enum Kind {
        ANY,
        ARRAY,
        /** A member of a string enum, named by its value. A plain string cannot stand for it. */
        ENUM,
        /** Named by its source text. */
        LITERAL,
        /** A class or interface of another package. */
        NAMED,
        /** Also a function. */
        OBJECT,
        PRIMITIVE,
        TEMPLATE,
        TUPLE,
        /** With no members, {@code never}. */
        UNION,
        UNKNOWN,
        /** It lies too deep, or could not be resolved. It has a name if its text is known. */
        UNREAD;

        @JsonValue
        public String label() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** Also a parameter or a tuple's item, which have no name. */
    @JsonInclude(JsonInclude.Include.NON_DEFAULT)
    public record Member(@Nullable String name, int type, boolean optional, boolean rest) {}

    public record Call(List<Member> parameters, int result) {}

    public Shape {
        of = requireNonNullElse(of, List.of());
        members = requireNonNullElse(members, List.of());
        calls = requireNonNullElse(calls, List.of());
        bases = requireNonNullElse(bases, List.of());
        texts = requireNonNullElse(texts, List.of());
    }

    public static Shape of(Kind kind, @Nullable String name, List<Integer> of) {
        return new Shape(kind, name, of, List.of(), List.of(), null, List.of(), List.of(), false);
    }

    public boolean is(Kind wanted, String wantedName) {
        return kind == wanted && wantedName.equals(name);
    }
}
