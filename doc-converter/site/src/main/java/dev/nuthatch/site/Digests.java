package dev.nuthatch.site;

import dev.nuthatch.common.docs.SiteIndex;
import dev.nuthatch.common.json.Json;
import dev.nuthatch.common.text.TreePaths;
import java.util.List;

/** A whole site in one file: the search index for browsers, and {@code llms.txt} for language models. */
final class Digests {
    /** A page as the search script reads it. Each section is its id, heading and text. */
    record Searchable(String url, String title, String label, List<List<String>> sections) {}

    private Digests() {}

    static String searchIndex(SiteContent content, String locale) {
        SiteIndex index = content.index();
        return Json.text(index.pages().stream()
                .map(entry -> new Searchable(
                        TreePaths.toUrl(entry.name()),
                        index.translation(entry, locale).title(),
                        index.translation(entry, locale).label(),
                        content.page(entry, locale).sections().stream()
                                .map(section -> List.of(section.id(), section.heading(), section.text()))
                                .toList()))
                .toList());
    }

    static String llmsText(SiteIndex index, Placement placement) {
        StringBuilder text = new StringBuilder("# " + oneLine(index.title()) + " " + placement.version() + "\n\n");
        if (!index.description().isEmpty()) {
            text.append("> ").append(oneLine(index.description())).append("\n\n");
        }
        text.append(
                placement.install().isEmpty()
                        ? "This version has no package to install.\n"
                        : "Install with `" + placement.install() + "`.\n");
        for (String locale : index.locales()) {
            text.append("\n## Pages in ").append(locale).append("\n\n");
            for (SiteIndex.Entry entry : index.pages()) {
                SiteIndex.Translation page = entry.translations().get(locale);
                if (page != null) {
                    text.append("- [%s](%s/%s.md)%s\n"
                            .formatted(
                                    oneLine(page.title()).replaceAll("[\\[\\]\\\\]", "\\\\$0"),
                                    locale,
                                    TreePaths.toUrl(entry.name()),
                                    notes(entry, page)));
                }
            }
        }
        return text.toString();
    }

    /** What the page is about, and if it documents several components, which. */
    private static String notes(SiteIndex.Entry entry, SiteIndex.Translation page) {
        String family = entry.components().size() > 1 ? " (" + String.join(", ", entry.components()) + ")" : "";
        String notes = oneLine(page.description() + family).strip();
        return notes.isEmpty() ? "" : ": " + notes;
    }

    private static String oneLine(String text) {
        return text.replaceAll("\\s+", " ");
    }
}
