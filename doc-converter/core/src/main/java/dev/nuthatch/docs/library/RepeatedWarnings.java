package dev.nuthatch.docs.library;

import dev.nuthatch.common.diagnostic.Diagnostic;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A theme's component is on nearly every page, and one setting settles it. So it is reported once. */
final class RepeatedWarnings {
    private RepeatedWarnings() {}

    static List<Diagnostic> merged(List<Diagnostic> all) {
        List<Diagnostic> kept = new ArrayList<>();
        Map<String, List<Diagnostic>> byMessage = new LinkedHashMap<>();
        for (Diagnostic one : Diagnostic.sorted(all)) {
            (one.code().matches("unknown-tag|guessed-demo")
                            ? byMessage.computeIfAbsent(one.message(), key -> new ArrayList<>())
                            : kept)
                    .add(one);
        }
        byMessage.forEach((message, same) -> {
            Diagnostic first = same.get(0);
            int others = same.size() - 1;
            kept.add(
                    others == 0
                            ? first
                            : Diagnostic.warning(
                                            first.code(),
                                            message + ", here and in " + others + " more "
                                                    + (others == 1 ? "place" : "places"))
                                    .at(String.valueOf(first.file()), first.line(), first.column())
                                    .withHint(String.valueOf(first.hint())));
        });
        return kept;
    }
}
