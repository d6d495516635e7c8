package dev.nuthatch.registry.mcp;

import java.util.List;
import java.util.Locale;
import java.util.Map;

/** An argument that tools take. Its description is all that a model knows of it. */
enum Parameter {
    LIBRARY(text("The library's name or its npm package name, such as acme-ui or @acme/ui.")),
    VERSION(text("A release (1.2.0), a range (^1.2.0), a dist-tag or a preview (preview-main). "
            + "Give the version that the app has installed. Default: the latest release.")),
    COMPONENT(text("A component's export or tag, such as DatePicker or acme-date-picker.")),
    QUERY(text("A few keywords, such as \"date range\".")),
    PAGE(text("A page's name from the list of pages, or its title.")),
    SECTION(text("A heading. Gives only that section.")),
    LOCALE(text("The language of the docs, such as en or zh-CN. Default: the library's own.")),
    FROM(text("The older version. Default: the release before \"to\".")),
    TO(text("The newer version. Default: the latest release.")),
    BREAKING_ONLY(Map.of("type", "boolean", "description", "Leaves out the changes that break no app.")),
    CODE(Map.of(
            "type",
            "string",
            "maxLength",
            Snippet.LONGEST,
            "description",
            "The code. Include its imports from the library, if it has any.")),
    LANGUAGE(Map.of(
            "type",
            "string",
            "enum",
            List.of("vue", "jsx", "tsx", "js", "ts", "css", "scss", "less"),
            "description",
            "vue is a single-file component or a bare template.")),
    PART(Map.of("type", "integer", "minimum", 1, "description", "Which part of a long answer. Default: 1."));

    private static final int LONGEST_TEXT = 250;

    @SuppressWarnings("ImmutableEnumChecker") // Made by Map.of.
    private final Map<String, Object> schema;

    Parameter(Map<String, Object> schema) {
        this.schema = schema;
    }

    private static Map<String, Object> text(String description) {
        return Map.of("type", "string", "maxLength", LONGEST_TEXT, "description", description);
    }

    String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    Map<String, Object> schema() {
        return schema;
    }
}
