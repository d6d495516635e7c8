package dev.nuthatch.bundle.stage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import com.fasterxml.jackson.databind.JsonNode;
import dev.nuthatch.common.component.Component;
import dev.nuthatch.common.component.Component.Member;
import dev.nuthatch.common.component.Component.Prop;
import dev.nuthatch.common.diagnostic.Diagnostic;
import dev.nuthatch.common.fixture.LibraryFixture;
import dev.nuthatch.common.json.Json;
import dev.nuthatch.common.text.TreePaths;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SourceApiTest {
    private static List<String> props(Component component) {
        return component.props().stream()
                .map(prop ->
                        prop.name() + (prop.required() ? "!" : "") + ": " + prop.type() + " = " + prop.defaultValue())
                .toList();
    }

    @Test
    void scriptSetupGivesItsPropsEventsSlotsAndMethods() {
        Component tag = Built.of(LibraryFixture.named("ui")
                        .with(
                                "src/types.ts",
                                "export type Size = 's' | 'm'; export interface Base {\n/** Its id. */ id: number; secret?: string }")
                        .component("tag", """
                <script setup lang="ts">
                import type { Base, Size } from '@/types';
                interface Props extends Omit<Base, 'secret'> { iconSize?: Size; items?: string[] }
                defineOptions({ name: 'AcmeTag' });
                withDefaults(defineProps<Props>(), { iconSize: 'm', items: () => [] });
                defineEmits<{ (event: 'open' | 'clickIcon'): void }>();
                const open = defineModel<boolean>('open', { default: true });
                function focus() {}
                defineExpose({ focus, open });
                </script>
                <template><p v-if="open"><slot /><slot name="icon" /></p></template>
                """))
                .component("Tag");

        assertThat(tag.tag()).isEqualTo("acme-tag");
        assertThat(props(tag))
                .containsExactly(
                        "icon-size: 's' | 'm' = 'm'",
                        "items: string[] = []",
                        "id!: number = null",
                        "open: boolean = true");
        assertThat(tag.props())
                .extracting(Prop::values, Prop::description)
                .contains(tuple(List.of(), "Its id."), tuple(List.of("s", "m"), null));
        assertThat(tag.events()).extracting(Member::name).containsExactly("open", "click-icon", "update:open");
        assertThat(tag.slots()).extracting(Member::name).containsExactly("default", "icon");
        assertThat(tag.methods()).extracting(Member::name).containsExactly("focus");
        assertThat(tag.unknown()).isEmpty();
    }

    @Test
    void optionsAreFollowedThroughFactoriesHelpersSpreadsAndMixins() {
        Component tag = Built.of(LibraryFixture.named("ui")
                        .with("src/kit.ts", """
                import { defineComponent, type PropType } from 'vue';
                const camel = (text: string) => text.replace(/-./g, (part) => part[1].toUpperCase());
                export function factory(name: string) {
                  return { create: (options: any) => { options.name = 'Acme' + camel(`-${name}`); return defineComponent(options); } };
                }
                export const text = <T>(initial: T) => ({ type: String as unknown as PropType<T>, default: initial });
                export const withInstall = (component: any) => { component.install = () => {}; return component; };
                export const shared = { zIndex: [Number, String] };
                export const closable = { props: { closable: Boolean }, emits: ['close'] };
                """)
                        .with(
                                "src/components/tag/index.ts",
                                "import Tag from './Tag'; import { withInstall } from '@/kit'; export default withInstall(Tag);")
                        .with("src/components/tag/Tag.tsx", """
                import { closable, factory, shared, text } from '@/kit';
                const { create } = factory('big-tag');
                export default create({
                  mixins: [closable],
                  extends: { props: ['label'] },
                  props: { ...shared, shape: text<'round' | 'flat'>('round'), tone: { type: String, validator: (one: string) => ['a', 'b'].includes(one) } },
                  setup: (_: unknown, { slots }: any) => () => <p>{slots.title?.()}</p>,
                });
                """))
                .component("Tag");

        assertThat(tag.tag()).isEqualTo("acme-big-tag");
        assertThat(props(tag))
                .containsExactly(
                        "label: null = null",
                        "closable: boolean = null",
                        "z-index: number | string = null",
                        "shape: string = 'round'",
                        "tone: 'a' | 'b' = null");
        assertThat(tag.events()).extracting(Member::name).containsExactly("close");
        assertThat(tag.slots()).extracting(Member::name).containsExactly("title");
    }

    @Test
    void enumsKeysAndUnionsOfPropsAreResolvedAndDefaultsAreValues() {
        Built built = Built.of(LibraryFixture.named("ui")
                .with("src/kinds.ts", """
                export enum Level { Low = 'low', High = 'high' }
                export const enum Step { One = 1, Two }
                export const hues = ['red', 'blue'] as const;
                export const sizes = { s: 1, m: 2 } as const;
                export const delay = 2 * 150;
                """)
                .component("tag", """
                <script setup lang="ts">
                import { delay, Level, Step, hues, sizes } from '@/kinds';
                withDefaults(
                  defineProps<{ level?: Level; step?: Step; hue?: (typeof hues)[number]; size?: keyof typeof sizes; tall?: 's' | 'm' | 'l' | number; wait?: number; box?: { x: number; y: number } }>(),
                  { level: Level.Low, step: Step.Two, wait: delay, box: () => ({ y: -1, x: 0 }) },
                );
                </script>
                <template><b /></template>
                """)
                .component("link", """
                <script setup lang="ts">defineProps<{ kind: 'link'; href: string } | { kind: 'button' }>();</script>
                <template><b /></template>
                """));

        assertThat(props(built.component("Tag")))
                .containsExactly(
                        "level: 'low' | 'high' = 'low'",
                        "step: 1 | 2 = 2",
                        "hue: 'red' | 'blue' = null",
                        "size: 's' | 'm' = null",
                        "tall: 's' | 'm' | 'l' | number = null",
                        "wait: number = 300",
                        "box: { x: number; y: number; } = { x: 0, y: -1 }");
        assertThat(props(built.component("Link")))
                .containsExactly("kind!: 'link' | 'button' = null", "href: string = null");
    }

    @Test
    void docCommentsGiveTheirTagsAndMembersTheirArguments() {
        Component box =
                Built.of(LibraryFixture.named("ui").component("box", """
                <script setup lang="ts">
                defineProps<{
                  /**
                   * Its colour, as ops@example.com asked
                   * @deprecated Use tone
                   * @since 1.2.0
                   */
                  colour?: string;
                }>();
                defineEmits<{
                  /** It was shut
                   * @deprecated Use close */
                  shut: [reason: 'key' | 'click', at?: number];
                }>();
                defineSlots<{
                  /** The top */
                  top(props: { open: boolean }): any;
                }>();
                /** Opens it */
                function open(delay: number) {}
                defineExpose({ open });
                </script>
                <template><b><slot name="top" :open="true" /></b></template>
                <style>/* --box-old: 1 */ b { --acme-box-gap: 4px; color: var(--acme-box-ink, red); top: var(--acme-top) }</style>
                """)).component("Box");

        assertThat(box.props())
                .containsExactly(new Prop(
                        "colour",
                        "string",
                        List.of(),
                        null,
                        false,
                        "Its colour, as ops@example.com asked",
                        "1.2.0",
                        true,
                        "Use tone"));
        assertThat(Stream.of(box.events(), box.slots(), box.methods()).flatMap(List::stream))
                .extracting(Member::name, Member::type, Member::description, Member::deprecation)
                .containsExactly(
                        tuple("shut", "(reason: 'click' | 'key', at?: number)", "It was shut", "Use close"),
                        tuple("top", "(props: { open: boolean; })", "The top", null),
                        tuple("open", "(delay: number) => void", "Opens it", null));
        assertThat(box.cssVariables())
                .extracting(Component.CssVariable::name, Component.CssVariable::defaultValue)
                .containsExactly(tuple("--acme-box-gap", "4px"), tuple("--acme-box-ink", "red"));
    }

    @Test
    void propsThatADependencyDeclaresAreRead() {
        Component item = Built.of(LibraryFixture.named("ui")
                        .edit("package.json", "\"vue\":", "\"vue-router\": \"^4.5.0\", \"vue\":")
                        .component("item", """
                <script setup lang="ts">
                import type { RouterViewProps } from 'vue-router';
                interface Props extends RouterViewProps { tone?: 'calm' | 'loud' }
                defineProps<Props>();
                </script>
                <template><b /></template>
                """))
                .component("Item");

        assertThat(item.props()).extracting(Prop::name).containsExactly("tone", "name", "route");
        assertThat(item.unknown()).isEmpty();
    }

    @Test
    void whatIsExposedWithNoTypeIsAMethodOnlyIfItIsAFunctionOrDocumented() {
        Component timer = Built.of(LibraryFixture.named("ui")
                        .with("src/components/timer/index.js", """
                export default { setup(_, { expose }) {
                  const { start, state } = window.timers.create();
                  expose({ start, state, stop() {} });
                  return () => null;
                } };
                """)
                        .with(
                                "src/components/timer/README.md",
                                "## Methods\n| Name | Description |\n|-|-|\n| start | Starts it |"))
                .component("Timer");

        assertThat(timer.methods())
                .extracting(Member::name, Member::internal)
                .containsExactly(tuple("start", true), tuple("stop", false));
    }

    @Test
    void whatCannotBeReadIsSaidToBeUnknown() {
        Component tag =
                Built.of(LibraryFixture.named("ui").component("tag", """
                <script>export default { props: { known: String, ...Object.fromEntries([['hidden', String]]) } }</script>
                <template><p><slot :name="known" /></p></template>
                """)).component("Tag");

        assertThat(tag.props()).extracting(Prop::name).containsExactly("known");
        assertThat(tag.unknown()).containsExactly("props", "slots");
    }

    @Test
    void theSourceSaysWhatExistsAndTheDocsWhatItMeans() {
        Built built = Built.of(LibraryFixture.withButton("ui")
                .edit("src/components/button/README.md", "| size |", "| gone | No more |\n| size |")
                .edit("src/components/button/Main.vue", "'m' }>", "'m'; round?: boolean }>"));

        assertThat(built.component("Button").props())
                .extracting(Prop::name, Prop::description)
                .containsExactly(tuple("size", "How tall it is"), tuple("round", null));
        assertThat(built.result().report().diagnostics())
                .extracting(Diagnostic::code, found -> TreePaths.fileName(found.file()), Diagnostic::line)
                .containsExactly(tuple("drift-undocumented", "Main.vue", 3), tuple("drift-stale", "README.md", 9));
    }

    @Test
    void editorsGetEveryTagEvenOneWithNoTable() {
        Built built = Built.of(
                LibraryFixture.withButton("ui").component("tag", "<template><b><slot name=\"icon\" /></b></template>"));

        JsonNode tags =
                Json.read(built.text("dist/web-types.json"), JsonNode.class).at("/contributions/html/tags");
        assertThat(Stream.of(
                                "/0/name",
                                "/0/attributes/0/description",
                                "/0/attributes/0/value/type",
                                "/1/name",
                                "/1/slots/0/name")
                        .map(field -> tags.at(field).asText()))
                .containsExactly("acme-button", "How tall it is", "'s' | 'm'", "tag", "icon");
        assertThat(Json.read(built.text("dist/vetur/attributes.json"), JsonNode.class)
                        .path("acme-button/size")
                        .path("options"))
                .hasToString("[\"s\",\"m\"]");
        assertThat(Json.read(built.text("dist/vetur/tags.json"), JsonNode.class).has("tag"))
                .isTrue();
    }

    @Test
    void aDocumentedEventOfARenderedComponentFallsThrough() {
        Built built = Built.of(LibraryFixture.named("ui")
                .component("popup", "<script setup>defineEmits(['opened', 'other'])</script><template><p /></template>")
                .component(
                        "dialog", "<script setup>import Popup from '../popup'</script><template><Popup /></template>")
                .with(
                        "src/components/dialog/README.md",
                        "## Events\n| Event | Description |\n|-|-|\n| opened | It is open |"));

        assertThat(built.component("Dialog").events()).extracting(Member::name).containsExactly("opened");
        assertThat(built.result().report().diagnostics()).isEmpty();
    }
}
