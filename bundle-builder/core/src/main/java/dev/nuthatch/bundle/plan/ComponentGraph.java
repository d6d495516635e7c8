package dev.nuthatch.bundle.plan;

import static java.util.Objects.requireNonNull;

import dev.nuthatch.bundle.toolchain.Protocol;
import dev.nuthatch.bundle.toolchain.Protocol.ScriptModule;
import dev.nuthatch.common.library.ComponentSource;
import dev.nuthatch.common.library.Library;
import dev.nuthatch.common.text.TreePaths;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Which modules and sheets each component has, and which other components it uses. */
public final class ComponentGraph {

    /**
     * What lies between a component's entry and the next components.
     *
     * @param modules its own, and the shared ones that it uses
     * @param sheets in the order in which they are imported, then those of its folder
     */
    public record Reach(List<ScriptModule> modules, List<String> sheets, List<ComponentSource> dependsOn) {}

    private final Map<String, ScriptModule> modules = new HashMap<>();
    private final Map<String, ComponentSource> byDirectory = new HashMap<>();
    private final Map<String, List<ComponentSource>> byDefinition = new HashMap<>();
    /** How many components reach each module. */
    private final Map<String, Integer> users = new HashMap<>();

    private final Map<String, Reach> reaches = new HashMap<>();

    private final Map<String, Set<String>> dependents = new HashMap<>();

    public ComponentGraph(Library library, Protocol.Compiled compiled) {
        compiled.modules().forEach(module -> modules.put(module.id(), module));
        for (ComponentSource component : library.components()) {
            if (component.directory() != null) {
                byDirectory.put(component.directory(), component);
            } else {
                byDefinition
                        .computeIfAbsent(component.definition().module(), none -> new ArrayList<>())
                        .add(component);
            }
        }
        library.components().forEach(component -> reaches.put(component.name(), new Walk(component).reach()));
        reaches.values().forEach(reach -> reach.modules().forEach(module -> users.merge(module.id(), 1, Integer::sum)));
        reaches.forEach((name, reach) -> reach.dependsOn()
                .forEach(used -> dependents
                        .computeIfAbsent(used.name(), none -> new TreeSet<>())
                        .add(name)));
    }

    public Reach of(ComponentSource component) {
        return requireNonNull(reaches.get(component.name()));
    }

    /** The names of the components that use this one directly. */
    public List<String> dependentsOf(ComponentSource component) {
        return List.copyOf(dependents.getOrDefault(component.name(), Set.of()));
    }

    /** The named exports of a module that was compiled. */
    public List<String> exportsOf(String id) {
        return requireNonNull(modules.get(id)).exports().stream()
                .filter(name -> !name.equals("default"))
                .sorted()
                .toList();
    }

    /** Whether a module that a component reaches is its own: in its folder, or else used by no other. */
    public boolean owns(ComponentSource component, String id) {
        return component.directory() != null
                ? id.startsWith(component.directory() + "/")
                : id.equals(component.definition().module())
                        || (users.getOrDefault(id, 0) == 1 && !id.startsWith(BuildPlan.FOLDER));
    }

    /** The sheets behind those exports of an entry that are no part of any component, such as a function that shows a toast. */
    public List<String> sheetsBesideComponents(String entry) {
        return requireNonNull(modules.get(entry)).references().stream()
                .filter(id -> !users.containsKey(id))
                .flatMap(id -> sheetsInOrder(id).stream())
                .toList();
    }

    /** The sheets that a module leads to, in the order in which a bundler would put them. */
    List<String> sheetsInOrder(String root) {
        Set<String> sheets = new LinkedHashSet<>();
        collectSheets(root, new HashSet<>(), sheets, module -> true);
        return List.copyOf(sheets);
    }

    /** The sheets that a module imports itself, or through modules that are only there for their imports. */
    List<String> ownSheets(String id) {
        Set<String> sheets = new LinkedHashSet<>();
        collectSheets(id, new HashSet<>(), sheets, module -> !module.hasExports());
        return List.copyOf(sheets);
    }

    private void collectSheets(String id, Set<String> seen, Set<String> sheets, Predicate<ScriptModule> enters) {
        ScriptModule module = modules.get(id);
        if (module != null
                && seen.add(id)
                && (seen.size() == 1 || enters.test(module) || module.sheets().contains(id))) {
            module.imports().forEach(imported -> collectSheets(imported, seen, sheets, enters));
            sheets.addAll(module.sheets());
        }
    }

    /** The component in whose folder a file lies. */
    public Optional<ComponentSource> ownerOf(String path) {
        return Stream.iterate(TreePaths.parent(path), folder -> !folder.isEmpty(), TreePaths::parent)
                .map(byDirectory::get)
                .filter(Objects::nonNull)
                .findFirst();
    }

    private final class Walk {
        private final ComponentSource component;
        private final Map<String, ScriptModule> visited = new LinkedHashMap<>();
        private final Set<String> sheets = new LinkedHashSet<>();
        private final Set<ComponentSource> dependsOn = new LinkedHashSet<>();

        Walk(ComponentSource component) {
            this.component = component;
        }

        Reach reach() {
            visit(BuildPlan.entryOf(component));
            if (component.directory() == null) {
                visit(component.definition().module());
            }
            sheets.addAll(component.sheets());
            return new Reach(List.copyOf(visited.values()), List.copyOf(sheets), List.copyOf(dependsOn));
        }

        private void visit(String id) {
            ScriptModule module = modules.get(id);
            if (module == null || visited.containsKey(id)) {
                return;
            }
            // Another component's constants or props can be borrowed without rendering it.
            Optional<ComponentSource> other = ownerOf(id)
                    .filter(owner -> !owner.equals(component)
                            && (id.equals(owner.entry().module()) || id.matches(".*\\.(vue|[jt]sx)")));
            if (other.isPresent()) {
                dependsOn.add(other.get());
                return;
            }
            List<ComponentSource> defined = byDefinition.getOrDefault(id, List.of());
            if (!defined.isEmpty() && !id.equals(component.definition().module())) {
                dependsOn.addAll(defined);
                return;
            }
            visited.put(id, module);
            if (component.directory() == null) {
                // An index that it imports through may import sheets for all that it exports.
                module.references().forEach(this::visit);
                sheets.addAll(ownSheets(id));
                module.imports().stream()
                        .filter(imported -> !byDefinition.containsKey(imported))
                        .forEach(imported -> sheets.addAll(ownSheets(imported)));
                return;
            }
            module.imports().stream()
                    .filter(imported -> follows(module, imported))
                    .forEach(this::visit);
            module.uses().forEach(this::visit);
            sheets.addAll(module.sheets());
        }

        /** An index of shared code leads to all of it, so beyond the component's folder only what is used counts. */
        private boolean follows(ScriptModule from, String id) {
            ScriptModule target = modules.get(id);
            return from.output() == null
                    || from.uses().contains(id)
                    || id.startsWith(component.directory() + "/")
                    || (target != null && target.sheets().contains(id));
        }
    }
}
