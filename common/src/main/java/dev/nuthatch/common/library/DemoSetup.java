package dev.nuthatch.common.library;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a library's docs give every demo. All of it runs in the demo's sandbox.
 *
 * @param folder the docs' own: that of their theme, configuration and {@code package.json}
 * @param styles sheets to load, as paths or as imports of packages
 * @param components the file of each component that the theme registers, by its folded name. The file is empty for one
 *     that comes from a package
 * @param aliases the folder or file for which the start of an import stands
 * @param publicFolders where a URL with a leading slash is looked for
 * @param tailwindConfig the configuration of Tailwind 3, if the docs have one
 */
public record DemoSetup(
        String folder,
        List<Script> scripts,
        List<String> styles,
        Map<String, String> components,
        Map<String, String> aliases,
        List<String> publicFolders,
        @Nullable String tailwindConfig) {

    /** Ends a name in {@code styles} whose rules are to lose to all others, the frame's own too. */
    public static final String AS_RESET = "?reset";

    public record Script(String file, Kind kind) {}

    public enum Kind {
        /** The module that {@code nuthatch.json} names. */
        SETUP,
        /** VitePress's theme, of which only {@code enhanceApp} and the sheets count. */
        THEME,
        /** Storybook's {@code preview}. */
        PREVIEW;

        @JsonValue
        public String label() {
            return name().toLowerCase(Locale.ROOT);
        }
    }
}
