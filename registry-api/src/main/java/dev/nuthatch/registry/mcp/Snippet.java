package dev.nuthatch.registry.mcp;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Code to check, as the file of an app. Its lines keep their numbers. */
record Snippet(String file, String text) {
    /** In characters. */
    static final int LONGEST = 32_000;

    private static final Pattern OPENING = Pattern.compile("\\G\\s*+(?:<!--|<(script|style)(?=[\\s>]))");
    private static final Pattern LATER_BLOCK = Pattern.compile("(?m)^[ \\t]*+<(script|style)[\\s>]");
    /** A template with a slot's name or a directive is markup, and not a block of the file. */
    private static final Pattern TEMPLATE_BLOCK = Pattern.compile("<template(\\s*+>|\\s++(lang|src|functional)\\b)");

    private static final Pattern BEFORE_BARE_JSX =
            Pattern.compile("(?:\\s*+import\\b[^;'\"]*+['\"][^'\"]*+['\"];?)*+\\s*+(?=<)");

    static Snippet of(String code, String language) {
        String text = code.replaceFirst("^\uFEFF", "").replaceAll("\r\n?", "\n");
        return new Snippet(
                "snippet." + language,
                switch (language) {
                    case "vue" -> asComponent(text);
                    case "jsx", "tsx" -> asFragment(text);
                    default -> text;
                });
    }

    /** Bare JSX may be several elements side by side, which parse only inside a fragment. */
    private static String asFragment(String text) {
        Matcher imports = BEFORE_BARE_JSX.matcher(text);
        return imports.lookingAt() && text.stripTrailing().endsWith(">")
                ? imports.group() + ";<>" + text.substring(imports.end()) + "</>"
                : text;
    }

    /** Puts bare markup into a template block. Docs often show it with a script before or after it. */
    private static String asComponent(String text) {
        int start = afterLeadingBlocks(text);
        String rest = text.substring(start);
        if (rest.isBlank() || TEMPLATE_BLOCK.matcher(rest.stripLeading()).lookingAt()) {
            return text;
        }
        Matcher later = LATER_BLOCK.matcher(rest);
        int end = later.find() ? later.start() : rest.length();
        return text.substring(0, start) + "<template>" + rest.substring(0, end) + "</template>" + rest.substring(end);
    }

    /** The index after the comments, scripts and styles with which the text starts. */
    private static int afterLeadingBlocks(String text) {
        int done = 0;
        for (Matcher opening = OPENING.matcher(text); opening.find(done); ) {
            String closing = opening.group(1) == null ? "-->" : "</" + opening.group(1) + ">";
            int end = text.indexOf(closing, opening.end());
            if (end < 0) {
                return text.length();
            }
            done = end + closing.length();
        }
        return done;
    }
}
