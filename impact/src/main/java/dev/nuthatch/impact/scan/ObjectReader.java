package dev.nuthatch.impact.scan;

import static dev.nuthatch.impact.scan.Expr.Opaque.UNKNOWN;

import dev.nuthatch.common.script.Syntax;
import dev.nuthatch.impact.inventory.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Objects, arrays and enums, which all become {@link Expr.Fields}. */
final class ObjectReader {
    private ObjectReader() {}

    static Expr object(ScriptReader reader, Syntax node, Scope scope) {
        Code code = reader.code();
        List<Expr.Field> fields = new ArrayList<>();
        Expr object = new Expr.Fields(fields);
        for (Syntax entry : node.children()) {
            int line = code.line(entry);
            Optional<Syntax> key = entry.field("key").or(() -> entry.field("name"));
            if (entry.is("shorthand_property_identifier")) {
                Span span = code.span(entry, Span.Form.SHORT_KEY);
                fields.add(new Expr.Field(new Expr.Text(entry.text()), reader.read(entry, scope), line, span));
            } else if (key.isEmpty()) {
                fields.add(Expr.Field.spread(new Expr.Either(reader.readAll(entry, scope)), line));
            } else {
                Syntax value = entry.field("value").orElse(entry);
                Span span = key.get().is("computed_property_name") ? null : code.span(key.get(), Span.Form.NAME);
                fields.add(new Expr.Field(key(reader, key.get(), scope), reader.read(value, scope), line, span));
                if (key.get().reads("template") && value.is("string", "template_string")) {
                    inlineTemplate(code, value, object);
                }
            }
        }
        return object;
    }

    static Expr key(ScriptReader reader, Syntax key, Scope scope) {
        if (key.is("computed_property_name")) {
            return new Expr.Either(reader.readAll(key, scope));
        }
        return key.is("string") ? reader.read(key, scope) : new Expr.Text(key.text());
    }

    /** Vue's {@code template} option. Escapes and substitutions would put its lines and names elsewhere than in the file. */
    private static void inlineTemplate(Code code, Syntax string, Expr options) {
        List<Syntax> pieces = string.children();
        if (pieces.isEmpty() || !pieces.get(0).text().stripLeading().startsWith("<")) {
            return;
        }
        int start = code.offset() + pieces.get(0).start();
        if (pieces.size() > 1) {
            code.file().notRead(start, "A template in a string with escapes or substitutions");
        } else {
            Markup markup = new Markup(pieces.get(0).text());
            new TemplateReader(code.at(start), markup, new Site.Owner(Scope.root(), options)).read(markup.root());
        }
    }

    static Expr array(ScriptReader reader, Syntax node, Scope scope) {
        List<Expr.Field> items = new ArrayList<>();
        boolean counted = true;
        for (Syntax item : node.children()) {
            counted &= !item.is("spread_element");
            Expr index = counted ? new Expr.Text(String.valueOf(items.size())) : UNKNOWN;
            items.add(new Expr.Field(
                    index, reader.read(item, scope), reader.code().line(item), null));
        }
        return new Expr.Fields(items);
    }

    static Expr enumeration(ScriptReader reader, Syntax node, Scope scope) {
        List<Expr.Field> members = new ArrayList<>();
        for (Syntax member : node.field("body").map(Syntax::children).orElse(List.of())) {
            members.add(new Expr.Field(
                    new Expr.Text(member.field("name").orElse(member).name()),
                    member.is("enum_assignment") ? reader.field(member, "value", scope) : UNKNOWN,
                    reader.code().line(member),
                    null));
        }
        return new Expr.Fields(members);
    }
}
