package dev.nuthatch.impact.scan;

import static dev.nuthatch.impact.scan.Expr.Either.NOTHING;
import static dev.nuthatch.impact.scan.Expr.Opaque.UNKNOWN;

import dev.nuthatch.common.text.Names;
import dev.nuthatch.impact.inventory.Member;
import dev.nuthatch.impact.inventory.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.jsoup.nodes.Attribute;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.Range;
import org.jsoup.nodes.TextNode;
import org.jsoup.parser.Tag;
import org.jspecify.annotations.Nullable;

/** Notes each element of a Vue template that may be a component, with what it is given. */
final class TemplateReader {
    private static final Pattern INTERPOLATION = Pattern.compile("(?s)\\{\\{(.*?)}}");
    private static final Set<String> BUILT_IN =
            Set.of("Slot", "Template", "Transition", "TransitionGroup", "KeepAlive", "Teleport", "Suspense");

    private final Code code;
    private final Markup markup;
    private final Site.Owner owner;
    private final TemplateCode scripts;

    /** What one element's attributes have come to so far. */
    private static final class Attributes {
        final List<Site.Given> given = new ArrayList<>();
        /** The slot of its parent that it fills. */
        Site.@Nullable Given fills;

        @Nullable
        Expr is;

        Expr ref = NOTHING;
        Scope inner;

        Attributes(Scope scope) {
            inner = scope;
        }
    }

    TemplateReader(Code code, Markup markup, Site.Owner owner) {
        this.code = code;
        this.markup = markup;
        this.owner = owner;
        this.scripts = new TemplateCode(code, owner);
    }

    void read(Element root) {
        children(root, scripts.scope());
    }

    /** Gives the slots that they fill. */
    private List<Site.Given> children(Element parent, Scope scope) {
        List<Site.Given> slots = new ArrayList<>();
        boolean hasContent = false;
        for (Node child : parent.childNodes()) {
            if (child instanceof Element element) {
                Optional<Site.Given> slot = element(element, scope);
                slot.ifPresent(slots::add);
                hasContent |= slot.isEmpty();
            } else if (child instanceof TextNode text && !text.isBlank()) {
                hasContent = true;
                int start = text.sourceRange().startPos();
                INTERPOLATION
                        .matcher(markup.source(text.sourceRange()))
                        .results()
                        .forEach(found -> scripts.expression(decoded(found.group(1)), start + found.start(1), scope));
            }
        }
        if (hasContent) {
            slots.add(Site.Given.children(line(parent.sourceRange())));
        }
        return slots;
    }

    private Optional<Site.Given> element(Element element, Scope outer) {
        if (element.hasAttr("v-pre")) {
            return Optional.empty();
        }
        if (markup.isUnclosed(element)) {
            code.file().syntaxError(code.offset() + element.sourceRange().startPos());
        }
        Attribute loop = element.attribute("v-for");
        Scope scope = loop == null ? outer : scripts.loop(value(loop), valueStart(loop), outer);
        Attributes read = new Attributes(scope);
        element.attributes().forEach(attribute -> attribute(element, attribute, scope, read));
        List<Site.Given> slots = children(element, read.inner);
        if (read.given.stream().noneMatch(given -> given.kind() == Member.Kind.SLOT)) {
            read.given.addAll(slots);
        }
        String tag = element.tagName();
        int line = line(element.sourceRange());
        if (read.is != null) {
            code.file().sites.add(new Site(line, read.is, owner, true, read.given, read.ref, List.of()));
        } else if (!BUILT_IN.contains(Names.pascal(tag)) && !Tag.isKnownTag(tag)) {
            code.file()
                    .sites
                    .add(new Site(line, new Expr.Text(tag), owner, false, read.given, read.ref, names(element)));
        }
        return Optional.ofNullable(read.fills);
    }

    private List<Span> names(Element element) {
        int length = element.tagName().length();
        Span open = span(element.sourceRange().startPos() + "<".length(), length, Span.Form.MARKUP);
        return markup.hasEndTag(element)
                ? List.of(open, span(element.endSourceRange().startPos() + "</".length(), length, Span.Form.MARKUP))
                : List.of(open);
    }

