package dev.nuthatch.docs.markdown;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * What follows the backticks of a code block, as in <code>ts:line-numbers {2,4-6} [title]</code>.
 *
 * @param firstNumber the number of the first line, if lines are numbered
 */
public record FenceInfo(String language, String title, List<Range> highlighted, OptionalInt firstNumber) {
    /** Counts from 1, and includes both ends. */
    public record Range(int first, int last) {}

    private static final Pattern LANGUAGE = Pattern.compile("[^\\s{\\[:]*+");
    private static final Pattern TITLE = Pattern.compile("\\b(?:title|filename)=(?:\"([^\"]*+)\"|'([^']*+)')|\\[(.*)]");
    private static final Pattern LINES = Pattern.compile("\\{([\\d\\s,-]++)}|\\b(?:lines?|hl_lines)=\"?([\\d, -]++)");
    private static final Pattern RANGE = Pattern.compile("(\\d{1,9})(?:\\s*+-\\s*+(\\d{1,9}))?");
    private static final Pattern NUMBERS = Pattern.compile(":line-numbers(?:=(\\d{1,8}))?|\\bshowLineNumbers\\b");
    private static final int LONGEST = 1000;

    public static FenceInfo of(String written) {
        String info = CjkEmphasis.unmark(written.substring(0, Math.min(written.length(), LONGEST)));
        Matcher titled = TITLE.matcher(info);
        String title = titled.find() ? firstGroup(titled).strip() : "";
        String rest = titled.replaceFirst(" ");

        List<Range> ranges = new ArrayList<>();
        for (Matcher lines = LINES.matcher(rest); lines.find(); ) {
            for (Matcher range = RANGE.matcher(firstGroup(lines)); range.find(); ) {
                int first = Integer.parseInt(range.group(1));
                ranges.add(new Range(first, range.group(2) == null ? first : Integer.parseInt(range.group(2))));
            }
        }
        Matcher numbers = NUMBERS.matcher(rest);
        Matcher language = LANGUAGE.matcher(rest);
        return new FenceInfo(
                // VitePress adds -vue to a language, and calls the language of templates vue-html.
                language.lookingAt() ? language.group().replaceFirst("-vue$|^vue-(?=html$)", "") : "",
                title,
                ranges,
                numbers.find()
                        ? OptionalInt.of(numbers.group(1) == null ? 1 : Integer.parseInt(numbers.group(1)))
                        : OptionalInt.empty());
    }

    boolean highlights(int line) {
        return highlighted.stream().anyMatch(range -> range.first() <= line && line <= range.last());
    }

    private static String firstGroup(Matcher match) {
        return Stream.iterate(1, group -> group <= match.groupCount(), group -> group + 1)
                .map(match::group)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse("");
    }
}
