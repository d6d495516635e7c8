package dev.nuthatch.docs.page;

import dev.nuthatch.common.diagnostic.Diagnostic;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The warnings about one file, as they are found. */
public final class Findings {
    private final String path;
    private final List<Diagnostic> all = new ArrayList<>();

    Findings(String path) {
        this.path = path;
    }

    public String path() {
        return path;
    }

    public void warn(int line, String code, String message, String hint) {
        all.add(Diagnostic.warning(code, message).at(path, line).withHint(hint));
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
