package dev.nuthatch.bundle.workspace;

import dev.nuthatch.common.cache.Recent;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;

/**
 * The last answer to each operation in each recent workspace, with what it read. While none of that has changed, the
 * worker is not asked again. Safe to share between threads.
 */
public final class Answers {
    /** {@code read} has the hash of each file, and an empty text for one that was not there. */
    private record Entry(String question, Map<String, String> read, Workspace.Outcome<?> outcome) {}

    private final Recent<Entry> entries = new Recent<>(40);

    Optional<Workspace.Outcome<?>> find(String operation, String question, UnaryOperator<String> hashOf) {
        return entries.find(operation)
                .filter(entry -> entry.question().equals(question)
                        && entry.read().entrySet().stream()
                                .allMatch(file -> hashOf.apply(file.getKey()).equals(file.getValue())))
                .map(Entry::outcome);
    }

    void keep(String operation, String question, Map<String, String> read, Workspace.Outcome<?> outcome) {
        entries.keep(operation, new Entry(question, read, outcome));
    }
}
