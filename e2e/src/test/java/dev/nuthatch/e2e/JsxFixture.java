package dev.nuthatch.e2e;

import dev.nuthatch.common.fixture.LibraryFixture;
import java.util.List;

/** A library with one component, Probe, in one dialect of JSX. A test types " hi " into its input. */
record JsxFixture(String name, int vue, LibraryFixture files, String htmlAfterTyping) {

    private static LibraryFixture probe(int vue, String extension, String code) {
        return LibraryFixture.named("ui")
                .edit("package.json", "^3.5.0", vue == 2 ? "^2.7.0" : "^3.5.0")
                .with("src/components/probe/index." + extension, code);
    }

    private static LibraryFixture needing(LibraryFixture library, String dependencies) {
        return library.edit("package.json", "\"peerD", "\"dependencies\": { " + dependencies + " },\n\"peerD");
    }

    static List<JsxFixture> all() {
        return List.of(
                vue3(),
                vue3WithSettings(),
                vue3Automatic(),
                vue3OtherPlugin(),
                vue2(),
                vue2TsxSupport(),
                vue2Automatic());
    }

    private static JsxFixture vue3() {
        return new JsxFixture(
                "Vue 3",
                3,
                probe(3, "tsx", """
                import { defineComponent, ref } from 'vue';
                const Pair = defineComponent({
                  props: ['left', 'right', 'leftModifiers'],
                  setup: (props, { slots }) => () => <i>{props.left}|{props.right ?? '-'}|{Object.keys(props.leftModifiers ?? {})}{slots.end?.('!')}</i>,
                });
                export default defineComponent({
                  setup() {
                    const text = ref('');
                    const slots = { end: (mark: string) => <b>{mark}</b> };
                    return () => <>
                      <input v-model={[text.value, ['trim']]} />
                      <Pair v-model={[text.value, 'left', ['loud']]} v-slots={slots} />
                      <Pair v-models={[[text.value, 'left'], [text.value, 'right']]}>{slots}</Pair>
                      <p v-show={!text.value} v-mark:title={text.value} />
                    </>;
                  },
                });
                """)
                        .with(
                                "src/components/mark/index.ts",
                                "export default { updated: (element: HTMLElement, { arg, value }: any) => element.setAttribute(arg, value) };"),
                "<input><i>hi|-|loud<b>!</b></i><i>hi|hi|<b>!</b></i><p title=\"hi\" style=\"display: none;\"></p>");
    }

    private static JsxFixture vue3WithSettings() {
        return new JsxFixture(
                "Vue 3 with settings",
                3,
                probe(3, "tsx", """
                import { defineComponent, h, ref } from 'vue';
                import type { Props } from '@/props';
                const make = (type: any, props: any, children: any) => h(type, type === 'b' ? { ...props, title: 'made' } : props, children);
                const Label = defineComponent((props: Props) => () => <b {...{ class: 'lost' }} class="kept">{props.text}</b>);
                export default defineComponent(() => {
                  const text = ref('');
                  return () => <x-box><input on={{ input: (event: any) => (text.value = event.target.value.trim()) }} /><Label text={text.value} /></x-box>;
                });
                """)
                        .with("src/props.ts", "export interface Props { text: string }")
                        .with("nuthatch.json", """
                { "customElements": ["x-*"],
                  "jsx": { "optimize": true, "transformOn": true, "mergeProps": false, "enableObjectSlots": false, "resolveType": true, "pragma": "make" } }
                """),
                "<x-box><input><b class=\"kept\" title=\"made\">hi</b></x-box>");
    }

    private static JsxFixture vue3Automatic() {
        return new JsxFixture(
                "Vue 3's automatic runtime",
                3,
                probe(3, "tsx", """
                import { defineComponent, ref } from 'vue';
                export default defineComponent(() => {
                  const text = ref('');
                  return () => <><input onInput={(event: any) => (text.value = event.target.value.trim())} /><b>{text.value}</b></>;
                });
                """)
                        .with(
                                "tsconfig.json",
                                "{\"compilerOptions\": {\"jsx\": \"react-jsx\", \"jsxImportSource\": \"vue\"}}"),
                "<input><b>hi</b>");
    }

    private static JsxFixture vue3OtherPlugin() {
        return new JsxFixture(
                "@hcysunyang/babel-plugin-vue-next-jsx",
                3,
                probe(3, "jsx", """
                import { defineComponent, ref } from 'vue';
                export default defineComponent(() => {
                  const text = ref('');
                  return () => <p><input v-model_trim={text.value} /><b v-text={text.value} /></p>;
                });
                """)
                        .with("nuthatch.json", "{\"jsx\": {\"plugin\": \"@hcysunyang/babel-plugin-vue-next-jsx\"}}"),
                "<p><input><b>hi</b></p>");
    }

    private static JsxFixture vue2() {
        return new JsxFixture(
                "Vue 2", 2, probe(2, "js", """
                const Field = { props: ['value'], render() { return <input onInput={(event) => this.$emit('input', event.target.value.trim())} />; } };
                export default {
                  data: () => ({ text: '', native: false }),
                  render() {
                    const extra = { attrs: { title: this.native }, class: 'b' };
                    return <p><Field v-model={this.text} nativeOnInput={() => (this.native = 'native')} /><b class="a" {...extra} domPropsInnerHTML={`<i>${this.text}</i>`} /></p>;
                  },
                };
                """), "<p><input><b class=\"a b\" title=\"native\"><i>hi</i></b></p>");
    }

    private static JsxFixture vue2TsxSupport() {
        return new JsxFixture(
                "vue-tsx-support",
                2,
                needing(probe(2, "tsx", """
                import type { VNode } from 'vue';
                import * as tsx from 'vue-tsx-support';
                export default tsx.componentFactoryOf<{ onDone: string }>().create({
                  data: () => ({ text: '' }),
                  render(): VNode { return <p><input onInput={tsx.modifiers.stop((event: any) => (this.text = event.target.value.trim()))} /><b>{this.text}</b></p>; },
                });
                """), "\"vue-tsx-support\": \"3.2.0\""),
                "<p><input><b>hi</b></p>");
    }

    private static JsxFixture vue2Automatic() {
        return new JsxFixture(
                "@lancercomet/vue2-jsx-runtime",
                2,
                needing(probe(2, "tsx", """
                import { defineComponent, ref } from 'vue';
                export default defineComponent({
                  setup() {
                    const text = ref('');
                    return () => <p><input onInput={(event: any) => (text.value = event.target.value.trim())} /><b>{text.value}</b></p>;
                  },
                });
                """), "\"@lancercomet/vue2-jsx-runtime\": \"0.4.0\"")
                        .with(
                                "tsconfig.json",
                                "{\"compilerOptions\": {\"jsx\": \"react-jsx\", \"jsxImportSource\": \"@lancercomet/vue2-jsx-runtime\"}}"),
                "<p><input><b>hi</b></p>");
    }
}
