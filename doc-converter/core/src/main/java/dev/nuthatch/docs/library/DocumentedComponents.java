package dev.nuthatch.docs.library;

import static java.util.Objects.requireNonNull;

import dev.nuthatch.common.docs.ComponentPages;
import dev.nuthatch.common.library.ComponentSource;
import dev.nuthatch.common.library.Library;
import dev.nuthatch.common.library.PageSource;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Decides which of a library's components each page documents. */
final class DocumentedComponents {
    private final Map<String, List<String>> byPage = new HashMap<>();

    DocumentedComponents(Library library) {
        Set<String> own = library.pages().stream()
                .filter(page -> page.kind() == PageSource.Kind.COMPONENT)
                .map(PageSource::name)
                .collect(Collectors.toSet());
        Map<String, ComponentSource> components = new LinkedHashMap<>();
        for (ComponentSource component : library.components()) {
            components.put(component.name(), component);
            if (own.contains(component.slug())) {
                byPage.computeIfAbsent(component.slug(), page -> new ArrayList<>())
                        .add(component.name());
            }
        }
        List<String> pages = library.pages().stream()
                .filter(page -> page.kind() == PageSource.Kind.COMPONENT
                        || (page.kind() == PageSource.Kind.GUIDE && page.listed()))
                .sorted(Comparator.comparing(page -> page.kind() != PageSource.Kind.COMPONENT))
                .map(PageSource::name)
                .toList();
        ComponentPages.match(pages, components.keySet()).forEach((page, exports) -> {
            for (String export : exports) {
                ComponentSource component = requireNonNull(components.get(export));
                // A component in a folder of its own is no part of the README in another.
                if (!own.contains(component.slug()) && (component.directory() == null || !own.contains(page))) {
                    byPage.computeIfAbsent(page, name -> new ArrayList<>()).add(export);
                }
            }
        });
    }

    /** Their exports, the main one first. */
    List<String> of(PageSource page) {
        return List.copyOf(byPage.getOrDefault(page.name(), List.of()));
    }
}
