package dev.nuthatch.bundle.stage;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nuthatch.common.fixture.LibraryFixture;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LockedVersionsTest {
    /** The newest that the ranges admit are is-odd 0.1.2 and 3.0.1. Neither admits is-number 2.0.0. */
    private static LibraryFixture library(LibraryFixture files, String overrides) {
        return files.with("package.json", """
                        {
                          "name": "ui",
                          "peerDependencies": { "vue": "^3.5.0" },
                          "dependencies": { "is-odd": "^0.1.0", "odd-three": "npm:is-odd@^3.0.0", "@isaacs/cliui": "8.0.2" },
                          %s
                        }""".formatted(overrides)).component("tag", """
                        <script setup>import a from 'is-odd'; import b from 'odd-three'; import c from '@isaacs/cliui'</script>
                        <template><b>{{ a }}{{ b }}{{ c }}</b></template>""");
    }

    /** Each lockfile was written by its package manager. The number is that of its format. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            npm-1  | "overrides": { "is-number": "2.0.0" }
            npm-3  | "overrides": { "is-number": "2.0.0" }
            pnpm-5 | "pnpm": { "overrides": { "is-number": "2.0.0" } }
            pnpm-6 | "pnpm": { "overrides": { "is-number": "2.0.0" } }
            pnpm-9 | "pnpm": { "overrides": { "is-number": "2.0.0" } }
            yarn-1 | "resolutions": { "is-number": "2.0.0" }
            yarn-8 | "resolutions": { "is-number": "2.0.0" }
            """)
    void lockedVersionsAliasesAndOverridesAreInstalledAtAnyDepth(String lockfile, String overrides) throws IOException {
        Built built =
                Built.of(library(LibraryFixture.from(Path.of("src/test/resources/lockfiles", lockfile)), overrides));

        assertThat(built.text("package.json")).contains("\"is-odd\": \"^0.1.0\"", "npm:is-odd@^3.0.0");
        assertThat(built.result().report().dependencies())
                .containsEntry("is-odd", "0.1.1")
                .containsEntry("odd-three", "3.0.0")
                .containsEntry("is-number", "2.0.0")
                .containsEntry("string-width-cjs", "4.2.3")
                .containsEntry("is-fullwidth-code-point", "3.0.0");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "overrides": { "is-number": "2.0.0", "odd-three": { "is-number": "2.0.0" }, "is-odd": "$is-odd" }
            "resolutions": { "is-odd/**/is-number": "2.0.0", "odd-three/is-number": "npm:2.0.0" }
            "pnpm": { "overrides": { "is-odd>is-number": "2.0.0", "is-number@>=6": "2.0.0" } }
            """)
    void overridesApplyWithNoLockfile(String overrides) {
        assertThat(Built.of(library(LibraryFixture.empty(), overrides))
                        .result()
                        .report()
                        .dependencies())
                .containsEntry("is-number", "2.0.0");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            package-lock.json | { "packages":
            pnpm-lock.yaml    | importers: [
            yarn.lock         | "a@1:
            """)
    void aBrokenLockfileIsNamed(String file, String content) {
        assertThat(Built.of(LibraryFixture.withButton("ui").with(file, content)).error())
                .isEqualTo("invalid-lockfile " + file + ":1");
    }

    @Test
    void aLockedPackageFromAUrlIsRefusedRatherThanSwappedForTheRegistrys() {
        String lock = """
                is-odd@^0.1.0:
                  version "0.1.1"
                  dependencies:
                    is-number "http://127.0.0.1:1/number.tgz"

                "is-number@http://127.0.0.1:1/number.tgz":
                  version "1.1.0"
                """;

        assertThat(Built.of(library(
                                LibraryFixture.empty().with("yarn.lock", "# yarn lockfile v1\n" + lock), "\"a\": 1"))
                        .error())
                .startsWith("dependency-not-installed");
    }

    @Test
    void aPatchedPackageIsNotCopiedInUnpatched() {
        assertThat(Built.of(LibraryFixture.named("ui")
                                .edit(
                                        "package.json",
                                        "\"peerD",
                                        "\"devDependencies\": {\"is-number\": \"7.0.0\"},\n\"peerD")
                                .with("patches/is-number+7.0.0.patch", "")
                                .with("src/components/tag/index.js", "export { default } from 'is-number';"))
                        .error())
                .isEqualTo("patch-not-applied patches/is-number+7.0.0.patch:1");
    }
}
