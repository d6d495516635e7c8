package dev.nuthatch.layout;

import dev.nuthatch.common.library.Export;
import dev.nuthatch.common.library.Framework;
import dev.nuthatch.common.script.ScriptModule;
import dev.nuthatch.common.script.Shape;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Follows exports through re-exports, variables and wrappers, to tell which of them are components. */
final class Exports {
    private static final int LONGEST_CHAIN = 60;

    /**
     * A value, and how it was reached.
     *
     * @param chain each export that it passed through, outermost first
     * @param module where its shape is written
     * @param members what is attached to it on the way, as in {@code Button.Group}, by name
     */
    record Found(List<Export> chain, String module, Shape shape, Map<String, Found> members, ComponentShapes shapes) {
        /** The export that is nearest to where it is defined. */
        Export definition() {
            return chain.get(chain.size() - 1);
        }

        boolean isComponent() {
            return (module.endsWith(".vue") && definition().equals(Export.defaultOf(module))) || shapes.defines(shape);
        }

        boolean isPlugin() {
            return shapes == ComponentShapes.VUE
                    && !isComponent()
                    && shape instanceof Shape.Fields object
                    && object.fields().containsKey("install");
        }
    }

    private final Scripts scripts;
    private final ComponentShapes shapes;
    private final Map<String, Map<String, Export>> known = new HashMap<>();

    Exports(Scripts scripts, Framework framework) {
        this.shapes = ComponentShapes.of(framework);
        this.scripts = scripts;
    }

    /** Each name that a module exports as a value, with the module that names it: another one, behind {@code export *}. */
    Map<String, Export> of(String path) {
        Map<String, Export> names = known.get(path);
        if (names != null) {
            return names;
        }
        Map<String, Export> found = new LinkedHashMap<>();
        known.put(path, found);
        if (path.endsWith(".vue")) {
            found.put(Export.DEFAULT, Export.defaultOf(path));
        }
        for (ScriptModule.Export export : scripts.module(path).exports()) {
            if (export.typeOnly()) {
                continue;
            }
            if (!export.name().equals(ScriptModule.ALL)) {
                found.put(export.name(), new Export(path, export.name()));
                continue;
            }
            Stream.ofNullable(export.from())
                    .flatMap(from -> scripts.resolve(path, from).stream())
                    .flatMap(other -> List.copyOf(of(other).values()).stream())
                    .filter(inner -> !inner.name().equals(Export.DEFAULT))
                    .forEach(inner -> found.putIfAbsent(inner.name(), inner));
        }
        return found;
    }

    /** Empty if it leads into another package, or nowhere. */
    Optional<Found> follow(Export export) {
        return exported(export.module(), export.name(), List.of(), Map.of(), 0);
    }

    /** Whether a module makes the value itself, rather than passing on one that it imports. */
    boolean isDefinedIn(Export export) {
        ScriptModule module = scripts.module(export.module());
        return export.module().endsWith(".vue")
                || module.exports().stream()
                        .filter(one -> one.name().equals(export.name()) && one.from() == null)
                        .map(one -> module.shapes().get(one.original() == null ? Export.DEFAULT : one.original()))
                        .anyMatch(shape -> shape != null && !(shape instanceof Shape.Name));
    }

    /** The components that a module imports, by the names that it gives them. */
    Map<String, Found> importedBy(String path) {
        Map<String, Found> imported = new LinkedHashMap<>();
        for (ScriptModule.Import one : scripts.module(path).imports()) {
            String local = one.local();
            if (local == null || one.typeOnly()) {
                continue;
            }
            if (ScriptModule.ALL.equals(one.imported())) {
                scripts.resolve(path, one.from())
                        .ifPresent(other -> of(other)
                                .forEach((name, export) ->
                                        follow(export).ifPresent(found -> imported.put(name, found))));
            } else {
                variable(path, local, List.of(), Map.of(), 0).ifPresent(found -> imported.put(local, found));
            }
        }
        imported.values().removeIf(found -> !found.isComponent());
        return imported;
    }

    /** What a field of an object literal holds, if it is imported or exported, and so can be reached by itself. */
    Optional<Found> field(String path, Shape value) {
        return value instanceof Shape.Name name
                ? variable(path, name.name(), List.of(), Map.of(), 0)
                : Optional.empty();
    }

