package dev.nuthatch.impact.judge;

import static java.util.Objects.requireNonNullElse;

import dev.nuthatch.common.component.Component;
import dev.nuthatch.common.component.Signature;
import dev.nuthatch.common.component.Signature.Kind;
import dev.nuthatch.common.component.Signature.Part;
import dev.nuthatch.common.text.Names;
import dev.nuthatch.impact.inventory.Element;
import dev.nuthatch.impact.inventory.Member;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** One component at one version: which of its members an app's attribute, slot or call means. */
record Surface(Component record, Signature signature) {
    private static final Pattern HANDLER = Pattern.compile("on(?:-|(?=\\p{Lu}))(.+?)(?:Once|Capture|Passive)?");

    String name() {
        return record.name();
    }

    /** A Vue component's tag is in kebab-case. */
    boolean isReact() {
        return record.tag().chars().anyMatch(Character::isUpperCase);
    }

    /** Two for a {@code v-model}, of which the prop is first. None if it has no such member. */
    List<Part> partsFor(Member member) {
        String name = member.name();
        if (name == null) {
            return List.of();
        } else if (isReact()) {
            return (member.kind() == Member.Kind.METHOD
                            ? signature.part(Kind.METHOD, name)
                            : signature.part(Kind.PROP, member.kind() == Member.Kind.SLOT ? "children" : name))
                    .stream().toList();
        }
        return switch (member.kind()) {
            case PROP ->
                find(Kind.PROP, name).or(() -> eventOf(name).flatMap(event -> find(Kind.EVENT, event))).stream()
                        .toList();
            case EVENT ->
                find(Kind.EVENT, name).or(() -> find(Kind.PROP, "on-" + name)).stream()
                        .toList();
            case SLOT -> signature.part(Kind.SLOT, name).stream().toList();
            case METHOD -> signature.part(Kind.METHOD, name).stream().toList();
            case MODEL -> model(name);
        };
    }

    /** With no argument it is Vue 3's {@code modelValue}, or else Vue 2's {@code value}. */
    private List<Part> model(String argument) {
        boolean isVue2 = argument.isEmpty()
                && find(Kind.PROP, "modelValue").isEmpty()
                && find(Kind.EVENT, "update:value").isEmpty();
        String prop = argument.isEmpty() ? isVue2 ? "value" : "modelValue" : argument;
        return Stream.of(find(Kind.PROP, prop), find(Kind.EVENT, isVue2 ? "input" : "update:" + prop))
                .flatMap(Optional::stream)
                .toList();
    }

    /** The event that a name such as {@code onClose} listens to. */
    static Optional<String> eventOf(String prop) {
        Matcher handler = HANDLER.matcher(prop);
        return handler.matches() ? Optional.of(handler.group(1)) : Optional.empty();
    }

    private Optional<Part> find(Kind kind, String name) {
        String wanted = Names.kebab(name);
        return signature.parts().stream()
                .filter(part -> part.kind() == kind && Names.kebab(part.name()).equals(wanted))
                .findFirst();
    }

    List<Part> all(Kind kind) {
        return signature.parts().stream()
                .filter(part -> part.kind() == kind && !part.internal())
                .toList();
    }

    /** The kinds that a member whose name is not known may be. */
    List<Kind> kindsFor(Member member) {
        return switch (member.kind()) {
            case PROP, MODEL -> List.of(Kind.PROP, Kind.EVENT);
            case EVENT -> List.of(Kind.EVENT);
            case SLOT -> List.of(Kind.SLOT);
            case METHOD -> List.of(Kind.METHOD);
        };
    }

    boolean isGiven(Part prop, Element element) {
        return element.members().stream().anyMatch(member -> partsFor(member).contains(prop));
    }

    /** Whether a spread or a computed name may give it props that cannot be seen. */
    static boolean hasUnreadProps(Element element) {
        return element.members().stream()
                .anyMatch(member -> member.name() == null
                        && (member.kind() == Member.Kind.PROP || member.kind() == Member.Kind.MODEL));
    }

    /** The words of its deprecation, which may be none. Empty if it is not deprecated. */
    Optional<String> deprecationOf(Part part) {
        if (part.kind() == Kind.PROP) {
            return record.props().stream()
                    .filter(prop -> prop.deprecated() && prop.name().equals(part.name()))
                    .map(prop -> requireNonNullElse(prop.deprecation(), ""))
                    .findFirst();
        }
        List<Component.Member> members = switch (part.kind()) {
            case EVENT -> record.events();
            case SLOT -> record.slots();
            default -> record.methods();
        };
        return members.stream()
                .filter(member -> member.deprecated() && member.name().equals(part.name()))
                .map(member -> requireNonNullElse(member.deprecation(), ""))
                .findFirst();
    }

    /** Whether the prop's type is known not to take a literal, which is given as JSON. */
    boolean refuses(Part prop, String json) {
        return !json.equals("null") && !LiteralTypes.mayTake(signature.shapes(), prop.shape(), json, isReact());
    }

    List<String> valuesOf(Part prop) {
        return record.props().stream()
                .filter(one -> one.name().equals(prop.name()))
                .flatMap(one -> one.values().stream())
                .toList();
    }
}
