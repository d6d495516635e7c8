package dev.nuthatch.common.docs;

import static java.util.Objects.requireNonNull;

import dev.nuthatch.common.library.PageSource;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * All that a site needs besides its pages.
 *
 * @param logo a path below {@link DocsFiles#FILES}
 * @param pages in the order of the navigation
 */
public record SiteIndex(
        String title,
        String description,
        String packageName,
        String defaultLocale,
        List<String> locales,
        @Nullable String logo,
        @Nullable String color,
        boolean phone,
        List<Entry> pages) {

    /** The name of the page that a site opens on. Without a guide of this name, it is an overview. */
    public static final String HOME = "index";

    /**
     * A page in all its languages.
     *
     * @param demos the ids of its component's whole demos
     */
    public record Entry(
            String name,
            PageSource.Kind kind,
            boolean listed,
            Map<String, Translation> translations,
            List<String> demos) {}

    /** A page in one language; {@code label} is its name in the navigation. */
    public record Translation(
            String title, String label, @Nullable String category, String description) {}

    public SiteIndex withPages(List<Entry> changed) {
        return new SiteIndex(title, description, packageName, defaultLocale, locales, logo, color, phone, changed);
    }

    public Optional<Entry> page(String name) {
        return pages.stream().filter(page -> page.name().equals(name)).findFirst();
    }

    /** The locale in which a reader of {@code wanted} gets the page: that one, else the default, else any. */
    public String localeOf(Entry page, String wanted) {
        return Stream.of(wanted, defaultLocale)
                .filter(page.translations()::containsKey)
                .findFirst()
                .orElseGet(() -> Collections.min(page.translations().keySet()));
    }

    public Translation translation(Entry page, String wanted) {
        return requireNonNull(page.translations().get(localeOf(page, wanted)));
    }
}
