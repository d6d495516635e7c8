package dev.nuthatch.common.library;

import java.util.List;
import java.util.Map;

/**
 * How a library's code is compiled.
 *
 * @param aliases import patterns to paths, in the form of tsconfig's {@code paths}
 * @param sassPrelude Sass files loaded before every Sass sheet
 * @param baseSheets sheets that every component needs, as paths or as files of a dependency
 * @param extraExports named exports of the package to the modules whose default export they are
 * @param extraModules modules whose named exports the package has too
 */
public record CompileRules(
        Map<String, List<String>> aliases,
        List<String> sassPrelude,
        List<String> baseSheets,
        Map<String, String> extraExports,
        List<String> extraModules,
        String umdName) {}
