package dev.nuthatch.layout;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.nuthatch.common.blob.BlobStore;
import dev.nuthatch.common.diagnostic.Diagnostic;
import dev.nuthatch.common.diagnostic.Severity;
import dev.nuthatch.common.fixture.LibraryFixture;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SubmodulesTest {
    @ParameterizedTest
    @CsvSource({
        "src/components/chart,ERROR",
        "docs,ERROR",
        "vendor/tools,WARNING",
        "lib,WARNING",
        "src/components/button/icons,WARNING",
        "docs-theme,WARNING"
    })
    void aSubmoduleIsAnErrorOnlyWhereComponentsOrPagesBelong(String path, Severity severity) {
        BlobStore blobs = BlobStore.inMemory();

        assertThat(Submodules.missing(blobs, LibraryFixture.withButton("ui").store(blobs), List.of(path), "Remedy"))
                .extracting(Diagnostic::file, Diagnostic::severity)
                .containsExactly(tuple(path, severity));
    }

    @Test
    void soIsOneThatHoldsAllTheComponents() {
        BlobStore blobs = BlobStore.inMemory();

        assertThat(Submodules.missing(
                        blobs, LibraryFixture.named("ui").store(blobs), List.of("src/components", "tools"), "Remedy"))
                .extracting(Diagnostic::severity)
                .containsExactly(Severity.ERROR, Severity.WARNING);
    }

    @Test
    void whereThereIsNoLibraryWithoutItItIsNamedBesideTheError() {
        BlobStore blobs = BlobStore.inMemory();

        assertThat(Submodules.missing(blobs, LibraryFixture.named("ui").store(blobs), List.of("vendor"), "Remedy"))
                .extracting(Diagnostic::code)
                .containsExactly(Submodules.CODE, "no-layout");
    }
}
