package dev.nuthatch.bundle.record;

import dev.nuthatch.common.component.Component;
import dev.nuthatch.common.diagnostic.Diagnostic;
import dev.nuthatch.common.docs.ApiTable;
import dev.nuthatch.common.docs.ApiTable.Kind;
import dev.nuthatch.common.text.Names;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Where a React component's docs and its package disagree. Every member is a prop, and its spelling counts. */
final class ReactDrift {
    /** A table may list these or not: React's own, and what nearly every component passes to its root. */
    private static final Pattern USUAL = Pattern.compile("key|ref|children|className|style|id|tabIndex|(aria|data)-.*");

    private ReactDrift() {}

    /**
     * @param inherited the props that it takes from the DOM
     * @param sources as for {@link Drift#of}
     */
    static List<Diagnostic> of(
            DocumentedApi docs, Component component, List<String> inherited, Supplier<Map<String, String>> sources) {
        if (component.aliasOf() != null) {
            return List.of();
        }
        List<String> names = Stream.concat(component.props().stream().map(Component.Prop::name), inherited.stream())
                .toList();
        List<ApiTable> tables = docs.tables(component, Kind.PROPS).stream()
                .filter(table -> table.describes(names))
                .toList();
        List<Diagnostic> found = new ArrayList<>(ValueDrift.of(component, tables));
        for (ApiTable table : component.unknown().contains("props") ? List.<ApiTable>of() : tables) {
            table.rows().stream()
                    .filter(row -> !names.contains(row.name())
                            && !USUAL.matcher(row.name()).matches())
                    .forEach(row -> found.add(stale(component, row, names).at(table.fileOf(row), row.line())));
        }
        Set<String> documented = tables.stream()
                .flatMap(table -> table.rows().stream())
                .map(row -> Names.folded(row.name()))
                .collect(Collectors.toSet());
        // With no table of props, nothing was promised. A doc comment is documentation.
        tables.stream()
                .filter(table -> !table.partial())
                .findFirst()
                .ifPresent(table -> component.props().stream()
                        .filter(prop -> !documented.contains(Names.folded(prop.name()))
                                && prop.description() == null
                                && !prop.deprecated()
                                && !USUAL.matcher(prop.name()).matches())
                        .forEach(prop -> found.add(
                                Drift.undocumented(component, Kind.PROPS, "prop", prop.name(), table, sources))));
        return found;
    }

    private static Diagnostic stale(Component component, ApiTable.Row row, List<String> names) {
        return Diagnostic.warning(
                        "drift-stale", component.name() + " has no prop '" + row.name() + "', but its docs list one")
                .withHint(names.stream()
                        .filter(name -> Names.folded(name).equals(Names.folded(row.name())))
                        .findFirst()
                        .map(name -> "Spell it '" + name + "', as the component does.")
                        .orElse("Take the row out, or correct its name."));
    }
}
