package dev.nuthatch.registry.mcp;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Follows Markdown line by line, to tell code from prose. */
final class Fences {
    private static final Pattern FENCE = Pattern.compile("\\s*+(`{3,}+(?!.*`)|~{3,}+)\\s*+([\\w+-]{0,20})(.*)");
    private static final int LONGEST_FENCE = 40;

    private String fence = "";
    private String language = "";

    /** A code block whose fence is longer than any in the code. */
    static String around(String code, String language) {
        String fence = "```";
        while (code.contains(fence)) {
            fence += "`";
        }
        return fence + language + "\n" + code.stripTrailing() + "\n" + fence;
    }

    /** Takes the next line, and returns whether it belongs to a code block, as both fences do. */
    boolean read(String line) {
        boolean wasOpen = isOpen();
        Matcher found = FENCE.matcher(line);
        if (found.matches() && found.group(1).length() <= LONGEST_FENCE) {
            if (!wasOpen) {
                fence = found.group(1);
                language = found.group(2);
            } else if (found.group(1).startsWith(fence) && (found.group(2) + found.group(3)).isBlank()) {
                fence = "";
            }
        }
        return wasOpen || isOpen();
    }

    boolean isOpen() {
        return !fence.isEmpty();
    }

    /** The line that ends the open block; empty if there is none. */
    String closing() {
        return isOpen() ? fence + "\n" : "";
    }

    /** The line that takes the open block up again; empty if there is none. */
    String reopening() {
        return isOpen() ? fence + language + "\n" : "";
    }
}
