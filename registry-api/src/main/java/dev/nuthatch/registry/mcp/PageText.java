package dev.nuthatch.registry.mcp;

import dev.nuthatch.common.text.Names;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** A page's Markdown without the padding that only helps the eye. Code is left as it is. */
final class PageText {
    private static final Pattern HEADING = Pattern.compile("(#{1,6}) (.*)");
    private static final Pattern TABLE_RULE = Pattern.compile("\\|[|:\\s-]++");

    /** @param level 0 unless it is a heading */
    private record Line(String text, int level, String heading) {}

    private final List<Line> lines = new ArrayList<>();

    PageText(String markdown) {
        Fences fences = new Fences();
        boolean afterBlank = true;
        for (String line : markdown.lines().toList()) {
            Matcher heading = HEADING.matcher(line);
            if (fences.read(line)) {
                lines.add(new Line(line, 0, ""));
            } else if (heading.matches()) {
                lines.add(new Line(line, heading.group(1).length(), withoutAnchor(heading.group(2))));
            } else if (!line.isBlank() || !afterBlank) {
                lines.add(new Line(squeezed(line.stripTrailing()), 0, ""));
            }
            afterBlank = line.isBlank();
        }
    }

    String whole() {
        return joined(lines);
    }

    /** Each section with this heading, with its subsections. Failing that, each whose heading holds the words. */
    String section(String wanted) {
        String folded = Names.folded(wanted);
        boolean exact = lines.stream()
                .anyMatch(
                        line -> line.level() > 0 && Names.folded(line.heading()).equals(folded));
        List<Line> kept = new ArrayList<>();
        int within = 0;
        for (Line line : lines) {
            if (line.level() > 0 && (within == 0 || line.level() <= within)) {
                String heading = Names.folded(line.heading());
                within = (exact ? heading.equals(folded) : heading.contains(folded)) ? line.level() : 0;
            }
            if (within > 0) {
                kept.add(line);
            }
        }
        if (kept.isEmpty()) {
            List<String> headings = lines.stream()
                    .filter(line -> line.level() > 1)
                    .map(Line::heading)
                    .distinct()
                    .toList();
            throw NearNames.missing(
                    "The page has no section '" + wanted + "'",
                    List.of(),
                    headings.isEmpty() ? "Leave out \"section\"." : "It has: " + NearNames.some(headings) + ".");
        }
        return joined(kept);
    }

    private static String withoutAnchor(String heading) {
        int anchor = heading.lastIndexOf("{#");
        return (anchor < 0 ? heading : heading.substring(0, anchor)).strip();
    }

    private static String squeezed(String line) {
        if (TABLE_RULE.matcher(line).matches()) {
            return line.replace(" ", "").replaceAll("-++", "-");
        }
        return line.startsWith("|") ? line.replaceAll(" {2,}+", " ") : line;
    }

    private static String joined(List<Line> lines) {
        return lines.stream().map(Line::text).collect(Collectors.joining("\n")).strip();
    }
}
