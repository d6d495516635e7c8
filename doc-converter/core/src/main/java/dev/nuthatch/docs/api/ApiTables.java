package dev.nuthatch.docs.api;

import dev.nuthatch.common.docs.ApiTable;
import dev.nuthatch.common.docs.ApiTable.Kind;
import dev.nuthatch.common.docs.Vocabulary;
import dev.nuthatch.common.library.Framework;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.jsoup.nodes.Element;

/** Finds the API tables of a page by the headings above them. */
public final class ApiTables {
    private static final int LONGEST_HEADING = 200;

    private ApiTables() {}

    public static List<FoundTable> read(Element article, ToIntFunction<Element> lineOfRow, Framework framework) {
        List<FoundTable> found = new ArrayList<>();
        NavigableMap<String, String> headings = new TreeMap<>();
        for (Element element : article.select("h1, h2, h3, h4, h5, h6, table")) {
            if (element.nameIs("table")) {
                Grid grid = Grid.of(element, lineOfRow);
                found.addAll(tables(grid, List.copyOf(headings.descendingMap().values()), framework));
            } else {
                headings.tailMap(element.normalName(), true).clear();
                headings.put(
                        element.normalName(),
                        element.text().length() > LONGEST_HEADING ? "" : Vocabulary.bare(element.text()));
            }
        }
        return found;
    }

    private static List<FoundTable> tables(Grid grid, List<String> headings, Framework framework) {
        List<ApiTable.Row> variables = Rows.cssVariables(grid);
        if (!variables.isEmpty()) {
            return List.of(new FoundTable(Kind.CSS_VARIABLES, "", headings, variables));
        }
        if (headings.isEmpty()
                || grid.headers().isEmpty()
                || grid.column(Vocabulary.FIELD) == 0
                || Vocabulary.ARGUMENTS.matcher(headings.get(0)).find()) {
            return List.of();
        }
        Vocabulary.Title title = Vocabulary.title(headings.get(0))
                .or(() -> byFirstColumn(grid, headings.get(0)))
                .orElse(null);
        if (title == null) {
            return List.of();
        }
        List<String> above = headings.subList(1, headings.size());
        Rows rows = new Rows(grid, title.kind(), framework);
        // In a section on events, slots or methods, a table of props may be about what one of those is given.
        boolean doubtful = Vocabulary.kindOfColumn(grid.headers().get(0))
                        .filter(byColumn -> byColumn != title.kind())
                        .isPresent()
                || (title.kind() == Kind.PROPS
                        && above.stream()
                                .flatMap(heading -> Vocabulary.title(heading).stream())
                                .anyMatch(outer -> outer.kind() != Kind.PROPS));
        // In React, callbacks and children are props.
        Kind kind = framework == Framework.REACT && title.kind() != Kind.METHODS ? Kind.PROPS : title.kind();
        return Stream.of(
                        new FoundTable(kind, title.subject(), above, rows.members(), doubtful),
                        new FoundTable(Kind.EVENTS, title.subject(), above, rows.modelEvents(), doubtful))
                .filter(table -> !table.rows().isEmpty())
                .toList();
    }

    /** Under a heading such as {@code API} or {@code FormItem}, the first column must tell the kind. */
    private static Optional<Vocabulary.Title> byFirstColumn(Grid grid, String heading) {
        String subject = heading.replaceFirst("(?i)(^|\\s)API$", "");
        return subject.contains(" ")
                ? Optional.empty()
                : Vocabulary.kindOfColumn(grid.headers().get(0)).map(kind -> new Vocabulary.Title(kind, subject));
    }
}
