package dev.nuthatch.docs.api;

import java.util.List;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jsoup.nodes.Element;

/** A table as a header and rows of cells. */
record Grid(List<String> headers, List<Line> lines) {

    record Line(List<Element> cells, int number) {
        /** An empty cell if there is no such column. */
        Element cell(int column) {
            return column >= 0 && column < cells.size() ? cells.get(column) : new Element("td");
        }
    }

    static Grid of(Element table, ToIntFunction<Element> lineOfRow) {
        List<Element> rows = table.select("> * > tr");
        if (rows.isEmpty()) {
            return new Grid(List.of(), List.of());
        }
        return new Grid(
                rows.get(0).children().stream().map(Element::text).toList(),
                rows.stream()
                        .skip(1)
                        .map(row -> new Line(row.children(), lineOfRow.applyAsInt(row)))
                        .toList());
    }

    /** The first column whose header matches, or -1. */
    int column(Pattern header) {
        return IntStream.range(0, headers.size())
                .filter(i -> header.matcher(headers.get(i)).matches())
                .findFirst()
                .orElse(-1);
    }
}
