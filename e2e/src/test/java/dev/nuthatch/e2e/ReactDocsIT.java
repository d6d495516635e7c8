package dev.nuthatch.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nuthatch.common.fixture.LibraryFixture;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ReactDocsIT {
    @Test
    void aReactLibrarysDemosStoriesPlaygroundAndEditorWorkInABrowser() throws IOException {
        Path folder =
                LibraryFixture.from(Path.of("src/test/resources/react-docs")).writeTo(Run.folder("react-docs"));
        assertThat(Run.in(folder, Run.NUTHATCH, "build-site", "--out", "out").ok())
                .doesNotContain("-demo", "broken-");

        assertThat(Run.nodeTests(
                                "react-docs",
                                Map.of("SITE", folder.resolve("out/site").toString()))
                        .ok())
                .contains("fail 0");
    }
}
