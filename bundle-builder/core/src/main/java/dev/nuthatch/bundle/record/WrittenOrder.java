package dev.nuthatch.bundle.record;

import java.util.Comparator;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A prop's type with its strings in the author's order, as in small, medium, large. TypeScript sorts a union whenever
 * it infers one, as it does for {@code withDefaults}. This is for readers alone: a diff ignores order.
 */
record WrittenOrder(@Nullable String type, List<String> values) {
    private static final String STRING = "['\"]([^'\"\\\\\\n]*+)['\"]";
    private static final Pattern ITEM = Pattern.compile(STRING);
    private static final Pattern UNION = Pattern.compile(STRING + "(?:\\s*+\\|\\s*+" + STRING + ")++");

    /** The strings of each union that some code spells out. */
    static List<List<String>> unionsIn(String code) {
        return UNION.matcher(code)
                .results()
                .map(MatchResult::group)
                .map(union ->
                        ITEM.matcher(union).results().map(item -> item.group(1)).toList())
                .toList();
    }

    /** In the order of the first of the lists that has just these values. */
    WrittenOrder like(List<List<String>> written) {
        String text = type;
        return text == null || values.size() < 2 || !text.startsWith(spelt(values))
                ? this
                : written.stream()
                        .filter(list -> list.size() == values.size() && list.containsAll(values))
                        .findFirst()
                        .map(list -> values.stream()
                                .sorted(Comparator.comparingInt(list::indexOf))
                                .toList())
                        .map(ordered -> new WrittenOrder(
                                spelt(ordered) + text.substring(spelt(values).length()), ordered))
                        .orElse(this);
    }

    private static String spelt(List<String> strings) {
        return strings.stream().collect(Collectors.joining("' | '", "'", "'"));
    }
}
