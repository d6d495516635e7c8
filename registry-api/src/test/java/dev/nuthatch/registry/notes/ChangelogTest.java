package dev.nuthatch.registry.notes;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ChangelogTest {
    private static Optional<String> section(String text, String version) {
        return Changelog.section(text, "@acme/ui", version);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "## [%s] - 2024-05-01",
                "## %s",
                "# [%s](https://example.test/compare/v1.2.0...v9.9.9) (2024-05-01)",
                "### [%s](https://example.test/compare/v1.2.0...v9.9.9) (2024-05-01)",
                "<a name=\"x\"></a>\n\n## <small>%s (2024-05-01)</small>",
                "- ## v%s",
                "## Version %s",
                "## @acme/ui@%s",
                "## ui v%s",
                "## 🎉 `v%s`",
                "## 2024-05-01, %s",
                "%s / 2024-05-01\n=========="
            })
    void aSectionRunsToTheNextRelease(String heading) {
        String text = Stream.of("11.2.0", "1.2.10", "1.2.0", "1.2.0-beta.1")
                .map(version -> heading.formatted(version) + "\n\n### Fixes\n\nFixed in " + version + "\n\n")
                .collect(Collectors.joining());

        assertThat(section(text, "1.2.0")).contains("### Fixes\n\nFixed in 1.2.0");
        assertThat(section(text, "1.2.0-beta.1")).contains("### Fixes\n\nFixed in 1.2.0-beta.1");
        assertThat(section(text, "1.2.1")).isEmpty();
    }

    @Test
    void aPatchOfConventionalChangelogEndsTheMinorReleaseAboveIt() {
        assertThat(section("# 1.3.0\n\nnew\n\n## 1.2.1\n\nfix", "1.3.0")).contains("new");
    }

    @Test
    void codeAndHeadingsThatMentionAVersionStayInTheSection() {
        String body = "### Vue 3.5.0 support\n\n```sh\n## 1.1.0\n```";

        assertThat(section("## 1.2.0\n" + body + "\n## 1.1.0\nold", "1.2.0")).contains(body);
        assertThat(section("## 1.2.0\n" + body, "3.5.0")).isEmpty();
    }

    @Test
    void anotherPackagesReleaseIsNotTaken() {
        assertThat(section("## @acme/icons@1.2.0\nicons\n## @acme/ui@1.2.0\nours\n## @acme/icons@1.1.0\nmore", "1.2.0"))
                .contains("ours");
    }

    @Test
    void aSectionKeepsOnlyTheLinkDefinitionsThatItUses() {
        String text = """
                ## [Unreleased]
                ## [1.1.0]
                - Fix [#7]
                ## [1.0.0]
                - First

                [1.1.0]: https://example.test/1.1.0
                [#7]: https://example.test/7
                """;

        assertThat(section(text, "1.1.0")).contains("- Fix [#7]\n\n[#7]: https://example.test/7");
        assertThat(section(text, "1.0.0")).contains("- First");
    }

    @Test
    void aHeadingWithNothingBelowItIsNoSection() {
        assertThat(section("## 1.2.0\n\n## 1.1.0\nold", "1.2.0")).isEmpty();
    }
}
