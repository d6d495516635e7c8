package dev.nuthatch.registry.pages;

import dev.nuthatch.registry.source.GitLog;
import dev.nuthatch.registry.web.Amounts;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * Commits as the template {@code commits} shows them: the first few, and the rest folded away.
 *
 * @param count such as "3 commits" or "More than 500 commits"
 * @param authors those with the most commits first
 */
record CommitLines(String count, List<String> authors, List<Line> first, List<Line> rest, boolean more) {
    private static final int MOST_NAMED = 8;

    record Line(String id, String shortId, String author, Day day, String subject) {}

    /** Empty if there are none. */
    static List<CommitLines> of(List<GitLog.Commit> commits, boolean more, int unfolded) {
        List<Line> lines = commits.stream()
                .map(commit -> new Line(
                        commit.id(),
                        commit.id().substring(0, 7),
                        commit.author(),
                        Day.of(commit.date()),
                        commit.subject()))
                .toList();
        List<String> authors = commits.stream()
                .collect(Collectors.groupingBy(GitLog.Commit::author, LinkedHashMap::new, Collectors.counting()))
                .entrySet()
                .stream()
                .sorted(Map.Entry.<String, Long>comparingByValue().reversed())
                .map(Map.Entry::getKey)
                .toList();
        int shown = Math.min(unfolded, lines.size());
        return lines.isEmpty()
                ? List.of()
                : List.of(new CommitLines(
                        (more ? "More than " : "") + Amounts.count(lines.size(), "commit"),
                        authors,
                        lines.subList(0, shown),
                        lines.subList(shown, lines.size()),
                        more));
    }

    String byline() {
        return authors.size() <= MOST_NAMED + 1
                ? String.join(", ", authors)
                : String.join(", ", authors.subList(0, MOST_NAMED)) + " and " + (authors.size() - MOST_NAMED)
                        + " others";
    }

    boolean hasRest() {
        return !rest.isEmpty();
    }
}
