package dev.nuthatch.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nuthatch.common.fixture.LibraryFixture;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;

class PlaygroundIT {
    @Test
    void playgroundsAndEditedDemosWorkInABrowser() throws IOException {
        assertThat(Run.nodeTests("playground", Map.of("VUE3", siteOf("vue3"), "VUE2", siteOf("vue2")))
                        .ok())
                .contains("fail 0");
    }

    private static String siteOf(String fixture) throws IOException {
        Path folder = LibraryFixture.from(Path.of("src/test/resources/playground", fixture))
                .writeTo(Run.folder("playground"));
        assertThat(Run.in(folder, Run.NUTHATCH, "build-site", "--out", "out").ok())
                .doesNotContain("-demo");
        return folder.resolve("out/site").toString();
    }
}
