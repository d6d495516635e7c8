package dev.nuthatch.common.diff;

import dev.nuthatch.common.component.Component;
import dev.nuthatch.common.component.Component.Member;
import dev.nuthatch.common.component.Component.Prop;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Compares two versions of one component. */
public final class ComponentDiff {
    private static final Pattern TOP_LEVEL_BAR = Pattern.compile("[|<>(){}\\[\\]]|=>|'(?:[^'\\\\]|\\\\.)*+'");

    private final Component from;
    private final Component to;
    private final List<Change> changes = new ArrayList<>();

    private ComponentDiff(Component from, Component to) {
        this.from = from;
        this.to = to;
    }

    public static List<Change> between(Component from, Component to) {
        ComponentDiff diff = new ComponentDiff(from, to);
        diff.changed("component", to.name(), "tag", from.tag(), to.tag(), true);
        diff.members("prop", component -> component.props().stream().map(Prop::name));
        to.props()
                .forEach(now -> from.props().stream()
                        .filter(was -> was.name().equals(now.name()))
                        .forEach(was -> diff.prop(was, now)));
        diff.members("event", component -> component.events().stream().map(Member::name));
        diff.members("slot", component -> component.slots().stream().map(Member::name));
        diff.members("method", component -> component.methods().stream().map(Member::name));
        diff.members(
                "cssVariable", component -> component.cssVariables().stream().map(Component.CssVariable::name));
        return diff.changes;
    }

    private void members(String kind, Function<Component, Stream<String>> names) {
        List<String> before = names.apply(from).toList();
        List<String> after = names.apply(to).toList();
        for (String name : before) {
            if (!after.contains(name)) {
                boolean known = !to.unknown().contains(kind + "s");
                changes.add(new Change(
                        to.name(),
                        kind,
                        name,
                        known ? Change.Type.REMOVED : Change.Type.UNKNOWN,
                        known,
                        null,
                        null,
                        null));
            }
        }
        for (String name : after) {
            if (!before.contains(name)) {
                boolean known = !from.unknown().contains(kind + "s");
                boolean required = kind.equals("prop")
                        && to.props().stream().anyMatch(prop -> prop.name().equals(name) && prop.required());
                changes.add(new Change(
                        to.name(),
                        kind,
                        name,
                        known ? Change.Type.ADDED : Change.Type.UNKNOWN,
                        known && required,
                        null,
                        null,
                        null));
            }
        }
    }

    private void prop(Prop was, Prop now) {
        Set<String> before = alternatives(was.type());
        Set<String> after = alternatives(now.type());
        if (before.isEmpty() != after.isEmpty()) {
            changes.add(new Change(
                    to.name(), "prop", now.name(), Change.Type.UNKNOWN, false, "type", was.type(), now.type()));
        } else if (!before.equals(after)) {
            boolean onlyValues = Stream.concat(before.stream(), after.stream())
                    .allMatch(
                            type -> type.matches("'.*'|-?[\\d.]+") || (before.contains(type) && after.contains(type)));
            changed(
                    "prop",
                    now.name(),
                    onlyValues ? "values" : "type",
                    was.type(),
                    now.type(),
                    before.stream().flatMap(type -> knownValues(type, was)).anyMatch(type -> isLost(type, after)));
        }
        changed("prop", now.name(), "default", effectiveDefault(was), effectiveDefault(now), !was.required());
        changed(
                "prop",
                now.name(),
                "required",
                String.valueOf(was.required()),
                String.valueOf(now.required()),
                now.required());
    }

    private void changed(
            String kind, String name, String aspect, @Nullable String was, @Nullable String now, boolean breaking) {
        if (!Objects.equals(was, now)) {
            changes.add(new Change(to.name(), kind, name, Change.Type.CHANGED, breaking, aspect, was, now));
        }
    }

    /** Vue gives an absent boolean prop the value false. */
    private static @Nullable String effectiveDefault(Prop prop) {
        String stated = prop.defaultValue();
        return stated == null && alternatives(prop.type()).contains("boolean") ? "false" : stated;
    }

    /**
     * Libraries often type as {@code string} what is really a choice, and spell the choices out later. That changes
     * nothing at run time, so where the docs or a default named some, it breaks only if one of those is lost.
     */
    private static Stream<String> knownValues(String type, Prop prop) {
        List<String> named = Stream.concat(
                        prop.values().stream().map(value -> "'" + value + "'"),
                        Stream.ofNullable(prop.defaultValue()).filter(value -> value.matches("'.+'")))
                .toList();
        return type.equals("string") && !named.isEmpty() ? named.stream() : Stream.of(type);
    }

    /** Only literals and primitives are compared. Whether one named type takes another's values is not ours to guess. */
    private static boolean isLost(String type, Set<String> after) {
        String primitive = primitiveOf(type);
        boolean array =
                "array".equals(primitive) && after.stream().anyMatch(other -> "array".equals(primitiveOf(other)));
        return primitive != null
                && !array
                && !after.contains(type)
                && !after.contains(primitive)
                && after.stream().allMatch(other -> primitiveOf(other) != null);
    }

    private static @Nullable String primitiveOf(String type) {
        if (type.startsWith("'") && type.endsWith("'")) {
            return "string";
        } else if (type.matches("-?[\\d.]+")) {
            return "number";
        } else if (type.endsWith("[]") || type.startsWith("Array<")) {
            return "array";
        }
        return type.matches("string|number|boolean|symbol|bigint|null|object|Date|Function") ? type : null;
    }

    private static Set<String> alternatives(@Nullable String type) {
        Set<String> parts = new HashSet<>();
        if (type == null) {
            return parts;
        }
        int depth = 0;
        int start = 0;
        for (Matcher token = TOP_LEVEL_BAR.matcher(type); token.find(); ) {
            depth += "<({[".contains(token.group()) ? 1 : ">)}]".contains(token.group()) ? -1 : 0;
            if (depth == 0 && token.group().equals("|")) {
                parts.add(type.substring(start, token.start()).strip());
                start = token.end();
            }
        }
        parts.add(type.substring(start).strip());
        return parts;
    }
}
