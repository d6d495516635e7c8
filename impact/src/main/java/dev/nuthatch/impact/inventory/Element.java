package dev.nuthatch.impact.inventory;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;

/**
 * One place where a component is rendered: a tag in a template or JSX, or a call such as {@code h(Button)}. A call of a
 * method through a ref is an element of its own, with that method as its only member.
 *
 * @param names where the opening and the closing tag name it
 */
public record Element(
        Place place,
        Reference reference,
        @JsonInclude(JsonInclude.Include.NON_EMPTY) List<Member> members,
        @JsonIgnore List<Span> names) {
    public Element {
        members = requireNonNullElse(members, List.of());
        names = requireNonNullElse(names, List.of());
    }

    /** False for a call of a method. */
    public boolean renders() {
        return members.stream().noneMatch(member -> member.kind() == Member.Kind.METHOD);
    }
}
