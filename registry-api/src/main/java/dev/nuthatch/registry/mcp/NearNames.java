package dev.nuthatch.registry.mcp;

import dev.nuthatch.common.text.Names;
import dev.nuthatch.registry.web.Problem;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** Suggests what a wrong name may have meant. */
final class NearNames {
    private static final int MOST = 5;
    private static final int MOST_LISTED = 30;
    private static final int SHORTEST_PART = 3;
    private static final int FAR = Integer.MAX_VALUE;

    private NearNames() {}

    /**
     * The nearest first.
     *
     * @param spellings each candidate's names. The first is the one to suggest
     */
    static <T> List<String> of(String wanted, Collection<T> candidates, Function<T, List<String>> spellings) {
        record Near(String name, int distance) {}
        String folded = Names.folded(wanted);
        return candidates.stream()
                .map(spellings)
                .map(names -> new Near(
                        names.get(0),
                        names.stream()
                                .mapToInt(name -> distance(folded, Names.folded(name)))
                                .min()
                                .orElse(FAR)))
                .filter(near -> near.distance() < FAR)
                .sorted(Comparator.comparingInt(Near::distance))
                .map(Near::name)
                .distinct()
                .limit(MOST)
                .toList();
    }

    /** A tool error: what is missing, the near names if there are any, and where to look further. */
    static Problem missing(String fact, List<String> near, String advice) {
        return Problem.notFound(
                fact + ". " + (near.isEmpty() ? "" : "Did you mean " + String.join(", ", near) + "? ") + advice);
    }

    /** As many of the names as an error has room for. */
    static String some(List<String> names) {
        return String.join(", ", names.subList(0, Math.min(names.size(), MOST_LISTED)))
                + (names.size() > MOST_LISTED ? " and " + (names.size() - MOST_LISTED) + " more" : "");
    }

    /** Near means a typo for each three letters or part of them, up to three, or that one name holds the other. */
    private static int distance(String wanted, String name) {
        int typos = new LevenshteinDistance(Math.min(3, (wanted.length() + 2) / 3)).apply(wanted, name);
        if (typos >= 0) {
            return typos;
        }
        return Math.min(wanted.length(), name.length()) >= SHORTEST_PART
                        && (name.contains(wanted) || wanted.contains(name))
                ? Math.abs(name.length() - wanted.length())
                : FAR;
    }
}
