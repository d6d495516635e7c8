package dev.nuthatch.common.library;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a library's own configuration adds to its site. Paths are those of files in the library.
 *
 * @param menus by locale
 * @param file the data file that was found to hold the sidebar, if any
 * @param darkLogo the logo of the dark theme, if it differs
 * @param styles stylesheets for every page
 * @param formerLocale the locale under which the default locale's pages were published before the configuration was read
 */
public record SiteConfig(
        Map<String, Menus> menus,
        @Nullable String file,
        @Nullable String darkLogo,
        List<String> styles,
        @Nullable String formerLocale) {

    public static final SiteConfig NONE = new SiteConfig(Map.of(), null, null, List.of(), null);

    /** Those of the locale, or else of {@code otherwise}. */
    public Menus menus(String locale, String otherwise) {
        return menus.getOrDefault(locale, menus.getOrDefault(otherwise, Menus.NONE));
    }

    public SiteConfig withDarkLogo(@Nullable String changed) {
        return new SiteConfig(menus, file, changed, styles, formerLocale);
    }
}