    private void attribute(Element element, Attribute attribute, Scope scope, Attributes read) {
        Directive directive = Directive.of(attribute.getKey());
        String text = value(attribute);
        int at = valueStart(attribute);
        switch (directive.name()) {
            case "" -> {
                code.file().findCssVariables(text, code.offset() + at);
                Expr value =
                        !attribute.hasDeclaredValue() ? new Expr.Constant("true") : new Expr.Text(attribute.getValue());
                bound(element, given(Member.Kind.PROP, attribute, directive, value, scope), scope, read);
            }
            case "bind" -> {
                boolean isShort = text.isEmpty() && !directive.argument().isEmpty();
                Expr value = isShort
                        ? scripts.variable(Names.camel(directive.argument()), scope)
                        : scripts.expression(text, at, scope);
                Member.Kind kind = directive.modifiers().contains("sync")
                                && !directive.argument().isEmpty()
                        ? Member.Kind.MODEL
                        : Member.Kind.PROP;
                bound(element, given(kind, attribute, directive, value, scope), scope, read);
            }
            case "on" -> {
                Expr value = UNKNOWN;
                if (directive.argument().isEmpty()) {
                    value = scripts.expression(text, at, scope);
                } else {
                    scripts.listener(text, at, scope);
                }
                if (!directive.modifiers().contains("native")) {
                    read.given.add(given(Member.Kind.EVENT, attribute, directive, value, scope));
                }
            }
            case "model" ->
                read.given.add(
                        given(Member.Kind.MODEL, attribute, directive, scripts.expression(text, at, scope), scope));
            case "slot" -> {
                Site.Given slot = given(Member.Kind.SLOT, attribute, directive, UNKNOWN, scope);
                read.inner = scripts.parameters(text, at, scope, UNKNOWN);
                if (element.nameIs("template")) {
                    read.fills = slot;
                } else {
                    read.given.add(slot);
                }
            }
            case "for" -> {}
            default -> scripts.expression(text, at, scope);
        }
    }

    /** Some attributes are Vue's own, and no props. */
    private void bound(Element element, Site.Given given, Scope scope, Attributes read) {
        Expr.Field field = given.field();
        String name = field.key() instanceof Expr.Text key ? key.value() : "";
        if (name.equals("is") && element.nameIs("component")) {
            read.is = field.value();
        } else if (name.equals("ref")) {
            read.ref = field.value() instanceof Expr.Text ref
                    ? Expr.either(ref, scripts.variable(ref.value(), scope))
                    : field.value();
        } else if (name.equals("slot") && code.vue2()) {
            read.fills = new Site.Given(Member.Kind.SLOT, new Expr.Field(field.value(), UNKNOWN, field.line(), null));
        } else if (name.equals("slot-scope") && field.value() instanceof Expr.Text variables) {
            read.inner =
                    scripts.parameters(variables.value(), element.sourceRange().startPos(), scope, UNKNOWN);
        } else {
            read.given.add(given);
        }
    }

    private Site.Given given(Member.Kind kind, Attribute attribute, Directive directive, Expr value, Scope scope) {
        Range name = attribute.sourceRange().nameRange();
        String argument = directive.argument();
        int start = name.startPos() + directive.argumentAt();
        if (directive.isComputed()) {
            Expr key = scripts.expression(argument.substring(1, argument.length() - 1), start + 1, scope);
            return new Site.Given(kind, new Expr.Field(key, value, line(name), null));
        } else if (!argument.isEmpty()) {
            boolean isShort =
                    directive.name().equals("bind") && value(attribute).isEmpty();
            Span span = span(start, argument.length(), isShort ? Span.Form.SHORT_BINDING : Span.Form.MARKUP);
            return Site.Given.named(kind, argument, value, line(name), span);
        }
        return switch (kind) {
            case SLOT -> Site.Given.children(line(name));
            case MODEL -> Site.Given.named(kind, "", value, line(name), null);
            default -> Site.Given.spread(kind, value, line(name));
        };
    }

    private String value(Attribute attribute) {
        return attribute.getValue().isEmpty()
                ? ""
                : decoded(markup.source(attribute.sourceRange().valueRange()));
    }

    /** The entities that code may hold are padded with spaces, so that what follows keeps its place. */
    private static String decoded(String source) {
        return source.indexOf('&') < 0
                ? source
                : source.replace("&amp;&amp;", "&&        ")
                        .replace("&lt;=", "<=   ")
                        .replace("&gt;=", ">=   ")
                        .replace("=&gt;", "=>   ")
                        .replace("&lt;", "<   ")
                        .replace("&gt;", ">   ");
    }

    private static int valueStart(Attribute attribute) {
        return Math.max(0, attribute.sourceRange().valueRange().startPos());
    }

    private int line(Range range) {
        return code.file().lineAt(code.offset() + Math.max(0, range.startPos()));
    }

    private Span span(int start, int length, Span.Form form) {
        return new Span(code.offset() + start, code.offset() + start + length, form);
    }
}
