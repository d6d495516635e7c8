package dev.nuthatch.bundle.stage;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nuthatch.common.diagnostic.Diagnostic;
import dev.nuthatch.common.fixture.LibraryFixture;
import dev.nuthatch.common.fixture.Mutator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

/** Damages one file of a library that uses every construct which the worker reads by itself. */
class FuzzTest {
    private static final String FOLDER = "src/components/tag/";
    private static final Map<String, String> FILES = new TreeMap<>(Map.of(
            "Main.vue",
            """
            <script setup lang="ts" generic="T">
            import Dot from './dot.svg?component';
            interface Props extends Partial<{ a: T }> { size?: 's' | 'm' }
            const { size = 's' } = defineProps<Props>();
            defineEmits(['pick']);
            </script>
            <template><Dot :class="size"><slot name="a" /></Dot></template>
            <style scoped>.a { :deep(.b) { color: v-bind(size) } }</style>
            """,
            "index.ts",
            """
            export { default } from './Main.vue';
            export const all = import.meta.glob(['./*.svg', '!**/a'], { query: '?raw', import: 'default' });
            export const one = (name: string) => [import(`./${name}.js`), new URL(`./${name}.svg`, import.meta.url)];
            export const job = () => [new Worker(new URL('./job.js', import.meta.url)), require.context('.', false, /svg$/)];
            """,
            "job.js",
            "postMessage(import.meta.env.MODE);",
            "dot.svg",
            "<?xml version='1.0'?><!-- a --><svg width=\"7\"><rect /></svg>",
            "style.css",
            "@layer a, b;\n@import './more.css' layer(b) supports(top: 0) print;\na { background: image-set('dot.svg' 1x), url(dot.svg#a) }",
            "more.css",
            "@layer c { a { user-select: none; & b { top: 0 } } }",
            "README.md",
            "# Tag\n\n:::demo\n```vue\n<template><Tag /></template>\n<script setup>const a = 1</script>\n```\n:::\n"));

    @Test
    void damagedSourcesGiveAPackageOrADiagnosticWithAHint() {
        List<String> tokens = List.of(
                "import ",
                "export ",
                "?url",
                "?worker",
                "**",
                "${a}",
                "@import ",
                "@layer ",
                "&",
                "</script>",
                "/*",
                "!");
        Mutator.fuzz(40, tokens, mutator -> {
            LibraryFixture library = LibraryFixture.named("ui");
            String damaged = mutator.pick(List.copyOf(FILES.keySet()));
            FILES.forEach(
                    (file, text) -> library.with(FOLDER + file, file.equals(damaged) ? mutator.mutate(text) : text));

            Built built = Built.of(library);

            List<Diagnostic> diagnostics = built.result().report().diagnostics();
            assertThat(built.result().output() == null).isEqualTo(Diagnostic.anyError(diagnostics));
            assertThat(diagnostics).allSatisfy(found -> {
                assertThat(found.hint()).isNotBlank();
                assertThat(found.message()).doesNotContain("    at ", "workspaces/");
            });
        });
    }
}
