package dev.nuthatch.impact.scan;

import static dev.nuthatch.impact.scan.Expr.Opaque.UNKNOWN;

import dev.nuthatch.common.json.Json;
import dev.nuthatch.impact.inventory.Member;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Works out the names and values of what one element is given. */
final class Members {
    /** Of the objects that are spread into one element. */
    private static final int MOST_OBJECTS = 100;

    private final Resolver resolver;
    private final List<Member> members = new ArrayList<>();
    private int objects;

    private Members(Resolver resolver) {
        this.resolver = resolver;
    }

    static List<Member> of(Site site, Resolver resolver) {
        Members found = new Members(resolver);
        for (Site.Given given : site.given()) {
            if (given.field().key() instanceof Expr.Text name && given.kind() == Member.Kind.PROP) {
                // It takes the place of what an earlier spread gave.
                found.members.removeIf(
                        member -> member.kind() == given.kind() && name.value().equals(member.name()));
            }
            found.add(given.kind(), given.field(), given.field().line(), true);
        }
        return found.members.stream().distinct().toList();
    }

    /** @param inline whether the field is written in the element. One that is not has the line of its spread, and may serve others too */
    private void add(Member.Kind kind, Expr.Field field, int spreadLine, boolean inline) {
        int line = inline ? field.line() : spreadLine;
        Expr key = field.key();
        if (key == null) {
            spread(kind, field.value(), line, inline && field.value() instanceof Expr.Fields);
            return;
        }
        List<Expr> values = kind == Member.Kind.PROP || kind == Member.Kind.MODEL
                ? resolver.valuesOf(field.value())
                : List.of(UNKNOWN);
        List<String> literals = values.stream()
                .flatMap(value -> json(value).stream())
                .distinct()
                .toList();
        boolean computed = values.stream().anyMatch(value -> json(value).isEmpty());
        for (Expr choice : resolver.valuesOf(key)) {
            String name = Resolver.nameOf(choice);
            if (name == null || name.length() > Member.LONGEST_VALUE) {
                members.add(Member.of(kind, null, line, null));
            } else if (kind != Member.Kind.PROP || !name.matches("key|ref")) {
                members.add(new Member(kind, name, line, literals, computed, inline ? field.span() : null));
            }
        }
    }

    private void spread(Member.Kind kind, Expr value, int line, boolean inline) {
        for (Expr object : resolver.valuesOf(value)) {
            if (object instanceof Expr.Fields known && ++objects <= MOST_OBJECTS) {
                known.fields().forEach(field -> add(kind, field, line, inline));
            } else if (json(object).isEmpty()) {
                members.add(Member.of(kind, null, line, null));
            }
        }
    }

    private static Optional<String> json(Expr value) {
        if (value instanceof Expr.Text text) {
            return Optional.of(Json.text(text.value())).filter(json -> json.length() <= Member.LONGEST_VALUE);
        }
        return value instanceof Expr.Constant constant
                ? Optional.of(constant.json()).filter(json -> json.length() <= Member.LONGEST_VALUE)
                : Optional.empty();
    }
}
