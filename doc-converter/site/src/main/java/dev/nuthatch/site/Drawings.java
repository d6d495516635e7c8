package dev.nuthatch.site;

import dev.nuthatch.common.blob.BlobStore;
import dev.nuthatch.common.blob.Tree;
import dev.nuthatch.common.docs.DocsFiles;
import dev.nuthatch.common.docs.Page;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.apache.commons.text.StringEscapeUtils;

/** Formulas and Mermaid diagrams, which a browser draws with assets too large to give to pages that have none. */
final class Drawings {
    // Text in stored HTML is escaped, so these match only real tags.
    private static final String FORMULA = "<code class=\"language-math\"";
    private static final String DIAGRAM = "<code class=\"language-mermaid\"";

    private static final String DIAGRAM_FRAME = "diagram.html";
    static final List<String> FORMULA_ASSETS = List.of("math.js", "math.css");
    static final List<String> DIAGRAM_ASSETS = List.of(DIAGRAM_FRAME, "diagram.js", "mermaid.js");

    private final BlobStore blobs;
    private final Tree docs;

    Drawings(BlobStore blobs, Tree docs) {
        this.blobs = blobs;
        this.docs = docs;
    }

    /** The assets that no page of this site loads. */
    Set<String> unusedAssets() {
        Set<String> unused = new HashSet<>(FORMULA_ASSETS);
        unused.addAll(DIAGRAM_ASSETS);
        for (String hash : docs.under(DocsFiles.PAGES).values()) {
            String html = blobs.getJson(hash, Page.class).html();
            if (html.contains(FORMULA)) {
                FORMULA_ASSETS.forEach(unused::remove);
            }
            if (html.contains(DIAGRAM)) {
                DIAGRAM_ASSETS.forEach(unused::remove);
            }
        }
        return unused;
    }

    /** Tells a page with diagrams where the frame that draws them is. Like a demo's, it has no cookies to sign in with. */
    static String withFrame(String html, String root, Placement placement) {
        Placement.Registry registry = placement.registry();
        String top = root + (registry == null ? "" : registry.demoFolder());
        return html.contains(DIAGRAM)
                ? html + "<span hidden data-diagram-frame=\""
                        + StringEscapeUtils.escapeHtml4(top + Site.assetUrl(DIAGRAM_FRAME)) + "\"></span>"
                : html;
    }
}
