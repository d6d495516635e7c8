package dev.nuthatch.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nuthatch.common.fixture.LibraryFixture;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;

class FramesIT {
    @Test
    void demosShowTheirPopupsFollowTheThemeAndGetTheirWrappers() throws IOException {
        assertThat(Run.nodeTests("frames", Map.of("VUE3_SITE", site("vue3"), "VUE2_SITE", site("vue2")))
                        .ok())
                .contains("fail 0");
    }

    private static String site(String name) throws IOException {
        Path folder =
                LibraryFixture.from(Path.of("src/test/resources/frames", name)).writeTo(Run.folder(name));
        assertThat(Run.in(folder, Run.NUTHATCH, "build-site", "--out", "out").ok())
                .doesNotContain("broken-");
        return folder.resolve("out/site").toString();
    }
}
