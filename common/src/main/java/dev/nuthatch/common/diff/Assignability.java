package dev.nuthatch.common.diff;

import dev.nuthatch.common.component.Shape;
import dev.nuthatch.common.component.Shape.Call;
import dev.nuthatch.common.component.Shape.Kind;
import dev.nuthatch.common.component.Shape.Member;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Tells whether code that was written against the old version of a type still compiles against the new. That is
 * TypeScript's assignability, and stricter in three ways: a member or a parameter may not go, since code may name it,
 * and an old {@code any} that the library took stands for every value.
 */
final class Assignability {
    private static final int DEEPEST = 60;

    private final List<Shape> before;
    private final List<Shape> after;
    private final boolean eitherWay;
    private final Map<Question, Fit> answers = new HashMap<>();
    /** By index, and for the old version by its negative. */
    private final Map<Integer, Alternatives> unions = new HashMap<>();

    private final Handles handles;
    private int depth;
    /** How many of the open questions are about something that the library hands out. */
    private int handingOut;

    /** With {@code taken}, values go from the app to the library, so the source is an old type and the target a new one. */
    private record Question(int source, int target, boolean taken, boolean isPassedBack) {}

    /** A union may have thousands of literals, so those are looked up. */
    private record Alternatives(Set<@Nullable String> literals, List<Integer> others) {}

    /**
     * @param old the old version's shapes
     * @param eitherWay for an exported type, which may as well describe what the library hands out. A member may then
     *     become required, and a function may change in either direction
     */
    Assignability(Handles old, List<Shape> after, boolean eitherWay) {
        this.before = old.shapes();
        this.after = after;
        this.handles = old;
        this.eitherWay = eitherWay;
    }

    /** For what the library takes, as a prop or a listener. It may widen. */
    Fit taken(int was, int now) {
        return fit(was, now, true);
    }

    /** For what the library hands out, as a function. It may narrow. */
    Fit handedOut(int was, int now) {
        return fit(now, was, false);
    }

    private Fit fit(int source, int target, boolean taken) {
        Question question = new Question(source, target, taken, taken && handingOut > 0);
        // A type that holds itself fits unless something else in it does not.
        Fit known = depth > DEEPEST ? Fit.YES : answers.putIfAbsent(question, Fit.YES);
        if (known != null) {
            return known;
        }
        depth++;
        handingOut += taken ? 0 : 1;
        Fit answer = judge(question);
        handingOut -= taken ? 0 : 1;
        depth--;
        answers.put(question, answer);
        return answer;
    }

    private Fit judge(Question question) {
        boolean taken = question.taken;
        Shape source = sourceAt(question.source, taken);
        Shape target = sourceAt(question.target, !taken);
        if (source.kind() == Kind.UNION) {
            return Fit.all(source.of(), member -> fit(member, question.target, taken));
        } else if (Leaves.isTop(target) || (source.kind() == Kind.ANY && !taken)) {
            return Fit.YES;
        } else if (target.kind() == Kind.UNION) {
            Alternatives wanted = alternativesOf(question.target, !taken);
            Fit otherwise = source.kind() == Kind.UNREAD ? Fit.UNSURE : misfit(source, taken);
            return (source.kind() == Kind.LITERAL || source.kind() == Kind.ENUM)
                            && wanted.literals.contains(source.name())
                    ? Fit.YES
                    : Fit.any(wanted.others, member -> fit(question.source, member, taken), otherwise);
        } else if (source.kind() == Kind.UNREAD || target.kind() == Kind.UNREAD) {
            return unread(source, target);
        } else if (question.isPassedBack && target.kind() == Kind.OBJECT && handles.has(question.source)) {
            return Fit.YES;
        }
        if (source.kind() == Kind.TUPLE && target.kind() == Kind.ARRAY && (target.readonly() || !source.readonly())) {
            return Fit.all(
                    source.members(),
                    item -> fit(item.type(), target.of().get(0), taken).at("[]"));
        }
        if (source.kind() == Kind.NAMED
                && target.kind() == Kind.OBJECT
                && target.members().isEmpty()
                && !target.calls().isEmpty()) {
            return calls(source, target, taken);
        }
        Fit fit = source.kind() == target.kind() ? alike(source, target, taken) : null;
        if (fit == null) {
            fit = Leaves.fit(source, target, index -> sourceAt(index, !taken));
        }
        return fit == null ? misfit(source, taken) : fit;
    }

    private Alternatives alternativesOf(int union, boolean old) {
        return unions.computeIfAbsent(old ? -union : union, unused -> {
            Alternatives found = new Alternatives(new HashSet<>(), new ArrayList<>());
            for (int index : sourceAt(union, old).of()) {
                if (sourceAt(index, old).kind() == Kind.LITERAL) {
                    found.literals.add(sourceAt(index, old).name());
                } else {
                    found.others.add(index);
                }
            }
            return found;
        });
    }

    /** Null if the two are not compared part by part. */
    private @Nullable Fit alike(Shape source, Shape target, boolean taken) {
        boolean losesWriting = source.readonly() && !target.readonly();
        return switch (source.kind()) {
            case OBJECT -> members(source, target, taken).and(() -> calls(source, target, taken));
            case ARRAY ->
                losesWriting
                        ? null
                        : fit(source.of().get(0), target.of().get(0), taken).at("[]");
            case TUPLE -> losesWriting ? null : items(source.members(), target.members(), taken);
            case NAMED ->
                Objects.equals(source.name(), target.name())
                        ? Fit.all(
                                indexes(Math.min(source.of().size(), target.of().size())),
                                i -> fit(source.of().get(i), target.of().get(i), taken)
                                        .at("<>"))
                        : null;
            default -> null;
        };
    }

