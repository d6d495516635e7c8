package dev.nuthatch.bundle.record;

import static java.util.Objects.requireNonNullElse;

import dev.nuthatch.bundle.toolchain.Protocol;
import dev.nuthatch.common.diagnostic.Diagnostic;
import dev.nuthatch.common.docs.ApiTable;
import dev.nuthatch.common.docs.ApiTable.Kind;
import dev.nuthatch.common.library.ComponentSource;
import dev.nuthatch.common.text.Names;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Where a component's docs and its source disagree. */
public final class Drift {
    private static final Pattern DOM_EVENT = Pattern.compile("click|dblclick|scroll|(touch|mouse|pointer|key)[a-z]+");

    private final DocumentedApi docs;
    private final ComponentSource component;
    private final Protocol.Facts facts;
    private final List<Diagnostic> found = new ArrayList<>();

    private Drift(DocumentedApi docs, ComponentSource component, Protocol.Facts facts) {
        this.docs = docs;
        this.component = component;
        this.facts = facts;
    }

    public static List<Diagnostic> of(DocumentedApi docs, ComponentSource component, Protocol.Facts facts) {
        Drift drift = new Drift(docs, component, facts);
        drift.compare(Kind.PROPS, "prop", facts.props());
        drift.compare(Kind.EVENTS, "event", facts.events());
        drift.compare(Kind.SLOTS, "slot", facts.slots());
        return drift.found;
    }

    private void compare(Kind kind, String word, List<Protocol.Member> members) {
        List<ApiTable> tables = docs.tables(component, kind);
        Set<String> inSource =
                members.stream().map(member -> Names.folded(member.name())).collect(Collectors.toSet());
        for (ApiTable table : facts.unknown().contains(word + "s") ? List.<ApiTable>of() : tables) {
            // An event that is not declared still reaches the root element, which is how most components take a click.
            table.rows().stream()
                    .filter(row -> !inSource.contains(Names.folded(row.name()))
                            && !(kind == Kind.EVENTS
                                    && DOM_EVENT.matcher(row.name()).matches()))
                    .forEach(row -> found.add(Diagnostic.warning(
                                    "drift-stale",
                                    component.name() + " has no " + word + " '" + row.name()
                                            + "', but its docs list one")
                            .at(table.file(), row.line())
                            .withHint("Take the row out, or correct its name.")));
        }
        // With no table at all, nothing was promised. Update events go without saying, and a doc comment is
        // documentation.
        Set<String> documented = docs.rows(component, kind).keySet();
        members.stream()
                .filter(member -> !tables.isEmpty()
                        && !documented.contains(Names.folded(member.name()))
                        && !member.name().startsWith("update:")
                        && member.description() == null)
                .forEach(member -> found.add(Diagnostic.warning(
                                "drift-undocumented",
                                "The " + word + " '" + member.name() + "' of " + component.name()
                                        + " is not in its docs")
                        .at(
                                requireNonNullElse(
                                        member.file(), component.definition().module()),
                                requireNonNullElse(member.line(), 1))
                        .withHint("Add a row to " + tables.get(0).file() + ", or a doc comment here.")));
    }
}
