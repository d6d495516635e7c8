package dev.nuthatch.common.library;

import dev.nuthatch.common.text.TreePaths;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a library configures around its pages, in one locale. A text that it does not give is empty.
 *
 * @param language the locale's name in the language switch
 * @param top the links in the header
 * @param social the links to the repository, a chat and the like
 */
public record Menus(
        String language,
        String title,
        String description,
        List<Sidebar> sidebars,
        List<MenuItem> top,
        List<MenuItem> social,
        @Nullable EditLink edit) {

    public static final Menus NONE = new Menus("", "", "", List.of(), List.of(), List.of(), null);

    /** @param prefix how the names of the pages that show it start; empty for all pages */
    public record Sidebar(String prefix, List<MenuItem> items) {}

    /**
     * @param pattern a URL, in which {@code :path} stands for the page's file
     * @param folder the folder from which that path starts
     * @param label empty for the usual words
     */
    public record EditLink(String pattern, String folder, String label) {
        /** Empty for a file outside the folder, and for a generated page, which has none. */
        public Optional<String> urlOf(String file) {
            String start = TreePaths.join(folder, "");
            return Optional.of(file)
                    .filter(path -> !path.isEmpty() && path.startsWith(start))
                    .map(path -> pattern.replace(":path", TreePaths.toUrl(path.substring(start.length()))));
        }
    }

    /** The items of every sidebar, at any depth and in reading order. */
    public Stream<MenuItem> inSidebars() {
        return sidebars.stream().flatMap(sidebar -> sidebar.items().stream()).flatMap(MenuItem::flattened);
    }

    /** The names of the pages that a sidebar or the header leads to. */
    public Stream<String> pages() {
        return Stream.concat(inSidebars(), top.stream().flatMap(MenuItem::flattened))
                .flatMap(item -> Stream.ofNullable(item.page()));
    }
}
