package dev.nuthatch.site;

import dev.nuthatch.common.component.Component;
import dev.nuthatch.common.docs.ApiTable.Kind;
import dev.nuthatch.common.docs.Vocabulary;
import dev.nuthatch.common.text.Names;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Decides whose members a written table lists: by the headings above it, and failing that by the names in it. */
final class TableOwners {
    /** The surest first. */
    enum Certainty {
        /** The headings say whose members of which kind it lists. */
        SURE,
        /** They say the kind, and most of its rows are such members, as under {@code Calendar Range Props}. */
        LIKELY,
        /** Only its rows tell. */
        GUESSED
    }

    /** @param shared how many of its rows are members */
    record Owned(WrittenTable table, Component component, Kind kind, Certainty certainty, long shared) {}

    private final List<Component> components;
    /** The folded names of each component's members. */
    private final Map<String, Map<Kind, Set<String>>> members = new HashMap<>();

    /** @param components the main one first, which wins where all else is equal */
    TableOwners(List<Component> components) {
        this.components = components;
        for (Component component : components) {
            members.put(
                    component.name(),
                    Map.of(
                            Kind.PROPS, folded(component.props().stream().map(Component.Prop::name)),
                            Kind.EVENTS, folded(component.events().stream().map(Component.Member::name)),
                            Kind.SLOTS, folded(component.slots().stream().map(Component.Member::name)),
                            Kind.METHODS, folded(component.methods().stream().map(Component.Member::name)),
                            Kind.CSS_VARIABLES,
                                    folded(component.cssVariables().stream().map(Component.CssVariable::name))));
        }
    }

    Optional<Owned> of(WrittenTable table) {
        if (table.isAboutData()) {
            return Optional.empty();
        }
        Kind kind = table.kind().orElse(null);
        if (kind == null) {
            return byRows(table, List.of(Kind.values()), Certainty.GUESSED)
                    .filter(owned -> owned.shared() > 1
                            && 4 * owned.shared() >= 3L * table.rows().size());
        }
        Optional<Owned> found =
                kind == Kind.CSS_VARIABLES ? byRows(table, List.of(kind), Certainty.SURE) : byHeadings(table, kind);
        // A first column called Attribute may as well list the DOM's data attributes.
        boolean isTitled = kind != Kind.CSS_VARIABLES && table.title().isPresent();
        return found.filter(owned -> isTitled || owned.shared() > 0);
    }

    private Optional<Owned> byHeadings(WrittenTable table, Kind kind) {
        List<String> titles = table.titles();
        String subject = table.title()
                .map(Vocabulary.Title::subject)
                .orElse(titles.isEmpty() ? "" : titles.get(0))
                .replaceFirst("(?i)(^|\\s)API( Reference)?$", "");
        if (subject.isEmpty()) {
            // A family's page is often named after a part that its unnamed tables are not about.
            return firstNamed(titles.stream().skip(1), table, kind, Certainty.SURE)
                    .filter(owned -> owned.shared() > 0)
                    .or(() -> byRows(table, List.of(kind), Certainty.SURE));
        }
        Stream<String> firstWords =
                Stream.iterate(subject, words -> !words.isEmpty(), words -> words.replaceFirst(" ?[^ ]*$", ""));
        return firstNamed(Stream.of(subject), table, kind, Certainty.SURE)
                .or(() -> firstNamed(firstWords, table, kind, Certainty.LIKELY).filter(TableOwners::isMostly))
                .or(() -> byRows(table, List.of(kind), Certainty.LIKELY).filter(TableOwners::isMostly));
    }

    private Optional<Owned> firstNamed(Stream<String> words, WrittenTable table, Kind kind, Certainty certainty) {
        return words.flatMap(one -> named(one).stream())
                .findFirst()
                .map(component -> owned(table, component, kind, certainty));
    }

    /** {@code Item}, {@code FormItem 表单项} and {@code <el-form-item>} all name {@code ElFormItem}. */
    Optional<Component> named(String words) {
        String wanted = Names.folded(words.replaceAll("\\P{ASCII}", ""));
        return components.stream()
                .filter(component -> !wanted.isEmpty() && endings(component).anyMatch(wanted::equals))
                .min(Comparator.comparingInt(component -> component.name().length()));
    }

    /** Its tag, its folder, and its name from each word on. */
    private static Stream<String> endings(Component component) {
        return Stream.concat(
                        Stream.of(component.tag(), component.folder()),
                        Stream.iterate(
                                Names.kebab(component.name()).replace('.', '-'),
                                name -> !name.isEmpty(),
                                name -> name.replaceFirst("^[^-]*-?", "")))
                .filter(name -> name != null)
                .map(Names::folded);
    }

    private Optional<Owned> byRows(WrittenTable table, List<Kind> kinds, Certainty certainty) {
        return components.stream()
                .flatMap(component -> kinds.stream().map(kind -> owned(table, component, kind, certainty)))
                .reduce((best, next) -> next.shared() > best.shared() ? next : best);
    }

    private Owned owned(WrittenTable table, Component component, Kind kind, Certainty certainty) {
        Set<String> names = members.getOrDefault(component.name(), Map.of()).getOrDefault(kind, Set.of());
        long shared = table.rows().stream()
                .filter(row -> table.namesIn(row, kind).stream().anyMatch(names::contains))
                .count();
        return new Owned(table, component, kind, certainty, shared);
    }

    private static boolean isMostly(Owned owned) {
        return 2 * owned.shared() > owned.table().rows().size();
    }

    private static Set<String> folded(Stream<String> names) {
        return names.map(Names::folded).collect(Collectors.toSet());
    }
}
