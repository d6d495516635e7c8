package dev.nuthatch.docs.page;

import dev.nuthatch.common.diagnostic.Diagnostic;
import dev.nuthatch.docs.markdown.Markdown;
import java.util.ArrayList;
import java.util.List;
import org.commonmark.node.Node;
import org.jspecify.annotations.Nullable;

/**
 * The warnings about one page, as they are found. A line given to it is one of the page with its includes expanded, as
 * {@link Markdown#lineOf} counts them; the warning names the file and line where that text was written.
 */
public final class Findings {
    private final String path;
    private final List<Diagnostic> all = new ArrayList<>();
    private List<Origin> origins = List.of();

    Findings(String path) {
        this.path = path;
    }

    public String path() {
        return path;
    }

    public void warn(int line, String code, String message, String hint) {
        all.add(located(Diagnostic.warning(code, message).at(path, line).withHint(hint)));
    }

    /** The file and line where a node was written. */
    public Origin origin(Node node) {
        return origin(Markdown.lineOf(node));
    }

    /** The file and line where a line of the expanded page was written. */
    public Origin origin(int line) {
        return line >= 1 && line <= origins.size() ? origins.get(line - 1) : new Origin(path, line);
    }

    void setOrigins(List<Origin> ofEachLine) {
        origins = ofEachLine;
    }

    /** Moves a diagnostic from a line of the expanded page to where that line was written. */
    Diagnostic located(Diagnostic found) {
        if (found.line() == null || !path.equals(found.file())) {
            return found;
        }
        Origin origin = origin(found.line());
        return found.at(origin.file(), origin.line(), found.column());
    }

    void add(@Nullable Diagnostic diagnostic) {
        if (diagnostic != null) {
            all.add(diagnostic);
        }
    }

    List<Diagnostic> all() {
        return Diagnostic.sorted(all);
    }
}
