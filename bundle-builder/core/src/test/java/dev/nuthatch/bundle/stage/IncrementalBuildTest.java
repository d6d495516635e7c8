package dev.nuthatch.bundle.stage;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nuthatch.bundle.toolchain.NodeWorker;
import dev.nuthatch.common.blob.Hashes;
import dev.nuthatch.common.blob.Tree;
import dev.nuthatch.common.event.StageResult;
import dev.nuthatch.common.fixture.LibraryFixture;
import dev.nuthatch.common.text.TreePaths;
import dev.nuthatch.docs.library.DocConverter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Whatever is remembered between builds, a build gives what a new process with no caches gives. */
class IncrementalBuildTest {
    private static final int SERIES = Integer.getInteger("series", 1);
    private static final int BUILDS_IN_A_SERIES = 7;

    /** A library as a function of some numbers, so that any edit leaves it valid. */
    private static LibraryFixture library(int[] n) {
        String tag = "tag" + n[0] % 2;
        String shared = "src/shared" + n[1] % 2;
        LibraryFixture files = LibraryFixture.named("ui")
                .edit(
                        "package.json",
                        "\"peerD",
                        "\"dependencies\": {\"is-number\": \"" + (n[2] % 2 == 0 ? "7.0.0" : "6.0.0") + "\"},\n\"peerD")
                .with(
                        "nuthatch.json",
                        "{\"umdName\": \"Ui" + n[3] + "\", \"customElements\": [\"" + (n[3] % 2 == 0 ? "x-*" : "y-*")
                                + "\"]}")
                .with("src/_vars.scss", "$gap: " + n[4] + "px;")
                .with(
                        shared + "/size.ts",
                        "export type Size = 's' | 'v" + n[5] + "';\nexport interface Props { size?: Size; p" + n[5]
                                + "?: boolean }")
                .with("src/mark.js", "export const mark = () => 'js';")
                .component("button", """
                        <script setup lang="ts">
                        import isNumber from 'is-number';
                        import { mark } from '@/mark';
                        import type { Props } from '@/%s/size';
                        defineProps<Props>();
                        defineExpose({ mark });
                        </script>
                        <template><x-box>{{ isNumber(%d) }}{{ mark() }}</x-box></template>
                        <style lang="scss">@use '@/vars'; .button { margin: vars.$gap }</style>""".formatted(TreePaths.fileName(shared), n[6]))
                .with(
                        "src/components/button/README.md",
                        "# Button\n\nText " + n[7] + "\n\n:::demo\n```vue\n<template><Button /> " + n[7] / 2
                                + "</template>\n```\n:::\n")
                .with(
                        "src/components/" + tag + "/index.tsx",
                        "import { defineComponent } from 'vue';\nimport Button from '../button';\nimport { version } from '../../../package.json';\nexport default defineComponent(() => () => <Button title={%s} />);"
                                .formatted(n[8] % 2 == 0 ? "version" : "'none'"))
                .with("src/components/" + tag + "/style.scss", "@use '@/vars'; .tag { padding: vars.$gap }");
        // Each of these takes the place of another file, with no change to what imports it.
        if (n[9] % 2 == 1) {
            files.with("src/mark.ts", "export const mark = () => " + n[9] + ";");
        }
        if (n[10] % 2 == 1) {
            files.with("src/vars.scss", "$gap: 1em;");
        }
        return files;
    }

    private static Tree build(BundleBuilder builder, Path work, LibraryFixture library, String version) {
        Tree source = library.store(Built.BLOBS);
        StageResult docs = new DocConverter(Built.BLOBS, work).convert(source);
        Built built = new Built(
                builder.build(new BundleRequest("ui", version, false, BundleRequest.Part.ALL, source, docs::output)));
        Map<String, String> all = new TreeMap<>(built.output().files());
        all.putAll(docs.output().files());
        all.put(
                "diagnostics",
                Hashes.ofValues(
                        docs.report().diagnostics(), built.result().report().diagnostics()));
        return Tree.of(all);
    }

    private static BundleBuilder builderIn(Path work) {
        return new BundleBuilder(Built.BLOBS, LibraryFixture.CACHE, work, NodeWorker.Limits.USUAL);
    }

    static IntStream seeds() {
        return IntStream.rangeClosed(1, SERIES);
    }

    /** -Dseries=N tries more. */
    @ParameterizedTest
    @MethodSource("seeds")
    void afterAnySeriesOfEditsTheOutputIsThatOfAColdBuild(int seed) {
        Random random = new Random(seed);
        int[] state = new int[11];
        // Every kind of edit comes up in each series, in an order and in groups that the seed decides.
        List<Integer> edits = new ArrayList<>(IntStream.range(0, state.length + 2)
                .map(i -> i < state.length ? i : random.nextInt(state.length))
                .boxed()
                .toList());
        Collections.shuffle(edits, random);
        Path work = Built.WORK.resolve("warm-" + seed);
        try (BundleBuilder warm = builderIn(work)) {
            build(warm, work, library(state), "1.0.0");
            for (int step = 0; step < BUILDS_IN_A_SERIES; step++) {
                edits.subList(2 * step, Math.min(edits.size(), 2 * step + 2)).forEach(edit -> state[edit]++);
                String version = "1.0." + random.nextInt(2);
                Path fresh = Built.WORK.resolve("cold-" + seed + "-" + step);
                try (BundleBuilder cold = builderIn(fresh)) {
                    assertThat(build(warm, work, library(state), version).files())
                            .as("with %s", Arrays.toString(state))
                            .containsExactlyEntriesOf(
                                    build(cold, fresh, library(state), version).files());
                }
            }
        }
    }
}
