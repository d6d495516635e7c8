package dev.nuthatch.bundle.stage;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nuthatch.common.fixture.LibraryFixture;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class DependenciesTest {
    private static LibraryFixture using(String name, String range) {
        return LibraryFixture.named("ui")
                .edit("package.json", "\"peerD", "\"dependencies\": { \"" + name + "\": \"" + range + "\" },\n\"peerD")
                .component(
                        "tag",
                        "<script setup>import value from '" + name
                                + "'</script><template><b>{{ value }}</b></template>");
    }

    /** The newest that the ranges admit are is-odd 0.1.2 and, below it, is-number 1.1.2. */
    static Stream<Arguments> lockfiles() {
        return Stream.of(
                Arguments.of(
                        "package-lock.json",
                        "{\"packages\": {\"node_modules/is-odd\": {\"version\": \"0.1.1\"}, \"node_modules/is-number\": {\"version\": \"1.1.0\"}}}"),
                Arguments.of(
                        "package-lock.json",
                        "{\"dependencies\": {\"is-odd\": {\"version\": \"0.1.1\", \"dependencies\": {\"is-number\": {\"version\": \"1.1.0\"}}}}}"),
                Arguments.of(
                        "pnpm-lock.yaml",
                        "importers:\n  .:\n    dependencies:\n      is-odd: {specifier: ^0.1.0, version: 0.1.1}\npackages:\n  is-odd@0.1.1: {}\n  is-odd@0.1.2: {}\n  is-number@1.1.0: {}\n  is-number@7.0.0: {}\n"),
                Arguments.of(
                        "yarn.lock",
                        "# yarn lockfile v1\n\nis-odd@^0.1.0, is-odd@^0.1.1:\n  version \"0.1.1\"\n\nis-number@^1.1.0:\n  version \"1.1.0\"\n"),
                Arguments.of(
                        "yarn.lock",
                        "__metadata:\n  version: 8\n\n\"is-odd@npm:^0.1.0\":\n  version: 0.1.1\n\n\"is-number@npm:^1.1.0\":\n  version: 1.1.0\n"));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("lockfiles")
    void lockedVersionsAreInstalledAtAnyDepthAndRecorded(String file, String content) {
        Built built = Built.of(using("is-odd", "^0.1.0").with(file, content));

        assertThat(built.text("package.json")).contains("\"is-odd\": \"^0.1.0\"");
        assertThat(built.result().report().dependencies())
                .containsEntry("is-odd", "0.1.1")
                .containsEntry("is-number", "1.1.0");
    }

    @Test
    void aWorkspacePackageThatTheRegistryHasBecomesARange() {
        Built built = Built.of(using("is-number", "workspace:^")
                .with("packages/number/package.json", "{\"name\": \"is-number\", \"version\": \"7.0.0\"}"));

        assertThat(built.text("package.json")).contains("\"is-number\": \"^7.0.0\"");
    }

    @ParameterizedTest
    @ValueSource(strings = {"\"version\": \"7.0.0\", \"private\": true", "\"version\": \"7.999.0\""})
    void oneThatIsPrivateOrUnpublishedIsCompiledFromItsSource(String fields) {
        Built built = Built.of(using("is-number", "workspace:*")
                .with("packages/number/src/index.ts", "export default 'from the monorepo' as string;")
                .with(
                        "packages/number/package.json",
                        "{\"name\": \"is-number\", \"main\": \"dist/index.js\", " + fields + "}"));

        assertThat(built.text("dist/esm/packages/number/src/index.mjs")).contains("from the monorepo");
        assertThat(built.text("package.json")).doesNotContain("is-number");
    }

    @Test
    void anImportOfAPackagesFileGetsTheExtensionThatNodeDemands() {
        Built built = Built.of(
                using("is-number", "7.0.0").edit("src/components/tag/Main.vue", "'is-number'", "'is-number/index'"));

        assertThat(built.text("dist/esm/src/components/tag/Main.vue.mjs")).contains("from \"is-number/index.js\"");
    }

    @Test
    void aCatalogGivesItsRange() {
        assertThat(Built.of(using("is-number", "catalog:")
                                .with("pnpm-workspace.yaml", "catalog:\n  is-number: ~7.0.0\n"))
                        .text("package.json"))
                .contains("\"is-number\": \"~7.0.0\"");
    }
}
