package dev.nuthatch.docs.api;

import dev.nuthatch.common.docs.ApiTable;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * An API table whose component is not yet known.
 *
 * @param subject the words before the kind in its heading, as in {@code FormItem Slots}; empty if there are none
 * @param above the headings above that one, nearest first, one of which may name the component
 * @param doubtful whether its first column is named for another kind than its heading, as for a slot's props
 */
public record FoundTable(
        ApiTable.Kind kind, String subject, List<String> above, List<ApiTable.Row> rows, boolean doubtful) {

    public FoundTable(ApiTable.Kind kind, String subject, List<String> above, List<ApiTable.Row> rows) {
        this(kind, subject, above, rows, false);
    }

    public FoundTable withRows(UnaryOperator<ApiTable.Row> change) {
        return new FoundTable(kind, subject, above, rows.stream().map(change).toList(), doubtful);
    }
}
