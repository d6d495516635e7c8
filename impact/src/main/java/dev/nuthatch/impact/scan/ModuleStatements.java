package dev.nuthatch.impact.scan;

import static dev.nuthatch.impact.scan.Expr.Opaque.UNKNOWN;

import dev.nuthatch.common.script.Syntax;
import dev.nuthatch.impact.inventory.Span;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** {@code import} and {@code export}. */
final class ModuleStatements {
    private ModuleStatements() {}

    static void readImport(ScriptReader reader, Syntax statement, Scope scope) {
        Code code = reader.code();
        Optional<Syntax> source = statement.find("string").stream()
                .findFirst()
                .map(first -> statement.field("source").orElse(first));
        if (source.isEmpty()) {
            return;
        }
        String specifier = source.get().name();
        Expr module = whole(code, source.get(), statement);
        for (Syntax part :
                statement.find("import_specifier", "namespace_import", "import_require_clause", "identifier")) {
            if (part.is("import_specifier")) {
                Syntax name = part.field("name").orElse(part);
                Optional<Syntax> alias = part.field("alias");
                scope.declare(alias.orElse(name).text(), module.get(name.name()));
                note(code, specifier, name, alias.isPresent());
            } else if (part.is("identifier")) {
                scope.declare(part.text(), module.get("default"));
                code.file().imports.add(new AppFile.Imported(specifier, "default", code.line(part), null));
            } else {
                part.find("identifier").forEach(name -> scope.declare(name.text(), module));
            }
        }
    }

    static void readExport(ScriptReader reader, Syntax statement, Scope scope) {
        Code code = reader.code();
        AppFile file = code.file();
        Optional<Syntax> declaration = statement.field("declaration");
        Optional<Syntax> source = statement.field("source");
        if (declaration.isPresent()) {
            reader.read(declaration.get(), scope);
            for (String name : namesIn(declaration.get())) {
                file.exports.put(statement.has("default") ? "default" : name, new Expr.Name(name, scope));
            }
        } else if (statement.has("default")) {
            file.exports.put("default", reader.field(statement, "value", scope));
        } else {
            Optional<Expr> module = source.map(from -> whole(code, from, statement));
            for (Syntax part : statement.find("export_specifier", "namespace_export", "*")) {
                Syntax name = part.field("name").orElse(part);
                Optional<Syntax> alias = part.field("alias");
                if (part.is("*")) {
                    source.ifPresent(from -> file.exportsAllOf.add(from.name()));
                } else if (part.is("namespace_export")) {
                    part.children().forEach(as -> file.exports.put(as.name(), module.orElse(UNKNOWN)));
                } else {
                    source.ifPresent(from -> note(code, from.name(), name, alias.isPresent()));
                    file.exports.put(
                            alias.orElse(name).name(),
                            module.map(from -> from.get(name.name()))
                                    .orElseGet(() -> new Expr.Name(name.name(), scope)));
                }
            }
        }
    }

    /** Notes that a statement or a call loads the module which a string names, and gives its namespace. */
    static Expr whole(Code code, Syntax string, Syntax statement) {
        List<Syntax> names = statement.find("import_specifier", "export_specifier", "identifier");
        boolean typeOnly =
                statement.has("type") || (!names.isEmpty() && names.stream().allMatch(name -> name.has("type")));
        boolean required = statement
                .field("function")
                .filter(function -> function.reads("require"))
                .isPresent();
        code.file().modules.add(new AppFile.Loaded(string.name(), code.line(string), required, typeOnly));
        return new Expr.Import(code.file().path, string.name());
    }

    private static void note(Code code, String specifier, Syntax name, boolean aliased) {
        Span span = code.span(name, aliased ? Span.Form.NAME : Span.Form.IMPORT);
        code.file().imports.add(new AppFile.Imported(specifier, name.name(), code.line(name), span));
    }

    private static List<String> namesIn(Syntax declaration) {
        return (declaration.is("lexical_declaration", "variable_declaration")
                        ? declaration.children()
                        : List.of(declaration))
                .stream()
                        .flatMap(one -> one.field("name").stream())
                        .flatMap(name -> name.is("object_pattern", "array_pattern")
                                ? name.find("identifier", "shorthand_property_identifier_pattern").stream()
                                : Stream.of(name))
                        .map(Syntax::text)
                        .toList();
    }
}
