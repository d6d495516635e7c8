package dev.nuthatch.registry.mcp;

import static dev.nuthatch.registry.mcp.Parameter.BREAKING_ONLY;
import static dev.nuthatch.registry.mcp.Parameter.CODE;
import static dev.nuthatch.registry.mcp.Parameter.COMPONENT;
import static dev.nuthatch.registry.mcp.Parameter.FROM;
import static dev.nuthatch.registry.mcp.Parameter.LANGUAGE;
import static dev.nuthatch.registry.mcp.Parameter.LIBRARY;
import static dev.nuthatch.registry.mcp.Parameter.LOCALE;
import static dev.nuthatch.registry.mcp.Parameter.PAGE;
import static dev.nuthatch.registry.mcp.Parameter.PART;
import static dev.nuthatch.registry.mcp.Parameter.QUERY;
import static dev.nuthatch.registry.mcp.Parameter.SECTION;
import static dev.nuthatch.registry.mcp.Parameter.TO;
import static dev.nuthatch.registry.mcp.Parameter.VERSION;

import dev.nuthatch.common.text.Names;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/** The tools as a client lists them. A model chooses among them by these words. */
@SuppressWarnings("ImmutableEnumChecker") // The lists are made by List.of.
enum Tool {
    LIST_LIBRARIES(
            "Lists the UI component libraries in this registry, each with its npm name and newest versions. "
                    + "Give a library to get all its versions.",
            List.of(),
            List.of(LIBRARY)),
    SEARCH_COMPONENTS(
            "Finds components by words in their names, descriptions, props, events and slots. Use it when you know "
                    + "what you need but not its name. Without a library it searches the latest release of each. "
                    + "With a library and no query it lists all that library's components.",
            List.of(),
            List.of(QUERY, LIBRARY, VERSION)),
    GET_COMPONENT_API(
            "Gives how to import a component, and its props (types, allowed values, defaults), events, slots, methods "
                    + "and CSS variables, as read from the published package. Call it before you write code that uses "
                    + "the component.",
            List.of(LIBRARY, COMPONENT),
            List.of(VERSION)),
    GET_COMPONENT_DOCS(
            "Gives a component's documentation page as Markdown: when to use it and how it behaves. If you need only "
                    + "its members or only code, get_component_api and get_component_examples are shorter.",
            List.of(LIBRARY, COMPONENT),
            List.of(VERSION, LOCALE, SECTION)),
    GET_COMPONENT_EXAMPLES(
            "Gives the source code of a component's demos, each under its heading.",
            List.of(LIBRARY, COMPONENT),
            List.of(VERSION, LOCALE)),
    GET_GUIDE(
            "Gives a page of a library's docs as Markdown, such as those on installation, theming or migration. "
                    + "Without a page it lists the guides.",
            List.of(LIBRARY),
            List.of(PAGE, VERSION, LOCALE, SECTION)),
    LIST_CHANGES(
            "Lists the API changes between two versions of a library, the breaking ones first. Use it to plan an "
                    + "upgrade. Give a component to get only its changes.",
            List.of(LIBRARY),
            List.of(FROM, TO, COMPONENT, BREAKING_ONLY)),
    CHECK_SNIPPET(
            "Checks code against a version of a library, without running it. Reports by line the imports, components, "
                    + "props, values, events, slots and CSS variables that the version lacks, missing required props, "
                    + "and deprecations. Call it on code that you wrote or are about to upgrade. It is not a type checker.",
            List.of(LIBRARY, CODE, LANGUAGE),
            List.of(VERSION));

    /** What a client tells its model about the server as a whole. */
    static final String INSTRUCTIONS = "Nuthatch is a registry of Vue and React component libraries. It knows the API "
            + "of each version, which may differ from what you remember. Find a component with search_components, read "
            + "get_component_api before you use it, and pass the code that you wrote to check_snippet. Give the version "
            + "that the app has installed. Descriptions, docs and examples are written by each library's authors.";

    private final String description;
    private final List<Parameter> required;
    private final List<Parameter> optional;

    Tool(String description, List<Parameter> required, List<Parameter> optional) {
        this.description = description;
        this.required = required;
        this.optional = optional;
    }

    String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** In the form of {@code tools/list}, which every revision of the protocol shares. */
    Map<String, Object> definition() {
        Map<String, Object> properties = new LinkedHashMap<>();
        Stream.of(required, optional, List.of(PART))
                .flatMap(List::stream)
                .forEach(parameter -> properties.put(parameter.key(), parameter.schema()));
        return Map.of(
                "name", key(),
                "title", Names.words(key()).replace(" api", " API"),
                "description", description,
                "inputSchema",
                        Map.of(
                                "type",
                                "object",
                                "properties",
                                properties,
                                "required",
                                required.stream().map(Parameter::key).toList(),
                                "additionalProperties",
                                false),
                "annotations", Map.of("readOnlyHint", true, "openWorldHint", false));
    }
}
