package dev.nuthatch.impact.scan;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * An attribute's name in a Vue template, taken apart.
 *
 * @param name {@code bind}, {@code on}, {@code slot}, {@code model} and so on; empty for a plain attribute
 * @param argument what follows the colon or the shorthand, with its brackets if it is computed; or the plain attribute
 * @param argumentAt where that starts in the attribute's name
 */
record Directive(String name, String argument, int argumentAt, List<String> modifiers) {
    private static final Pattern FORM = Pattern.compile("(?:v-([\\w-]+):?|([:@#.]))(\\[.*]|[^.]*)(.*)");

    static Directive of(String attribute) {
        Matcher parts = FORM.matcher(attribute);
        if (!parts.matches()) {
            return new Directive("", attribute, 0, List.of());
        }
        String name = parts.group(1) != null
                ? parts.group(1)
                : switch (parts.group(2)) {
                    case "@" -> "on";
                    case "#" -> "slot";
                    default -> "bind";
                };
        // A slot's name may have dots, as in #item.title.
        return name.equals("slot")
                ? new Directive(name, attribute.substring(parts.start(3)), parts.start(3), List.of())
                : new Directive(
                        name,
                        parts.group(3),
                        parts.start(3),
                        List.of(parts.group(4).split("\\.", 0)));
    }

    boolean isComputed() {
        return !name.isEmpty() && argument.startsWith("[") && argument.endsWith("]");
    }
}
