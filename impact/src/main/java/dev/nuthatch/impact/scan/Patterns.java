package dev.nuthatch.impact.scan;

import static dev.nuthatch.impact.scan.Expr.Opaque.UNKNOWN;

import dev.nuthatch.common.script.Syntax;
import dev.nuthatch.impact.inventory.Span;

/** Declares the variables of a destructuring pattern. */
final class Patterns {
    private Patterns() {}

    static void declare(ScriptReader reader, Syntax pattern, Expr value, Scope scope) {
        switch (pattern.type()) {
            case "identifier", "shorthand_property_identifier_pattern" -> scope.declare(pattern.text(), value);
            case "object_pattern" -> pattern.children().forEach(entry -> property(reader, entry, value, scope));
            case "array_pattern" -> {
                int index = 0;
                for (Syntax part : pattern.parts()) {
                    index += part.is(",") ? 1 : 0;
                    declare(reader, part, value.get(String.valueOf(index)), scope);
                }
            }
            case "assignment_pattern", "object_assignment_pattern" -> {
                Expr either = Expr.either(value, reader.field(pattern, "right", scope));
                pattern.field("left").ifPresent(left -> declare(reader, left, either, scope));
            }
            case "rest_pattern" -> pattern.children().forEach(rest -> declare(reader, rest, UNKNOWN, scope));
            default -> {}
        }
    }

    private static void property(ScriptReader reader, Syntax entry, Expr object, Scope scope) {
        Syntax key = entry.field("key").or(() -> entry.field("left")).orElse(entry);
        Expr value = entry.is("rest_pattern") ? UNKNOWN : new Expr.Access(object, ObjectReader.key(reader, key, scope));
        Code code = reader.code();
        Span.Form form = entry.is("pair_pattern") ? Span.Form.NAME : Span.Form.SHORT_KEY;
        code.file().reads.add(new AppFile.Read(value, false, code.line(key), code.span(key, form)));
        declare(reader, entry.field("value").orElse(entry), value, scope);
    }
}
