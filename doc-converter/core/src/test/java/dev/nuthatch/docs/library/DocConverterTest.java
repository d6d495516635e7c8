package dev.nuthatch.docs.library;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nuthatch.common.docs.DocsFiles;
import dev.nuthatch.common.docs.SiteIndex;
import dev.nuthatch.common.fixture.LibraryFixture;
import java.nio.file.Path;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DocConverterTest {
    @TempDir
    Path folder;

    private long convertedPages(LibraryFixture library) {
        Converted warm = Converted.of(library, folder.resolve("warm"));
        assertThat(warm.result().output())
                .isEqualTo(Converted.of(library, folder.resolve("cold-" + UUID.randomUUID()))
                        .result()
                        .output());
        return warm.result().report().counts().get("pagesConverted");
    }

    @Test
    void onlyPagesThatAChangeReachesAreConvertedAgain() {
        LibraryFixture library = Converted.library("[later](/docs/later.md)\n> demo: button basic")
                .with("src/components/button/demo/basic.vue", "one");

        assertThat(convertedPages(library)).isEqualTo(2);
        assertThat(convertedPages(library.with("src/components/button/Main.vue", "changed")))
                .isZero();
        assertThat(convertedPages(library.with("src/components/cell/README.md", "# Edited")))
                .isEqualTo(1);
        assertThat(convertedPages(library.with("docs/unlinked.md", "# New"))).isEqualTo(1);
        assertThat(convertedPages(library.with("src/components/button/demo/basic.vue", "two")))
                .isEqualTo(1);
        assertThat(convertedPages(library.with("docs/later.md", "# Later"))).isEqualTo(2);
    }

    @Test
    void navigationHasGuidesFirstThenCategoriesInTheirSetOrder() {
        LibraryFixture library = Converted.library("---\ncategory: Basic\n---\n# Button")
                .with("src/components/cell/README.md", "---\ncategory: Layout\n---\n# Cell")
                .with("docs/a.md", "# A")
                .with("docs/b.md", "---\norder: 1\n---\n# B")
                .with("nuthatch.json", "{\"categories\": [\"Layout\", \"Basic\"]}");

        assertThat(Converted.of(library, folder)
                        .file(DocsFiles.SITE, SiteIndex.class)
                        .pages())
                .extracting(SiteIndex.Entry::name)
                .containsExactly("b", "a", "cell", "button");
    }
}
