package dev.nuthatch.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nuthatch.common.fixture.LibraryFixture;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Demos that were written for VitePress, for Storybook, and for a Vue 2 site of its own. */
class PeerDemosIT {
    private static final String THEME = "docs/.vitepress/theme/";

    @Test
    void theyRunInABrowser() throws IOException {
        Path vue3 = forVitePressAndStorybook().writeTo(Run.folder("peers"));
        Path vue2 = forVue2().writeTo(Run.folder("peers"));

        assertThat(build(vue3).lines().filter(line -> line.contains("warning:")))
                .singleElement()
                .asString()
                .contains("docs/tailwind.config.js", "plugins", "[code-in-style]");
        assertThat(build(vue2)).doesNotContain("warning:");
        assertThat(Run.nodeTests("peer-demos", Map.of("VUE3_SITE", vue3 + "/out/site", "VUE2_SITE", vue2 + "/out/site"))
                        .ok())
                .contains("fail 0");
    }

    private static String build(Path folder) {
        return Run.in(folder, Run.NUTHATCH, "build-site", "--out", "out").ok();
    }

    private static LibraryFixture forVitePressAndStorybook() {
        return LibraryFixture.named("peer-ui")
                .with("src/index.ts", """
                        import { defineComponent, inject, provide } from 'vue';
                        export { default as PeerTag } from './PeerTag.vue';
                        export const PeerNoteProvider = defineComponent({
                          setup: (_, { slots }) => (provide('note', 'provided'), () => slots.default?.()),
                        });
                        export const useNote = () => inject('note', 'missing');
                        """)
                .with("src/PeerTag.vue", """
                        <script setup lang="ts">defineProps<{ tone?: string }>();</script>
                        <template><button :data-tone="tone"><slot name="icon" /><slot /></button></template>
                        """)
                .with("src/PeerTag.stories.ts", """
                        import type { Meta } from '@storybook/vue3-vite';
                        import { fn } from 'storybook/test';
                        import PeerTag from './PeerTag.vue';
                        export default {
                          component: PeerTag,
                          args: { tone: 'calm', onClick: fn() },
                          decorators: [() => ({ template: '<div class="padded"><story /></div>' })],
                        } satisfies Meta;
                        export const Plain = { args: { default: 'Words', icon: '*', title: 'A title' } };
                        export const Drawn = {
                          args: { tone: 'loud' },
                          render: (args: object) => ({
                            components: { PeerTag },
                            setup: () => ({ args }),
                            template: '<PeerTag v-bind="args">Drawn {{ $greeting }}</PeerTag>',
                          }),
                        };
                        """)
                .with(".storybook/preview.ts", """
                        import { setup } from '@storybook/vue3-vite';
                        setup((app) => { app.config.globalProperties.$greeting = 'with setup'; });
                        export default {};
                        """)
                .with("docs/package.json", "{ \"private\": true, \"devDependencies\": { \"mitt\": \"^3.0.1\" } }")
                .with("docs/tailwind.config.js", """
                        import { brand } from './colors.js';
                        module.exports = { theme: { extend: { colors: { brand } } }, plugins: [require('never-run')] };
                        """)
                .with("docs/colors.js", "export const brand = 'rgb(1, 2, 3)';")
                .with("docs/public/dot.svg", "<svg xmlns='http://www.w3.org/2000/svg' width='7' height='7'/>")
                .with("docs/.vitepress/config.ts", "export default { title: 'Peer' };")
                .with(THEME + "style.css", "@tailwind base;\n@tailwind utilities;\n")
                .with(THEME + "Layout.vue", "<script setup>import 'not-installed';</script>")
                .with(THEME + "index.ts", """
                        import DefaultTheme from 'vitepress/theme';
                        import mitt from 'mitt';
                        import Layout from './Layout.vue';
                        import TagDemo from './TagDemo.vue';
                        import './style.css';
                        export default {
                          extends: DefaultTheme,
                          Layout,
                          enhanceApp({ app }) {
                            app.provide('bus', mitt).component('TagDemo', TagDemo).component('Unused', Layout);
                          },
                        };
                        """)
                .with(THEME + "TagDemo.vue", """
                        <script setup>
                        import { inject } from 'vue';
                        import { useData } from 'vitepress';
                        import mitt from 'mitt';
                        const { isDark } = useData();
                        const same = inject('bus') === mitt;
                        </script>
                        <template><ClientOnly><peer-tag>dark {{ isDark }}, shared {{ same }}</peer-tag></ClientOnly></template>
                        """)
                .with("docs/Basic.vue", """
                        <script setup>import { useNote } from 'peer-ui'; const note = useNote();</script>
                        <template><p class="text-brand">{{ note }}<img src="/dot.svg" alt=""></p></template>
                        """)
                .with("docs/tour.md", """
                        <script setup>
                        import { ref } from 'vue';
                        import Basic from './Basic.vue';
                        const count = ref(0);
                        </script>

                        # Tour

                        <Basic />

                        <peer-tag @click="count++">Pressed {{ count }}</peer-tag>

                        <TagDemo />
                        """);
    }

    /** Its Vue is older than the compiler, whose fallback content for slots it does not understand. */
    private static LibraryFixture forVue2() {
        return LibraryFixture.empty()
                .with("package.json", """
                        { "name": "old-ui", "version": "1.0.0", "peerDependencies": { "vue": "2.6.10" } }""")
                .with("nuthatch.json", "{ \"demos\": { \"setup\": \"docs/setup.js\" } }")
                .with("src/index.js", "export { default as OldTag } from './OldTag.vue';")
                .with("src/OldTag.vue", """
                        <script>export default { name: 'OldTag', props: ['tone'] };</script>
                        <template><b><slot>{{ tone }}</slot></b></template>
                        """)
                .with("src/OldTag.stories.js", """
                        export default { title: 'OldTag' };
                        export const Loud = (args, { argTypes }) => ({
                          props: Object.keys(argTypes),
                          template: '<old-tag v-bind="$props" />',
                        });
                        Loud.args = { tone: 'loud' };
                        """)
                .with("docs/setup.js", """
                        export default (Vue, { locale }) => { Vue.prototype.$locale = locale; };
                        export const wrapper = { props: ['dark'], template: '<section :data-dark="String(dark)"><slot /></section>' };
                        """)
                .with("docs/tour.md", """
                        # Tour

                        :::demo Two `roots`.
                        ```html
                        <old-tag :tone="word" />
                        <old-tag :tone="$locale" />
                        <script>export default { data: () => ({ word: 'first' }) };</script>
                        ```
                        :::
                        """);
    }
}
