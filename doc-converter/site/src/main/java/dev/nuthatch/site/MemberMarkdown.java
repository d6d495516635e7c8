package dev.nuthatch.site;

import dev.nuthatch.site.MemberTable.Column;
import dev.nuthatch.site.MemberTable.Row;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes members as Markdown, with what {@link MemberHtml} shows. */
record MemberMarkdown(String locale) {
    String table(MemberTable members) {
        List<Column> columns = members.columns();
        return String.join(
                "\n",
                line(columns.stream().map(column -> word(MemberHtml.wordOf(column, members.kind())))),
                line(columns.stream().map(column -> "---")),
                rows(members, columns));
    }

    String rows(MemberTable members, List<Column> columns) {
        return members.rows().stream()
                .map(row -> line(columns.stream().map(column -> cell(row, column, columns))))
                .collect(Collectors.joining("\n"));
    }

    /** The remarks after a name, in brackets; or nothing. */
    String marks(boolean required, String since, boolean deprecated) {
        String marks = joined(
                ", ",
                required ? word("required") : "",
                since.isEmpty() ? "" : word("addedIn").formatted(Comment.escaped(since)),
                deprecated ? word("isDeprecated") : "");
        return marks.isEmpty() ? "" : " (" + marks + ")";
    }

    private String cell(Row row, Column column, List<Column> columns) {
        return switch (column) {
            case NAME ->
                code(row.name())
                        + marks(
                                row.required() && !columns.contains(Column.REQUIRED),
                                columns.contains(Column.SINCE) ? "" : row.since(),
                                row.deprecated());
            case DESCRIPTION -> {
                String reason = row.deprecation().markdown();
                yield joined(
                        " ",
                        row.description().markdown(),
                        reason.isEmpty() ? "" : word("isDeprecated") + ": " + reason);
            }
            case TYPE ->
                joined(
                        ": ",
                        code(row.shortType(word("andMore"))),
                        columns.contains(Column.VALUES) ? "" : codes(row.hiddenValues()));
            case VALUES -> codes(row.shortValues());
            case DEFAULT -> code(row.initial());
            case REQUIRED -> row.required() ? word("required") : "";
            case SINCE -> Comment.escaped(row.since());
            case OTHER -> "";
        };
    }

    private static String line(Stream<String> cells) {
        return cells.map(cell -> cell.replace("|", "\\|")).collect(Collectors.joining(" | ", "| ", " |"));
    }

    private static String codes(List<String> values) {
        return values.stream()
                .map(value -> code(value.isEmpty() ? "''" : value))
                .collect(Collectors.joining(", "));
    }

    private static String code(String text) {
        return text.isEmpty() ? "" : Comment.code(text);
    }

    private static String joined(String separator, String... parts) {
        return Stream.of(parts).filter(part -> !part.isEmpty()).collect(Collectors.joining(separator));
    }

    private String word(String key) {
        return Resources.word(locale, key);
    }
}
