package dev.nuthatch.impact.scan;

import static dev.nuthatch.impact.scan.Expr.Either.NOTHING;
import static dev.nuthatch.impact.scan.Expr.Opaque.FOREIGN;
import static dev.nuthatch.impact.scan.Expr.Opaque.UNKNOWN;

import dev.nuthatch.common.script.Syntax;
import dev.nuthatch.impact.inventory.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Walks a script once. It declares each variable in its scope, and notes each read and each rendered component. */
final class ScriptReader {
    private final Code code;
    private final AppFile file;

    ScriptReader(Code code) {
        this.code = code;
        this.file = code.file();
    }

    Code code() {
        return code;
    }

    /** The value of an expression. Anything else is searched for the expressions in it, and is unknown. */
    Expr read(Syntax node, Scope scope) {
        return switch (node.type()) {
            case "identifier",
                    "shorthand_property_identifier",
                    "member_expression",
                    "subscript_expression",
                    "nested_type_identifier" -> noted(node, scope, false);
            case "string", "template_string", "number", "true", "false", "null", "undefined", "unary_expression" ->
                LiteralReader.read(this, node, scope);
            case "object" -> ObjectReader.object(this, node, scope);
            case "array" -> ObjectReader.array(this, node, scope);
            case "call_expression" -> new CallReader(this, node, scope).read();
            case "jsx_element", "jsx_self_closing_element" -> new JsxReader(this, scope).read(node);
            case "parenthesized_expression",
                    "await_expression",
                    "jsx_expression",
                    "sequence_expression",
                    "type_assertion" ->
                readAll(node, scope).stream().reduce((first, last) -> last).orElse(NOTHING);
            case "as_expression", "satisfies_expression", "non_null_expression" ->
                readAll(node, scope).stream().findFirst().orElse(UNKNOWN);
            case "ternary_expression" -> {
                field(node, "condition", scope);
                yield Expr.either(field(node, "consequence", scope), field(node, "alternative", scope));
            }
            case "binary_expression" -> binary(node, scope);
            case "arrow_function", "function_expression", "generator_function", "method_definition" ->
                function(node, scope, UNKNOWN);
            default -> {
                statement(node, scope);
                yield UNKNOWN;
            }
        };
    }

    Expr field(Syntax node, String name, Scope scope) {
        return node.field(name).map(child -> read(child, scope)).orElse(NOTHING);
    }

    List<Expr> readAll(Syntax node, Scope scope) {
        List<Expr> values = new ArrayList<>();
        for (Syntax child : node.children()) {
            values.add(read(child, scope));
        }
        return values;
    }

    /** Reads a variable with the members after it as one use. */
    Expr noted(Syntax node, Scope scope, boolean called) {
        Expr value = chain(node, scope);
        if (value instanceof Expr.Name || value instanceof Expr.Access) {
            Syntax last = node.field("property").orElse(node);
            file.reads.add(new AppFile.Read(value, called, code.line(last), code.span(last, Span.Form.NAME)));
        }
        return value;
    }

    private Expr chain(Syntax node, Scope scope) {
        return switch (node.type()) {
            case "identifier", "shorthand_property_identifier" -> new Expr.Name(node.text(), scope);
            case "nested_type_identifier" -> dotted(node.text(), scope);
            case "member_expression" ->
                member(
                        node,
                        new Expr.Text(node.field("property").map(Syntax::text).orElse("")),
                        scope);
            case "subscript_expression" -> member(node, field(node, "index", scope), scope);
            default -> read(node, scope);
        };
    }

    static Expr dotted(String name, Scope scope) {
        String[] parts = name.split("\\.", -1);
        Expr value = new Expr.Name(parts[0], scope);
        for (int i = 1; i < parts.length; i++) {
            value = value.get(parts[i]);
        }
        return value;
    }

    /** Vue's {@code $refs} and the fields of {@code this} are refs that are known by name. */
    private Expr member(Syntax node, Expr key, Scope scope) {
        Optional<Syntax> object = node.field("object");
        if (object.isPresent() && key instanceof Expr.Text name) {
            if (object.get().field("property").orElse(object.get()).reads("$refs")) {
                return new Expr.Holder(file.path, name.value());
            } else if (object.get().is("this")) {
                return new Expr.Holder(file.path, "this." + name.value());
            }
        }
        return new Expr.Access(object.map(found -> chain(found, scope)).orElse(UNKNOWN), key);
    }

