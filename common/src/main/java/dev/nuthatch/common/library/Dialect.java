package dev.nuthatch.common.library;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The variety of Vue, TypeScript and CSS that a library is written in.
 *
 * @param jsx options of the JSX transform, as in {@code nuthatch.json}
 * @param jsxImportSource the package of an automatic JSX runtime, if one is to be used instead
 * @param customElements patterns of tags that are not components, with {@code *} for any text
 * @param browsers browserslist queries; none for the usual ones
 * @param svgAsText whether a script that imports an SVG file gets its markup rather than a URL
 */
public record Dialect(
        Framework framework,
        Map<String, JsonNode> jsx,
        @Nullable String jsxImportSource,
        boolean legacyDecorators,
        List<String> customElements,
        List<String> browsers,
        boolean svgAsText) {}
