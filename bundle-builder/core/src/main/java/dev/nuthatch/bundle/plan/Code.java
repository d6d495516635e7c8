package dev.nuthatch.bundle.plan;

import dev.nuthatch.bundle.toolchain.Protocol;
import java.util.Collection;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * A package's compiled scripts and sheets, and how they hang together.
 *
 * @param css the published text of each sheet
 */
public record Code(Protocol.Compiled compiled, ComponentGraph graph, StylePlan styles, Map<String, String> css) {
    // Only a remote import is left by now, and CSS allows it only before all rules.
    private static final Pattern REMOTE_IMPORT = Pattern.compile("@import \"[^\"]*\"[^;]*;");

    /** Some sheets as one file. */
    public String joined(Collection<String> ids) {
        String whole = ids.stream()
                .filter(css::containsKey)
                .map(id -> css.get(id) + "\n")
                .collect(Collectors.joining());
        return REMOTE_IMPORT
                        .matcher(whole)
                        .results()
                        .map(match -> match.group() + "\n")
                        .distinct()
                        .collect(Collectors.joining())
                + REMOTE_IMPORT.matcher(whole).replaceAll("");
    }
}
