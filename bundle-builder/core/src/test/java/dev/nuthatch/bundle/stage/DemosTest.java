package dev.nuthatch.bundle.stage;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.nuthatch.common.diagnostic.Diagnostic;
import dev.nuthatch.common.docs.Demo;
import dev.nuthatch.common.fixture.LibraryFixture;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DemosTest {
    private static final String PAGE = "src/packages/__VUE/tag/doc.md";

    private static Built withDemo(String code) {
        return Built.of(LibraryFixture.named("ui")
                .with("src/config.json", "{\"nav\": [{\"name\": \"a\", \"packages\": [{\"name\": \"Tag\"}]}]}")
                .with("src/packages/__VUE/tag/index.vue", "<template><b /></template>")
                .with(PAGE, ":::demo\n```html\n" + code + "\n```\n:::\n"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', textBlock = """
            <template><div><p>a</div></template>                                  ¦ <p> is never closed
            <script>export default {}                                             ¦ <script> is never closed
            <script>export default { data: (a: number) => ({}) }</script>         ¦ lacks lang="ts"
            <script>export default { setup() { return { gone } } }</script>       ¦ returns gone
            """)
    void aSlipInANutUiSnippetIsMendedAndTold(String code, String slip) {
        assertThat(withDemo(code).result().report().diagnostics())
                .singleElement()
                .extracting(Diagnostic::describe)
                .asString()
                .startsWith(PAGE + ":3: warning")
                .contains(slip, "[mended-demo]");
    }

    @Test
    void aDemoThatNeedsAPackageThatCannotBeInstalledSpoilsNoOther() {
        Built built = Built.of(LibraryFixture.withButton("ui")
                .edit("package.json", "\"peerD", "\"devDependencies\": { \"tool\": \"file:../tool\" },\n\"peerD")
                .with("src/components/button/demo/a.vue", "<script setup>import tool from 'tool'; tool();</script>")
                .with("src/components/button/demo/b.vue", "<template>fine</template>"));

        assertThat(built.result().report().diagnostics())
                .extracting(Diagnostic::code)
                .containsExactly("dependency-not-allowed", "broken-demo");
        assertThat(Built.BLOBS.get(built.output()
                        .hashOf("demos/"
                                + Demo.ofFile("src/components/button/demo/b.vue")
                                        .id() + ".js")))
                .asString(UTF_8)
                .contains("fine");
    }

    @Test
    void aDemoIsCompiledAgainWhenAFileThatItImportsChanges() {
        String demo = "src/components/button/demo/a.vue";
        LibraryFixture library = LibraryFixture.withButton("ui")
                .with(demo, "<script setup>import word from './word';</script><template>{{ word }}</template>");
        for (String word : List.of("before", "after")) {
            Built built =
                    Built.of(library.with("src/components/button/demo/word.ts", "export default '" + word + "';"));

            assertThat(Built.BLOBS.get(
                            built.output().hashOf("demos/" + Demo.ofFile(demo).id() + ".js")))
                    .asString(UTF_8)
                    .contains(word);
        }
    }
}
