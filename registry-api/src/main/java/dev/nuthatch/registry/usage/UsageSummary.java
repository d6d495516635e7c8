package dev.nuthatch.registry.usage;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonProperty;
import dev.nuthatch.common.component.Component;
import java.time.Instant;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * What all apps use of a library. Lists have the most used first.
 *
 * @param version the library's current one, which says what is unused; null if it has none
 * @param others the uses that belong to no component, such as functions and types
 * @param deprecated the first of the {@code deprecatedUses}
 */
public record UsageSummary(
        @Nullable String version,
        List<App> apps,
        List<ComponentUsage> components,
        List<MemberUsage> others,
        List<String> unusedComponents,
        List<AppUse> deprecated,
        int deprecatedUses) {
    private static final int MOST_DEPRECATED = 200;
    private static final int MOST_VALUES = 20;

    public record App(String app, @JsonProperty("package") String packageName, String version, Instant reportedAt) {}

    /**
     * @param uses how often it is rendered
     * @param apps the same for each app; 0 for one that uses it only in another way, as by its CSS variables
     * @param unreadUses how often it is given props whose names could not be read, which may be any of the unused ones
     */
    public record ComponentUsage(
            String name,
            int uses,
            Map<String, Integer> apps,
            List<MemberUsage> members,
            List<String> unusedProps,
            int unreadUses) {}

    /**
     * @param possible how many of the uses are not certain
     * @param values how often each of the commonest literals is given
     */
    public record MemberUsage(
            String kind,
            String name,
            int uses,
            int possible,
            Map<String, Integer> apps,
            Map<String, Integer> values,
            boolean deprecated) {}

    static UsageSummary of(@Nullable String version, List<Component> current, List<App> apps, List<AppUse> uses) {
        // Form.Item and FormItem are one component.
        Map<String, String> canonical = current.stream()
                .collect(Collectors.toMap(Component::name, one -> requireNonNullElse(one.aliasOf(), one.name())));
        Map<String, Component> byName = current.stream().collect(Collectors.toMap(Component::name, one -> one));
        Map<String, List<AppUse>> byComponent = uses.stream().collect(Collectors.groupingBy(one -> {
            String name = requireNonNullElse(one.use().component(), "");
            return canonical.getOrDefault(name, name);
        }));
        // Calling Dialog.confirm is a use of Dialog.
        Set<String> reached = byComponent.getOrDefault("", List.of()).stream()
                .map(one -> Component.exportOf(one.use().name()))
                .collect(Collectors.toSet());
        List<AppUse> deprecated =
                uses.stream().filter(one -> one.use().deprecated()).toList();
        return new UsageSummary(
                version,
                apps,
                byComponent.entrySet().stream()
                        .filter(entry -> !entry.getKey().isEmpty())
                        .map(entry -> component(entry.getKey(), byName.get(entry.getKey()), entry.getValue()))
                        .sorted(Comparator.comparingInt((ComponentUsage one) -> -one.uses())
                                .thenComparing(ComponentUsage::name))
                        .toList(),
                members(byComponent.getOrDefault("", List.of())),
                canonical.values().stream()
                        .filter(name -> !byComponent.containsKey(name) && !reached.contains(name))
                        .distinct()
                        .sorted()
                        .toList(),
                deprecated.stream().limit(MOST_DEPRECATED).toList(),
                deprecated.size());
    }

    /** {@code current} is null for a component that has since been removed. */
    private static ComponentUsage component(String name, @Nullable Component current, List<AppUse> uses) {
        Map<String, Integer> apps = new TreeMap<>();
        uses.forEach(one -> apps.merge(one.app(), isTag(one) ? 1 : 0, Integer::sum));
        List<MemberUsage> members =
                members(uses.stream().filter(one -> !isTag(one)).toList());
        Set<String> given = members.stream()
                .filter(member -> member.kind().equals("prop"))
                .map(MemberUsage::name)
                .collect(Collectors.toSet());
        return new ComponentUsage(
                name,
                (int) uses.stream().filter(UsageSummary::isTag).count(),
                apps,
                members,
                current == null
                        ? List.of()
                        : current.props().stream()
                                .map(Component.Prop::name)
                                .filter(prop -> !given.contains(prop))
                                .toList(),
                (int) uses.stream().filter(UsageSummary::isUnread).count());
    }

    private static List<MemberUsage> members(List<AppUse> uses) {
        return uses.stream()
                .filter(one -> !isUnread(one))
                .collect(Collectors.groupingBy(
                        one -> List.of(one.use().kind(), one.use().name())))
                .values()
                .stream()
                .map(UsageSummary::member)
                .sorted(Comparator.comparingInt((MemberUsage one) -> -one.uses())
                        .thenComparing(MemberUsage::name)
                        .thenComparing(MemberUsage::kind))
                .toList();
    }

    private static MemberUsage member(List<AppUse> uses) {
        Map<String, Integer> apps = new TreeMap<>();
        Map<String, Integer> values = new TreeMap<>();
        for (AppUse one : uses) {
            apps.merge(one.app(), 1, Integer::sum);
            one.use().values().forEach(value -> values.merge(value, 1, Integer::sum));
        }
        Map<String, Integer> commonest = new LinkedHashMap<>();
        values.entrySet().stream()
                .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
                .limit(MOST_VALUES)
                .forEach(entry -> commonest.put(entry.getKey(), entry.getValue()));
        return new MemberUsage(
                uses.get(0).use().kind(),
                uses.get(0).use().name(),
                uses.size(),
                (int) uses.stream().filter(one -> !one.use().certain()).count(),
                apps,
                commonest,
                uses.stream().anyMatch(one -> one.use().deprecated()));
    }

    private static boolean isTag(AppUse one) {
        return one.use().kind().equals("component");
    }

    private static boolean isUnread(AppUse one) {
        return one.use().name().isEmpty();
    }
}
