package dev.nuthatch.site;

import dev.nuthatch.common.component.Component;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Where a site stands, which is all that differs between a served site and a written one.
 *
 * @param version the name shown in the header
 * @param versions the sites beside this one, by their folder names; empty if it stands alone
 * @param pageSuffix ends the URL of a page: nothing when served, {@code .html} in files
 * @param install the command that installs this version; empty if it has no package to offer
 * @param registry null unless a registry serves it
 */
public record Placement(
        String version,
        Standing standing,
        List<String> versions,
        String pageSuffix,
        String install,
        @Nullable Registry registry) {
    /** The query of a link from one version to the same page of another. Where that has no such page, a registry leads to its first. */
    public static final String SWITCH = "switch";

    /** Whether readers need telling that this is not the latest release. */
    public enum Standing {
        CURRENT,
        OLD,
        PREVIEW
    }

    /**
     * What a registry adds to a site.
     *
     * @param libraryUrl its page for the library, from the site's top folder
     * @param demoFolder where demo frames load from, below the top folder: empty, or ending in a slash
     * @param components finds one with its history, by its export or its folder
     * @param failedBuild the number of a preview's last build, if that failed
     */
    public record Registry(
            String libraryUrl,
            String demoFolder,
            @Nullable String deprecation,
            Function<String, Optional<Component>> components,
            @Nullable Integer failedBuild) {
        public Registry(
                String libraryUrl,
                String demoFolder,
                @Nullable String deprecation,
                Function<String, Optional<Component>> components) {
            this(libraryUrl, demoFolder, deprecation, components, null);
        }
    }

    public static Placement staticFiles(String packageName, String version) {
        return new Placement(version, Standing.CURRENT, List.of(), ".html", "npm install " + packageName, null);
    }
}