    private Optional<Found> exported(
            String from, String name, List<Export> before, Map<String, Found> members, int steps) {
        Export export = of(from).get(name);
        if (export == null || steps > LONGEST_CHAIN) {
            return Optional.empty();
        }
        String path = export.module();
        List<Export> chain = new ArrayList<>(before);
        chain.add(export);
        if (export.equals(Export.defaultOf(path)) && path.endsWith(".vue")) {
            return Optional.of(new Found(chain, path, new Shape.Other(), members, shapes));
        }
        return scripts.module(path).exports().stream()
                .filter(one -> one.name().equals(name) && !one.typeOnly())
                .findFirst()
                .flatMap(one -> {
                    String original = one.original() == null ? Export.DEFAULT : one.original();
                    return one.from() == null
                            ? variable(path, original, chain, members, steps + 1)
                            : scripts.resolve(path, one.from())
                                    .flatMap(other -> exported(other, original, chain, members, steps + 1));
                });
    }

    private Optional<Found> variable(
            String path, String local, List<Export> chain, Map<String, Found> outer, int steps) {
        ScriptModule module = scripts.module(path);
        if (steps > LONGEST_CHAIN) {
            return Optional.empty();
        }
        Map<String, Found> members = withMembers(outer, path, module.assigned().getOrDefault(local, Map.of()), steps);
        Shape shape = module.shapes().get(local);
        if (shape != null) {
            return value(path, shape, chain, members, steps + 1);
        }
        return module.imports().stream()
                .filter(one -> local.equals(one.local()) && !one.typeOnly())
                .findFirst()
                .flatMap(one -> scripts.resolve(path, one.from())
                        .flatMap(other -> exported(other, String.valueOf(one.imported()), chain, members, steps + 1)));
    }

    /** A call that is given a component, such as {@code withInstall(Button)}, is taken to return it. So is a spread. */
    private Optional<Found> value(String path, Shape shape, List<Export> chain, Map<String, Found> outer, int steps) {
        if (shape instanceof Shape.Name name) {
            return variable(path, name.name(), chain, outer, steps + 1);
        }
        List<Shape> inner = shape instanceof Shape.Call call
                ? call.arguments()
                : shape instanceof Shape.Fields object ? object.spreads() : List.of();
        Map<String, Found> members = outer;
        for (Shape argument : inner.stream().skip(1).toList()) {
            members =
                    argument instanceof Shape.Fields more ? withMembers(members, path, more.fields(), steps) : members;
        }
        Map<String, Found> attached = members;
        return inner.stream()
                .limit(shapes.defines(shape) || (shape instanceof Shape.Call call && !shapes.mayWrap(call)) ? 0 : 1)
                .flatMap(first -> value(path, first, chain, attached, steps + 1).stream())
                .filter(Found::isComponent)
                .findFirst()
                .or(() -> chain.isEmpty()
                        ? Optional.empty()
                        : Optional.of(new Found(
                                chain,
                                path,
                                madeByFactory(path, shape, chain, steps) ? shapes.defined() : shape,
                                attached,
                                shapes)));
    }

    private boolean madeByFactory(String path, Shape shape, List<Export> chain, int steps) {
        return shape instanceof Shape.Call call
                && variable(path, call.callee(), chain, Map.of(), Math.max(steps + 1, LONGEST_CHAIN - 8))
                        .filter(callee ->
                                callee.shape() instanceof Shape.Function function && shapes.isFactory(function))
                        .isPresent();
    }

    private Map<String, Found> withMembers(
            Map<String, Found> before, String path, Map<String, Shape> fields, int steps) {
        Map<String, Found> members = new LinkedHashMap<>(before);
        fields.forEach((name, shape) -> {
            // A member's own members are not looked for, which also ends any cycle.
            if (isCapitalised(name) && shape instanceof Shape.Name held && steps < LONGEST_CHAIN / 2) {
                variable(path, held.name(), List.of(), Map.of(), LONGEST_CHAIN / 2)
                        .filter(Found::isComponent)
                        .ifPresent(found -> members.put(name, found));
            }
        });
        return members;
    }

    /** As a component is, and a constant such as {@code MAX_SIZE} is not. */
    static boolean isCapitalised(String name) {
        return name.matches("\\p{Lu}[\\p{L}\\p{Nd}]*");
    }
}
