package dev.nuthatch.docs.markdown;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.commonmark.node.FencedCodeBlock;

/** The lines of a code block, with the marks that its fence and its {@code // [!code ++]} comments give them. */
public record Listing(FenceInfo info, List<Line> lines, List<UnknownMark> unknownMarks) {
    public enum Mark {
        ADDED,
        REMOVED,
        HIGHLIGHT,
        FOCUS,
        ERROR,
        WARNING
    }

    /** The text ends with its line end. */
    public record Line(String text, Set<Mark> marks) {}

    /** {@code line} counts from 1 within the code. */
    public record UnknownMark(int line, String written) {}

    private static final Map<String, Mark> MARKS = Map.of(
            "++", Mark.ADDED,
            "--", Mark.REMOVED,
            "highlight", Mark.HIGHLIGHT,
            "hl", Mark.HIGHLIGHT,
            "focus", Mark.FOCUS,
            "error", Mark.ERROR,
            "warning", Mark.WARNING);
    private static final Pattern NOTATION = Pattern.compile(" ?\\[!code\\s++([^]]{1,100}?)(?::(\\d{1,6}))?]");
    private static final Pattern OPENER = Pattern.compile("//|/\\*|<!--|--|[#;%]");
    private static final Pattern EMPTY_COMMENT =
            Pattern.compile("(?://|\\{/\\*\\s*+\\*/}|/\\*\\s*+\\*/|<!--\\s*+-->|(?<!\\S)(?:--|#|;;?|%%?))$");

    public static Listing of(FencedCodeBlock code) {
        FenceInfo info = FenceInfo.of(code.getInfo() == null ? "" : code.getInfo());
        Listing listing = new Listing(info, new ArrayList<>(), new ArrayList<>());
        Map<Mark, Integer> linesLeft = new EnumMap<>(Mark.class);
        int number = 0;
        for (String written : code.getLiteral().lines().toList()) {
            number++;
            String text = written.contains("[!code") ? listing.withoutMarks(written, number, linesLeft) : written;
            // A comment on a line of its own marks the lines after it.
            if (text.isBlank() && !written.isBlank()) {
                continue;
            }
            Set<Mark> marks = EnumSet.noneOf(Mark.class);
            marks.addAll(linesLeft.keySet());
            linesLeft.replaceAll((mark, left) -> left - 1);
            linesLeft.values().removeIf(left -> left <= 0);
            if (info.highlights(number)) {
                marks.add(Mark.HIGHLIGHT);
            }
            listing.lines.add(new Line(text.replace("[!!code", "[!code") + "\n", marks));
        }
        return listing;
    }

    /** Whether each line needs an element of its own. */
    boolean isByLine() {
        return info.firstNumber().isPresent()
                || lines.stream().anyMatch(line -> !line.marks().isEmpty());
    }

    private String withoutMarks(String line, int number, Map<Mark, Integer> linesLeft) {
        Matcher comment = OPENER.matcher(line);
        int commentStart = comment.find() ? comment.start() : line.length();
        int[] removed = {0};
        String text = NOTATION.matcher(line).replaceAll(notation -> {
            Mark mark = MARKS.get(notation.group(1));
            if (mark == null || notation.start() < commentStart) {
                unknownMarks.add(new UnknownMark(number, notation.group().strip()));
                return Matcher.quoteReplacement(notation.group());
            }
            linesLeft.merge(mark, notation.group(2) == null ? 1 : Integer.parseInt(notation.group(2)), Math::max);
            removed[0]++;
            return "";
        });
        for (int left = Math.min(removed[0], MARKS.size()); left > 0; left--) {
            text = EMPTY_COMMENT.matcher(text.stripTrailing()).replaceFirst("").stripTrailing();
        }
        return text;
    }
}
