package dev.nuthatch.docs.vue;

import dev.nuthatch.common.diagnostic.LibraryException;
import dev.nuthatch.common.script.ScriptValues;
import dev.nuthatch.common.script.Value;
import dev.nuthatch.common.text.Names;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A theme's tag that only lays out a literal list, such as {@code <PropsTable :data="[{ name: 'size' }]" />}. As a
 * Markdown table or list, its words can be searched and need no script.
 */
public final class DataTag {
    private static final Set<String> CODE_COLUMNS = Set.of("name", "type", "default", "attribute", "cssVariable");
    /** The heading of the column of names, by a word in the tag's name. API tables are recognised by it. */
    private static final Map<String, String> SUBJECTS =
            Map.of("props", "Prop", "emits", "Event", "events", "Event", "methods", "Method");

    /** @param offset how many lines below the attribute's first it is written */
    public record Row(String markdown, int offset) {}

    private DataTag() {}

    /** Empty unless the tag has one attribute, which is a list of texts or of objects with no computed part. */
    public static Optional<List<Row>> rows(Tag tag) {
        if (tag.attributes().size() != 1
                || !tag.attributes().keySet().iterator().next().startsWith(":")) {
            return Optional.empty();
        }
        String code = tag.attributes().values().iterator().next();
        Value value;
        try {
            value = code.stripLeading().startsWith("[")
                    ? ScriptValues.defaultExport(
                            "data.js", "export default (" + code.replace("&quot;", "\u201f") + ");")
                    : new Value.Absent();
        } catch (LibraryException notData) {
            return Optional.empty();
        }
        if (!(value instanceof Value.Items items) || !isLiteral(items)) {
            return Optional.empty();
        }
        if (items.values().stream().allMatch(Value.Fields.class::isInstance)) {
            return Optional.of(table(
                    tag, items.values().stream().map(Value.Fields.class::cast).toList()));
        }
        return Optional.of(items.values().stream()
                .map(item -> new Row("- " + cell(item, false), offsetOf(item)))
                .toList());
    }

    private static List<Row> table(Tag tag, List<Value.Fields> rows) {
        List<String> columns = rows.stream()
                .flatMap(row -> row.values().keySet().stream())
                .distinct()
                .toList();
        if (columns.isEmpty()) {
            return List.of();
        }
        List<Row> lines = new ArrayList<>();
        lines.add(new Row(line(columns.stream().map(column -> heading(tag, column))), 0));
        lines.add(new Row(line(columns.stream().map(column -> "---")), 0));
        rows.forEach(row -> lines.add(new Row(
                line(columns.stream().map(column -> cell(row.get(column), CODE_COLUMNS.contains(column)))),
                offsetOf(row))));
        return lines;
    }

    private static String heading(Tag tag, String column) {
        String words = Names.pascal(Names.kebab(column).replace('-', ' '));
        return !column.equals("name")
                ? words
                : Stream.of(Names.kebab(tag.name()).split("-"))
                        .flatMap(word -> Stream.ofNullable(SUBJECTS.get(word)))
                        .findFirst()
                        .orElse(words);
    }

    private static String line(Stream<String> cells) {
        return cells.map(cell -> cell.replace("|", "\\|")).collect(Collectors.joining(" | ", "| ", " |"));
    }

    private static String cell(Value value, boolean isCode) {
        if (value instanceof Value.Text text) {
            String words =
                    text.value().replace('\u201f', '"').replaceAll("\\s+", " ").strip();
            return words.isEmpty() ? "" : isCode ? code(words) : words.replaceAll("</?p>", "");
        } else if (value instanceof Value.Items items) {
            return items.values().stream().map(item -> cell(item, true)).collect(Collectors.joining(", "));
        } else if (value instanceof Value.Fields fields) {
            return fields.values().entrySet().stream()
                    .map(field -> field.getKey() + ": " + cell(field.getValue(), isCode))
                    .collect(Collectors.joining(", "));
        } else if (value instanceof Value.Bool bool) {
            return isCode ? code(String.valueOf(bool.value())) : bool.value() ? "Yes" : "No";
        }
        return value instanceof Value.Numeric number && Double.isFinite(number.value())
                ? BigDecimal.valueOf(number.value()).stripTrailingZeros().toPlainString()
                : "";
    }

    private static String code(String text) {
        return text.contains("`") ? "``` " + text + " ```" : "`" + text + "`";
    }

    private static boolean isLiteral(Value value) {
        return value instanceof Value.Fields fields
                ? fields.others() == null && fields.values().values().stream().allMatch(DataTag::isLiteral)
                : !(value instanceof Value.Unknown) && value.items().stream().allMatch(DataTag::isLiteral);
    }

    private static int offsetOf(Value value) {
        return value instanceof Value.Fields fields
                ? fields.values().values().stream()
                        .mapToInt(DataTag::offsetOf)
                        .filter(line -> line > 0)
                        .findFirst()
                        .orElse(0)
                : value instanceof Value.Text text ? text.line() - 1 : 0;
    }
}
