package dev.nuthatch.common.script;

import static java.util.Objects.requireNonNullElse;

import dev.nuthatch.common.diagnostic.LibraryException;
import dev.nuthatch.common.script.Scope.Variable;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Stream;

/** A configuration and the modules that it imports. Each is parsed when one of its values is first needed. */
final class Modules {
    private static final int MOST_MODULES = 200;

    private record Loaded(Syntax program, ScriptModule outline, Scope scope) {}

    private final BiFunction<String, String, Syntax> parser;
    private final SiteScripts.Sources sources;
    private final Evaluator evaluator;
    private final Map<String, Optional<Loaded>> loaded = new HashMap<>();

    Modules(
            BiFunction<String, String, Syntax> parser,
            SiteScripts.Sources sources,
            Evaluator.Mode mode,
            Set<String> skipped) {
        this.parser = parser;
        this.sources = sources;
        this.evaluator = new Evaluator(this::required, mode, skipped);
    }

    Value defaultExport(String path) {
        Loaded module = load(path);
        return exported(module, ScriptModule.DEFAULT, new HashSet<>())
                .map(variable -> evaluator.variable(variable, module.program(), true))
                .orElseGet(Value.Absent::new);
    }

    List<Value> lists(String path) {
        Loaded module = load(path);
        List<Value> found = new ArrayList<>();
        Deque<Syntax> waiting = new ArrayDeque<>(List.of(module.program()));
        while (!waiting.isEmpty()) {
            Syntax next = waiting.pop();
            List<Syntax> children = next.children();
            if (next.is("array") && children.stream().anyMatch(item -> item.is("object", "call_expression"))) {
                found.add(evaluator.configuration(next, module.scope()));
            } else {
                for (int i = children.size() - 1; i >= 0; i--) {
                    waiting.push(children.get(i));
                }
            }
        }
        return found;
    }

    private Loaded load(String path) {
        String text = sources.text(path);
        // JSON is an expression. Read as one, its values have their lines.
        Syntax program =
                ScriptValues.checked(parser.apply(path, path.endsWith(".json") ? "export default " + text : text));
        Optional<Syntax> assignment = ScriptValues.exportsAssignment(program);
        Scope scope = new Scope(
                null,
                program,
                new Changes(
                        program, assignment.map(node -> Set.of(node.start())).orElse(Set.of())));
        Loaded module = new Loaded(program, ModuleReader.read(program), scope);
        program.children().stream()
                .filter(statement -> statement.is("export_statement") && statement.has(ScriptModule.DEFAULT))
                .findFirst()
                .flatMap(statement -> statement.children().stream().reduce((first, last) -> last))
                .or(() -> assignment.flatMap(node -> node.field("right")))
                .ifPresent(value -> scope.define(ScriptModule.DEFAULT, value));
        scope.give(ScriptModule.ALL, () -> namespace(module));
        for (ScriptModule.Import one : module.outline().imports()) {
            String local = one.local();
            String name = one.imported();
            if (local != null && name != null) {
                scope.link(
                        local, () -> imported(path, one.from()).flatMap(from -> exported(from, name, new HashSet<>())));
            }
        }
        loaded.put(path, Optional.of(module));
        return module;
    }

    /** Empty for a package, and for a file that cannot be parsed. Its values are then unknown where they are used. */
    private Optional<Loaded> imported(String importer, String specifier) {
        return sources.resolve(importer, specifier).flatMap(path -> {
            if (!loaded.containsKey(path) && loaded.size() < MOST_MODULES) {
                try {
                    load(path);
                } catch (LibraryException unreadable) {
                    loaded.put(path, Optional.empty());
                }
            }
            return loaded.getOrDefault(path, Optional.empty());
        });
    }

    private Optional<Value> required(String importer, String specifier) {
        return imported(importer, specifier)
                .flatMap(module -> exported(module, ScriptModule.DEFAULT, new HashSet<>())
                        .map(variable -> evaluator.variable(variable, module.program(), false)));
    }

    /** @param asked the modules and names on the way here, since re-exports can go in a circle */
    private Optional<Variable> exported(Loaded module, String name, Set<String> asked) {
        Scope scope = module.scope();
        String path = module.program().path();
        boolean hasDefault = scope.initialiser(ScriptModule.DEFAULT).isPresent();
        if (name.equals(ScriptModule.ALL) || (name.equals(ScriptModule.DEFAULT) && hasDefault)) {
            return Optional.of(new Variable(scope, name));
        }
        if (!asked.add(path + " " + name)) {
            return Optional.empty();
        }
        if (hasDefault && (path.endsWith(".json") || module.outline().exports().isEmpty())) {
            // The named exports of JSON and of CommonJS are the fields of one object.
            Variable whole = new Variable(scope, ScriptModule.DEFAULT);
            scope.give(
                    "." + name,
                    () -> evaluator.variable(whole, module.program(), false).get(name));
            return Optional.of(new Variable(scope, "." + name));
        }
        return module.outline().exports().stream()
                .filter(one -> one.name().equals(name) || one.name().equals(ScriptModule.ALL))
                .sorted(Comparator.comparing(one -> !one.name().equals(name)))
                .flatMap(one -> {
                    String original = one.name().equals(name) ? requireNonNullElse(one.original(), name) : name;
                    String from = one.from();
                    return from == null
                            ? Stream.of(new Variable(scope, original))
                            : imported(path, from).flatMap(other -> exported(other, original, asked)).stream();
                })
                .findFirst();
    }

    private Value namespace(Loaded module) {
        Map<String, Value> values = new LinkedHashMap<>();
        module.outline().exports().stream()
                .filter(one -> !one.typeOnly() && !one.name().equals(ScriptModule.ALL))
                .forEach(one -> exported(module, one.name(), new HashSet<>())
                        .ifPresent(variable ->
                                values.put(one.name(), evaluator.variable(variable, module.program(), false))));
        return new Value.Fields(values, null);
    }
}
