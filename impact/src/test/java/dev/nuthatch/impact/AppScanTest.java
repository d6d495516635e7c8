package dev.nuthatch.impact;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nuthatch.common.diagnostic.Diagnostic;
import dev.nuthatch.common.json.Json;
import dev.nuthatch.impact.judge.Conformance;
import dev.nuthatch.impact.judge.PackageApi;
import dev.nuthatch.impact.scan.AppScan;
import java.io.IOException;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class AppScanTest {
    @Test
    void aFileThatCannotBeReadIsAWarningAndTheRestIsRead() {
        AppScan scan = Kit.scan(
                "Broken.vue", "<template>\n<k-tag :a='1 +' />\n</template>",
                "Open.vue", "<template>\n\n<div>\n</template>",
                "Pug.vue", "<template lang='pug'>\nk-tag\n</template>",
                "binary.js", "a\0b" + " ".repeat(100),
                "broken.ts", "import { Tag } from 'kit';\nconst = ;",
                "huge.js", " ".repeat(AppScan.MOST_FILE_BYTES + 1),
                "page.mdx", "\nimport { Tag } from 'kit'",
                "tsconfig.json", "{");
        assertThat(scan.warnings())
                .map(warning -> warning.file() + ":" + warning.line() + " " + warning.code())
                .containsExactly(
                        "tsconfig.json:1 invalid-json",
                        "Broken.vue:2 not-parsed",
                        "Open.vue:3 not-parsed",
                        "Pug.vue:1 not-read",
                        "binary.js:1 unknown-encoding",
                        "broken.ts:2 not-parsed",
                        "huge.js:1 not-read",
                        "page.mdx:2 not-read");
        assertThat(Diagnostic.anyError(scan.warnings())).isFalse();
        assertThat(scan.inventory().elements()).hasSize(1);
        assertThat(scan.inventory().mentions())
                .anyMatch(mention -> mention.reference().name().equals("Tag"));
    }

    @Test
    void validSyntaxThatTheGrammarLacksIsRead() {
        AppScan scan = Kit.scan("a.tsx", """
                export type * from './types';
                import { Tag } from 'kit';
                const a = <Tag href="/a?b=1&c=2&d=3" />;
                const b = <Tag n={1 & 2}>Q&A, this & that &amp; more</Tag>;""");
        assertThat(scan.warnings()).isEmpty();
        assertThat(scan.inventory().elements()).hasSize(2);
        assertThat(scan.inventory().elements().get(0).members().get(0).values()).containsExactly("\"/a?b=1&c=2&d=3\"");
    }

    @Test
    void anInventoryHoldsNoSource() {
        String sent =
                Json.text(Kit.scan("A.vue", """
                <template><k-tag size="s" :n="-1.50" :label="secretName + 1" note="%s" @click="secretCall()">secret words</k-tag></template>
                <script setup>const secretName = 'secret value';</script>""".formatted("secret ".repeat(20))).inventory());
        assertThat(sent).contains("\\\"s\\\"", "-1.5", "label", "note").doesNotContain("secret");
    }

    @Test
    void circlesAndDeepNestingEnd() {
        AppScan scan = Kit.scan(
                "a.jsx",
                "export * from './b'; import { Tag } from 'kit'; import { b } from './b'; export const a = { ...b, ...a, ...a }; <Tag {...a} />",
                "b.js",
                "export * from './a'; export { none } from './a'; import { a, none } from './a'; export const b = { ...a, x: none }",
                "Deep.vue",
                "<template>" + "<k-tag>".repeat(5_000) + "</k-tag>".repeat(5_000) + "</template>",
                "deep.js",
                "a" + ".b".repeat(20_000) + ";" + "[".repeat(5_000) + "]".repeat(5_000));
        assertThat(scan.inventory().elements())
                .filteredOn(element -> element.place().file().equals("a.jsx"))
                .hasSize(1);
    }

    @Test
    void damagedFilesGiveWarningsAndNeverAFault() throws IOException {
        List<String> files = PlantedUsesTest.cases()
                .flatMap(one -> Stream.of(
                                one.get()[2].toString().replaceAll(" ⟸.*", "").split("\n--- ", -1))
                        .skip(1))
                .toList();
        PackageApi kit = new Kit(false).component("COMP").prop("tone").api();
        for (int seed = 0; seed < Integer.getInteger("fuzz.seeds", 10); seed++) {
            Random random = new Random(seed);
            for (String file : files) {
                String[] parts = file.split("\n", 2);
                StringBuilder text = new StringBuilder(parts[1]);
                for (int cuts = 0; cuts < 3 && !text.isEmpty(); cuts++) {
                    int at = random.nextInt(text.length());
                    text.replace(
                            at, at + random.nextInt(8), String.valueOf("<>{}\"'`/=.[(#😀".charAt(random.nextInt(15))));
                }
                long lines = text.chars().filter(c -> c == '\n').count() + 1;
                assertThat(Conformance.of(Kit.scan(parts[0], text.toString()).inventory(), kit))
                        .as("seed %d: %s", seed, text)
                        .allMatch(found -> found.line() >= 1 && found.line() <= lines);
            }
        }
    }
}
