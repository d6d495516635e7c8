package dev.nuthatch.layout;

import dev.nuthatch.common.diagnostic.Diagnostic;
import dev.nuthatch.common.library.DocsFolders;
import dev.nuthatch.common.library.Library;
import dev.nuthatch.common.library.PageRoutes;
import dev.nuthatch.common.library.PageSource;
import dev.nuthatch.common.source.SourceTree;
import dev.nuthatch.common.text.TreePaths;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The pages that a menu can lead to. A file at the root, such as the changelog, becomes one when a menu names it. */
final class MenuPages {
    private final List<PageSource> pages;
    private final DocsFolders docs;
    private final Translations translations;
    /** Every locale's menus ask for the same URLs. */
    private final Map<String, Optional<String>> byUrl = new HashMap<>();

    private @Nullable PageRoutes routes;

    MenuPages(SourceTree source, Library library, List<Diagnostic> warnings) {
        this.pages = new ArrayList<>(library.pages());
        this.docs = library.site().docs();
        this.translations = new Translations(source, library.site().defaultLocale(), warnings);
    }

    List<PageSource> all() {
        return pages;
    }

    PageRoutes routes() {
        if (routes == null) {
            routes = new PageRoutes(pages, docs);
        }
        return routes;
    }

    /** The name of the page at a URL of the library's own site. */
    Optional<String> at(String url) {
        return byUrl.computeIfAbsent(url, key -> routes().atUrl(url).or(() -> fromTheRoot(url)));
    }

    private Optional<String> fromTheRoot(String url) {
        String name =
                TreePaths.fileName(url.replaceFirst("(/|\\.html|\\.md)$", "")).toLowerCase(Locale.ROOT);
        Map<String, String> files = name.isEmpty() ? Map.of() : translations.of("", name);
        if (files.isEmpty()) {
            return Optional.empty();
        }
        if (pages.stream().anyMatch(page -> page.name().equals(name))) {
            return Optional.of(name);
        }
        pages.add(
                PageSource.plain(name, PageSource.Kind.GUIDE, files, List.of()).withOptional(true));
        routes = null;
        return Optional.of(name);
    }
}
