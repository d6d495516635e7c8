package dev.nuthatch.common.diff;

import dev.nuthatch.common.component.Shape;
import dev.nuthatch.common.component.Signature;
import dev.nuthatch.common.component.Signature.Initial;
import dev.nuthatch.common.component.Signature.Kind;
import dev.nuthatch.common.component.Signature.Part;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Compares two versions of one component's members, or of one other export. */
final class SignatureDiff {
    /** An app that relies on one of these defaults gets the same from any other. */
    private static final Set<String> EMPTY = Set.of("null", "''", "[]", "{}", "false");

    private final @Nullable String component;
    private final Signature from;
    private final Signature to;
    private final Handles before;
    private final Handles after;
    private final List<Change> changes = new ArrayList<>();

    private SignatureDiff(@Nullable String component, Signature from, Signature to) {
        this.component = component;
        this.from = from;
        this.to = to;
        this.before = new Handles(from.shapes());
        this.after = new Handles(to.shapes());
    }

    static List<Change> between(@Nullable String component, Signature from, Signature to) {
        SignatureDiff diff = new SignatureDiff(component, from, to);
        for (Kind kind : from.equals(to) ? new Kind[0] : Kind.values()) {
            lacking(from, to, kind).forEach(part -> diff.presence(part, to, Change.Type.REMOVED, true));
            lacking(to, from, kind).forEach(part -> diff.presence(part, from, Change.Type.ADDED, part.required()));
            to.parts().stream()
                    .filter(now -> now.kind() == kind)
                    .forEach(now -> from.part(kind, now.name())
                            .filter(was -> !was.internal())
                            .ifPresent(was -> diff.part(was, now)));
        }
        return diff.changes;
    }

    private static Stream<Part> lacking(Signature own, Signature other, Kind kind) {
        return own.parts().stream()
                .filter(part -> part.kind() == kind
                        && !part.internal()
                        && other.part(kind, part.name()).isEmpty()
                        && (part.required() || !other.inherited().contains(part.name())));
    }

    private void presence(Part part, Signature without, Change.Type type, boolean breaking) {
        boolean known = !without.unknown().contains(part.kind());
        changes.add(new Change(
                component,
                part.kind().word(),
                part.name(),
                known ? type : Change.Type.UNKNOWN,
                known && breaking,
                null,
                null,
                null));
    }

    private void part(Part was, Part now) {
        if (was.shape() != 0 && now.shape() != 0) {
            type(was, now);
        } else if (was.kind() == Kind.PROP && was.shape() != now.shape()) {
            changes.add(new Change(
                    component, "prop", now.name(), Change.Type.UNKNOWN, false, "type", was.type(), now.type()));
        }
        if (was.initial() != null && now.initial() != null) {
            initial(was, now, was.initial(), now.initial());
        }
        if (was.required() != now.required()) {
            changed(now, "required", String.valueOf(was.required()), String.valueOf(now.required()), now.required());
        }
    }

    private void type(Part was, Part now) {
        Fit strict = fit(before, was, to, now, false);
        Fit back = strict.isNo() ? strict : fit(after, now, from, was, false);
        // An exported type is judged strictly where a prop or a function has it.
        Fit fit = strict.isNo() && was.kind() == Kind.TYPE ? fit(before, was, to, now, true) : strict;
        boolean respelt = Objects.equals(was.type(), now.type()) || (strict.isYes() && back.isYes());
        if (strict.isNo() || back.isNo() || !respelt) {
            changes.add(new Change(
                    component,
                    now.kind().word(),
                    now.name(),
                    Change.Type.CHANGED,
                    fit.isNo(),
                    now.kind() == Kind.PROP && others(from, was).equals(others(to, now)) && differInValues(was, now)
                            ? "values"
                            : "type",
                    was.type(),
                    now.type(),
                    fit.isNo() ? fit.describe() : null));
        }
    }

    private static Fit fit(Handles old, Part was, Signature next, Part now, boolean eitherWay) {
        Assignability judge = new Assignability(old, next.shapes(), eitherWay);
        return Set.of(Kind.METHOD, Kind.FUNCTION, Kind.VALUE).contains(was.kind())
                ? judge.handedOut(was.shape(), now.shape())
                : judge.taken(was.shape(), now.shape());
    }

    private boolean differInValues(Part was, Part now) {
        return !Set.copyOf(members(from, was).filter(SignatureDiff::isValue).toList())
                .equals(Set.copyOf(
                        members(to, now).filter(SignatureDiff::isValue).toList()));
    }

    /** The kinds and names of a union's members besides its strings and numbers. */
    private static List<String> others(Signature signature, Part part) {
        return members(signature, part)
                .filter(shape -> !isValue(shape))
                .map(shape -> shape.kind() + " " + shape.name())
                .sorted()
                .toList();
    }

    private static Stream<Shape> members(Signature signature, Part part) {
        return signature.shapes().get(part.shape()).of().stream().map(signature.shapes()::get);
    }

    private static boolean isValue(Shape shape) {
        return shape.kind() == Shape.Kind.ENUM
                || (shape.kind() == Shape.Kind.LITERAL
                        && !String.valueOf(shape.name()).matches("true|false"));
    }

    /** Only plain values are judged. Code may be written anew, or be minified, and do the same. */
    private void initial(Part was, Part now, Initial old, Initial next) {
        boolean plain = old.plain() && next.plain();
        String one = spelt(old);
        String other = spelt(next);
        // Vue gives an absent boolean prop the value false.
        if (!one.equals(other) && !(one + other).equals("false")) {
            boolean equivalent =
                    (isEmpty(one) && isEmpty(other)) || unquoted(one).equals(unquoted(other));
            changed(now, "default", old.text(), next.text(), plain && !equivalent && !was.required());
        }
    }

    private static String spelt(Initial initial) {
        String text = Objects.requireNonNullElse(initial.text(), "");
        return initial.plain() ? text : text.replaceAll("[\\s;,()]", "").replace('"', '\'');
    }

    private static boolean isEmpty(String value) {
        return value.isEmpty() || EMPTY.contains(value);
    }

    private static String unquoted(String value) {
        return value.replaceFirst("^'(-?[\\d.]+)'$", "$1");
    }

    private void changed(Part part, String aspect, @Nullable String was, @Nullable String now, boolean breaking) {
        changes.add(new Change(
                component, part.kind().word(), part.name(), Change.Type.CHANGED, breaking, aspect, was, now));
    }
}
