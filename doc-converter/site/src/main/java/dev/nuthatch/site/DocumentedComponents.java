package dev.nuthatch.site;

import dev.nuthatch.common.component.Component;
import dev.nuthatch.common.docs.ComponentPages;
import dev.nuthatch.common.docs.SiteIndex;
import dev.nuthatch.common.library.PageSource;
import dev.nuthatch.common.text.Names;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Decides which components each written page documents. The converter's answer comes first. It knew only the sources,
 * so the exports of a given package, and the pages of an old release, are matched here by name.
 */
final class DocumentedComponents {
    private DocumentedComponents() {}

    /** By page, the exports' names, the main one first. */
    static Map<String, List<String>> of(SiteIndex index, List<Component> components) {
        Set<String> exports = components.stream().map(Component::name).collect(Collectors.toSet());
        Map<String, List<String>> byName = new HashMap<>();
        components.forEach(component -> Stream.of(component.folder(), component.name())
                .map(Names::folded)
                .distinct()
                .forEach(name ->
                        byName.computeIfAbsent(name, key -> new ArrayList<>()).add(component.name())));
        List<SiteIndex.Entry> pages = index.pages().stream()
                .filter(page -> page.kind() != PageSource.Kind.VARIANT)
                .toList();

        Map<String, List<String>> documented = new HashMap<>();
        Set<String> placed = new HashSet<>();
        for (SiteIndex.Entry page : pages) {
            List<String> own = Stream.concat(
                            page.components().stream().filter(exports::contains),
                            page.kind() == PageSource.Kind.COMPONENT
                                    ? byName.getOrDefault(Names.folded(page.name()), List.of()).stream()
                                    : Stream.of())
                    .distinct()
                    .toList();
            documented.put(page.name(), new ArrayList<>(own));
            placed.addAll(own);
        }
        if (placed.size() < exports.size()) {
            Map<String, List<String>> matched = ComponentPages.match(
                    pages.stream().map(SiteIndex.Entry::name).toList(),
                    components.stream().map(Component::name).toList());
            for (SiteIndex.Entry page : pages) {
                List<String> own = documented.getOrDefault(page.name(), new ArrayList<>());
                List<String> found = matched.getOrDefault(page.name(), List.of());
                if (page.name().contains("/")
                        || (own.isEmpty() && !found.isEmpty() && isAbout(index, page, found.get(0)))) {
                    found.stream().filter(placed::add).forEachOrdered(own::add);
                }
            }
        }
        // A part such as Form.Item is documented with its export, unless it has a page of its own.
        components.stream()
                .map(Component::name)
                .filter(name -> Component.isPart(name) && !placed.contains(name))
                .forEach(part -> pages.stream()
                        .map(page -> documented.getOrDefault(page.name(), List.of()))
                        .filter(own -> own.contains(Component.exportOf(part)))
                        .findFirst()
                        .ifPresent(own -> own.add(part)));
        return documented;
    }

    /**
     * Outside a folder of components, the page's name must be the whole component's. And a guide in {@code layout.md}
     * called "How to lay out a page" is not about {@code Layout}.
     */
    private static boolean isAbout(SiteIndex index, SiteIndex.Entry page, String export) {
        String subject = ComponentPages.subjectOf(page.name());
        String title = index.translation(page, index.defaultLocale()).title();
        return Names.folded(export).matches(".*" + Pattern.quote(subject.replaceFirst("s$", "")) + "s?(root)?")
                && (page.kind() == PageSource.Kind.COMPONENT
                        || Names.folded(title).startsWith(subject));
    }
}
