package dev.nuthatch.bundle.stage;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nuthatch.common.fixture.LibraryFixture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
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
    void aDependencysPeerIsInstalledThoughTheLibraryDoesNotDeclareIt() {
        Built built = Built.of(using("date-fns-tz", "3.2.0")
                .edit("src/components/tag/Main.vue", "import value", "import { format as value }"));

        assertThat(built.result().report().dependencies()).containsKey("date-fns");
    }

    @Test
    void aPackageThatIsCopiedInKeepsItsOwnVersionOfOneThatTheLibraryDependsOn() {
        Built built = Built.of(using("is-number", "7.0.0")
                .edit("package.json", "\"peerD", "\"devDependencies\": { \"is-odd\": \"3.0.1\" },\n\"peerD")
                .edit("src/components/tag/Main.vue", "</script>", "; import odd from 'is-odd'; odd(1)</script>"));

        assertThat(built.text("dist/esm/vendor/is-odd/index.mjs")).contains("./vendor/is-number/index.mjs");
    }

    @Test
    void aCatalogGivesItsRange() {
        assertThat(Built.of(using("is-number", "catalog:")
                                .with("pnpm-workspace.yaml", "catalog:\n  is-number: ~7.0.0\n"))
                        .text("package.json"))
                .contains("\"is-number\": \"~7.0.0\"");
    }
}
