package dev.nuthatch.impact.scan;

import static dev.nuthatch.impact.scan.Expr.Either.NOTHING;
import static dev.nuthatch.impact.scan.Expr.Opaque.UNKNOWN;

import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the JavaScript in a template's attributes and interpolations. Offsets are those of the {@link Markup}. */
final class TemplateCode {
    private static final Pattern LOOP = Pattern.compile("(?s)\\s*\\(?(.*?)\\)?\\s+(?:in|of)\\s+(.*)");
    private static final Pattern WORD = Pattern.compile("[\\p{L}_$][\\p{L}\\p{N}_$]*");

    private final Code code;
    private final Site.Owner owner;
    /** Holds what the options offer to the template, each name from when it is first seen. */
    private final Scope instance;

    TemplateCode(Code code, Site.Owner owner) {
        this.code = code;
        this.owner = owner;
        this.instance = owner.setup().function();
    }

    Scope scope() {
        return instance;
    }

    Expr expression(String text, int offset, Scope scope) {
        if (text.isBlank()) {
            return NOTHING;
        }
        offer(text);
        Code inside = code.at(code.offset() + offset - "(".length());
        return inside.parse("ts", "(" + text + "\n)").children().stream()
                .flatMap(statement -> statement.children().stream())
                .findFirst()
                .map(value -> new ScriptReader(inside).read(value, scope))
                .orElse(UNKNOWN);
    }

    /** A listener may be statements. */
    void listener(String text, int offset, Scope scope) {
        if (text.stripLeading().matches("(?s)(async\\s+)?function\\b.*")) {
            expression(text, offset, scope);
        } else {
            offer(text);
            Code inside = code.at(code.offset() + offset);
            new ScriptReader(inside).readAll(inside.parse("ts", text), scope.function());
        }
    }

    /** The scope inside an element with {@code v-for}. */
    Scope loop(String text, int offset, Scope scope) {
        Matcher parts = LOOP.matcher(text);
        if (!parts.matches()) {
            code.file().syntaxError(code.offset() + offset);
            return scope;
        }
        Expr items = expression(parts.group(2), offset + parts.start(2), scope);
        return parameters(parts.group(1), offset + parts.start(1), scope, new Expr.Access(items, UNKNOWN));
    }

    /** The scope in which a loop's or a slot's variables are declared. */
    Scope parameters(String text, int offset, Scope scope, Expr first) {
        Scope inner = scope.block();
        Code inside = code.at(code.offset() + offset - "(".length());
        inside.parse("ts", "(" + text + ") => 0")
                .find("arrow_function")
                .forEach(function -> new ScriptReader(inside).parameters(function, inner, first));
        return inner;
    }

    /** A name that the template reads. */
    Expr variable(String name, Scope scope) {
        offer(name);
        return new Expr.Name(name, scope);
    }

    /** Every word is declared, whether it is a variable or not. One that no expression reads is never looked up. */
    private void offer(String text) {
        if (owner.options().equals(NOTHING)) {
            return;
        }
        WORD.matcher(text).results().map(MatchResult::group).forEach(name -> {
            if (!instance.declares(name) && owner.setup().find(name).isEmpty()) {
                Expr options = owner.options();
                instance.declare(
                        name,
                        Expr.either(
                                new Expr.Call(options.get("setup")).get(name),
                                new Expr.Call(options.get("data")).get(name),
                                new Expr.Call(options.get("computed").get(name)),
                                UNKNOWN));
            }
        });
    }
}
