package dev.nuthatch.bundle.record;

import static java.util.Objects.requireNonNull;

import dev.nuthatch.bundle.toolchain.ApiFacts;
import dev.nuthatch.common.blob.Hashes;
import dev.nuthatch.common.component.Component;
import dev.nuthatch.common.library.ComponentSource;
import dev.nuthatch.common.text.Names;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The parts of compound React components, such as {@code Form.Item}. Each has a record of its own. */
public final class Parts {
    private Parts() {}

    /** Adds the outline of each part after that of its export. Its size is counted in that of the export. */
    static List<Component> addedTo(List<Component> outlines, ApiFacts facts) {
        Set<String> waiting = facts.components().keySet().stream()
                .filter(Component::isPart)
                .collect(Collectors.toCollection(TreeSet::new));
        outlines.forEach(outline -> waiting.remove(outline.name()));
        Set<String> slugs = outlines.stream().map(Component::folder).collect(Collectors.toCollection(TreeSet::new));
        List<Component> all = new ArrayList<>();
        for (Component outline : outlines) {
            all.add(outline);
            ComponentSource.Declared declared = new ComponentSource.Declared(null, null, outline.category());
            for (String part : List.copyOf(waiting)) {
                if (Component.exportOf(part).equals(outline.name()) && waiting.remove(part)) {
                    all.add(outline(part, declared, slugs));
                }
            }
        }
        // These belong to a plain object or a namespace.
        waiting.forEach(part -> all.add(outline(part, ComponentSource.Declared.NOTHING, slugs)));
        return all;
    }

    /** The export that is the same component as a part: it has the same members, and the same code or name. */
    static Optional<String> aliasOf(String name, ApiFacts facts) {
        ApiFacts.OfComponent part = requireNonNull(facts.components().get(name));
        return !Component.isPart(name)
                ? Optional.empty()
                : facts.components().entrySet().stream()
                        .filter(other -> !Component.isPart(other.getKey()))
                        .filter(other -> Names.folded(other.getKey()).equals(Names.folded(name))
                                || (part.script() != null
                                        && part.script().equals(other.getValue().script())
                                        && part.code().equals(other.getValue().code())))
                        .filter(other -> namesOf(other.getValue()).equals(namesOf(part)))
                        .map(Map.Entry::getKey)
                        .sorted()
                        .findFirst();
    }

    /**
     * Adds the parts' fingerprints to those of a library's components. A part changes when the sources do that it is
     * built from. One of a namespace has only its signature to go by.
     */
    public static Map<String, String> withFingerprints(Map<String, String> ofSources, List<Component> records) {
        Map<String, String> all = new HashMap<>(ofSources);
        records.forEach(record -> all.computeIfAbsent(
                record.name(),
                name -> Stream.concat(Stream.ofNullable(record.aliasOf()), Stream.of(Component.exportOf(name)))
                        .flatMap(owner -> Stream.ofNullable(ofSources.get(owner)))
                        .findFirst()
                        .orElseGet(() -> Hashes.ofValues(requireNonNull(record.signature())))));
        return all;
    }

    private static Set<String> namesOf(ApiFacts.OfComponent component) {
        return component.members().stream().map(ApiFacts.Member::name).collect(Collectors.toSet());
    }

    private static Component outline(String part, ComponentSource.Declared declared, Set<String> slugs) {
        String slug = Names.kebab(part).replace('.', '-').replaceAll("[^\\p{L}\\p{N}_-]", "_");
        while (!slugs.add(slug)) {
            slug += "_";
        }
        return Outlines.outline(part, part, slug, declared, List.of(), List.of(), Component.Size.NONE);
    }
}
