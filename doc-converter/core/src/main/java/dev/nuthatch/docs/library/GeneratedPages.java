package dev.nuthatch.docs.library;

import dev.nuthatch.common.library.ComponentSource;
import dev.nuthatch.common.library.Library;
import dev.nuthatch.common.library.PageSource;
import dev.nuthatch.common.text.Names;
import dev.nuthatch.common.text.TreePaths;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The pages and headings that a site adds from the components' records, so that a link may lead to them. */
final class GeneratedPages {
    private static final List<String> HEADINGS =
            List.of("playground", "props", "events", "slots", "methods", "css-variables");

    private final Map<String, String> byPath = new HashMap<>();
    private final Map<String, String> byName = new HashMap<>();
    private final Set<String> componentFiles;

    GeneratedPages(Library library) {
        this.componentFiles = library.pages().stream()
                .filter(page -> page.kind() == PageSource.Kind.COMPONENT)
                .flatMap(page -> page.files().values().stream())
                .collect(Collectors.toSet());
        Set<String> taken = library.pages().stream()
                .flatMap(page -> Stream.concat(Stream.of(page.name()), page.formerNames().stream()))
                .map(Names::folded)
                .collect(Collectors.toSet());
        Set<String> written = library.pages().stream()
                .filter(page -> page.kind() == PageSource.Kind.COMPONENT)
                .map(page -> Names.folded(page.name()))
                .collect(Collectors.toSet());
        for (ComponentSource component : library.components()) {
            String slug = Names.folded(component.slug());
            if (written.contains(slug) || written.contains(Names.folded(component.name()))) {
                continue;
            }
            String page = component.slug() + (taken.contains(slug) || slug.equals("index") ? "-api" : "");
            byName.putIfAbsent(Names.folded(page), page);
            if (component.directory() != null) {
                List.of("", "/README.md", "/index.md")
                        .forEach(file -> byPath.putIfAbsent(component.home() + file, page));
            }
            byPath.putIfAbsent(TreePaths.join(library.site().docs().source(), page + ".md"), page);
        }
    }

    /** Whether a component's page may get a heading with this id. */
    static boolean mayHaveHeading(String id) {
        return HEADINGS.contains(id);
    }

    /** The ids of the headings that a file's page may get, one on a line. */
    String headingsFor(String file) {
        return componentFiles.contains(file) ? String.join("\n", HEADINGS) : "";
    }

    /** By a component's folder, or by a Markdown file that would be its page. */
    Optional<String> ofPath(String path) {
        return Optional.ofNullable(byPath.get(path));
    }

    /** By a route that ends in its name. */
    Optional<String> named(String route) {
        return Optional.ofNullable(
                byName.get(Names.folded(TreePaths.fileName(route.replaceFirst("(/|\\.html|\\.md)$", "")))));
    }
}
