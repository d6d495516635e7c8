package dev.nuthatch.common.docs;

import java.util.List;

/**
 * One converted Markdown file, or a page that the site generates.
 *
 * @param file its source; empty if it is generated
 * @param html the sanitised article. Its links are relative to the locale's folder, so it fits any version and base path
 * @param markdown the source with includes filled in
 */
public record Page(
        String title, String description, String file, String html, List<Section> sections, String markdown) {

    /** An attribute of table cells in the pages that earlier versions stored. Nothing reads it now. */
    public static final String PROP_LINE = "data-prop";

    /** A heading and the plain text up to the next one. Text before the first heading has level 0 and no id. */
    public record Section(int level, String id, String heading, String text) {}
}
