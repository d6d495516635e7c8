package dev.nuthatch.common.diff;

import dev.nuthatch.common.component.Component;
import dev.nuthatch.common.component.Signature;
import dev.nuthatch.common.text.Names;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What differs between two versions of a library.
 *
 * @param size the sums over all components
 * @param sizes those of the components whose size changed
 */
public record ApiDiff(Bump bump, List<Change> changes, SizeChange size, List<SizeChange> sizes) {
    /** A component that one version lacks has no bytes there. */
    public record SizeChange(@Nullable String component, Component.Size from, Component.Size to) {}

    public static ApiDiff between(LibraryApi from, LibraryApi to) {
        Map<String, Component> before = byName(from);
        Map<String, Component> after = byName(to);
        Set<String> names = new TreeSet<>(before.keySet());
        names.addAll(after.keySet());
        List<Change> changes = new ArrayList<>(ExportsDiff.between(from, to, names));
        List<SizeChange> sizes = new ArrayList<>();
        for (String name : names) {
            Component was = before.get(name);
            Component now = after.get(name);
            changes.addAll(
                    was != null && now != null
                            ? ComponentDiff.between(
                                    was,
                                    from.signatures().get(name),
                                    now,
                                    to.signatures().get(name))
                            : presence(name, now != null, now != null ? from : to));
            sizes.add(new SizeChange(
                    name,
                    was == null ? Component.Size.NONE : was.size(),
                    now == null ? Component.Size.NONE : now.size()));
        }
        cssVariables(from, to, changes);
        changes.addAll(terms(from, to));
        SizeChange total = new SizeChange(
                null,
                sizes.stream().map(SizeChange::from).reduce(Component.Size.NONE, Component.Size::plus),
                sizes.stream().map(SizeChange::to).reduce(Component.Size.NONE, Component.Size::plus));
        sizes.removeIf(size -> size.from().equals(size.to()));
        boolean edited = from.fingerprints().isEmpty()
                ? !sizes.isEmpty()
                : !from.fingerprints().equals(to.fingerprints());
        return new ApiDiff(Bump.of(changes, edited), changes, total, sizes);
    }

    public List<Change> breaking() {
        return changes.stream().filter(Change::breaking).toList();
    }

    /** A subpath that is named for a component which came or went is not listed again. */
    private static List<Change> terms(LibraryApi from, LibraryApi to) {
        if (from.terms() == null || to.terms() == null) {
            return List.of();
        }
        Map<String, Component> before = byName(from);
        Map<String, Component> after = byName(to);
        Set<String> told = Stream.concat(from.components().stream(), to.components().stream())
                .filter(component -> before.containsKey(component.name()) != after.containsKey(component.name()))
                .flatMap(component -> Stream.of(component.name(), component.folder()))
                .map(Names::folded)
                .collect(Collectors.toSet());
        return from.terms()
                .changesTo(
                        to.terms(),
                        path -> Stream.of(path.split("[/.]", -1))
                                .map(Names::folded)
                                .anyMatch(told::contains));
    }

    /** An export that both versions have has not come or gone, though only one is seen to be a component. */
    private static List<Change> presence(String name, boolean added, LibraryApi without) {
        return without.exports() != null && without.exports().contains(name)
                ? List.of(new Change(name, "component", name, Change.Type.UNKNOWN, false, null, null, null))
                : List.of(Change.presence(name, "component", name, added));
    }

    /** A variable that only moves between components has not changed. One that bears no component's name is the library's. */
    private static void cssVariables(LibraryApi from, LibraryApi to, List<Change> changes) {
        if (from.declared() == null || to.declared() == null) {
            return;
        }
        List<String> before = from.declared().cssVariables();
        List<String> after = to.declared().cssVariables();
        changes.removeIf(change ->
                change.kind().equals("cssVariable") && before.contains(change.name()) && after.contains(change.name()));
        Set<String> owned = Stream.concat(from.signatures().values().stream(), to.signatures().values().stream())
                .flatMap(signature -> signature.parts().stream())
                .filter(part -> part.kind() == Signature.Kind.CSS_VARIABLE)
                .map(Signature.Part::name)
                .collect(Collectors.toSet());
        Stream.concat(ExportsDiff.lacking(before, after), ExportsDiff.lacking(after, before))
                .filter(name -> !owned.contains(name))
                .forEach(name -> changes.add(Change.presence(null, "cssVariable", name, after.contains(name))));
    }

    private static Map<String, Component> byName(LibraryApi api) {
        return api.components().stream().collect(Collectors.toMap(Component::name, component -> component));
    }
}
