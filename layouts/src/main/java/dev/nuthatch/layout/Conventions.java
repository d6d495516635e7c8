package dev.nuthatch.layout;

import dev.nuthatch.common.text.Names;
import java.util.Locale;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * How a layout wants a new component's files. In each name, {@code {Name}} stands for the export, {@code {kebab}} for it
 * in kebab-case and {@code {lower}} for it in lower case.
 *
 * @param advice what is left for the author to do, or an empty text
 */
public record Conventions(
        FileNames names, Style style, @Nullable Listing listing, String advice) {
    /**
     * @param sfc the name of a single-file component, without its extension. If it is {@code index}, no script is needed
     * @param sheet the name of its sheet, with an extension if the layout takes only one language
     * @param page the name of its page, in a library that has none yet
     */
    public record FileNames(
            String folder, String sfc, String tsx, String sheet, String demo, String tests, String page) {}

    /** What goes into the files. */
    public enum Style {
        /** Pages give their category, and tests import what they use. */
        SELF_CONTAINED,
        /** The layout's own tools supply both. */
        PLAIN,
        /** As that, and a demo imports its component. */
        DEMO_IMPORTS
    }

    /** @param read takes the file's text */
    public record Listing(String file, Function<String, ComponentList> read) {}

    /** Those of Nuthatch's own layout. */
    public static final Conventions NATIVE = new Conventions(
            new FileNames("{kebab}", "{Name}", "{Name}", "style", "demo/basic.vue", "test", "README.md"),
            Style.SELF_CONTAINED,
            null,
            "");

    public static String fill(String pattern, String export) {
        return pattern.replace("{Name}", export)
                .replace("{kebab}", Names.kebab(export))
                .replace("{lower}", export.toLowerCase(Locale.ROOT));
    }
}
