package dev.nuthatch.bundle.workspace;

import java.lang.ref.SoftReference;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;

/**
 * The last answer to each operation in each recent workspace, with what it read. While none of that has changed, the
 * worker is not asked again. Safe to share between threads.
 */
public final class Answers {
    private static final int MOST = 40;

    /** {@code read} has the hash of each file, and an empty text for one that was not there. */
    private record Entry(String question, Map<String, String> read, Workspace.Outcome<?> outcome) {}

    private final Map<String, SoftReference<Entry>> entries = new LinkedHashMap<>();

    synchronized Optional<Workspace.Outcome<?>> find(String operation, String question, UnaryOperator<String> hashOf) {
        return Optional.ofNullable(entries.get(operation))
                .map(SoftReference::get)
                .filter(entry -> entry.question().equals(question)
                        && entry.read().entrySet().stream()
                                .allMatch(file -> hashOf.apply(file.getKey()).equals(file.getValue())))
                .map(Entry::outcome);
    }

    synchronized void keep(String operation, String question, Map<String, String> read, Workspace.Outcome<?> outcome) {
        entries.remove(operation);
        entries.put(operation, new SoftReference<>(new Entry(question, read, outcome)));
        if (entries.size() > MOST) {
            entries.remove(entries.keySet().iterator().next());
        }
    }
}
