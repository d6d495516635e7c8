package dev.nuthatch.common.docs;

import java.util.List;

/**
 * One converted Markdown file.
 *
 * @param html the sanitised article. Its links are relative to the page, so it fits any version and base path
 * @param markdown the source with includes filled in
 */
public record Page(
        String title, String description, String file, String html, List<Section> sections, String markdown) {

    /** A heading and the plain text up to the next one. Text before the first heading has level 0 and no id. */
    public record Section(int level, String id, String heading, String text) {}
}
