package dev.nuthatch.common.diff;

import dev.nuthatch.common.component.Component;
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
        List<Change> changes = new ArrayList<>(exports(from.exports(), to.exports(), names));
        List<SizeChange> sizes = new ArrayList<>();
        for (String name : names) {
            Component was = before.get(name);
            Component now = after.get(name);
            changes.addAll(
                    was != null && now != null
                            ? ComponentDiff.between(was, now)
                            : List.of(Change.presence(name, "component", name, now != null)));
            sizes.add(new SizeChange(
                    name,
                    was == null ? Component.Size.NONE : was.size(),
                    now == null ? Component.Size.NONE : now.size()));
        }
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

    /** A component is an export too, and is told of once. */
    private static List<Change> exports(
            @Nullable List<String> before, @Nullable List<String> after, Set<String> components) {
        if (before == null || after == null) {
            return List.of();
        }
        return Stream.concat(before.stream(), after.stream())
                .filter(name -> before.contains(name) != after.contains(name) && !components.contains(name))
                .sorted()
                .map(name -> Change.presence(null, "export", name, after.contains(name)))
                .toList();
    }

    private static Map<String, Component> byName(LibraryApi api) {
        return api.components().stream().collect(Collectors.toMap(Component::name, component -> component));
    }
}
