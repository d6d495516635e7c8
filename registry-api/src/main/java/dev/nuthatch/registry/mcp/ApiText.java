package dev.nuthatch.registry.mcp;

import dev.nuthatch.common.component.Component;
import dev.nuthatch.common.library.Framework;
import dev.nuthatch.common.text.Names;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A component's API, with one line for each member.
 *
 * @param types the definitions of the types that its members name
 */
record ApiText(Component component, Framework framework, List<String> imports, Map<String, String> types) {
    private static final int LONGEST_SUMMARY = 120;
    /** The checker spells out {@code keyof HTMLElementTagNameMap} as over a hundred values. */
    private static final List<String> SOME_HTML_TAGS = List.of("abbr", "blockquote", "div", "wbr");

    private static final Pattern LINK = Pattern.compile("(?<![\\w\\]])\\[([^\\[\\]]++)]\\([^()\\s]++\\)");
    private static final int MOST_REASONS = 3;

    /**
     * A component's line in a list.
     *
     * @param words those that were searched for, in lower case. The members that have one are named, unless the line has it
     */
    static String summary(Component component, List<String> words) {
        String about = prose(component.description());
        if (about.codePointCount(0, about.length()) > LONGEST_SUMMARY) {
            about = about.substring(0, about.offsetByCodePoints(0, LONGEST_SUMMARY)) + "…";
        }
        boolean titleAdds = !Names.folded(component.name()).contains(Names.folded(component.title()));
        String line = component.name()
                + prefixed(" <", component.tag().equals(component.name()) ? "" : component.tag() + ">")
                + (titleAdds ? " " + oneLine(component.title()) : "")
                + prefixed(": ", about);
        List<String> elsewhere = words.stream()
                .filter(word -> !line.toLowerCase(Locale.ROOT).contains(word))
                .toList();
        String reasons = membersWith(elsewhere, component).limit(MOST_REASONS).collect(Collectors.joining(", "));
        return reasons.isEmpty() ? line : line + " (see " + reasons + ")";
    }

    private static Stream<String> membersWith(List<String> words, Component component) {
        BiPredicate<String, String> has = (name, description) -> words.stream()
                .anyMatch((name + " " + Names.camel(name) + " " + description).toLowerCase(Locale.ROOT)::contains);
        return Stream.concat(
                        component.props().stream()
                                .filter(prop -> has.test(prop.name(), oneLine(prop.description())))
                                .map(Component.Prop::name),
                        Stream.concat(component.events().stream(), component.slots().stream())
                                .filter(member -> has.test(member.name(), oneLine(member.description())))
                                .map(Component.Member::name))
                .distinct();
    }

    /** @param version the library and its version, for the heading */
    String write(String version) {
        List<String> blocks = new ArrayList<>();
        blocks.add("# " + component.name() + " (" + version + ", "
                + (framework == Framework.VUE2 ? "Vue 2" : framework.title()) + ")");
        blocks.add(oneLine(component.description()));
        blocks.add(Fences.around(String.join("\n", imports), "js"));
        blocks.add(facts());
        blocks.add(section("Props", component.props().stream().map(this::prop)));
        blocks.add(section("Events", component.events().stream().map(ApiText::member)));
        blocks.add(section("Slots", component.slots().stream().map(ApiText::member)));
        blocks.add(section(
                "Methods",
                component.methods().stream()
                        .filter(method -> !method.internal() || method.description() != null)
                        .map(ApiText::member)));
        blocks.add(section(
                "CSS variables",
                component.cssVariables().stream()
                        .map(variable -> variable.name()
                                + prefixed(": ", variable.defaultValue())
                                + prefixed(" — ", prose(variable.description())))));
        String definitions = definitions();
        blocks.add(definitions.isEmpty() ? "" : "## Types\n" + Fences.around(definitions, "ts"));
        return blocks.stream().filter(block -> !block.isEmpty()).collect(Collectors.joining("\n\n"));
    }

    private String facts() {
        return Stream.of(
                        framework.registersComponents() ? "Global tag: <" + component.tag() + ">" : "",
                        prefixed("Two-way bindings: ", models()),
                        prefixed("The same component as ", component.aliasOf()),
                        prefixed("Also takes these DOM props: ", String.join(", ", component.inherits())),
                        prefixed(
                                "It may have more of these than could be read: ",
                                String.join(", ", component.unknown())))
                .filter(line -> !line.isEmpty())
                .collect(Collectors.joining("\n"));
    }

    private String models() {
        return component.props().stream()
                .map(Component.Prop::name)
                .filter(prop -> framework.registersComponents()
                        && component.events().stream()
                                .anyMatch(event -> event.name().equals(framework.modelEvent(prop))))
                .map(prop -> prop.equals(framework.modelProp())
                        ? "v-model"
                        : framework == Framework.VUE2 ? ":" + prop + ".sync" : "v-model:" + prop)
                .collect(Collectors.joining(", "));
    }

    private String prop(Component.Prop prop) {
        boolean isTag = prop.values().containsAll(SOME_HTML_TAGS);
        String type = isTag ? "the name of an HTML tag" : oneLine(prop.type());
        boolean showsValues = isTag || prop.values().stream().allMatch(type::contains);
        return prop.name()
                + (prop.required() ? " (required)" : "")
                + prefixed(": ", type)
                + (showsValues || isDefined(type) ? "" : " (values: " + String.join(", ", prop.values()) + ")")
                + prefixed(" = ", prop.defaultValue())
                + notes(prop.description(), prop.deprecated(), prop.deprecation());
    }

    /** Whether the type is only a name, whose values are in its definition below. */
    private boolean isDefined(String type) {
        return types.containsKey(type) && Pattern.matches("(?s)[^=]*=[\\s|]*+['\"].*", types.get(type));
    }

    private static String member(Component.Member member) {
        String type = oneLine(member.type());
        return member.name()
                + prefixed(type.startsWith("(") ? "" : ": ", type)
                + notes(member.description(), member.deprecated(), member.deprecation());
    }

    private static String notes(@Nullable String description, boolean deprecated, @Nullable String deprecation) {
        return prefixed(" — ", prose(description))
                + (deprecated ? " [deprecated" + prefixed(": ", prose(deprecation)) + "]" : "");
    }

    private String definitions() {
        return new TreeMap<>(types)
                .values().stream()
                        .map(definition -> definition.strip().replaceAll("\n\\s++", "\n  "))
                        .collect(Collectors.joining("\n"));
    }

    private static String section(String heading, Stream<String> members) {
        String lines = members.map(line -> "\n- " + line).collect(Collectors.joining());
        return lines.isEmpty() ? "" : "## " + heading + lines;
    }

    private static String prefixed(String prefix, @Nullable String text) {
        String line = oneLine(text);
        return line.isEmpty() ? "" : prefix + line;
    }

    /** Without the addresses of links, which are often longer than the words. */
    private static String prose(@Nullable String markdown) {
        return oneLine(LINK.matcher(oneLine(markdown)).replaceAll("$1").replaceAll("<br ?/?>", " "));
    }

    private static String oneLine(@Nullable String text) {
        return text == null ? "" : text.strip().replaceAll("\\s+", " ");
    }
}
