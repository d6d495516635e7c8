package dev.nuthatch.docs.library;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nuthatch.common.blob.BlobStore;
import dev.nuthatch.common.diagnostic.Diagnostic;
import dev.nuthatch.common.event.StageResult;
import dev.nuthatch.common.fixture.LibraryFixture;
import dev.nuthatch.common.fixture.Mutator;
import java.util.List;
import org.junit.jupiter.api.Test;

/** A damaged page gives a site or a diagnostic, and never an exception or a hang. */
class MarkdownFuzzTest {
    private static final List<String> TOKENS = List.of(
            ":::",
            ":::demo\n",
            ":::tip ",
            "```",
            "> ",
            "> demo: ",
            "- ",
            "1. ",
            "|",
            "\\|",
            "| --- ",
            "---\n",
            "**",
            "~~",
            "_",
            "## ",
            "Props",
            "v-model:",
            "v1.2",
            "{#",
            "<div>",
            "</div>",
            "<b>",
            "<table>",
            "<td>",
            "<!--",
            "](",
            "![",
            "&#",
            "%2",
            "www.",
            "a@b.",
            "（",
            "：",
            "title: ",
            "order: ",
            "\ufdd0",
            "<Cell",
            "</Cell>",
            "/>",
            "<Lead>",
            "</Lead>",
            "\n<script setup>",
            "</script>",
            " :data=\"[",
            "```demo\n",
            " data-line=");
    private static final List<String> PAGES = List.of("""
            <script setup>
            import Basic from './demo/basic.vue';
            const n = 1;
            </script>

            <Basic />

            - <Cell @click="n++">

              *Text* {{ n }}

              </Cell>

            > <Lead>
            >     Words, <x-link href="#a">a link</x-link> and `<Cell />`.
            > </Lead>

            <PropsTable :data="[
              { name: 'a', type: 'b | c', values: [1, true] },
            ]" />

            ```demo
            demo/basic.vue
            ```

            :::demo Words
            demo/basic
            :::
            """, """
            ---
            title: "Button"
            order: 1.5
            category:
              - Basic
            description: |
              A button
            ---
            # Button {#top}

            **注意：**必填 [a](../cell/README.md#props) [b](#/en-US/cell) ![c](./a.png?x) www.example.com Array<Item>
            """, """
            :::details More
            :::demo
            ```vue
            <template><b /></template>
            ```
            :::
            > demo: button basic
            - [x] one
              > two <a href="#a" name="a">three</a>
            :::
            """, """
            ## FormItem Props（a） v1.2.0

            | Prop | Description | Type | Default | Options | Required |
            | --- | :-- | --- | --- | --- | --- |
            | v-model:list `v2.1` | 已废弃 | `'a' \\| 1` | - | `a` b | yes |
            | ~~old~~ / --x-y | a | b |

            ### 事件
            <table><tr><th>事件名</th></tr><tr><td>@click(a)</td></tr></table>
            """);

    @Test
    void aDamagedPageIsConvertedOrRefusedByName() {
        Mutator.fuzz(400, TOKENS, mutator -> {
            String page = mutator.below(4) == 0 ? mutator.generate(60) : mutator.mutate(mutator.pick(PAGES));
            LibraryFixture library = Converted.library(page)
                    .with("src/components/button/a.png", "")
                    .with("src/components/button/demo/basic.vue", "<template />");
            BlobStore blobs = BlobStore.inMemory();

            StageResult result = new DocConverter(blobs).convert(library.store(blobs));

            List<Diagnostic> found = result.report().diagnostics();
            assertThat(result.output() == null).isEqualTo(Diagnostic.anyError(found));
            assertThat(found).allMatch(one -> Converted.BUTTON.equals(one.file()));
        });
    }
}
