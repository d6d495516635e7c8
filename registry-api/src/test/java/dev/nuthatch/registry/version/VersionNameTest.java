package dev.nuthatch.registry.version;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nuthatch.common.fixture.Mutator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.semver4j.Semver;

class VersionNameTest {
    @ParameterizedTest
    @CsvSource({
        "refs/tags/v1.2.3,1.2.3",
        "refs/tags/1.2.3-rc.1+build.5,1.2.3-rc.1",
        "refs/heads/Feature/New_Tag,preview-feature-new-tag",
        "refs/heads/v1.2.3,preview-v1-2-3",
        "refs/tags/v1.2,",
        "refs/tags/v01.2.3,",
        "refs/tags/nightly,",
        "refs/notes/commits,"
    })
    void aRefIsAReleaseAPreviewOrNeither(String ref, String name) {
        assertThat(VersionName.ofRef(ref).map(VersionName::text)).isEqualTo(Optional.ofNullable(name));
    }

    @ParameterizedTest
    @CsvSource({
        "@acme/ui@1.3.0,acme-ui,1.3.0",
        "@acme/ui@v1.3.0-rc.1,ui,1.3.0-rc.1",
        "ui-v1.3.0,acme-ui,1.3.0",
        "ui/v1.3.0,ui,1.3.0",
        "v1.3.0-2.0.0,v1,1.3.0-2.0.0",
        "@acme/icons@1.3.0,acme-ui,",
        "@other/ui@1.3.0,acme-ui,",
        "gui-v1.3.0,ui,",
        "docs-ui-v1.3.0,ui,"
    })
    void aTagThatNamesAPackageIsAReleaseOnlyOfThatLibrary(String tag, String library, String name) {
        assertThat(VersionName.ofRef(VersionName.TAGS + tag, library).map(VersionName::text))
                .isEqualTo(Optional.ofNullable(name));
    }

    @Test
    void branchesWithNoAsciiLettersGetValidVersionsOfTheirOwn() {
        assertThat(Stream.of("功能/按钮", "功能/图标", "007", "_")
                        .map(branch -> VersionName.ofRef("refs/heads/" + branch)
                                .orElseThrow()
                                .npmVersion(1, 3)))
                .doesNotHaveDuplicates()
                .allMatch(Semver::isValid);
    }

    @Test
    void sortKeysOrderReleasesAsTheSemverSpecificationDoes() {
        List<String> ordered = List.of(
                "0.9.10",
                "1.0.0-2",
                "1.0.0-10",
                "1.0.0-alpha",
                "1.0.0-alpha.1",
                "1.0.0-alpha.beta",
                "1.0.0-alpha-x",
                "1.0.0-beta.2",
                "1.0.0-beta.11",
                "1.0.0",
                "1.2.0",
                "1.10.0",
                "10.0.0");

        assertThat(ordered.stream().map(name -> new VersionName(name).sortKey()).toList())
                .isSorted()
                .allMatch(key -> key.compareTo(Versions.TOP) < 0);
    }

    @Test
    void theRangeOfAnInstalledPreviewMatchesOnlyItsOwnBranch() {
        String range = "^" + new VersionName("preview-fix").npmVersion(7, 2);

        assertThat(new Semver(new VersionName("preview-fix").npmVersion(7, 10)).satisfies(range))
                .isTrue();
        assertThat(List.of(
                        new VersionName("preview-fix-2").npmVersion(8, 3),
                        new VersionName("preview-fix").npmVersion(9, 4),
                        "0.0.0",
                        "0.0.7",
                        "1.0.0"))
                .noneMatch(version -> new Semver(version).satisfies(range));
        assertThat(new VersionName("0.0.900000007").isKeptForPreviews()).isTrue();
    }

    @Test
    void anyRefGivesAValidVersionOrNone() {
        Mutator.fuzz(1500, List.of("v", "1", "01", ".", "-", "+", "rc", "preview-"), random -> {
            String ref = random.pick(List.of(VersionName.BRANCHES, VersionName.TAGS))
                    + random.mutate(random.pick(List.of("v1.2.3-rc.1+build", "0.10.0", "feature/tabs")));
            VersionName.ofRef(ref).ifPresent(version -> {
                assertThat(version.isPreview()).isEqualTo(ref.startsWith(VersionName.BRANCHES));
                assertThat(version.npmVersion(1, 1)).hasSizeLessThan(200).matches(Semver::isValid);
                assertThat(version.sortKey()).isLessThan(Versions.TOP);
            });
        });
    }
}
