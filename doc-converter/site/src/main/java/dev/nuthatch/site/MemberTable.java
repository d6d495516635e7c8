package dev.nuthatch.site;

import static java.util.Objects.requireNonNullElse;

import dev.nuthatch.common.component.Component;
import dev.nuthatch.common.docs.ApiTable.Kind;
import dev.nuthatch.common.text.Names;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One kind of a component's members.
 *
 * @param incomplete whether the component may have more than its record lists
 */
record MemberTable(Kind kind, List<Row> rows, boolean incomplete) {
    /** A union of every icon's name would otherwise be most of a page. */
    private static final int LONGEST_TYPE = 1200;

    private static final int MOST_VALUES = 40;
    private static final int LONGEST_SEARCHED = 240;

    /** What a column holds. */
    enum Column {
        NAME,
        DESCRIPTION,
        TYPE,
        VALUES,
        DEFAULT,
        REQUIRED,
        SINCE,
        OTHER
    }

    /**
     * A text is empty where the record has nothing.
     *
     * @param values the literals that it takes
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

        /** The type, cut after an alternative if it is very long. {@code more} says how many are left out. */
        String shortType(String more) {
            if (type.length() <= LONGEST_TYPE) {
                return type;
            }
            int bar = type.lastIndexOf(" | ", LONGEST_TYPE);
            long rest = values.stream()
                    .filter(value -> type.indexOf("'" + value + "'", bar) >= 0)
                    .count();
            return bar > LONGEST_TYPE / 2 && rest > 0
                    ? type.substring(0, bar) + " | … " + more.formatted(rest)
                    : Comment.cut(type, LONGEST_TYPE);
        }

        List<String> shortValues() {
            return values.size() <= MOST_VALUES
                    ? values
                    : Stream.concat(values.stream().limit(MOST_VALUES), Stream.of("…"))
                            .toList();
        }

        /** The values of a type that does not spell them out. */
        List<String> hiddenValues() {
            boolean spelledOut = values.stream()
                    .limit(MOST_VALUES)
                    .allMatch(value -> Pattern.compile("(?<![\\w-])" + Pattern.quote(value) + "(?![\\w-])")
                            .matcher(type)
                            .find());
            return spelledOut ? List.of() : shortValues();
        }

        /** What a search finds it by. */
        String text() {
            return String.join(
                    " ",
                    name,
                    description.text(),
                    deprecation.text(),
                    Comment.cut(type, LONGEST_SEARCHED),
                    String.join(" ", hiddenValues()),
                    initial);
        }
    }

    /** A table for each kind, even one with no members. */
    static List<MemberTable> of(Component component) {
        return List.of(
                table(component, Kind.PROPS, component.props().stream().map(MemberTable::row)),
                table(component, Kind.EVENTS, rows(component.events())),
                table(component, Kind.SLOTS, rows(component.slots())),
                table(component, Kind.METHODS, rows(component.methods())),
                table(
                        component,
                        Kind.CSS_VARIABLES,
                        component.cssVariables().stream().map(MemberTable::row)));
    }

    /** The key of its heading among the site's words. */
    static String wordOf(Kind kind) {
        return Names.camel(idOf(kind));
    }

    /** That of its heading on a generated page, the same in every locale. */
    static String idOf(Kind kind) {
        return kind.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    MemberTable only(Predicate<Row> wanted) {
        return new MemberTable(kind, rows.stream().filter(wanted).toList(), incomplete);
    }

    /** The columns of a table of its own. One that no row fills is left out. */
    List<Column> columns() {
        List<Column> columns = new ArrayList<>(List.of(Column.NAME));
        if (rows.stream()
                .anyMatch(row -> !(row.description().text() + row.deprecation().text()).isEmpty())) {
            columns.add(Column.DESCRIPTION);
        }
        if (rows.stream().anyMatch(row -> !row.type().isEmpty() || !row.values().isEmpty())) {
            columns.add(Column.TYPE);
        }
        if (rows.stream().anyMatch(row -> !row.initial().isEmpty())) {
            columns.add(Column.DEFAULT);
        }
        return columns;
    }

    String text() {
        return rows.stream()
                .map(Row::text)
                .collect(Collectors.joining(" "))
                .replaceAll("\\s+", " ")
                .strip();
    }

    private static MemberTable table(Component component, Kind kind, Stream<Row> rows) {
        return new MemberTable(kind, rows.toList(), component.unknown().contains(wordOf(kind)));
    }

    private static Row row(Component.Prop prop) {
        return new Row(
                prop.name(),
                orEmpty(prop.type()),
                prop.values(),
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
