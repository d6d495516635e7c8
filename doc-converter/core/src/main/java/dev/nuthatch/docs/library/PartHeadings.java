package dev.nuthatch.docs.library;

import dev.nuthatch.common.docs.Vocabulary;
import dev.nuthatch.docs.api.FoundTable;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds the part of a compound React component, such as {@code Form.Item}, that a table stands under. */
final class PartHeadings {
    private static final Pattern NAME = Pattern.compile("[A-Za-z]\\w*+(\\.[A-Za-z]\\w*+)*+");

    private PartHeadings() {}

    /**
     * The nearest heading that could be a name in code, unless it or a nearer one names an export. It may as well be
     * a function, a type or a plain word: only the package knows which parts there are.
     */
    static Optional<String> above(FoundTable table, Predicate<String> isExport) {
        return Stream.concat(Stream.of(table.subject()), table.above().stream())
                .map(heading -> heading.replaceAll("\\P{ASCII}|[<>/]|(?i)(^|\\s)API$", "")
                        .strip())
                .takeWhile(isExport.negate())
                .filter(heading -> NAME.matcher(heading).matches()
                        && Vocabulary.title(heading).isEmpty())
                .findFirst();
    }

    /** On the page of {@code Form}, each of {@code Form.Item}, {@code FormItem} and {@code Item} names the same part. */
    static String nameOf(String heading, String export) {
        return heading.contains(".")
                ? heading
                : export + "." + (heading.startsWith(export) ? heading.substring(export.length()) : heading);
    }
}
