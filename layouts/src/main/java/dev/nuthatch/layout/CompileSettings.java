package dev.nuthatch.layout;

import com.fasterxml.jackson.databind.node.BooleanNode;
import dev.nuthatch.common.diagnostic.Diagnostic;
import dev.nuthatch.common.library.Bundling;
import dev.nuthatch.common.library.CompileRules;
import dev.nuthatch.common.library.Dialect;
import dev.nuthatch.common.library.Manifest;
import dev.nuthatch.common.source.SourceTree;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Works out how a library is compiled, from its settings, its {@code tsconfig.json} and the tools that it declares. */
record CompileSettings(SourceTree source, Settings settings) {
    private static final String FUNCTION_COMPONENTS = "babel-plugin-vue-function-component";

    CompileRules read(Manifest manifest, Settings.Usual usual, List<Diagnostic> warnings) {
        // A manifest that stands alone in its folder only describes what is published. The code is at the root.
        TsConfig tsconfig =
                new TsConfig(source, source.foldersIn(manifest.folder()).isEmpty() ? "" : manifest.folder(), warnings);
        Dialect dialect = new Dialect(
                manifest.framework(),
                settings.json("jsx").propertyStream().collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue)),
                tsconfig.jsxImportSource(),
                tsconfig.legacyDecorators(),
                settings.texts("customElements", UnaryOperator.identity()).orElse(usual.customElements()),
                Browsers.of(source, manifest),
                usual.svgAsText());
        return new CompileRules(
                        tsconfig.aliases(),
                        settings.texts("sassPrelude", path -> settings.existing("sassPrelude", path))
                                .orElse(usual.sassPrelude()),
                        settings.texts("styles", path -> path.replaceFirst("^\\./", ""))
                                .orElse(usual.baseSheets()),
                        usual.hostPackages(),
                        dialect,
                        Bundling.PLAIN.withTools(toolsOf(manifest)))
                .withAliases(settings.aliases())
                .withJsx(
                        manifest.rangeOf(FUNCTION_COMPONENTS).isPresent()
                                ? Map.of("functionComponents", BooleanNode.TRUE)
                                : Map.of())
                .withJsx(manifest.admitsReactBefore18() ? Map.of("createElement", BooleanNode.TRUE) : Map.of());
    }

    private static Set<Bundling.Tool> toolsOf(Manifest manifest) {
        Set<Bundling.Tool> tools = EnumSet.noneOf(Bundling.Tool.class);
        // Tailwind 3 has none of these packages, and is configured in code.
        if (Stream.of("vite", "postcss", "cli")
                        .anyMatch(
                                name -> manifest.rangeOf("@tailwindcss/" + name).isPresent())
                || manifest.rangeOf("tailwindcss")
                        .filter(range -> range.matches("\\D*4.*"))
                        .isPresent()) {
            tools.add(Bundling.Tool.TAILWIND_4);
        }
        if (manifest.rangeOf("less")
                .filter(range -> range.matches("[\\^~]?[123]\\.[^|]*"))
                .isPresent()) {
            tools.add(Bundling.Tool.LESS_3);
        }
        if (manifest.file().textFields("/scripts").values().stream()
                .anyMatch(script -> script.matches(".*\\bmicrobundle\\b.* --css[ =]inline\\b.*"))) {
            tools.add(Bundling.Tool.INLINE_CSS);
        }
        return tools;
    }
}
