package dev.nuthatch.common.library;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * How a library's code is compiled.
 *
 * @param aliases import patterns to paths, in the form of tsconfig's {@code paths}
 * @param sassPrelude Sass files loaded before every Sass sheet
 * @param baseSheets sheets that every component needs, as paths or as files of a dependency
 * @param hostPackages packages that the platform supplies, which are imported and never installed
 */
public record CompileRules(
        Map<String, List<String>> aliases,
        List<String> sassPrelude,
        List<String> baseSheets,
        List<String> hostPackages,
        Dialect dialect) {

    public CompileRules withAliases(Map<String, List<String>> more) {
        Map<String, List<String>> all = new TreeMap<>(aliases);
        all.putAll(more);
        return new CompileRules(all, sassPrelude, baseSheets, hostPackages, dialect);
    }
}
