package dev.nuthatch.common.library;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/**
 * What the library's own bundler is told, besides its entries and aliases.
 *
 * @param define the code that stands for each build constant
 * @param additionalData the text that goes before each sheet, by its language
 * @param loadPaths more folders in which Sass and Less look for a sheet
 */
public record Bundling(
        Map<String, String> define, Map<String, String> additionalData, List<String> loadPaths, Set<Tool> tools) {
    public static final Bundling PLAIN = new Bundling(Map.of(), Map.of(), List.of(), Set.of());

    /** A tool of the library's that changes what its sheets mean. */
    public enum Tool {
        /** Its sheets go through Tailwind 4. */
        TAILWIND_4,
        /** Less before version 4 divides wherever it finds a slash between numbers. */
        LESS_3,
        /** microbundle with {@code --css inline} gives a script the text of a sheet that it imports by a name. */
        INLINE_CSS
    }

    public Bundling withTools(Set<Tool> more) {
        Set<Tool> all = new TreeSet<>(tools);
        all.addAll(more);
        return new Bundling(define, additionalData, loadPaths, all);
    }
}
