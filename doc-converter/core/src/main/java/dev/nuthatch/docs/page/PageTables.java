package dev.nuthatch.docs.page;

import dev.nuthatch.common.docs.ApiTable;
import dev.nuthatch.common.library.Framework;
import dev.nuthatch.docs.api.ApiTables;
import dev.nuthatch.docs.api.FoundTable;
import java.util.List;
import org.jsoup.nodes.Element;

/** Reads a page's API tables, and gives each row the file and line where it was written. */
final class PageTables {
    private PageTables() {}

    static List<FoundTable> read(Element article, Framework framework, Findings findings) {
        List<FoundTable> tables = ApiTables.read(article, Sanitiser::lineOf, framework);
        return tables.stream()
                .map(table -> table.withRows(row -> located(row, findings)))
                .toList();
    }

    private static ApiTable.Row located(ApiTable.Row row, Findings findings) {
        Origin origin = findings.origin(row.line());
        return row.writtenAt(origin.file().equals(findings.path()) ? null : origin.file(), origin.line());
    }
}