    private Expr binary(Syntax node, Scope scope) {
        Expr left = field(node, "left", scope);
        Expr right = field(node, "right", scope);
        return switch (node.field("operator").map(Syntax::type).orElse("")) {
            case "&&" -> right;
            case "||", "??" -> Expr.either(left, right);
            case "+" -> left instanceof Expr.Text text ? new Expr.Prefix(text.value()) : UNKNOWN;
            default -> UNKNOWN;
        };
    }

    /** @param first the value of its first parameter */
    Expr function(Syntax node, Scope outer, Expr first) {
        Scope scope = outer.function();
        if (node.is("function_expression")) {
            node.field("name").ifPresent(name -> scope.declare(name.text(), FOREIGN));
        }
        parameters(node, scope, first);
        node.field("body").ifPresent(body -> {
            if (body.is("statement_block")) {
                readAll(body, scope);
            } else {
                scope.results().add(read(body, scope));
            }
        });
        return new Expr.Lambda(scope.results());
    }

    void parameters(Syntax function, Scope scope, Expr first) {
        List<Syntax> all = function.field("parameters")
                .map(Syntax::children)
                .orElseGet(() -> function.field("parameter").stream().toList());
        for (int i = 0; i < all.size(); i++) {
            Syntax parameter = all.get(i);
            field(parameter, "type", scope);
            Expr value = Expr.either(i == 0 ? first : UNKNOWN, field(parameter, "value", scope));
            Patterns.declare(this, parameter.field("pattern").orElse(parameter), value, scope);
        }
    }

    private void statement(Syntax node, Scope scope) {
        switch (node.type()) {
            case "import_statement" -> ModuleStatements.readImport(this, node, scope);
            case "export_statement" -> ModuleStatements.readExport(this, node, scope);
            case "ambient_declaration" -> Ambient.read(code, node, scope);
            case "lexical_declaration", "variable_declaration" -> {
                Scope home = node.is("lexical_declaration") ? scope : scope.enclosingFunction();
                for (Syntax declarator : node.children()) {
                    field(declarator, "type", scope);
                    Expr value = field(declarator, "value", scope);
                    declarator.field("name").ifPresent(name -> Patterns.declare(this, name, value, home));
                }
            }
            case "function_declaration", "generator_function_declaration" ->
                declare(node, function(node, scope, UNKNOWN), scope);
            case "class_declaration", "abstract_class_declaration" -> {
                declare(node, FOREIGN, scope);
                readAll(node, scope);
            }
            case "enum_declaration" -> declare(node, ObjectReader.enumeration(this, node, scope), scope);
            case "return_statement" -> scope.results().addAll(readAll(node, scope));
            case "assignment_expression", "augmented_assignment_expression" -> assignment(node, scope);
            case "for_in_statement", "catch_clause" -> {
                Scope inner = scope.block();
                field(node, "right", scope);
                node.field("left")
                        .or(() -> node.field("parameter"))
                        .ifPresent(pattern -> Patterns.declare(this, pattern, UNKNOWN, inner));
                field(node, "body", inner);
            }
            case "statement_block", "for_statement", "switch_body" -> readAll(node, scope.block());
            default -> readAll(node, scope);
        }
    }

    private static void declare(Syntax declaration, Expr value, Scope scope) {
        declaration.field("name").ifPresent(name -> scope.declare(name.text(), value));
    }

    private void assignment(Syntax node, Scope scope) {
        Expr value = field(node, "right", scope);
        Optional<Syntax> left = node.field("left");
        if (left.isEmpty()) {
            return;
        }
        if (left.get().reads("module.exports")) {
            file.exports.put("default", value);
        }
        Expr target = chain(left.get(), scope);
        boolean isWhole = target instanceof Expr.Name
                || (target instanceof Expr.Access access
                        && access.target() instanceof Expr.Name
                        && access.key().equals(new Expr.Text("value")));
        changed(target, isWhole && node.is("assignment_expression") ? value : UNKNOWN);
    }

    /** The variable at the root of {@code target} may hold {@code value} too. */
    void changed(Expr target, Expr value) {
        Expr root = target;
        while (root instanceof Expr.Access access) {
            root = access.target();
        }
        if (root instanceof Expr.Name variable) {
            file.assignments.add(new AppFile.Assignment(variable, value));
        }
    }
}
