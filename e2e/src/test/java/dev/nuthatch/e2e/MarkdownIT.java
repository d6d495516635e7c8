package dev.nuthatch.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nuthatch.common.fixture.LibraryFixture;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class MarkdownIT {
    private static final Path DOCS = Path.of("src/test/resources/markdown");

    @Test
    void eachFormOfMarkdownWorksInABrowser() throws IOException {
        LibraryFixture library = LibraryFixture.withButton("slate-ui");
        try (Stream<Path> files = Files.walk(DOCS)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                library.with("docs/" + DOCS.relativize(file), Files.readAllBytes(file));
            }
        }
        Path folder = library.writeTo(Run.folder("markdown"));

        assertThat(Run.in(folder, Run.NUTHATCH, "build-site", "--no-demos", "--out", "out")
                        .ok())
                .doesNotContain("warning:");
        assertThat(Run.nodeTests(
                                "markdown",
                                Map.of("SITE", folder.resolve("out/site").toString()))
                        .ok())
                .contains("fail 0");
    }
}
