package dev.nuthatch.layout;

import dev.nuthatch.common.library.ComponentSource;
import dev.nuthatch.common.library.Export;
import dev.nuthatch.common.script.Shape;
import dev.nuthatch.common.text.Names;
import dev.nuthatch.common.text.TreePaths;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The components of a library that has an entry of its own. */
final class ExportedComponents {
    private static final Set<String> RESERVED_SLUGS =
            Set.of("resolver", "runtime", "vendor", "src", "dist", "es", "lib");

    private record Named(Export entry, Export definition) {}

    private final Exports exports;
    private final String entry;
    private final Map<String, Named> byName = new LinkedHashMap<>();
    private final Set<Export> definitions = new HashSet<>();

    /** Exported components come first. Then come those that are only attached to one, or only installed. */
    ExportedComponents(Exports exports, String entry, String packageName) {
        this.exports = exports;
        this.entry = entry;
        Map<String, Exports.Found> named = new LinkedHashMap<>();
        exports.of(entry).forEach((name, export) -> exports.follow(export).ifPresent(found -> named.put(name, found)));
        Optional<Exports.Found> whole = Optional.ofNullable(named.remove(Export.DEFAULT));
        fieldsOf(whole)
                .forEach((name, shape) -> exports.field(whole.orElseThrow().module(), shape)
                        .ifPresent(found -> named.putIfAbsent(name, found)));
        named.keySet().removeIf(name -> !Exports.isCapitalised(name));

        named.forEach((name, found) -> {
            if (found.isComponent()) {
                add(name, found, found);
            }
        });
        named.forEach((name, found) -> {
            if (found.shapes().exportsMembers()) {
                found.members().forEach((member, inner) -> addIfNew(name + member, inner, inner));
            }
            if (found.isPlugin()) {
                exports.importedBy(found.module()).values().stream()
                        .findFirst()
                        .ifPresent(inner -> addIfNew(name, found, inner));
            }
        });
        whole.ifPresent(found -> {
            // A default export has no capital letter to tell it from a plain function, such as toast().
            boolean isHelper =
                    !byName.isEmpty() && found.shape() instanceof Shape.Function function && !function.renders();
            if (found.isComponent() && !isHelper) {
                addIfNew(nameOfLone(found, packageName), found, found);
            }
        });
        exports.importedBy(whole.filter(Exports.Found::isPlugin)
                        .map(Exports.Found::module)
                        .orElse(entry))
                .forEach((name, found) -> {
                    if (Exports.isCapitalised(name)
                            && !exports.of(entry).containsKey(name)
                            && found.shapes().exportsMembers()
                            && (whole.isPresent() || exports.of(entry).containsKey("install"))) {
                        addIfNew(name, found, found);
                    }
                });
    }

    /** The fields of a default export that is a plugin written as an object. */
    static Map<String, Shape> fieldsOf(Optional<Exports.Found> whole) {
        return whole.filter(Exports.Found::isPlugin)
                .map(found -> found.shape() instanceof Shape.Fields object ? object.fields() : Map.<String, Shape>of())
                .orElse(Map.of());
    }

    int count() {
        return byName.size();
    }

    /** Those that {@code known} lack, each with a slug that is not taken. */
    List<ComponentSource> besides(List<ComponentSource> known, Set<String> takenSlugs) {
        Set<Export> knownDefinitions = new HashSet<>();
        Set<String> slugs = new HashSet<>(RESERVED_SLUGS);
        slugs.addAll(takenSlugs);
        for (ComponentSource component : known) {
            slugs.add(component.slug());
            exports.follow(component.entry()).ifPresent(found -> knownDefinitions.add(found.definition()));
        }
        List<ComponentSource> components = new ArrayList<>();
        byName.forEach((name, one) -> {
            if (!knownDefinitions.contains(one.definition())) {
                String slug = Names.kebab(name);
                while (!slugs.add(slug)) {
                    slug += "-component";
                }
                components.add(ComponentSource.exported(name, slug, one.entry(), one.definition()));
            }
        });
        return components;
    }

    private void addIfNew(String name, Exports.Found exported, Exports.Found defined) {
        if (!definitions.contains(defined.definition()) && !byName.containsKey(name)) {
            add(name, exported, defined);
        }
    }

    private void add(String name, Exports.Found exported, Exports.Found defined) {
        definitions.add(defined.definition());
        byName.put(name, new Named(nearestEntry(exported), defined.definition()));
    }

    /**
     * The export to import for this component alone: the outermost one that is its own, so that what its index does to it
     * is kept. An index of many components would bring them all.
     */
    private Export nearestEntry(Exports.Found found) {
        return found.chain().stream()
                .filter(export -> {
                    String folder = TreePaths.parent(export.module());
                    boolean isAggregate = folder.equals(TreePaths.parent(entry))
                            || TreePaths.fileName(folder).matches("components|packages");
                    return !isAggregate || exports.isDefinedIn(export);
                })
                .findFirst()
                .orElseGet(found::definition);
    }

    /** A library of one component, which is its default export. */
    private static String nameOfLone(Exports.Found found, String packageName) {
        String stem =
                TreePaths.withoutExtension(TreePaths.fileName(found.definition().module()));
        String name = Names.pascal(stem.matches("(?i)index|main") ? TreePaths.fileName(packageName) : stem);
        return Exports.isCapitalised(name) ? name : "Component";
    }
}
