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
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Where a Vue component's docs and its package disagree. */
public final class Drift {
    private static final String LISTENER = "on-";
    private static final Pattern DOM_EVENT = Pattern.compile("click|dblclick|scroll|(touch|mouse|pointer|key)[a-z]+");
    private static final Pattern ATTRIBUTE = Pattern.compile(
            "alt|autocomplete|autofocus|cols|form|id|m(ax|in)(length)?|name|pattern|placeholder|readonly|referrerpolicy|rows|step|tabindex");

    private final DocumentedApi docs;
    private final Component component;
    private final Supplier<Map<String, String>> sources;
    private final List<Diagnostic> found = new ArrayList<>();

    private Drift(DocumentedApi docs, Component component, Supplier<Map<String, String>> sources) {
        this.docs = docs;
        this.component = component;
        this.sources = sources;
    }

    /** @param sources the text of its own source files by path, the likeliest first. A warning names a member's line there */
    public static List<Diagnostic> of(DocumentedApi docs, Component component, Supplier<Map<String, String>> sources) {
        Drift drift = new Drift(docs, component, sources);
        drift.compare(
                Kind.PROPS,
                "prop",
                component.props().stream()
                        .map(prop -> member(prop.name(), prop))
                        .toList());
        Stream<Component.Member> listeners = component.props().stream()
                .filter(prop -> prop.name().startsWith(LISTENER))
                .map(prop -> member(prop.name().substring(LISTENER.length()), prop));
        drift.compare(
                Kind.EVENTS,
                "event",
                Stream.concat(component.events().stream(), listeners).toList());
        drift.compare(Kind.SLOTS, "slot", component.slots());
        return drift.found;
    }

    /** A prop {@code on-close} takes {@code @close}, so the docs may list it as a prop or as an event, and need not as both. */
    private static Component.Member member(String name, Component.Prop prop) {
        return new Component.Member(
                name,
                prop.description(),
                null,
                prop.deprecated(),
                null,
                null,
                prop.name().startsWith(LISTENER));
    }

    private void compare(Kind kind, String word, List<Component.Member> members) {
        Set<String> inPackage =
                members.stream().map(member -> Names.folded(member.name())).collect(Collectors.toSet());
        List<ApiTable> tables = docs.tables(component, kind).stream()
                .filter(table -> table.describes(inPackage) && !isImplied(table))
                .toList();
        found.addAll(ValueDrift.of(component, tables));
        for (ApiTable table : component.unknown().contains(word + "s") ? List.<ApiTable>of() : tables) {
            // An event that is not declared still reaches the root element, which is how most components take a click.
            // So do class and style.
            table.rows().stream()
                    .filter(row -> !inPackage.contains(Names.folded(row.name()))
                            && !(kind == Kind.PROPS && (row.name().matches("class|style") || isPassedOn(row.name())))
                            && !(kind == Kind.EVENTS
                                    && DOM_EVENT.matcher(row.name()).matches()))
                    .forEach(row -> found.add(Diagnostic.warning(
                                    "drift-stale",
                                    component.name() + " has no " + word + " '" + row.name()
                                            + "', but its docs list one")
                            .at(table.fileOf(row), row.line())
                            .withHint("Take the row out, or correct its name.")));
        }
        // With no table at all, nothing was promised. Update events go without saying, and a doc comment is
        // documentation.
        Set<String> documented = docs.tables(component, kind).stream()
                .filter(table -> table.describes(inPackage))
                .flatMap(table -> table.rows().stream())
                .map(row -> Names.folded(row.name()))
                .collect(Collectors.toSet());
        members.stream()
                .filter(member -> !tables.stream().allMatch(ApiTable::partial)
                        && !documented.contains(Names.folded(member.name()))
                        && !member.name().startsWith("update:")
                        && member.description() == null
                        && !member.deprecated()
                        && !member.internal())
                .forEach(member ->
                        found.add(undocumented(component, kind, word, member.name(), tables.get(0), sources)));
    }

    static Diagnostic undocumented(
            Component component,
            Kind kind,
            String word,
            String name,
            ApiTable table,
            Supplier<Map<String, String>> sources) {
        Diagnostic warning = Diagnostic.warning(
                        "drift-undocumented",
                        "The " + word + " '" + name + "' of " + component.name() + " is not in its docs' table of "
                                + word + "s")
                .withHint("Add a row to " + table.file() + ", or a doc comment to the " + word + ".");
        return placed(warning, kind, name, table, sources);
    }

    /** Whether it is an attribute of HTML, and the component hands those that it does not take to an element inside it. */
    private boolean isPassedOn(String name) {
        return ATTRIBUTE.matcher(Names.folded(name)).matches()
                && sources.get().values().stream()
                        .anyMatch(text -> text.contains("$attrs") || text.contains("useAttrs"));
    }

    /** Whether these are only the events that the {@code v-model} rows of a table of props imply. No one wrote them. */
    private boolean isImplied(ApiTable table) {
        return table.kind() == Kind.EVENTS
                && docs.tables(component, Kind.PROPS).stream()
                        .filter(props -> props.file().equals(table.file()))
                        .flatMap(props -> props.rows().stream())
                        .anyMatch(prop -> table.rows().stream().anyMatch(event -> event.line() == prop.line()));
    }

    /** The package does not say where a member was written, so its name is looked for. Failing that, it is the table. */
    private static Diagnostic placed(
            Diagnostic warning, Kind kind, String name, ApiTable table, Supplier<Map<String, String>> sources) {
        String either = "(" + Pattern.quote(name) + "|" + Pattern.quote(Names.camel(name)) + ")";
        String key = "(?<![\\w$.:@-])" + either + "['\"]?\\??:";
        String quoted = "['\"]" + either + "['\"]";
        List<String> forms = switch (kind) {
            case PROPS -> List.of(key, quoted);
            case EVENTS -> List.of(quoted, key);
            default -> List.of("(name=\"|lots\\.|lots\\[')" + either + "(?![\\w-])", "<slot(?![^>]*name=)");
        };
        for (String form : forms) {
            Pattern pattern = Pattern.compile(form);
            for (Map.Entry<String, String> file : sources.get().entrySet()) {
                Matcher place = pattern.matcher(file.getValue());
                if (place.find()) {
                    return warning.at(file.getKey(), (int) file.getValue()
                            .substring(0, place.start() + 1)
                            .lines()
                            .count());
                }
            }
        }
        return table.rows().stream()
                .findFirst()
                .map(row -> warning.at(table.fileOf(row), row.line()))
                .orElse(warning.at(table.file(), 1));
    }
}
