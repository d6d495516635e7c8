package dev.nuthatch.registry.mcp;

import static java.util.Objects.requireNonNullElse;

import dev.nuthatch.common.diff.Change;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** A diff by component. Members that only came or went share a line, since a major release may have thousands. */
final class ChangesText {
    private static final String PACKAGE = "(package)";

    private ChangesText() {}

    static String of(String subject, List<Change> changes, boolean breakingOnly) {
        List<Change> breaking = changes.stream().filter(Change::breaking).toList();
        List<Change> others =
                changes.stream().filter(change -> !change.breaking()).toList();
        if (changes.isEmpty()) {
            return "# " + subject + "\nThe API is the same.";
        }
        return "# " + subject + "\n" + breaking.size() + " breaking, " + others.size() + " other"
                + (breakingOnly && !others.isEmpty() ? " (not shown)" : "") + "."
                + section("Breaking", breaking) + section("Other", breakingOnly ? List.of() : others);
    }

    private static String section(String heading, List<Change> changes) {
        Map<String, List<Change>> byOwner = changes.stream()
                .collect(Collectors.groupingBy(
                        change -> change.kind().equals("component") && isBare(change)
                                ? PACKAGE
                                : requireNonNullElse(change.component(), PACKAGE),
                        TreeMap::new,
                        Collectors.toList()));
        StringBuilder text = new StringBuilder(changes.isEmpty() ? "" : "\n\n## " + heading);
        byOwner.forEach((owner, own) -> {
            text.append("\n### ").append(owner);
            lines(own).forEach(line -> text.append("\n- ").append(line));
        });
        return text.toString();
    }

    private static List<String> lines(List<Change> changes) {
        Map<String, List<String>> names = new LinkedHashMap<>();
        List<String> sentences = new ArrayList<>();
        for (Change change : changes) {
            if (isBare(change)) {
                names.computeIfAbsent(label(change), key -> new ArrayList<>()).add(change.name());
            } else {
                sentences.add(change.sentence());
            }
        }
        List<String> lines = new ArrayList<>();
        names.forEach((label, same) -> lines.add(label + (same.size() > 1 ? "s: " : ": ") + String.join(", ", same)));
        lines.addAll(sentences);
        return lines;
    }

    /** Whether its name says all. */
    private static boolean isBare(Change change) {
        return change.change() == Change.Type.ADDED || change.change() == Change.Type.REMOVED;
    }

    private static String label(Change change) {
        return (change.change() == Change.Type.REMOVED ? "Removed " : change.breaking() ? "New required " : "New ")
                + change.kind().replace("cssVariable", "CSS variable").replace("peer", "peer package");
    }
}
