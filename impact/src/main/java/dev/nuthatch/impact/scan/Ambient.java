package dev.nuthatch.impact.scan;

import dev.nuthatch.common.script.Syntax;
import dev.nuthatch.common.text.Names;
import java.util.List;
import java.util.Optional;

/**
 * The declarations that auto-import plugins write, such as {@code AcmeButton: typeof import('acme')['Button']}. They say
 * what a global tag or variable stands for, and are no uses themselves.
 */
final class Ambient {
    private Ambient() {}

    static void read(Code code, Syntax declaration, Scope scope) {
        AppFile file = code.file();
        for (Syntax inner : declaration.find("interface_declaration", "variable_declarator")) {
            String name = inner.field("name").map(Syntax::text).orElse("");
            if (inner.is("variable_declarator") && declaration.has("global")) {
                typeOf(file, inner, scope).ifPresent(value -> file.globalNames.put(name, value));
            } else if (name.endsWith("GlobalComponents")) {
                for (Syntax tag : inner.find("property_signature")) {
                    tag.field("name")
                            .ifPresent(key -> typeOf(file, tag, scope)
                                    .ifPresent(value -> file.globalTags.put(Names.pascal(key.name()), value)));
                }
            }
        }
    }

    private static Optional<Expr> typeOf(AppFile file, Syntax declared, Scope scope) {
        List<Syntax> words = declared.field("type")
                .map(type -> type.find("typeof", "string", "identifier", "property_identifier", "type_identifier"))
                .orElse(List.of());
        if (words.size() < 2 || !words.get(0).is("typeof")) {
            return Optional.empty();
        }
        Syntax first = words.get(1);
        Expr value = first.is("string") ? new Expr.Import(file.path, first.name()) : new Expr.Name(first.text(), scope);
        for (Syntax member : words.subList(2, words.size())) {
            value = value.get(member.name());
        }
        return Optional.of(value);
    }
}
