package dev.nuthatch.bundle.record;

import dev.nuthatch.common.component.Component;
import dev.nuthatch.common.text.Names;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The custom properties that a package's sheets set or read, and whose they are. */
final class CssVariables {
    private static final Pattern COMMENT = Pattern.compile("/\\*.*?\\*/", Pattern.DOTALL);
    /** With its value, or its fallback if that has at most one level of brackets. */
    private static final Pattern USE = Pattern.compile(
            "[{;]\\s*+(--[\\w-]++)\\s*+:(?=([^;{}]*+))|var\\(\\s*+(--[\\w-]++)(?=\\s*+,((?:[^()]|\\([^()]*+\\)){1,200}+)\\)|)");
    /** Vue makes one for each {@code v-bind()} in a sheet, and names it by a hash. */
    private static final Pattern GENERATED = Pattern.compile("--v?(?=\\d|[0-9a-f]{8})[0-9a-f]{6,8}(-.*)?");

    private static final int MOST_PREFIXES = 2;

    private final Map<String, @Nullable String> values = new LinkedHashMap<>();
    private final Map<String, List<String>> byComponent = new HashMap<>();

    CssVariables(Collection<String> sheets, List<Component> components) {
        for (String sheet : sheets) {
            for (Matcher use = USE.matcher(COMMENT.matcher(sheet).replaceAll("")); use.find(); ) {
                int group = use.group(1) == null ? 3 : 1;
                String value = use.group(group + 1);
                if (!GENERATED.matcher(use.group(group)).matches()) {
                    values.putIfAbsent(use.group(group), value == null ? null : value.strip());
                }
            }
        }
        Map<String, String> owners = new HashMap<>();
        for (Component component : components) {
            owners.put(Names.folded(component.folder()), component.name());
            owners.putIfAbsent(Names.folded(component.tag()), component.name());
        }
        values.keySet()
                .forEach(name -> ownerOf(name, owners)
                        .ifPresent(owner -> byComponent
                                .computeIfAbsent(owner, unused -> new ArrayList<>())
                                .add(name)));
    }

    /** The component with the longest name that the variable starts with, after a prefix such as {@code --acme}. */
    private static Optional<String> ownerOf(String variable, Map<String, String> owners) {
        List<String> words = List.of(variable.substring(2).split("-", -1));
        for (int start = 0; start < MOST_PREFIXES; start++) {
            for (int end = words.size(); end > start; end--) {
                String owner = owners.get(Names.folded(String.join("", words.subList(start, end))));
                if (owner != null) {
                    return Optional.of(owner);
                }
            }
        }
        return Optional.empty();
    }

    List<String> all() {
        return values.keySet().stream().sorted().toList();
    }

    List<String> of(Component component) {
        return byComponent.getOrDefault(component.name(), List.of());
    }

    boolean has(String name) {
        return values.containsKey(name);
    }

    /** The first value or fallback that the sheets give it. */
    @Nullable
    String valueOf(String name) {
        return values.get(name);
    }
}
