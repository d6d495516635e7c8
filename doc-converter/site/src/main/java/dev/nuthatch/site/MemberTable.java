package dev.nuthatch.site;

import static java.util.Objects.requireNonNullElse;

import dev.nuthatch.common.component.Component;
import dev.nuthatch.common.text.Names;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One kind of a component's members, ready to show. A column that no row fills is left out.
 *
 * @param id that of its heading, the same in every locale
 * @param incomplete whether the component may have more than its record lists
 */
record MemberTable(String id, String heading, String typeHeading, List<Row> rows, boolean incomplete) {
    private static final int LONGEST_TYPE = 240;

    /**
     * A text is empty where the record has nothing.
     *
     * @param values the literals of a type that is only named
     * @param deprecation why it is deprecated, or what to use instead
     */
    record Row(
            String name,
            String type,
            List<String> values,
            String initial,
            boolean required,
            String since,
            boolean deprecated,
            Comment deprecation,
            Comment description) {

        /** The start of a type that is too long to show at once; else empty. */
        String typeStart() {
            return type.length() <= LONGEST_TYPE ? "" : type.substring(0, type.offsetByCodePoints(0, 60)) + "…";
        }

        boolean hasWords() {
            return !description.text().isEmpty() || !deprecation.text().isEmpty();
        }
    }

    /** The tables that have something to say, with their headings in a locale. */
    static List<MemberTable> of(Component component, String locale) {
        return Stream.of(
                        table(
                                component,
                                "props",
                                "type",
                                component.props().stream().map(MemberTable::row),
                                locale),
                        table(component, "events", "arguments", rows(component.events()), locale),
                        table(component, "slots", "arguments", rows(component.slots()), locale),
                        table(component, "methods", "type", rows(component.methods()), locale),
                        table(
                                component,
                                "cssVariables",
                                "type",
                                component.cssVariables().stream().map(MemberTable::row),
                                locale))
                .filter(table -> !table.rows().isEmpty() || table.incomplete())
                .toList();
    }

    boolean hasRows() {
        return !rows.isEmpty();
    }

    boolean hasTypes() {
        return rows.stream()
                .anyMatch(row -> !row.type().isEmpty() || !row.values().isEmpty());
    }

    boolean hasDefaults() {
        return rows.stream().anyMatch(row -> !row.initial().isEmpty());
    }

    boolean hasDescriptions() {
        return rows.stream().anyMatch(Row::hasWords);
    }

    private static MemberTable table(Component component, String kind, String type, Stream<Row> rows, String locale) {
        return new MemberTable(
                Names.kebab(kind),
                Resources.word(locale, kind),
                Resources.word(locale, type),
                rows.toList(),
                component.unknown().contains(kind));
    }

    private static Row row(Component.Prop prop) {
        String type = orEmpty(prop.type());
        boolean spelledOut = prop.values().stream()
                .allMatch(value -> Pattern.compile("(?<![\\w-])" + Pattern.quote(value) + "(?![\\w-])")
                        .matcher(type)
                        .find());
        return new Row(
                prop.name(),
                type,
                spelledOut ? List.of() : prop.values(),
                orEmpty(prop.defaultValue()),
                prop.required(),
                orEmpty(prop.since()),
                prop.deprecated(),
                new Comment(prop.deprecation()),
                new Comment(prop.description()));
    }

    private static Stream<Row> rows(List<Component.Member> members) {
        return members.stream()
                .filter(member -> !member.internal() || member.description() != null)
                .map(member -> new Row(
                        member.name(),
                        orEmpty(member.type()),
                        List.of(),
                        "",
                        false,
                        orEmpty(member.since()),
                        member.deprecated(),
                        new Comment(member.deprecation()),
                        new Comment(member.description())));
    }

    private static Row row(Component.CssVariable variable) {
        return new Row(
                variable.name(),
                "",
                List.of(),
                orEmpty(variable.defaultValue()),
                false,
                "",
                false,
                new Comment(null),
                new Comment(variable.description()));
    }

    private static String orEmpty(@Nullable String text) {
        return requireNonNullElse(text, "");
    }
}
