package dev.nuthatch.bundle.record;

import dev.nuthatch.common.component.Component;
import dev.nuthatch.common.diagnostic.Diagnostic;
import dev.nuthatch.common.docs.ApiTable;
import dev.nuthatch.common.text.Names;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Where the types and defaults in a component's tables of props certainly disagree with its record. Prose, another
 * spelling and a named type never count, since a false warning costs more than a missed one.
 */
final class ValueDrift {
    private static final Pattern QUOTED = Pattern.compile("'([^'\\\\]*)'|\"([^\"\\\\]*)\"");
    private static final Pattern NUMBER = Pattern.compile("-?(\\d{1,15}(\\.\\d{1,15})?|\\.\\d{1,15})");
    private static final Pattern AMOUNT = Pattern.compile("(" + NUMBER + ")(?<unit>[a-z%]*)");
    private static final Pattern WORD = Pattern.compile("[a-z][A-Za-z-]*");
    /** Types that admit no further text or number. */
    private static final Set<String> NO_LITERALS = Set.of("undefined", "null", "boolean", "true", "false");
    /** Words in a list of alternatives that are not among them. */
    private static final Pattern NOT_A_VALUE = Pattern.compile(
            "string|number|boolean|object|array|function|any|unknown|void|never|enum|undefined|null|true|false|or|and|etc");

    private ValueDrift() {}

    /** @param tables those that describe the component, of any kind */
    static List<Diagnostic> of(Component component, List<ApiTable> tables) {
        Map<String, Component.Prop> props = new HashMap<>();
        component.props().forEach(prop -> props.put(Names.folded(prop.name()), prop));
        List<Diagnostic> found = new ArrayList<>();
        for (ApiTable table : tables) {
            for (ApiTable.Row row : table.kind() == ApiTable.Kind.PROPS ? table.rows() : List.<ApiTable.Row>of()) {
                Component.Prop prop = props.get(Names.folded(row.name()));
                // A row that names several props has a type and a default for each, in some order.
                if (prop != null
                        && table.rows().stream()
                                        .filter(other -> other.line() == row.line())
                                        .count()
                                == 1) {
                    String subject = "'" + prop.name() + "' of " + component.name();
                    Stream.of(type(subject, prop, row), initial(subject, prop, row))
                            .flatMap(Optional::stream)
                            .forEach(warning -> found.add(warning.at(table.fileOf(row), row.line())));
                }
            }
        }
        return found;
    }

    private static Optional<Diagnostic> type(String subject, Component.Prop prop, ApiTable.Row row) {
        List<String> allowed = closedUnion(prop);
        List<String> lacking = allowed.isEmpty()
                ? List.of()
                : documented(row, allowed).stream()
                        .filter(value -> !value.isEmpty() && allowed.stream().noneMatch(one -> same(one, value)))
                        .toList();
        return lacking.isEmpty()
                ? Optional.empty()
                : Optional.of(Diagnostic.warning(
                                "drift-type",
                                "The prop " + subject + " does not take " + listed(lacking)
                                        + ", but its docs say it does")
                        .withHint("Correct the row, or the type. It takes " + listed(allowed) + "."));
    }

    /** The texts and numbers that the type admits. None if it admits any, or does not say. */
    private static List<String> closedUnion(Component.Prop prop) {
        List<String> alternatives = alternatives(prop.type());
        List<String> literals =
                alternatives.stream().flatMap(one -> literal(one).stream()).toList();
        return literals.size()
                                + alternatives.stream()
                                        .filter(NO_LITERALS::contains)
                                        .count()
                        == alternatives.size()
                ? literals
                : List.of();
    }

    /** The literals in a row's type. Bare words count too, there or as its options, if most are ones that the prop takes. */
    private static List<String> documented(ApiTable.Row row, List<String> allowed) {
        List<String> alternatives = alternatives(row.type());
        List<String> literals =
                alternatives.stream().flatMap(one -> literal(one).stream()).toList();
        if (!literals.isEmpty()) {
            return literals;
        }
        List<String> words = Stream.concat(alternatives.stream(), row.values().stream())
                .filter(word -> WORD.matcher(word).matches()
                        && !NOT_A_VALUE.matcher(word).matches())
                .distinct()
                .toList();
        return 2 * words.stream().filter(allowed::contains).count() > words.size() ? words : List.of();
    }

    /** None for a type with brackets, where a bar may belong to a part. */
    private static List<String> alternatives(@Nullable String type) {
        return type == null || type.chars().anyMatch(c -> "([{<".indexOf(c) >= 0)
                ? List.of()
                : Arrays.stream(type.split("\\|", -1))
                        .map(String::strip)
                        .filter(one -> !one.isEmpty())
                        .toList();
    }

    private static Optional<Diagnostic> initial(String subject, Component.Prop prop, ApiTable.Row row) {
        String actual = prop.defaultValue();
        String stated = row.defaultValue();
        return actual == null || stated == null || !differ(actual, stated, prop, row)
                ? Optional.empty()
                : Optional.of(Diagnostic.warning(
                                "drift-default",
                                "The default of the prop " + subject + " is " + actual + ", but its docs say " + stated)
                        .withHint("Correct the row, or the default."));
    }

    /**
     * Only values of one sort are compared. A default such as {@code ''}, {@code null} or {@code false} often stands for
     * one that the component works out, and the docs rightly give that one.
     */
    private static boolean differ(String actual, String stated, Component.Prop prop, ApiTable.Row row) {
        if (actual.matches("true|false")) {
            return stated.matches("(?i)true|false") && !actual.equalsIgnoreCase(stated);
        }
        String value = literal(actual).orElse("");
        String said = literal(stated).orElse(stated);
        Matcher amount = AMOUNT.matcher(value);
        Matcher saidAmount = AMOUNT.matcher(said);
        if (amount.matches() && saidAmount.matches()) {
            return amount.group("unit").equals(saidAmount.group("unit")) && !same(amount.group(1), saidAmount.group(1));
        }
        // Any other text may be a colour in another notation, a translation, or without its quotes, prose.
        boolean isOption = Stream.of(prop.values(), row.values(), alternatives(row.type()))
                .anyMatch(options -> options.contains(said));
        return WORD.matcher(value).matches()
                && WORD.matcher(said).matches()
                && (isOption || (!prop.values().isEmpty() && literal(stated).isPresent()))
                && !same(value, said);
    }

    /** The value of a quoted text or of a number. */
    private static Optional<String> literal(String source) {
        return QUOTED.matcher(source).matches()
                ? Optional.of(source.substring(1, source.length() - 1))
                : Optional.of(source).filter(text -> NUMBER.matcher(text).matches());
    }

    private static boolean same(String one, String other) {
        return (NUMBER.matcher(one).matches() && NUMBER.matcher(other).matches())
                ? new BigDecimal(one).compareTo(new BigDecimal(other)) == 0
                : one.equals(other);
    }

    private static String listed(List<String> values) {
        return values.stream()
                .map(value -> NUMBER.matcher(value).matches() ? value : "'" + value + "'")
                .collect(Collectors.joining(", "));
    }
}
