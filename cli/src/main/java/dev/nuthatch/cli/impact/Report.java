package dev.nuthatch.cli.impact;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.nuthatch.cli.diff.PackageReader;
import dev.nuthatch.common.diagnostic.Diagnostic;
import dev.nuthatch.impact.judge.Finding;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What {@code impact} found, as its JSON gives it.
 *
 * @param files how many were read
 * @param fixed the findings that {@code --fix} has renamed, at their lines
 */
record Report(
        @JsonProperty("package") String packageName,
        String from,
        String to,
        int files,
        List<Item> findings,
        List<Finding> fixed,
        List<Diagnostic> warnings) {
    private static final int LONGEST_CODE = 160;

    /**
     * @param code the app's line
     * @param fixable whether {@code --fix} would rename it
     */
    record Item(
            @JsonUnwrapped Finding finding,
            String code,
            @Nullable String docs,
            boolean fixable) {}

    static Report of(
            AppFolder app,
            PackageReader.Read from,
            PackageReader.Read to,
            int files,
            List<Finding> findings,
            List<Finding> fixed,
            List<Diagnostic> warnings,
            DocsLinks links) {
        Map<String, String[]> lines = new HashMap<>();
        List<Item> items = findings.stream()
                .map(found -> {
                    String code = lines
                            .computeIfAbsent(
                                    found.file(), file -> app.text(file).split("\n", -1))[found.line() - 1].strip();
                    return new Item(
                            found,
                            code.length() > LONGEST_CODE ? code.substring(0, LONGEST_CODE) + "…" : code,
                            links.of(found.component()).orElse(null),
                            !found.edits().isEmpty());
                })
                .toList();
        return new Report(to.name(), from.version(), to.version(), files, items, fixed, warnings);
    }
}
