package dev.nuthatch.common.script;

import static dev.nuthatch.common.script.ScriptModule.ALL;
import static dev.nuthatch.common.script.ScriptModule.DEFAULT;

import dev.nuthatch.common.script.Declarations.Declared;
import dev.nuthatch.common.script.ScriptModule.Binding;
import dev.nuthatch.common.script.ScriptModule.Export;
import dev.nuthatch.common.script.ScriptModule.Import;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Collects a {@link ScriptModule} from the top-level statements of a tree. */
final class ModuleReader {
    private final List<Import> imports = new ArrayList<>();
    private final List<Export> exports = new ArrayList<>();
    private final List<Binding> bindings = new ArrayList<>();
    private final Map<String, Shape> shapes = new HashMap<>();
    private final Map<String, Map<String, Shape>> assigned = new HashMap<>();

    private ModuleReader() {}

    static ScriptModule read(Syntax program) {
        ModuleReader reader = new ModuleReader();
        program.children().forEach(reader::statement);
        if (program.hasError()) {
            reader.recoverDefaultExport(program);
        }
        return new ScriptModule(
                List.copyOf(reader.imports),
                List.copyOf(reader.exports),
                List.copyOf(reader.bindings),
                reader.shapes,
                reader.assigned,
                program.hasError() ? program.firstError().line() : null);
    }

    private void statement(Syntax statement) {
        List<Declared> declared = Declarations.in(statement);
        for (Declared one : declared) {
            String name = one.name().text();
            one.value().ifPresent(value -> shapes.put(name, Shapes.of(value, name.matches("\\p{Lu}.*"))));
            bindings.add(new Binding(
                    one.name().text(),
                    one.typeOnly(),
                    one.name().line(),
                    statement.start(),
                    one.value().map(Syntax::start).orElse(null)));
        }
        switch (statement.type()) {
            case "import_statement" -> importStatement(statement);
            case "export_statement" -> exportStatement(statement, declared);
            case "expression_statement" ->
                statement.children().forEach(expression -> {
                    commonJsExport(expression);
                    assignment(expression);
                });
            default -> {}
        }
    }

    private void importStatement(Syntax statement) {
        String from = statement.field("source").map(Syntax::name).orElse(null);
        if (from == null) {
            return;
        }
        boolean types = statement.has("type");
        int before = imports.size();
        for (Syntax part : childrenOf(statement, "import_clause")) {
            if (part.is("identifier")) {
                imports.add(new Import(from, DEFAULT, part.text(), types, part.line()));
            } else if (part.is("namespace_import")) {
                part.children().forEach(name -> imports.add(new Import(from, ALL, name.text(), types, name.line())));
            } else {
                for (Syntax specifier : part.children()) {
                    specifier
                            .field("name")
                            .ifPresent(name -> imports.add(new Import(
                                    from,
                                    name.name(),
                                    specifier.field("alias").orElse(name).name(),
                                    types || specifier.has("type"),
                                    name.line())));
                }
            }
        }
        if (imports.size() == before) {
            imports.add(new Import(from, null, null, types, statement.line()));
        }
    }

    private void exportStatement(Syntax statement, List<Declared> declared) {
        String from = statement.field("source").map(Syntax::name).orElse(null);
        // The grammar does not know `export type *`, and gives its keyword as an error node.
        boolean types = statement.parts().stream().anyMatch(part -> part.is("type", "ERROR") && part.reads("type"));
        boolean isDefault = statement.has(DEFAULT);
        for (Declared one : declared) {
            String name = one.name().text();
            exports.add(new Export(
                    isDefault ? DEFAULT : name,
                    name,
                    null,
                    one.typeOnly(),
                    one.name().line()));
        }
        if (isDefault && declared.isEmpty()) {
            statement.field("value").ifPresent(value -> shapes.put(DEFAULT, Shapes.of(value, true)));
            exports.add(new Export(
                    DEFAULT, identifier(statement.field("value")).orElse(null), null, false, statement.line()));
        }
        if (from != null && statement.has(ALL)) {
            exports.add(new Export(ALL, ALL, from, types, statement.line()));
        }
        statement.children().stream()
                .filter(child -> child.is("namespace_export"))
                .flatMap(child -> child.parts().stream().skip(2))
                .forEach(name -> exports.add(new Export(name.name(), ALL, from, types, name.line())));
        for (Syntax specifier : childrenOf(statement, "export_clause")) {
            specifier
                    .field("name")
                    .ifPresent(name -> exports.add(new Export(
                            specifier.field("alias").orElse(name).name(),
                            name.name(),
                            from,
                            types || specifier.has("type"),
                            name.line())));
        }
    }

    /** A cast around the variable, as in {@code (Button as any).Group = Group}, is seen through. */
    private void assignment(Syntax expression) {
        Syntax target = expression.is("assignment_expression")
                ? expression.field("left").orElse(null)
                : null;
        if (target != null
                && target.field("object")
                                .map(object -> Shapes.of(object, false))
                                .orElse(null)
                        instanceof Shape.Name variable) {
            target.field("property")
                    .ifPresent(property -> expression
                            .field("right")
                            .ifPresent(value -> assigned.computeIfAbsent(variable.name(), none -> new LinkedHashMap<>())
                                    .put(property.text(), Shapes.of(value, false))));
        }
    }

    /** {@code exports.name = value}, as compilers write a named export. */
    private void commonJsExport(Syntax expression) {
        if (!expression.is("assignment_expression")) {
            return;
        }
        expression
                .field("left")
                .filter(target -> target.field("object")
                        .filter(object -> object.reads("exports") || object.reads("module.exports"))
                        .isPresent())
                .flatMap(target -> target.field("property"))
                .ifPresent(name -> exports.add(new Export(
                        name.text(), identifier(expression.field("right")).orElse(null), null, false, name.line())));
    }

    /** A syntax error can swallow the statement around it, but its keywords are still among the tokens. */
    private void recoverDefaultExport(Syntax program) {
        if (exports.stream().anyMatch(export -> export.name().equals(DEFAULT))) {
            return;
        }
        List<Syntax> tokens = program.tokens();
        for (int i = 1; i < tokens.size(); i++) {
            if (tokens.get(i).reads(DEFAULT) && tokens.get(i - 1).reads("export")) {
                exports.add(new Export(DEFAULT, null, null, false, tokens.get(i).line()));
                return;
            }
        }
    }

    private static Optional<String> identifier(Optional<Syntax> expression) {
        return expression.filter(node -> node.is("identifier")).map(Syntax::text);
    }

    private static List<Syntax> childrenOf(Syntax statement, String clause) {
        return statement.children().stream()
                .filter(child -> child.is(clause))
                .flatMap(child -> child.children().stream())
                .toList();
    }
}
