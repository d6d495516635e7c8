package dev.nuthatch.site;

import dev.nuthatch.common.component.Component;
import dev.nuthatch.common.docs.Page;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A component's record as a page, in the forms that a converted one has: HTML, sections to search, and Markdown. */
final class ReferencePage {
    private final String title;
    private final Comment description;
    private final String importLine;
    private final List<MemberTable> tables;
    private final String locale;

    /** @param from the package to import it from, or null if its root does not export it by name */
    ReferencePage(Component component, @Nullable String from, String locale) {
        this.title = component.title();
        this.description = new Comment(component.description());
        this.importLine = from == null || !component.name().matches("[\\p{L}\\p{N}_$]+")
                ? ""
                : "import { " + component.name() + " } from '" + from + "';";
        this.tables = MemberTable.of(component, locale);
        this.locale = locale;
    }

    Page page() {
        return new Page(title, description.summary(), "", html(), sections(), markdown());
    }

    private String html() {
        return Resources.render(
                "reference",
                Map.of(
                        "words", Resources.words(locale),
                        "title", title,
                        "about", description.html(),
                        "importLine", importLine,
                        "tables", tables));
    }

    private List<Page.Section> sections() {
        List<Page.Section> sections = new ArrayList<>(List.of(new Page.Section(1, "", title, description.text())));
        for (MemberTable table : tables) {
            String text = table.rows().stream()
                    .flatMap(row -> Stream.of(
                            row.name(),
                            row.description().text(),
                            row.deprecation().text(),
                            row.type(),
                            String.join(" ", row.values()),
                            row.initial()))
                    .collect(Collectors.joining(" "));
            sections.add(new Page.Section(
                    2, table.id(), table.heading(), text.replaceAll("\\s+", " ").strip()));
        }
        return sections;
    }

    private String markdown() {
        List<String> blocks = new ArrayList<>(List.of("# " + Comment.escaped(title), description.markdown()));
        blocks.add(importLine.isEmpty() ? "" : "```js\n" + importLine + "\n```");
        blocks.add(tables.isEmpty() ? word("noMembers") : "");
        for (MemberTable table : tables) {
            blocks.add("## " + table.heading());
            blocks.add(table.hasRows() ? markdown(table) : "");
            blocks.add(table.incomplete() ? word("incomplete") : "");
        }
        blocks.removeIf(String::isEmpty);
        return String.join("\n\n", blocks) + "\n";
    }

    private String markdown(MemberTable table) {
        Map<String, Function<MemberTable.Row, String>> columns = new LinkedHashMap<>();
        columns.put(word("name"), this::nameCell);
        if (table.hasDescriptions()) {
            columns.put(
                    word("description"), row -> joined(" ", row.description().markdown(), deprecation(row)));
        }
        if (table.hasTypes()) {
            columns.put(
                    table.typeHeading(),
                    row -> joined(
                            ": ",
                            code(row.type()),
                            row.values().stream().map(Comment::code).collect(Collectors.joining(", "))));
        }
        if (table.hasDefaults()) {
            columns.put(word("default"), row -> code(row.initial()));
        }
        return Stream.concat(
                        Stream.of(
                                columns.keySet().stream(),
                                columns.keySet().stream().map(name -> "---")),
                        table.rows().stream()
                                .map(row -> columns.values().stream().map(cell -> cell.apply(row))))
                .map(cells ->
                        cells.map(cell -> cell.replace("|", "\\|")).collect(Collectors.joining(" | ", "| ", " |")))
                .collect(Collectors.joining("\n"));
    }

    private String nameCell(MemberTable.Row row) {
        String marks = joined(
                ", ",
                row.required() ? word("required") : "",
                row.since().isEmpty() ? "" : word("addedIn").formatted(Comment.escaped(row.since())),
                row.deprecated() ? word("isDeprecated") : "");
        return code(row.name()) + (marks.isEmpty() ? "" : " (" + marks + ")");
    }

    private String deprecation(MemberTable.Row row) {
        String reason = row.deprecation().markdown();
        return reason.isEmpty() ? "" : word("isDeprecated") + ": " + reason;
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
