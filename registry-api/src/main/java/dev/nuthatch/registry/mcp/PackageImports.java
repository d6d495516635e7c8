package dev.nuthatch.registry.mcp;

import com.fasterxml.jackson.databind.JsonNode;
import dev.nuthatch.common.component.Component;
import dev.nuthatch.common.text.TreePaths;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How an app imports a package's components and their styles.
 *
 * @param exports the named exports of its root; null if they are not known
 */
record PackageImports(
        String name, JsonNode manifest, @Nullable List<String> exports) {
    private static final List<String> WHOLE_SHEETS =
            List.of("./style.css", "./styles.css", "./style", "./styles", "./css", "./index.css");

    /** A stylesheet is named only if the manifest offers it. */
    List<String> of(Component component) {
        String export = Component.exportOf(component.name());
        String own = "./" + component.folder();
        String script = exports == null || exports.contains(export)
                ? "import { " + export + " } from '" + name + "';"
                : "import " + export + " from '" + specifier(offers(own) ? own : ".") + "';";
        Optional<String> style = offers(own + "/style")
                ? Optional.of("import '" + specifier(own + "/style") + "';")
                : wholeSheet().map(sheet -> "import '" + specifier(sheet) + "'; // All styles, once for the app");
        return Stream.concat(Stream.of(script), style.stream()).toList();
    }

    private Optional<String> wholeSheet() {
        return WHOLE_SHEETS.stream()
                .filter(this::offers)
                .findFirst()
                .or(() -> TreePaths.resolve("", manifest.path("style").asText())
                        .filter(path -> !path.isEmpty())
                        .map(path -> "./" + path)
                        .filter(path -> !manifest.hasNonNull("exports") || offers(path) || offers("./*")));
    }

    private boolean offers(String subpath) {
        return manifest.path("exports").hasNonNull(subpath);
    }

    private String specifier(String subpath) {
        return name + subpath.substring(1);
    }
}