    private Fit members(Shape source, Shape target, boolean taken) {
        Map<@Nullable String, Member> given = byName(source);
        Map<@Nullable String, Member> wanted = byName(target);
        Integer index = target.index();
        Integer givenIndex = source.index();
        return Fit.all(target.members(), member -> {
                    Member own = given.get(member.name());
                    if (own == null) {
                        return !taken
                                ? givenIndex == null ? Fit.no(Change.shown(member.name()) + " is removed") : Fit.YES
                                : member.optional() || eitherWay
                                        ? Fit.YES
                                        : Fit.no(Change.shown(member.name()) + " is new, and is required");
                    }
                    return own.optional() && !member.optional() && !eitherWay
                            ? Fit.no(Change.shown(member.name()) + (taken ? " is now required" : " is now optional"))
                            : fit(own.type(), member.type(), taken).at("." + member.name());
                })
                .and(() -> Fit.all(
                        source.members(),
                        own -> wanted.containsKey(own.name())
                                ? Fit.YES
                                : index != null
                                        ? fit(own.type(), index, taken).at("." + own.name())
                                        : taken && !Leaves.isEmpty(target)
                                                ? Fit.no(Change.shown(own.name()) + " is removed")
                                                : Fit.YES))
                .and(() -> index != null && givenIndex != null
                        ? fit(givenIndex, index, taken).at("[key]")
                        : (taken ? givenIndex != null && !Leaves.isEmpty(target) : index != null)
                                ? Fit.no("only the listed keys are left")
                                : Fit.YES);
    }

    private Fit calls(Shape source, Shape target, boolean taken) {
        Fit fit = callsFit(source, target, taken);
        return fit.isNo()
                        && eitherWay
                        && !source.calls().isEmpty()
                        && !callsFit(target, source, !taken).isNo()
                ? Fit.YES
                : fit;
    }

    private Fit callsFit(Shape source, Shape target, boolean taken) {
        return Fit.all(
                target.calls(),
                wanted -> Fit.any(source.calls(), given -> call(given, wanted, taken), misfit(source, taken)));
    }

    private Fit call(Call given, Call wanted, boolean taken) {
        List<Member> own = given.parameters();
        List<Member> passed = wanted.parameters();
        Fit arguments = Fit.all(indexes(Math.max(own.size(), passed.size())), i -> {
            Member parameter = itemAt(own, i);
            Member argument = itemAt(passed, i);
            Member old = taken ? parameter : argument;
            Fit fit;
            if (old != null && !old.rest() && (parameter == null || argument == null)) {
                fit = Fit.no("it is removed");
            } else if (parameter != null && !parameter.optional() && (argument == null || argument.optional())) {
                fit = argument != null && argument.rest() && taken
                        ? fit(argument.type(), parameter.type(), false)
                        : Fit.no(taken ? "it may now be absent" : "it is now required");
            } else {
                fit = parameter == null || argument == null ? Fit.YES : fit(argument.type(), parameter.type(), !taken);
            }
            return fit.at("(argument " + (i + 1) + ")");
        });
        return arguments.and(() -> sourceAt(wanted.result(), !taken).is(Kind.PRIMITIVE, "void")
                ? Fit.YES
                : fit(given.result(), wanted.result(), taken).at("(result)"));
    }

    private Fit items(List<Member> given, List<Member> wanted, boolean taken) {
        return Fit.all(indexes(Math.max(given.size(), wanted.size())), i -> {
            Member own = itemAt(given, i);
            Member place = itemAt(wanted, i);
            boolean isAbsent = own == null || own.optional();
            return place == null || (isAbsent && !place.optional())
                    ? Fit.no("the number of items changed")
                    : own == null
                            ? Fit.YES
                            : fit(own.type(), place.type(), taken).at("[" + i + "]");
        });
    }

    /** A type with no name was cut off, and is taken to be the same. */
    private static Fit unread(Shape source, Shape target) {
        boolean isCut = (source.kind() == Kind.UNREAD && source.name() == null)
                || (target.kind() == Kind.UNREAD && target.name() == null);
        return source.equals(target) || (isCut && !Leaves.isScalar(source) && !Leaves.isScalar(target))
                ? Fit.YES
                : Fit.UNSURE;
    }

    private static Fit misfit(Shape source, boolean taken) {
        return Fit.no(Leaves.describe(source) + (taken ? " is no longer accepted" : " may now be given"));
    }

    private Shape sourceAt(int index, boolean taken) {
        return (taken ? before : after).get(index);
    }

    /** A rest parameter stands for all from its place on. */
    private static @Nullable Member itemAt(List<Member> items, int i) {
        Member last = items.isEmpty() ? null : items.get(items.size() - 1);
        return i < items.size() ? items.get(i) : last != null && last.rest() ? last : null;
    }

    private static Map<@Nullable String, Member> byName(Shape object) {
        Map<@Nullable String, Member> members = new HashMap<>();
        object.members().forEach(member -> members.put(member.name(), member));
        return members;
    }

    private static List<Integer> indexes(int count) {
        return IntStream.range(0, count).boxed().toList();
    }
}
