package dev.nuthatch.bundle.plan;

import dev.nuthatch.bundle.toolchain.Protocol;
import dev.nuthatch.bundle.toolchain.Protocol.FinishedSheet;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A package's compiled scripts and sheets, and how they hang together.
 *
 * @param css each sheet, prefixed and minified
 */
public record Code(Protocol.Compiled compiled, ComponentGraph graph, StylePlan styles, Map<String, FinishedSheet> css) {
    /**
     * Some sheets as one file. CSS allows the imports of other servers' sheets only before all rules, so they move to
     * the top. The layers that were declared before them are declared again above them, and so keep their order.
     */
    public String joined(Collection<String> ids) {
        List<FinishedSheet> sheets =
                ids.stream().map(css::get).filter(Objects::nonNull).toList();
        Set<String> declared = new LinkedHashSet<>();
        Set<String> early = new LinkedHashSet<>();
        for (FinishedSheet sheet : sheets) {
            if (!sheet.imports().isEmpty()) {
                early.addAll(declared);
                early.addAll(sheet.layers().subList(0, sheet.layersBeforeImports()));
            }
            declared.addAll(sheet.layers());
        }
        return Stream.of(
                        early.isEmpty() ? Stream.<String>of() : Stream.of("@layer " + String.join(",", early) + ";"),
                        sheets.stream()
                                .flatMap(sheet -> sheet.imports().stream())
                                .distinct(),
                        sheets.stream()
                                .flatMap(sheet -> sheet.namespaces().stream())
                                .distinct(),
                        sheets.stream().map(FinishedSheet::rules))
                .flatMap(lines -> lines)
                .collect(Collectors.mapping(line -> line + "\n", Collectors.joining()));
    }
}
