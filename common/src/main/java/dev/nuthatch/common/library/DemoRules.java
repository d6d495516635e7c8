package dev.nuthatch.common.library;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a layout's demos take for granted.
 *
 * @param libraryAliases other package names that mean the library, and with a leading slash, the paths of entries that
 *     its former build made
 * @param snippets whether demos in Markdown were written only to be read, so that their slips are to be mended
 * @param setsLocale whether the library's {@code Locale.use} is to be told the reader's locale
 * @param groupFolder where {@code > demo: <component> <file> <group>} looks, as a format of the group and the component
 * @param blockClass the class of the {@code DemoBlock} wrapper, by which the demos' sheets select it
 */
public record DemoRules(
        List<String> libraryAliases,
        boolean snippets,
        boolean setsLocale,
        @Nullable String groupFolder,
        String blockClass,
        OwnSite ownSite) {

    /**
     * What the library's own site gives every demo.
     *
     * @param sectionClass the class of the section around each demo, beside {@code demo-<page>}; null if it has none
     * @param scripts modules that run before the demos
     * @param styles sheets that are in no component's styles
     */
    public record OwnSite(@Nullable String sectionClass, List<String> scripts, List<String> styles) {
        public static final OwnSite NOTHING = new OwnSite(null, List.of(), List.of());
    }

    public static final DemoRules PLAIN = new DemoRules(List.of(), false, false, null);

    public DemoRules(List<String> libraryAliases, boolean snippets, boolean setsLocale, @Nullable String groupFolder) {
        this(libraryAliases, snippets, setsLocale, groupFolder, "demo-block");
    }

    public DemoRules(
            List<String> libraryAliases,
            boolean snippets,
            boolean setsLocale,
            @Nullable String groupFolder,
            String blockClass) {
        this(libraryAliases, snippets, setsLocale, groupFolder, blockClass, OwnSite.NOTHING);
    }

    public DemoRules withOwnSite(OwnSite site) {
        return new DemoRules(libraryAliases, snippets, setsLocale, groupFolder, blockClass, site);
    }
}
