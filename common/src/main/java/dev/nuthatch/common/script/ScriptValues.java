package dev.nuthatch.common.script;

import dev.nuthatch.common.diagnostic.Diagnostic;
import dev.nuthatch.common.diagnostic.LibraryException;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Reads a configuration file's value from its syntax. Safe to call from many threads. */
public final class ScriptValues {
    private ScriptValues() {}

    /**
     * The value of {@code export default}, {@code export =} or {@code module.exports =}. If that is a function, as in
     * {@code defineConfig(() => ({}))}, it is the value that the function returns. Imports are not followed.
     *
     * <p>Throws {@link LibraryException} if the file has a syntax error or passes a limit.
     */
    public static Value defaultExport(String path, String text) {
        return defaultExport(path, text, specifier -> Optional.empty());
    }

    /**
     * The same, where {@code imported} gives the value of the JSON files that may be imported. A path that Node's
     * functions make absolute starts with a slash, which stands for the root of the repository.
     */
    public static Value defaultExport(String path, String text, Function<String, Optional<Value>> imported) {
        return TreeSitter.read(path, text, program -> defaultExport(checked(program), imported));
    }

    static Syntax checked(Syntax program) {
        if (program.hasError()) {
            throw new LibraryException(Diagnostic.error("invalid-config", "The configuration has a syntax error")
                    .at(program.path(), program.firstError().line())
                    .withHint("Look here and on the line above for a missing or extra comma, quote or bracket."));
        }
        return program;
    }

    /** The line of the first property with each of these names, at any depth. */
    public static Map<String, Integer> linesOfProperties(String path, String text, Set<String> names) {
        return TreeSitter.read(
                path,
                text,
                program -> program.tokens().stream()
                        .filter(token -> token.is("property_identifier") && names.contains(token.text()))
                        .collect(Collectors.toMap(Syntax::text, Syntax::line, Math::min)));
    }

    /** The first {@code module.exports = ...}. */
    static Optional<Syntax> exportsAssignment(Syntax program) {
        return program.children().stream()
                .filter(statement -> statement.is("expression_statement"))
                .flatMap(statement -> statement.children().stream())
                .filter(expression -> expression.is("assignment_expression")
                        && expression
                                .field("left")
                                .filter(target -> target.reads("module.exports"))
                                .isPresent())
                .findFirst();
    }

    private static Value defaultExport(Syntax program, Function<String, Optional<Value>> imported) {
        Optional<Syntax> assignment = exportsAssignment(program);
        Changes changes = new Changes(
                program, assignment.map(node -> Set.of(node.start())).orElse(Set.of()));
        Scope scope = new Scope(null, program, changes);
        for (ScriptModule.Import one : ModuleReader.read(program).imports()) {
            String local = one.local();
            String name = String.valueOf(one.imported());
            if (local != null) {
                imported.apply(one.from())
                        .ifPresent(whole -> scope.give(local, name.matches("default|\\*") ? whole : whole.get(name)));
            }
        }
        Evaluator evaluator =
                new Evaluator((importer, specifier) -> imported.apply(specifier), Evaluator.Mode.BUILD, Set.of());
        for (Syntax statement : program.children()) {
            Optional<Value> exported =
                    statement.is("export_statement") ? exported(statement, scope, evaluator) : Optional.empty();
            if (exported.isPresent()) {
                return exported.get();
            }
        }
        Value assigned = assignment
                .flatMap(node -> node.field("right"))
                .map(value -> evaluator.configuration(value, scope))
                .orElseGet(() -> changes.applyTo("exports", new Value.Absent()));
        return changes.applyTo("module", new Value.Fields(Map.of("exports", assigned), null))
                .get("exports");
    }

    private static Optional<Value> exported(Syntax statement, Scope scope, Evaluator evaluator) {
        if (statement.has(ScriptModule.DEFAULT) || statement.has("=")) {
            return statement.children().stream()
                    .reduce((first, last) -> last)
                    .map(value -> evaluator.configuration(value, scope));
        }
        return statement.children().stream()
                .filter(child -> child.is("export_clause"))
                .flatMap(clause -> clause.children().stream())
                .flatMap(specifier -> specifier.field("name").stream()
                        .filter(name ->
                                specifier.field("alias").orElse(name).name().equals(ScriptModule.DEFAULT)))
                .findFirst()
                .map(name -> statement.field("source").isPresent()
                        ? Evaluator.unknown(statement)
                        : evaluator.configuration(name, scope));
    }
}
