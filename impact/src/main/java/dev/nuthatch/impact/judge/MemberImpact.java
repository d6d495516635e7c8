package dev.nuthatch.impact.judge;

import dev.nuthatch.common.component.Signature.Kind;
import dev.nuthatch.common.component.Signature.Part;
import dev.nuthatch.common.diff.Change;
import dev.nuthatch.common.json.Json;
import dev.nuthatch.common.text.Names;
import dev.nuthatch.impact.inventory.Element;
import dev.nuthatch.impact.inventory.Member;
import dev.nuthatch.impact.inventory.Place;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What an upgrade does to one element whose component is in both versions. */
final class MemberImpact {
    private static final String UNREAD_PROPS = "A spread or a computed name may give it.";

    private final Upgrade upgrade;
    private final Element element;
    private final Surface was;
    private final Surface now;
    private final List<Finding> findings = new ArrayList<>();

    MemberImpact(Upgrade upgrade, Element element, Surface was, Surface now) {
        this.upgrade = upgrade;
        this.element = element;
        this.was = was;
        this.now = now;
    }

    List<Finding> all() {
        ofNamed();
        element.members().stream().filter(member -> member.name() == null).forEach(this::unnamed);
        if (element.renders()) {
            now.all(Kind.PROP).stream()
                    .filter(prop -> !now.isGiven(prop, element))
                    .forEach(this::absent);
        }
        return findings;
    }

    /** Only what the element names. */
    List<Finding> ofNamed() {
        element.members().forEach(this::named);
        return findings;
    }

    private Finding.Subject subject(int line, Part part) {
        return new Finding.Subject(
                new Place(element.place().file(), line), was.name(), part.kind().word(), part.name());
    }

    private void named(Member member) {
        List<Part> after = now.partsFor(member);
        for (Part old : was.partsFor(member)) {
            // A listener may be declared as a prop in one version and as an event in the other.
            Optional<Part> kept = after.stream()
                    .filter(part ->
                            member.kind() != Member.Kind.MODEL || part.name().equals(old.name()))
                    .findFirst();
            if (kept.isEmpty()) {
                removed(member, old);
                return;
            }
            retyped(member, old, kept.get());
            deprecated(member, old, kept.get());
        }
        if (was.partsFor(member).isEmpty() && was.isReact()) {
            lostFromDom(member);
        }
    }

    private void removed(Member member, Part old) {
        Finding.Subject subject = subject(member.line(), old);
        upgrade.changesOf(was.name(), old).findFirst().ifPresent(change -> {
            Optional<String> stated = was.deprecationOf(old).flatMap(words -> stated(words, old));
            Finding found = subject.found(change, true, subject.words() + " is removed.")
                    .replacedBy(
                            stated.or(() -> likely(old)).orElse(null),
                            stated.map(name -> rename(member, old, name)).orElse(List.of()));
            if (change.change() == Change.Type.UNKNOWN) {
                found = subject.found(change, false, change.sentence());
            } else if (!was.isReact() && Html.has(old.kind(), old.name())) {
                found = found.uncertain("It now goes to the root element, where it may do the same.");
            }
            findings.add(found);
        });
    }

    private void lostFromDom(Member member) {
        String name = member.kind() == Member.Kind.SLOT ? "children" : String.valueOf(member.name());
        upgrade.changesOf(was.name()).stream()
                .filter(change -> "inherits".equals(change.aspect()) && change.breaking())
                .filter(change -> member.kind() != Member.Kind.METHOD
                        && was.signature().inherited().contains(name)
                        && !now.signature().inherited().contains(name)
                        && now.partsFor(member).isEmpty())
                .forEach(change -> {
                    Finding.Subject subject = subject(member.line(), Part.named(Kind.PROP, name));
                    findings.add(subject.found("removed", true, subject.words() + " of the DOM is no longer taken.")
                            .about(null, change));
                });
    }

    private void retyped(Member member, Part old, Part next) {
        Finding.Subject subject = subject(member.line(), old);
        List<String> lost = member.values().stream()
                .filter(value -> old.kind() == Kind.PROP && !was.refuses(old, value) && now.refuses(next, value))
                .toList();
        upgrade.changesOf(was.name(), old)
                .filter(change ->
                        change.breaking() && String.valueOf(change.aspect()).matches("type|values"))
                .forEach(change -> {
                    if (!lost.isEmpty()) {
                        List<String> added = now.valuesOf(next).stream()
                                .filter(value -> !was.valuesOf(old).contains(value))
                                .toList();
                        String values = lost.stream().map(Finding::code).collect(Collectors.joining(" or "));
                        findings.add(subject.found(change, true, subject.words() + " no longer takes " + values + ".")
                                .replacedBy(
                                        NewNames.likely(lost.get(0).replace("\"", ""), added)
                                                .orElse(null),
                                        List.of()));
                    } else if (member.computed() || old.kind() != Kind.PROP) {
                        findings.add(subject.found(change, false, change.sentence()));
                    }
                });
    }

