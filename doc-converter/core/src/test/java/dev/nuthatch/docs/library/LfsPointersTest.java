package dev.nuthatch.docs.library;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.nuthatch.common.diagnostic.Diagnostic;
import dev.nuthatch.common.docs.DocsFiles;
import dev.nuthatch.common.docs.SiteIndex;
import dev.nuthatch.common.fixture.LibraryFixture;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LfsPointersTest {
    private static final String POINTER =
            "version https://git-lfs.github.com/spec/v1\noid sha256:" + "4d".repeat(32) + "\nsize 12345\n";

    @TempDir
    Path folder;

    @Test
    void aPointerIsLeftOutOfTheSiteWithAWarningUntilTheFileIsCommitted() {
        LibraryFixture library = Converted.library("![a](/a.png) [b](/b.pdf)")
                .with("nuthatch.json", "{\"logo\": \"logo.svg\"}")
                .with("a.png", POINTER)
                .with("b.pdf", POINTER.replace("\n", "\r\n"))
                .with("logo.svg", POINTER);
        Converted converted = Converted.of(library, folder);

        assertThat(converted.result().output().under(DocsFiles.FILES)).isEmpty();
        assertThat(converted.article().select("[src], [href]")).isEmpty();
        assertThat(converted.file(DocsFiles.SITE, SiteIndex.class).logo()).isNull();
        assertThat(converted.result().report().diagnostics())
                .extracting(Diagnostic::code, Diagnostic::file)
                .containsExactly(
                        tuple("lfs-pointer", "a.png"), tuple("lfs-pointer", "b.pdf"), tuple("lfs-pointer", "logo.svg"));

        Converted fixed = Converted.of(library.with("a.png", "PNG"), folder);

        assertThat(fixed.result().output().under(DocsFiles.FILES)).containsOnlyKeys(DocsFiles.FILES + "/a.png");
    }

    @ParameterizedTest
    @ValueSource(strings = {Converted.BUTTON, "package.json", "nuthatch.json", "src/components/button/demo/basic.vue"})
    void aPointerInPlaceOfTextIsAnError(String file) {
        Converted converted =
                Converted.of(Converted.library("> demo: button basic").with(file, POINTER), folder);

        assertThat(converted.result().output()).isNull();
        assertThat(converted.result().report().diagnostics())
                .extracting(Diagnostic::code, Diagnostic::file)
                .containsExactly(tuple("lfs-pointer", file));
    }
}
