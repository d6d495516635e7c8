package dev.nuthatch.bundle.stage;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.nuthatch.common.component.BundleFiles;
import dev.nuthatch.common.fixture.LibraryFixture;
import dev.nuthatch.common.json.Json;
import java.util.Map;
import org.junit.jupiter.api.Test;

class NamedTypesTest {
    @Test
    void theTypesThatMembersNameAreKeptWithThoseThatTheyName() {
        Built built = Built.of(LibraryFixture.named("ui")
                .with("src/components/menu/types.ts", """
                        export const tones = ['calm', 'loud'] as const;
                        export type Tone = (typeof tones)[number];
                        export interface Item { tone: Tone; children: Item[] }
                        export type Reason = { by: Element };
                        export interface Unused { id: number }
                        """)
                .component("menu", """
                        <script setup lang="ts">
                        import type { Item, Reason } from './types';
                        defineProps<{ items?: Item[] }>();
                        defineEmits<{ close: [detail: { reason: Reason; event: MouseEvent }] }>();
                        </script>
                        <template><nav /></template>
                        """));
        JsonNode types = Built.BLOBS.getJson(built.output().hashOf(BundleFiles.TYPES), JsonNode.class);

        assertThat(Json.texts(types.path("Menu")))
                .isEqualTo(Map.of(
                        "Item", "interface Item {\n    tone: Tone;\n    children: Item[];\n}",
                        "Reason", "type Reason = {\n    by: Element;\n};",
                        "Tone", "type Tone = 'calm' | 'loud';"));
    }
}
