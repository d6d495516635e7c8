package dev.nuthatch.bundle.stage;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nuthatch.common.fixture.LibraryFixture;
import org.junit.jupiter.api.Test;

class DeclarationsTest {
    @Test
    void importsByAliasAndOfComponentsLeadToPublishedFiles() {
        Built built = Built.of(LibraryFixture.named("ui")
                .with("src/types.ts", "export type Size = 's' | 'm';")
                .with("src/components/tag/a.css", "")
                .component(
                        "tag",
                        "<script setup lang=\"ts\">import type { Size } from '@/types'; import './a.css'; defineProps<{ size?: Size }>(); defineEmits<{ pick: [size: Size] }>()</script>"
                                + "<template><b><slot name=\"icon\" :size=\"size\" /></b></template>"));

        assertThat(built.text("dist/esm/src/components/tag/index.d.mts")).contains("'./Main.vue.mjs'");
        assertThat(built.text("dist/cjs/src/components/tag/Main.vue.d.cts"))
                .contains("'../../types.cjs'", "icon?:", "onPick?:")
                .doesNotContain(".css");
        assertThat(built.text("dist/esm/src/types.d.mts")).contains("'s' | 'm'");
        assertThat(built.text("dist/esm/index.d.mts")).contains("interface GlobalComponents", "\"Tag\":");
    }

    @Test
    void thePropertiesThatAMemberOfAUnionLacksComeLastAndByName() {
        Built built = Built.of(
                LibraryFixture.named("ui")
                        .with(
                                "src/components/tag/index.ts",
                                "const places = [{ top: 1, left: 1 }, { bottom: 2 }];\nexport const place = places.pop();\nexport default {};"));

        assertThat(built.text("dist/esm/src/components/tag/index.d.mts"))
                .containsIgnoringWhitespaces(
                        "{ top: number; left: number; bottom?: undefined; }",
                        "{ bottom: number; left?: undefined; top?: undefined; }");
    }

    @Test
    void aGlobalTypeThatStandsBesideShimsIsShippedWithoutThem() {
        Built built = Built.of(LibraryFixture.named("ui")
                .with("src/components/tag/index.ts", "export const size: Size = 's';\nexport default {};")
                .with("src/env.d.ts", "declare module '*.vue' {}\ntype Size = 's';\ninterface Window { mine: 1 }"));

        assertThat(built.text("dist/esm/index.d.mts")).contains("import \"./src/env.mjs\"");
        assertThat(built.text("dist/esm/src/env.d.mts"))
                .isEqualTo("declare global {\ntype Size = 's';\n}\nexport {};\n");
    }

    @Test
    void theWayRoundATypeThatVueCannotFollowWorks() {
        Built built = Built.of(LibraryFixture.named("ui").component("tag", """
                <script setup lang="ts">
                import type { InputHTMLAttributes } from 'vue';
                defineProps<{ name?: InputHTMLAttributes['name'] }>();
                </script>
                """));

        assertThat(built.component("Tag").props()).extracting("name").containsExactly("name");
    }

    @Test
    void aTypeFromTheImportsOfPackageJsonIsInTheRecord() {
        Built built = Built.of(
                LibraryFixture.named("ui")
                        .edit(
                                "package.json",
                                "\"peerD",
                                "\"imports\": {\"#shared/*\": \"./src/shared/*.ts\"},\n\"peerD")
                        .with("src/shared/tone.ts", "export interface Props { tone?: 'calm' | 'loud' }")
                        .component(
                                "tag",
                                "<script setup lang='ts'>import type { Props } from '#shared/tone'; defineProps<Props>()</script>"));

        assertThat(built.component("Tag").props().get(0).values()).containsExactly("calm", "loud");
    }

    @Test
    void slotsThatAreDefinedWithNoTypeTakeAnyName() {
        Built built = Built.of(LibraryFixture.named("ui")
                .component(
                        "tag",
                        "<script setup lang='ts'>const slots = defineSlots()</script><template><slot /></template>"));

        assertThat(built.text("dist/esm/src/components/tag/Main.vue.d.mts"))
                .contains("__VLS_Slots = Record<string, any>");
    }

    @Test
    void handWrittenAndGlobalDeclarationsAreShippedButShimsAreNot() {
        Built built = Built.of(LibraryFixture.named("ui")
                .with("src/components/tag/index.js", "export default {};")
                .with("src/components/tag/index.d.ts", "declare const tag: Mine;\nexport default tag;\n")
                .with("src/global.d.ts", "interface Mine { name: string }\n")
                .with("src/shims.d.ts", "declare module '*.vue' { type A = 1; }"));

        assertThat(built.text("dist/esm/src/components/tag/index.d.mts")).contains("tag: Mine");
        assertThat(built.text("dist/esm/index.d.mts"))
                .contains("import \"./src/global.mjs\"")
                .doesNotContain("shims");
    }
}
