package dev.nuthatch.common.diff;

import dev.nuthatch.common.component.Shape;
import dev.nuthatch.common.component.Shape.Kind;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Assignability between types that are not compared part by part: literals, primitives, and types of unlike kinds. */
final class Leaves {
    /** The interfaces that arrays, strings or functions satisfy by their members, which a name does not show. */
    private static final Set<String> STRUCTURAL =
            Set.of("Iterable", "ArrayLike", "PromiseLike", "ReadonlyMap", "ReadonlySet", "CallableFunction");

    private Leaves() {}

    /** Null if the source does not fit. {@code targets} gives the shapes that the target refers to. */
    static @Nullable Fit fit(Shape source, Shape target, IntFunction<Shape> targets) {
        String primitive = primitiveOf(source);
        if (isTop(source)) {
            return null;
        } else if (isEmpty(target) || target.is(Kind.NAMED, "Object")) {
            return primitive != null && primitive.matches("null|undefined|void") ? null : Fit.YES;
        }
        return primitive == null ? fitOfObject(source, target) : fitOfScalar(source, primitive, target, targets);
    }

    private static @Nullable Fit fitOfScalar(Shape source, String primitive, Shape target, IntFunction<Shape> targets) {
        boolean isSame = Objects.equals(source.name(), target.name());
        boolean fits = switch (target.kind()) {
            case PRIMITIVE ->
                primitive.equals(target.name()) || (primitive.equals("undefined") && "void".equals(target.name()));
            case LITERAL -> isSame;
            case ENUM -> isSame && source.kind() == Kind.ENUM;
            case NAMED -> primitive.equalsIgnoreCase(target.name());
            case TEMPLATE ->
                source.kind() == Kind.TEMPLATE
                        ? source.texts().equals(target.texts())
                        : primitive.equals("string") && matches(source, target, targets);
            default -> false;
        };
        return fits ? Fit.YES : target.kind() == Kind.TEMPLATE && source.kind() == Kind.TEMPLATE ? Fit.UNSURE : null;
    }

    private static @Nullable Fit fitOfObject(Shape source, Shape target) {
        if (target.is(Kind.PRIMITIVE, "object")
                || (target.is(Kind.NAMED, "Function") && !source.calls().isEmpty())
                || (target.kind() == Kind.NAMED && source.bases().contains(target.name()))) {
            return Fit.YES;
        }
        boolean isPlainObject = target.kind() == Kind.OBJECT && target.calls().isEmpty();
        if (isPlainObject && target.members().isEmpty()) {
            return Fit.YES;
        }
        if (target.kind() == Kind.NAMED && STRUCTURAL.contains(target.name())) {
            return Fit.UNSURE;
        }
        boolean hasMembers = source.kind() == Kind.NAMED || source.kind() == Kind.OBJECT;
        return hasMembers && (isPlainObject || target.kind() == Kind.NAMED) && mayHaveMembersOf(source, target)
                ? Fit.UNSURE
                : null;
    }

    /** Of another package's type, at most the names of the members are known. */
    private static boolean mayHaveMembersOf(Shape source, Shape target) {
        List<String> own = namesOf(source);
        if (target.kind() == Kind.NAMED && target.texts().isEmpty()) {
            // Two types with a base in common, as two elements have, or of which one extends the other, differ.
            return source.calls().isEmpty()
                    && !target.bases().contains(String.valueOf(source.name()))
                    && source.bases().stream().noneMatch(target.bases()::contains);
        }
        return (source.kind() == Kind.NAMED && own.isEmpty())
                || namesOf(target).stream().allMatch(name -> name.endsWith("?") || own.contains(name));
    }

    private static List<String> namesOf(Shape shape) {
        return shape.kind() == Kind.NAMED
                ? shape.texts()
                : shape.members().stream()
                        .map(member -> member.name() + (member.optional() ? "?" : ""))
                        .toList();
    }

    /** As in TypeScript, each placeholder ends where the text after it first appears. */
    private static boolean matches(Shape literal, Shape template, IntFunction<Shape> targets) {
        String quoted = String.valueOf(literal.name());
        List<String> texts = template.texts();
        String rest = literal.kind() == Kind.PRIMITIVE ? "" : quoted.substring(1, quoted.length() - 1);
        if (literal.kind() == Kind.PRIMITIVE || !rest.startsWith(texts.get(0))) {
            return false;
        }
        rest = rest.substring(texts.get(0).length());
        for (int i = 1; i < texts.size(); i++) {
            String next = texts.get(i);
            int end = i < texts.size() - 1
                    ? rest.indexOf(next)
                    : rest.endsWith(next) ? rest.length() - next.length() : -1;
            boolean isNumber = targets.apply(template.of().get(i - 1)).is(Kind.PRIMITIVE, "number");
            if (end < 0 || (isNumber && !rest.substring(0, end).matches("-?[\\d.]+"))) {
                return false;
            }
            rest = rest.substring(end + next.length());
        }
        return true;
    }

    /** Null for an object. */
    private static @Nullable String primitiveOf(Shape shape) {
        String name = String.valueOf(shape.name());
        return switch (shape.kind()) {
            case PRIMITIVE -> name.equals("object") ? null : name;
            case ENUM, TEMPLATE -> "string";
            case LITERAL -> name.startsWith("'") ? "string" : name.matches("true|false") ? "boolean" : "number";
            default -> null;
        };
    }

    static boolean isScalar(Shape shape) {
        return primitiveOf(shape) != null;
    }

    static boolean isTop(Shape shape) {
        return shape.kind() == Kind.ANY || shape.kind() == Kind.UNKNOWN;
    }

    /** {@code {}}, which takes anything but null and undefined. */
    static boolean isEmpty(Shape shape) {
        return shape.kind() == Kind.OBJECT
                && shape.members().isEmpty()
                && shape.calls().isEmpty()
                && shape.index() == null;
    }

    static String describe(Shape shape) {
        return switch (shape.kind()) {
            case ANY, UNKNOWN -> "a value of any type";
            case ARRAY, TUPLE -> shape.readonly() ? "a read-only array" : "an array";
            case OBJECT -> shape.calls().isEmpty() ? "an object" : "a function";
            case TEMPLATE -> "a string";
            default -> Change.shown(shape.name());
        };
    }
}
