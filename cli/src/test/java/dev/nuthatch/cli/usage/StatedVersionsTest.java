package dev.nuthatch.cli.usage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;

class StatedVersionsTest {
    private static StatedVersions parse(String... options) {
        return StatedVersions.parse(List.of(options), IllegalArgumentException::new);
    }

    @Test
    void aVersionIsForItsPackageOrForTheOnlyOne() {
        StatedVersions named = parse("@acme/ui@0.0.900000001-preview-main.3");
        assertThat(named.of("@acme/ui")).contains("0.0.900000001-preview-main.3");
        assertThat(named.of("other")).isEmpty();
        assertThat(parse("v1.2.3").of("other")).contains("1.2.3");
    }

    @Test
    void anUnclearOneIsRefused() {
        assertThatThrownBy(() -> parse("ui@1.0.0", "ui@2.0.0")).hasMessageContaining("twice");
        for (String option : List.of("1.0.0", "iu@1.0.0")) {
            assertThatThrownBy(() -> parse(option).requireAmong(List.of("ui", "icons"), IllegalArgumentException::new))
                    .hasMessageContaining("ui, icons");
        }
    }
}
