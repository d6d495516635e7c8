package dev.nuthatch.docs.library;

import dev.nuthatch.common.blob.BlobStore;
import dev.nuthatch.common.diagnostic.Diagnostic;
import dev.nuthatch.common.docs.Demo;
import dev.nuthatch.common.docs.Page;
import dev.nuthatch.docs.api.FoundTable;
import dev.nuthatch.docs.page.ConvertedPage;
import java.util.List;
import java.util.Map;

/**
 * A {@link ConvertedPage} with its text left in the blob store: small enough to load for every page of every build.
 *
 * @param hash the hash of the {@link Page}
 */
record PageFacts(
        String hash,
        String file,
        String title,
        String description,
        Map<String, String> frontMatter,
        List<FoundTable> tables,
        List<Demo> demos,
        List<String> ids,
        List<ConvertedPage.AnchorLink> anchorLinks,
        List<String> files,
        List<Diagnostic> warnings) {

    static PageFacts store(ConvertedPage converted, BlobStore blobs) {
        Page page = converted.page();
        return new PageFacts(
                blobs.putJson(page),
                page.file(),
                page.title(),
                page.description(),
                converted.frontMatter(),
                converted.tables(),
                converted.demos(),
                converted.ids(),
                converted.anchorLinks(),
                converted.files(),
                converted.warnings());
    }
}
