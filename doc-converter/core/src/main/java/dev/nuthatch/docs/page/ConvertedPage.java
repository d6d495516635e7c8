package dev.nuthatch.docs.page;

import dev.nuthatch.common.diagnostic.Diagnostic;
import dev.nuthatch.common.docs.Demo;
import dev.nuthatch.common.docs.Page;
import dev.nuthatch.docs.api.FoundTable;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A page, and what the rest of the build needs to know of it.
 *
 * @param ids all that a link's fragment can name
 * @param files the library's files that it shows or links to
 */
public record ConvertedPage(
        Page page,
        Map<String, String> frontMatter,
        List<FoundTable> tables,
        List<Demo> demos,
        List<String> ids,
        List<AnchorLink> anchorLinks,
        List<String> files,
        List<Diagnostic> warnings) {

    /** A link with a fragment; {@code page} is a URL from {@link Surroundings}, or empty for this page. */
    public record AnchorLink(
            String page, String anchor, int line, @Nullable String writtenIn) {
        public AnchorLink(String page, String anchor, int line) {
            this(page, anchor, line, null);
        }

        AnchorLink writtenAt(Origin origin) {
            return new AnchorLink(page, anchor, origin.line(), origin.file());
        }

        public Diagnostic broken(String file) {
            return Diagnostic.warning(
                            "broken-anchor",
                            "There is no heading #" + anchor
                                    + (page.isEmpty() ? " on this page" : " on the page " + page))
                    .at(writtenIn == null ? file : writtenIn, line)
                    .withHint("An anchor is the heading in lower case, with hyphens for spaces and no punctuation.");
        }
    }
}
