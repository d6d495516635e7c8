package dev.nuthatch.common.library;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How a library's site looks.
 *
 * @param logo the path of an image in the library
 * @param phone whether whole demos run in a phone frame beside the page
 * @param categories the order of the navigation's groups, by their names in the default locale
 */
public record SiteRules(
        String title,
        String defaultLocale,
        @Nullable String logo,
        @Nullable String color,
        boolean phone,
        List<String> categories,
        DocsFolders docs,
        SiteConfig config) {

    public SiteRules(
            String title,
            String defaultLocale,
            @Nullable String logo,
            @Nullable String color,
            boolean phone,
            List<String> categories) {
        this(title, defaultLocale, logo, color, phone, categories, DocsFolders.of("docs"), SiteConfig.NONE);
    }
}
