package dev.nuthatch.registry.mcp;

import dev.nuthatch.registry.web.Problem;
import java.util.ArrayList;
import java.util.List;

/** Cuts a long answer into parts, so that one call cannot fill a model's context. */
final class Parts {
    /** In characters, without the note that names the next part. About 3,000 tokens of English. */
    static final int LONGEST = 12_000;

    /** A longer line is broken. */
    private static final int LONGEST_LINE = LONGEST / 2;

    private Parts() {}

    /** @param number from 1 */
    static String of(String answer, int number) {
        List<String> parts = answer.length() <= LONGEST ? List.of(answer) : cut(answer);
        if (number > parts.size()) {
            throw Problem.badRequest("There is no part " + number + ": the answer has " + parts.size());
        }
        String text = parts.get(number - 1).stripTrailing();
        if (parts.size() == 1) {
            return text;
        }
        return text + "\n\n[Part " + number + " of " + parts.size()
                + (number < parts.size() ? ". For more, repeat the call with \"part\": " + (number + 1) : "") + "]";
    }

    /** Cuts between lines, and before a heading once a part is nearly full. A code block is closed and opened again. */
    private static List<String> cut(String answer) {
        List<String> parts = new ArrayList<>();
        StringBuilder part = new StringBuilder();
        Fences fences = new Fences();
        for (String line : lines(answer)) {
            boolean isHeading = !fences.isOpen() && line.startsWith("#");
            if (part.length() + line.length() > (isHeading ? LONGEST * 9 / 10 : LONGEST)) {
                parts.add(part + fences.closing());
                part = new StringBuilder(fences.reopening());
            }
            fences.read(line);
            part.append(line).append('\n');
        }
        parts.add(part.toString());
        return parts;
    }

    private static List<String> lines(String answer) {
        List<String> lines = new ArrayList<>();
        for (String line : answer.lines().toList()) {
            int start = 0;
            while (line.length() - start > LONGEST_LINE) {
                int end = start + LONGEST_LINE;
                int space = line.substring(start, end).lastIndexOf(' ');
                end = space > 0 ? start + space + 1 : Character.isLowSurrogate(line.charAt(end)) ? end - 1 : end;
                lines.add(line.substring(start, end));
                start = end;
            }
            lines.add(line.substring(start));
        }
        return lines;
    }
}
