package dev.nuthatch.bundle.stage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.nuthatch.bundle.toolchain.NodeWorker;
import dev.nuthatch.common.diagnostic.Diagnostic;
import dev.nuthatch.common.fixture.LibraryFixture;
import dev.nuthatch.common.json.Json;
import java.nio.file.Path;
import java.time.Duration;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class BrokenLibraryTest {
    private static final String FOLDER = "src/components/tag/";

    private static LibraryFixture library() {
        return LibraryFixture.named("ui").component("tag", "<template><b /></template>");
    }

    /** In the content, ¶ is a line end. */
    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '£', textBlock = """
            index.ts   ¦ export { default } from './Main.vue';¶const = 1;                          ¦ syntax-error         ¦ 2
            index.ts   ¦ ¶¶export { default } from './Gone.vue';                                   ¦ missing-import       ¦ 3
            index.ts   ¦ ¶export { default } from 'not-declared';                                  ¦ missing-import       ¦ 2
            index.ts   ¦ ¶export { nothing as default } from './Main.vue';                         ¦ missing-export       ¦ 2
            index.ts   ¦ export const Tag = {};                                                    ¦ missing-export       ¦ 1
            Main.vue   ¦ <template>¶<div>¶<p></div>¶</template>                                    ¦ syntax-error         ¦ 3
            Main.vue   ¦ <template>¶<p :a="1 +" />¶</template>                                     ¦ syntax-error         ¦ 2
            Main.vue   ¦ <template><p /></template>¶<script setup lang="ts">¶¶const = 1¶</script>  ¦ syntax-error         ¦ 4
            Main.vue   ¦ <script setup>const a = 1</script>¶<template>¶<p v-else />¶</template>    ¦ syntax-error         ¦ 3
            Main.vue   ¦ <template><p /></template>¶<script setup>¶import a from './a'¶a()</script> ¦ missing-import      ¦ 3
            Main.vue   ¦ <script setup lang="ts">¶¶defineProps<Missing>()¶</script>                ¦ compile-error        ¦ 3
            Main.vue   ¦ <template><p /></template>¶<style lang="scss">¶a { b: $nope }¶</style>    ¦ style-error          ¦ 3
            style.scss ¦ ¶@use 'nope';                                                             ¦ missing-import       ¦ 2
            style.less ¦ ¶¶a { b: @nope }                                                          ¦ style-error          ¦ 3
            style.css  ¦ ¶a { b: c                                                                 ¦ style-error          ¦ 2
            index.ts   ¦ ¶export { default } from '../../../../outside.js';                        ¦ outside-library      ¦ 2
            index.ts   ¦ ¶export { default } from '/outside.js';                                   ¦ outside-library      ¦ 2
            style.scss ¦ ¶@import '../../../../outside';                                           ¦ outside-library      ¦ 2
            style.less ¦ ¶@import (inline) '../../../../outside.txt';                              ¦ outside-library      ¦ 2
            style.less ¦ ¶a { b: data-uri('../../../../outside.txt') }                             ¦ outside-library      ¦ 2
            style.css  ¦ ¶a { b: url(../../../../outside.png) }                                    ¦ outside-library      ¦ 2
            style.less ¦ ¶@plugin './plugin';                                                      ¦ code-in-style        ¦ 2
            style.less ¦ ¶a { b: `1 + 1` }                                                         ¦ code-in-style        ¦ 2
            Main.vue   ¦ <script setup lang="ts">¶import type { P } from '../../../../p';¶defineProps<P>()</script> ¦ compile-error ¦ 3
            Main.vue   ¦ ¶<template lang="pug">p</template>                                        ¦ unsupported-language ¦ 2
            Main.vue   ¦ <script setup lang="ts">¶import type { InputHTMLAttributes as A } from 'vue';¶defineProps<Pick<A, 'name'>>()</script> ¦ compile-error ¦ 3
            style.scss ¦ @mixin a { @include a }¶a { @include a }                                  ¦ nested-too-deep      ¦ 1
            """)
    void aFaultIsToldWithItsFileLineAndAHint(String file, String content, String code, int line) {
        assertThat(Built.of(library().with(FOLDER + file, content.replace('¶', '\n')))
                        .error())
                .isEqualTo(code + " " + FOLDER + file + ":" + line);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '£', textBlock = """
            index.ts   ¦ export { default } from './generated/icon'; ¦ --include
            index.ts   ¦ export { default } from 'virtual:icon';     ¦ --package
            style.css  ¦ a { @apply flex; }                          ¦ --package
            style.less ¦ @plugin './plugin';                         ¦ --package
            """)
    void whatOnlyTheLibrarysOwnBuildCanMakeNamesTheWayIn(String file, String content, String flag) {
        assertThat(Built.of(library().with(FOLDER + file, content))
                        .result()
                        .report()
                        .diagnostics())
                .singleElement()
                .extracting(Diagnostic::hint)
                .asString()
                .containsOnlyOnce("nuthatch publish " + flag);
    }

    @Test
    void filesInNoLayoutAreToldTheWayIn() {
        assertThat(Built.of(LibraryFixture.named("ui")).result().report().diagnostics())
                .singleElement()
                .extracting(Diagnostic::describe)
                .asString()
                .contains("[no-layout]")
                .containsOnlyOnce("nuthatch publish --package");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "owner/repository",
                "git+file:///repository",
                "file:../x",
                "http://127.0.0.1/x.tgz",
                "x.tgz",
                "link:x"
            })
    void aDependencyFromOutsideTheRegistryIsRefused(String range) {
        assertThat(Built.of(library()
                                .edit(
                                        "package.json",
                                        "\"peerD",
                                        "\"dependencies\": { \"x\": \"" + range + "\" },\n\"peerD"))
                        .error())
                .isEqualTo("dependency-not-allowed package.json:4");
    }

    @Test
    void aVersionThatTheRegistryLacksIsTheLibrarysFault() {
        assertThat(Built.of(library().edit("package.json", "^3.5.0", "^3.999.0"))
                        .error())
                .isEqualTo("dependency-not-installed package.json:4");
    }

    @Test
    void anImportInTheWrongCaseWorksAsOnItsAuthorsMachineWithAWarning() {
        Built built = Built.of(library().with(FOLDER + "index.ts", "\nexport { default } from '../Tag/main';"));

        assertThat(built.text("dist/esm/tag/index.mjs")).contains("tag/Main.vue.mjs");
        assertThat(built.result().report().diagnostics())
                .extracting(Diagnostic::code, Diagnostic::line)
                .containsExactly(tuple("import-case", 2));
    }

    static Stream<Arguments> deeplyNested() {
        String array = "[".repeat(20_000) + "]".repeat(20_000);
        return Stream.of(
                Arguments.of("data.ts", "export default " + array),
                Arguments.of("data.json", array),
                Arguments.of("data.vue", "<template>" + "<div>".repeat(5000) + "</div>".repeat(5000) + "</template>"),
                Arguments.of("data.vue", "<template>" + "<div>".repeat(400) + "</div>".repeat(400) + "</template>"),
                Arguments.of("data.tsx", "export default () => " + "<b>".repeat(5000) + "</b>".repeat(5000)),
                Arguments.of("data.scss", "a{".repeat(20_000) + "}".repeat(20_000)),
                Arguments.of("data.ts", "export default (a) => " + "!".repeat(200_000) + "a"));
    }

    @ParameterizedTest(name = "{index}: {0}")
    @MethodSource("deeplyNested")
    void codeThatIsNestedTooDeeplyIsTheLibrarysFault(String file, String content) {
        LibraryFixture library = library()
                .with(FOLDER + file, content)
                .with(
                        FOLDER + "index.ts",
                        "export { default } from './Main.vue'; export * as data from './" + file + "';");

        assertThat(Built.of(library).error()).isEqualTo("nested-too-deep " + FOLDER + file + ":1");
    }

    @Test
    void anImageThatIsAnLfsPointerIsRefusedOnlyIfItIsUsed() {
        String pointer = "version https://git-lfs.github.com/spec/v1\noid sha256:" + "a".repeat(64) + "\nsize 9\n";
        LibraryFixture library = library().with(FOLDER + "dot.png", pointer);

        assertThat(Built.of(library).warnings()).isEmpty();
        assertThat(Built.of(library.with(FOLDER + "style.css", "b { background: url(dot.png) }"))
                        .error())
                .isEqualTo("lfs-pointer " + FOLDER + "dot.png:1");
    }

    @Test
    void nothingThatWasPushedIsRun(@TempDir Path folder) {
        Path trace = folder.resolve("ran");
        String code = "require('fs').writeFileSync(" + Json.text(trace.toString()) + ", '');";
        LibraryFixture library = library()
                .edit(
                        "package.json",
                        "\"peerD",
                        "\"scripts\": { \"preinstall\": \"node run.cjs\", \"prepare\": \"node run.cjs\" },\n\"peerD")
                .with(".npmrc", "registry=http://127.0.0.1:1/\n")
                .with(FOLDER + "style.css", "a { color: red }")
                .with(FOLDER + "Icon.tsx", "export default () => <i />;")
                .with(
                        FOLDER + "index.ts",
                        "export { default } from './Main.vue'; export { default as Icon } from './Icon';");
        Stream.of(
                        "run.cjs",
                        "vite.config.js",
                        "postcss.config.js",
                        "babel.config.js",
                        ".babelrc.js",
                        "rolldown.config.js")
                .forEach(file -> library.with(file, code));

        assertThat(Built.of(library).text("package.json")).doesNotContain("scripts");
        assertThat(trace).doesNotExist();
    }

    @Test
    void aCompilerThatRunsOutOfMemoryFailsOnlyItsOwnBuild() {
        try (BundleBuilder builder = new BundleBuilder(
                Built.BLOBS, LibraryFixture.CACHE, Built.WORK, new NodeWorker.Limits(Duration.ofMinutes(2), 200))) {
            assertThat(Built.by(builder, "memory", library().with(FOLDER + "style.less", "a { b: range(100000000) }"))
                            .error())
                    .isEqualTo("compiler-memory " + FOLDER + "style.less:1");
            assertThat(Built.by(builder, "memory", library().with(FOLDER + "style.less", "a { b: range(2) }"))
                            .stylesOf("tag"))
                    .isEqualTo("a{b:1 2}");
        }
    }

    @Test
    void aCompilerThatNeverEndsFailsOnlyItsOwnBuild() {
        try (BundleBuilder builder = new BundleBuilder(
                Built.BLOBS, LibraryFixture.CACHE, Built.WORK, new NodeWorker.Limits(Duration.ofSeconds(15), 512))) {
            assertThat(Built.by(builder, "limits", library().with(FOLDER + "style.scss", "@while true { $a: 1; }"))
                            .error())
                    .isEqualTo("compiler-timeout " + FOLDER + "style.scss:1");
            assertThat(Built.by(builder, "limits", library().with(FOLDER + "style.scss", "a { b: 1 + 1 }"))
                            .stylesOf("tag"))
                    .isEqualTo("a{b:2}");
        }
    }
}
