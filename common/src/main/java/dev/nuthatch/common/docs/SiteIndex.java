package dev.nuthatch.common.docs;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.nuthatch.common.library.Menus;
import dev.nuthatch.common.library.PageSource;
import dev.nuthatch.common.library.SiteConfig;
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
        List<Entry> pages,
        SiteConfig config) {

    /** A site that an earlier version stored has no {@code config}. */
    public SiteIndex {
        config = requireNonNullElse(config, SiteConfig.NONE);
    }

    public SiteIndex(
            String title,
            String description,
            String packageName,
            String defaultLocale,
            List<String> locales,
            @Nullable String logo,
            @Nullable String color,
            boolean phone,
            List<Entry> pages) {
        this(title, description, packageName, defaultLocale, locales, logo, color, phone, pages, SiteConfig.NONE);
    }

    /** The name of the page that a site opens on. Without a guide of this name, it is an overview. */
    public static final String HOME = "index";

    /**
     * A page in all its languages.
     *
     * @param name its path below a locale in URLs, of any depth
     * @param demos the ids of its component's whole demos
     * @param components the exports that it documents, the main one first. A guide may have some too
     * @param formerNames other names that lead to it
     */
    public record Entry(
            String name,
            PageSource.Kind kind,
            boolean listed,
            Map<String, Translation> translations,
            List<String> demos,
            List<String> components,
            List<String> formerNames) {

        /** A site that an earlier version stored has neither list. */
        public Entry {
            components = requireNonNullElse(components, List.of());
            formerNames = requireNonNullElse(formerNames, List.of());
        }

        public Entry(
                String name,
                PageSource.Kind kind,
                boolean listed,
                Map<String, Translation> translations,
                List<String> demos) {
            this(name, kind, listed, translations, demos, List.of(), List.of());
        }

        public Entry withComponents(List<String> documented) {
            return new Entry(name, kind, listed, translations, demos, documented, formerNames);
        }
    }

    /** A page in one language; {@code label} is its name in the navigation. */
    public record Translation(
            String title, String label, @Nullable String category, String description) {}

    public SiteIndex withPages(List<Entry> changed) {
        return new SiteIndex(
                title, description, packageName, defaultLocale, locales, logo, color, phone, changed, config);
    }

    public Optional<Entry> page(String name) {
        return pages.stream().filter(page -> page.name().equals(name)).findFirst();
    }

    /** The page that documents an export, or else the one that has the name of its folder. */
    public Optional<Entry> pageOf(String export, String folder) {
        return pages.stream()
                .filter(page -> page.components().contains(export))
                .findFirst()
                .or(() -> page(folder));
    }

    public Menus menus(String locale) {
        return config.menus(locale, defaultLocale);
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
