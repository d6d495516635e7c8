package dev.nuthatch.registry.mcp;

import dev.nuthatch.common.blob.BlobStore;
import dev.nuthatch.common.blob.Tree;
import dev.nuthatch.common.docs.Demo;
import dev.nuthatch.common.docs.DocsFiles;
import dev.nuthatch.common.docs.Page;
import dev.nuthatch.common.docs.SiteIndex;
import dev.nuthatch.common.text.DecodedText;
import dev.nuthatch.common.text.TreePaths;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;

/** Collects the code of a page's demos from a version's docs tree. */
record Examples(BlobStore blobs, Tree docs) {
    private static final String DEMO = "figure[data-demo]";

    /**
     * Blocks of Markdown: the demos on the page, or its code blocks if it has no demo, and then the component's demo
     * files that the page does not show.
     */
    List<String> of(SiteIndex.Entry page, String locale) {
        // A page that the site generates is not stored, and has no demos.
        Element article = Jsoup.parseBodyFragment(
                        Optional.ofNullable(docs.files().get(DocsFiles.page(locale, page.name())))
                                .map(hash -> blobs.getJson(hash, Page.class).html())
                                .orElse(""))
                .body();
        Set<String> shown = Set.copyOf(article.select(DEMO).eachAttr("data-demo"));
        List<String> blocks =
                onPage(article, shown.isEmpty() ? "pre > code:not(.language-math)" : DEMO + " pre > code");
        Stream.of(blobs.getJson(docs.hashOf(DocsFiles.DEMOS), Demo[].class))
                .filter(demo -> page.demos().contains(demo.id()) && !shown.contains(demo.id()))
                .map(Demo::file)
                .distinct()
                .forEach(file -> blocks.add("## " + file + "\n" + source(file)));
        return blocks;
    }

    private static List<String> onPage(Element article, String codeSelector) {
        List<String> blocks = new ArrayList<>();
        String heading = "";
        for (Element element : article.select("h2, h3, h4, h5, h6, " + codeSelector)) {
            if (element.nameIs("code")) {
                blocks.add(heading
                        + Fences.around(element.wholeText(), element.className().replace("language-", "")));
                heading = "";
            } else {
                heading = "## " + element.text() + "\n";
            }
        }
        return blocks;
    }

    private String source(String file) {
        String hash = docs.files().get(DocsFiles.DEMO_SOURCES + "/" + file);
        return hash == null
                ? "An earlier Nuthatch built this version, and did not keep the file. It is in the library's repository."
                : Fences.around(DecodedText.of(file, blobs.get(hash)).text(), TreePaths.extension(file));
    }
}
