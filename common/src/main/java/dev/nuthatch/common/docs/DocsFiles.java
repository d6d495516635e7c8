package dev.nuthatch.common.docs;

/** The paths in doc-converter's output tree. */
public final class DocsFiles {
    /** A {@link SiteIndex}. */
    public static final String SITE = "site.json";
    /** An array of {@link ApiTable}. */
    public static final String API = "api.json";
    /** An array of {@link Demo}. */
    public static final String DEMOS = "demos.json";
    /** The folder of the files that are whole demos, by their paths in the library. A site does not serve it. */
    public static final String DEMO_SOURCES = "demo-sources";
    /** The folder of the images and other files that pages refer to, by their paths in the library. */
    public static final String FILES = "files";
    /** The folder of the converted pages. */
    public static final String PAGES = "pages";

    private DocsFiles() {}

    /** A {@link Page}. */
    public static String page(String locale, String name) {
        return PAGES + "/" + locale + "/" + name + ".json";
    }
}
