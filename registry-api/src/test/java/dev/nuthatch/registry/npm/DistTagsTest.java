package dev.nuthatch.registry.npm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.nuthatch.registry.library.LibraryRow;
import dev.nuthatch.registry.version.VersionName;
import dev.nuthatch.registry.web.PublicUrls;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DistTagsTest {
    private final LibraryRow library = new LibraryRow();
    private final DistTags tags = new DistTags(library, "ui");
    private final List<PackageRow> rows = new ArrayList<>();

    DistTagsTest() {
        library.distTags = "{}";
    }

    /** Each is a version, with the dist-tag that npm publish asked for after a colon. Gives what clients then see. */
    private Map<String, String> after(String... releases) {
        for (String release : releases) {
            String[] parts = release.split(":", -1);
            if (parts.length == 1) {
                tags.publish(new VersionName(release));
            } else {
                tags.publishAs(parts[1], new VersionName(parts[0]), rows);
            }
            PackageRow row = new PackageRow();
            row.builtFor = parts[0];
            rows.add(row);
        }
        return new Packument("ui", rows, library.readDistTags("ui"), List.of(), Map.of(), new PublicUrls(""))
                .distTags();
    }

    @Test
    void tagsFromGitNeverMoveDown() {
        assertThat(after("2.0.0-beta.10", "2.0.0-beta.9", "1.1.0", "1.0.0", "2.0.0-rc1"))
                .isEqualTo(Map.of("latest", "1.1.0", "beta", "2.0.0-beta.10", "rc", "2.0.0-rc1"));
    }

    @ParameterizedTest
    @CsvSource({
        "1.0.0-0, next",
        "1.0.0-latest.1, next",
        "1.0.0-x.1, next",
        "1.0.0-preview-main.1, preview",
        "1.0.0-alpha-2, alpha"
    })
    void aPrereleaseGetsATagThatCanBeInstalled(String version, String tag) {
        assertThat(after("0.9.0", version)).isEqualTo(Map.of("latest", "0.9.0", tag, version));
    }

    @Test
    void latestMovesOnlyWhenNpmPublishAsksForIt() {
        assertThat(after("1.0.0", "2.0.0:next")).isEqualTo(Map.of("latest", "1.0.0", "next", "2.0.0"));
        assertThat(after("0.9.1:latest")).containsEntry("latest", "0.9.1");
        assertThat(after("1.1.0")).containsEntry("latest", "1.1.0");
        assertThat(after("3.0.0-beta.1:latest", "1.2.0")).containsEntry("latest", "1.2.0");
    }

    @Test
    void aFirstReleaseIsLatestWhateverItsTag() {
        assertThat(after("1.0.0-beta.1:beta", "1.0.0-beta.2:beta"))
                .isEqualTo(Map.of("latest", "1.0.0-beta.2", "beta", "1.0.0-beta.2"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "1", "v2", "1.x", "1.2.3-beta", "^1", "a b", "a/b", "preview-main"})
    void whatCannotBeInstalledByIsNoTag(String tag) {
        assertThatThrownBy(() -> DistTags.valid(tag)).hasMessageContaining("cannot be a dist-tag");
    }

    @ParameterizedTest
    @ValueSource(strings = {"next", "v2-latest", "2x", "release-1.x", "vue3"})
    void usualTagsAreTaken(String tag) {
        assertThat(DistTags.valid(tag)).isEqualTo(tag);
    }
}
