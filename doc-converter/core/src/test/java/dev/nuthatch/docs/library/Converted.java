package dev.nuthatch.docs.library;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nuthatch.common.blob.BlobStore;
import dev.nuthatch.common.docs.ApiTable;
import dev.nuthatch.common.docs.DocsFiles;
import dev.nuthatch.common.docs.Page;
import dev.nuthatch.common.event.StageResult;
import dev.nuthatch.common.fixture.LibraryFixture;
import java.nio.file.Path;
import java.util.List;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;

/** A library after the docs stage, read back as the later stages read it. */
record Converted(BlobStore blobs, StageResult result) {
    static final String BUTTON = "src/components/button/README.md";

    static Converted of(LibraryFixture library, Path folder) {
        BlobStore blobs = BlobStore.scratch(folder.resolve("blobs"));
        return new Converted(blobs, new DocConverter(blobs, folder).convert(library.store(blobs)));
    }

    /** A library whose Button page is this text, with a Cell and a FormItem beside it. */
    static LibraryFixture library(String buttonPage) {
        return LibraryFixture.withButton("ui")
                .with(BUTTON, buttonPage)
                .component("form-item", "")
                .component("cell", "")
                .with("src/components/cell/README.md", "# Cell\n## Props\n");
    }

    <T> T file(String path, Class<T> type) {
        assertThat(result.output())
                .as("the output, with %s", result.report().diagnostics())
                .isNotNull();
        return blobs.getJson(result.output().hashOf(path), type);
    }

    Page page() {
        return file(DocsFiles.page("en-US", "button"), Page.class);
    }

    Element article() {
        return Jsoup.parseBodyFragment(page().html()).body();
    }

    List<ApiTable> tables() {
        return List.of(file(DocsFiles.API, ApiTable[].class));
    }

    /** Each as its code and line. */
    List<String> diagnostics() {
        return result.report().diagnostics().stream()
                .map(found -> found.code() + ":" + found.line())
                .toList();
    }
}
