package dev.nuthatch.common.library;

import com.fasterxml.jackson.databind.JsonNode;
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
        Dialect dialect,
        Bundling bundling) {

    public CompileRules withAliases(Map<String, List<String>> more) {
        Map<String, List<String>> all = new TreeMap<>(aliases);
        all.putAll(more);
        return new CompileRules(all, sassPrelude, baseSheets, hostPackages, dialect, bundling);
    }

    public CompileRules withBundling(Bundling other) {
        return new CompileRules(aliases, sassPrelude, baseSheets, hostPackages, dialect, other);
    }

    /** With more options for the JSX transform, which those that it has override. */
    public CompileRules withJsx(Map<String, JsonNode> more) {
        Map<String, JsonNode> jsx = new TreeMap<>(more);
        jsx.putAll(dialect.jsx());
        Dialect changed = new Dialect(
                dialect.framework(),
                jsx,
                dialect.jsxImportSource(),
                dialect.legacyDecorators(),
                dialect.customElements(),
                dialect.browsers(),
                dialect.svgAsText());
        return new CompileRules(aliases, sassPrelude, baseSheets, hostPackages, changed, bundling);
    }
}
