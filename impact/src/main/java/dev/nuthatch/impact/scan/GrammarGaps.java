package dev.nuthatch.impact.scan;

import dev.nuthatch.common.script.Syntax;
import java.util.function.Function;
import java.util.regex.Pattern;

/** Valid TypeScript that tree-sitter's grammar refuses. Each is rewritten to text of the same length that it takes. */
final class GrammarGaps {
    private static final Pattern TYPE_STAR = Pattern.compile("(?<=\\bexport )type(?= \\*)");
    /** In a JSX string or text, as in a URL's query. The grammar expects an entity there. */
    private static final Pattern AMPERSAND = Pattern.compile("(?<!&)&(?![&=]|#?\\w+;|[^{<>\"']*})");

    private static final char STAND_IN = '\ue026';
    private static final int MOST_ROUNDS = 20;

    private GrammarGaps() {}

    /** The tree has an error only if the text has one of another kind. */
    static Syntax parse(String text, Function<String, Syntax> parser) {
        String current =
                text.contains("export type *") ? TYPE_STAR.matcher(text).replaceAll("    ") : text;
        Syntax tree = parser.apply(current);
        for (int round = 0; round < MOST_ROUNDS && tree.hasError(); round++) {
            int error = tree.firstError().start();
            int lineEnd = current.indexOf('\n', error) < 0 ? current.length() : current.indexOf('\n', error);
            String line = current.substring(error, lineEnd);
            String mended = AMPERSAND.matcher(line).replaceAll(String.valueOf(STAND_IN));
            if (mended.equals(line)) {
                break;
            }
            current = current.substring(0, error) + mended + current.substring(lineEnd);
            Syntax next = parser.apply(current);
            if (next.hasError() && next.firstError().start() < lineEnd) {
                break;
            }
            tree = next;
        }
        return tree;
    }

    /** A string's value as it was written. */
    static String restored(String value) {
        return value.replace(STAND_IN, '&');
    }
}