    private void deprecated(Member member, Part old, Part next) {
        now.deprecationOf(next)
                .filter(words -> was.deprecationOf(old).isEmpty())
                .ifPresent(words -> {
                    Optional<String> stated = stated(words, next);
                    findings.add(subject(member.line(), next)
                            .deprecated(true, words)
                            .replacedBy(
                                    stated.orElse(null),
                                    stated.map(name -> rename(member, next, name))
                                            .orElse(List.of())));
                });
    }

    private Optional<String> stated(String deprecation, Part part) {
        return NewNames.stated(
                        deprecation,
                        now.all(part.kind()).stream().map(Part::name).toList())
                .filter(name -> !name.equals(part.name()));
    }

    /** Among the new members of its kind: one with a like name, else the only one with its type. */
    private Optional<String> likely(Part old) {
        List<Part> added = now.all(old.kind()).stream()
                .filter(part -> was.signature().part(part.kind(), part.name()).isEmpty())
                .toList();
        List<Part> alike = added.stream()
                .filter(part -> part.type() != null && Objects.equals(part.type(), old.type()))
                .toList();
        return NewNames.likely(old.name(), added.stream().map(Part::name).toList())
                .or(() -> alike.size() == 1
                                && (added.size() == 1 || !was.valuesOf(old).isEmpty())
                        ? Optional.of(alike.get(0).name())
                        : Optional.empty());
    }

    /** None if the element has the new name already, or may give a value that the new prop does not take. */
    private List<Finding.Edit> rename(Member member, Part old, String name) {
        Part next = now.signature().part(old.kind(), name).orElseThrow();
        boolean isHalfOfModel = member.kind() == Member.Kind.MODEL
                && (old.kind() != Kind.PROP
                        || now.partsFor(Member.of(member.kind(), name, 0, null)).size() < 2);
        if (isHalfOfModel
                || now.isGiven(next, element)
                || (next.kind() == Kind.PROP
                        && possibleValues(member, old).anyMatch(value -> now.refuses(next, value)))) {
            return List.of();
        }
        if (was.isReact() || old.kind() == Kind.SLOT || old.kind() == Kind.METHOD) {
            return NewNames.rename(member.span(), name, name);
        } else if (old.kind() == Kind.EVENT && member.kind() == Member.Kind.PROP) {
            return NewNames.rename(member.span(), "on-" + name, Names.camel("on-" + name));
        }
        String written =
                member.kind() == Member.Kind.EVENT && old.kind() == Kind.PROP ? name.replaceFirst("^on-", "") : name;
        return NewNames.rename(member.span(), written, Names.camel(written));
    }

    /** A computed value may be any of the prop's own, or any of a sort that it takes. */
    private Stream<String> possibleValues(Member member, Part prop) {
        Stream<String> samples = Stream.concat(
                        was.valuesOf(prop).stream().map(Json::text), Stream.of("false", "0.5", "\"?\""))
                .filter(value -> member.computed() && !was.refuses(prop, value));
        return Stream.concat(member.values().stream(), samples);
    }

    /** A spread or a computed name may be any member that broke, unless the element names that one too. */
    private void unnamed(Member member) {
        for (Kind kind : was.kindsFor(member)) {
            for (Part part : was.all(kind)) {
                upgrade.changesOf(was.name(), part)
                        .filter(change -> change.breaking()
                                && (change.change() == Change.Type.REMOVED || "values".equals(change.aspect())))
                        .filter(change -> !was.isGiven(part, element))
                        .forEach(change -> findings.add(subject(member.line(), part)
                                .found(
                                        change,
                                        false,
                                        change.sentence() + " A spread or a computed name here may use it.")));
            }
        }
    }

    /** For a prop that the element does not give. */
    private void absent(Part prop) {
        Finding.Subject subject = subject(element.place().line(), prop);
        for (Change change : upgrade.changesOf(was.name(), prop).toList()) {
            Finding found;
            if (prop.required() && (change.aspect() == null || change.aspect().equals("required"))) {
                found = subject.found(
                                change, change.breaking(), subject.words() + " is now required, and is not given.")
                        .about("required", change);
            } else if ("default".equals(change.aspect()) && change.breaking()) {
                found = subject.found(change, true, change.sentence() + " The element relies on it.");
                if (!hasBothDefaults(change, prop)) {
                    found = found.uncertain("The component may supply the same in another way.");
                } else if (onlyGains(String.valueOf(change.from()), String.valueOf(change.to()))) {
                    found = found.uncertain("It keeps all that it had.");
                }
            } else {
                continue;
            }
            findings.add(Surface.hasUnreadProps(element) ? found.uncertain(UNREAD_PROPS) : found);
        }
    }

    /** Vue gives a boolean prop with no default the value false. */
    private boolean hasBothDefaults(Change change, Part prop) {
        return Stream.of(change.from(), change.to()).allMatch(value -> value != null && !value.matches("''|null"))
                || (!now.isReact() && "boolean".equals(prop.type()));
    }

    /** Of two lists or objects, in the one spelling that records have. */
    private static boolean onlyGains(String before, String after) {
        return before.matches("[\\[{].*")
                && after.startsWith(before.substring(0, 1))
                && itemsOf(after).containsAll(itemsOf(before));
    }

    private static List<String> itemsOf(String value) {
        return List.of(value.replaceAll("^[\\[{] ?| ?[\\]}]$", "").split(", ", -1));
    }
}
