package dev.nuthatch.site;

import java.util.List;

/**
 * Where a site stands, which is all that differs between a served site and a written one.
 *
 * @param version the name shown in the header
 * @param versions the sites beside this one, by their folder names; empty if it stands alone
 * @param pageSuffix ends the URL of a page: nothing when served, {@code .html} in files
 * @param install the command that installs this version
 */
public record Placement(String version, Standing standing, List<String> versions, String pageSuffix, String install) {

    /** Whether readers need telling that this is not the latest release. */
    public enum Standing {
        CURRENT,
        OLD,
        PREVIEW
    }

    public static Placement staticFiles(String packageName, String version) {
        return new Placement(version, Standing.CURRENT, List.of(), ".html", "npm install " + packageName);
    }
}
