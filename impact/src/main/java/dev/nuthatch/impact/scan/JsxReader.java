package dev.nuthatch.impact.scan;

import static dev.nuthatch.impact.scan.Expr.Either.NOTHING;
import static dev.nuthatch.impact.scan.Expr.Opaque.FOREIGN;
import static dev.nuthatch.impact.scan.Expr.Opaque.UNKNOWN;

import dev.nuthatch.common.script.Syntax;
import dev.nuthatch.impact.inventory.Member;
import dev.nuthatch.impact.inventory.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** One JSX element, of React or of Vue. */
final class JsxReader {
    private static final Pattern MODEL = Pattern.compile("v-?[mM]odel(?::([^_]+))?(?:_.*)?");

    private final ScriptReader reader;
    private final Code code;
    private final Scope scope;
    private final List<Site.Given> given = new ArrayList<>();
    private Expr ref = NOTHING;

    JsxReader(ScriptReader reader, Scope scope) {
        this.reader = reader;
        this.code = reader.code();
        this.scope = scope;
    }

    Expr read(Syntax element) {
        Syntax open = element.field("open_tag").orElse(element);
        for (Syntax part : open.children()) {
            if (part.is("jsx_attribute")) {
                attribute(part.children(), code.line(part));
            } else if (part.is("jsx_expression")) {
                part.children()
                        .forEach(spread -> given.add(Site.Given.spread(
                                Member.Kind.PROP, only(reader.readAll(spread, scope)), code.line(part))));
            }
        }
        if (element.is("jsx_element")) {
            children(element);
        }
        open.field("name").ifPresent(name -> {
            String tag = name.text();
            boolean isVariable = tag.contains(".") || !Character.isLowerCase(tag.charAt(0));
            if (isVariable || tag.contains("-")) {
                List<Span> names = Stream.concat(
                                Stream.of(name), element.field("close_tag").flatMap(end -> end.field("name")).stream())
                        .map(written -> code.span(written, Span.Form.MARKUP))
                        .toList();
                Expr component = isVariable ? ScriptReader.dotted(tag, scope) : new Expr.Text(tag);
                code.file().sites.add(new Site(code.line(name), component, null, false, given, ref, names));
            }
        });
        return FOREIGN;
    }

    private static Expr only(List<Expr> values) {
        return values.size() == 1 ? values.get(0) : UNKNOWN;
    }

    private void attribute(List<Syntax> parts, int line) {
        if (parts.isEmpty()) {
            return;
        }
        String name = parts.get(0).text();
        Expr value = parts.size() > 1 ? reader.read(parts.get(1), scope) : new Expr.Constant("true");
        Matcher model = MODEL.matcher(name);
        if (name.equals("ref")) {
            ref = value;
        } else if (model.matches()) {
            given.add(model(model, value, code.span(parts.get(0), Span.Form.NAME), line));
        } else if (name.matches("v-?[sS]lots") || (code.vue2() && name.equals("scopedSlots"))) {
            given.add(Site.Given.spread(Member.Kind.SLOT, value, line));
        } else if (!name.startsWith("v-")) {
            given.add(Site.Given.named(Member.Kind.PROP, name, value, line, code.span(parts.get(0), Span.Form.NAME)));
        }
    }

    /** {@code v-model={x}}, {@code v-model:open={x}} or {@code v-model={[x, 'open']}}. */
    private static Site.Given model(Matcher name, Expr value, Span attribute, int line) {
        if (name.group(1) != null) {
            Span span = new Span(attribute.start() + name.start(1), attribute.start() + name.end(1), Span.Form.NAME);
            return Site.Given.named(Member.Kind.MODEL, name.group(1), value, line, span);
        }
        String argument = value instanceof Expr.Fields list
                        && list.fields().size() > 1
                        && list.fields().get(1).value() instanceof Expr.Text text
                ? text.value()
                : "";
        return Site.Given.named(Member.Kind.MODEL, argument, UNKNOWN, line, null);
    }

    /** An object as a child is Vue's slots. */
    private void children(Syntax element) {
        boolean hasContent = false;
        for (Syntax child : element.children()) {
            if (child.is("jsx_opening_element", "jsx_closing_element")
                    || (child.is("jsx_text") && child.text().isBlank())
                    || (child.is("jsx_expression") && child.children().isEmpty())) {
                continue;
            }
            Expr value = reader.read(child, scope);
            if (value instanceof Expr.Fields && child.children().get(0).is("object")) {
                given.add(Site.Given.spread(Member.Kind.SLOT, value, code.line(child)));
            } else if (!hasContent) {
                hasContent = true;
                given.add(Site.Given.children(code.line(element)));
            }
        }
    }
}
