package dev.nuthatch.bundle.stage;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.nuthatch.bundle.toolchain.CommandRun;
import dev.nuthatch.bundle.toolchain.Toolchain;
import dev.nuthatch.common.fixture.LibraryFixture;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs UMD files as a page does: with the app's own Vue as a global, and no {@code require}. */
class VueInPagesTest {
    private static final Path VUES = LibraryFixture.CACHE.resolve("vues").toAbsolutePath();

    @TempDir
    Path folder;

    @BeforeAll
    static void installTheAppsVues() throws IOException {
        CommandRun run = Toolchain.in(LibraryFixture.CACHE)
                .npm(
                        Files.createDirectories(VUES),
                        List.of(
                                "install",
                                "--ignore-scripts",
                                "--no-audit",
                                "--prefer-offline",
                                "vue-2.5@npm:vue@2.5.17",
                                "vue-2.6@npm:vue@2.6.0",
                                "vue@3.5.47"));
        assertThat(run.exitCode()).as(run.errors()).isZero();
    }

    private static LibraryFixture forVue(String range) {
        return LibraryFixture.named("ui").edit("package.json", "^3.5.0", range);
    }

    private String rendered(Built built, String vue) throws IOException, InterruptedException {
        Path umd = Files.writeString(folder.resolve("ui.js"), built.text("dist/ui.umd.min.js"));
        Process node = new ProcessBuilder(
                        LibraryFixture.CHECKOUT
                                .resolve("node_modules/.bin/node")
                                .toString(),
                        LibraryFixture.CHECKOUT
                                .resolve("bundle-builder/core/src/test/resources/render-card.mjs")
                                .toString(),
                        VUES.resolve("node_modules/" + vue + "/dist/"
                                        + (vue.equals("vue") ? "vue.global.prod.js" : "vue.runtime.min.js"))
                                .toString(),
                        umd.toString())
                .redirectErrorStream(true)
                .start();
        String output = new String(node.getInputStream().readAllBytes(), UTF_8).strip();
        assertThat(node.waitFor()).as(output).isZero();
        return output;
    }

    @ParameterizedTest
    @ValueSource(strings = {"vue-2.5", "vue-2.6"})
    void slotsWorkOnEveryVueInThePeerRangeThoughTheNewestIsInstalled(String vue) throws Exception {
        Built built = Built.of(
                forVue("^2.5.17").with("src/components/card/Row.vue", """
                        <template><p><slot :n="1">{{ nothing.name }}</slot><slot name="end">end</slot></p></template>
                        <script>export default { data: () => ({ nothing: null }) }</script>""").component("card", """
                        <template><div><slot>a<slot name="b">b</slot></slot><Row v-for="i in 2" :key="i"><template
                          slot-scope="{ n }">{{ n + i }}</template></Row></div></template>
                        <script>import Row from './Row.vue'; export default { name: 'Card', components: { Row } }</script>"""));

        assertThat(built.result().report().dependencies().get("vue")).startsWith("2.7.");
        assertThat(built.warnings()).noneMatch(warning -> warning.startsWith("vue-too-old"));
        assertThat(rendered(built, vue)).isEqualTo("ab2end3end");
    }

    @Test
    void whatTheLowestVueLacksIsNamedAtItsFirstUse() {
        LibraryFixture library = forVue("^2.5.17").component("card", """
                <script setup>import { ref } from 'vue'; const name = ref('title')</script>
                <template><div v-on="$listeners">
                  <b :[name]="1" />
                  <b @[name]="name = 'id'"><slot>a</slot></b>
                  <x-y><template #top>a</template></x-y>
                </div></template>
                <style>b { color: v-bind(name) }</style>""");
        String at = "vue-too-old src/components/card/Main.vue:";

        assertThat(Built.of(library).warnings())
                .filteredOn(warning -> warning.startsWith("vue-too-old"))
                .containsExactly(at + 1, at + 3, at + 5, at + 7);

        Built raised = Built.of(library.edit("package.json", "^2.5.17", "^2.7.0"));
        assertThat(raised.warnings()).noneMatch(warning -> warning.startsWith("vue-too-old"));
        assertThat(raised.text("dist/ui.umd.js")).doesNotContain("_sfc_slot");
    }

    @Test
    void aDependencyThatRequiresVue2GetsThePagesConstructor() throws Exception {
        // This file of the package starts with require('vue').
        Built built = Built.of(forVue("^2.5.17")
                .edit("package.json", "\"peerD", "\"dependencies\": { \"vue-class-component\": \"7.2.6\" },\n\"peerD")
                .component("card", """
                        <template><div>{{ word }}</div></template>
                        <script>
                        import Component from 'vue-class-component/dist/vue-class-component.common.js';
                        export default Component({ name: 'Card' })(class { constructor() { this.word = 'made'; } });
                        </script>"""));

        assertThat(built.text("dist/ui.umd.js")).containsOnlyOnce("require(\"vue\")");
        assertThat(rendered(built, "vue-2.5")).isEqualTo("made");
    }

    @Test
    void aDependencyThatRequiresVue3GetsThePagesGlobal() throws Exception {
        Built built = Built.of(forVue("^3.5.0")
                .edit("package.json", "\"peerD", "\"dependencies\": { \"vue-demi\": \"0.14.10\" },\n\"peerD")
                .component("card", """
                        <script setup>import { ref } from 'vue-demi/lib/index.cjs'; const word = ref('made')</script>
                        <template><div>{{ word }}</div></template>"""));

        assertThat(built.text("dist/ui.umd.js")).containsOnlyOnce("require(\"vue\")");
        assertThat(rendered(built, "vue")).isEqualTo("made");
    }
}
