package dev.nuthatch.bundle.stage;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nuthatch.common.fixture.LibraryFixture;
import java.util.List;
import org.junit.jupiter.api.Test;

class DriftTest {
    private static final String HEADER = "| Prop | Type | Default |\n| - | - | - |\n";

    /** The drift of a page whose Tag is written as Vant writes its components. */
    private static List<String> drift(String page) {
        return Built.of(LibraryFixture.named("ui")
                        .with("src/components/tag/index.ts", """
                                import { defineComponent, h, provide, type PropType } from 'vue';
                                const name = 'my-tag';
                                const Tag = defineComponent({
                                  name,
                                  props: { size: { type: String as PropType<'s' | 'm'>, default: 'm' }, max: Number },
                                  emits: ['close'],
                                  setup(_, { emit, slots }) {
                                    provide(name, { slots });
                                    const emitter = (name: 'close') => () => emit(name);
                                    return () => h('b', { onBlur: emitter('close') });
                                  },
                                });
                                export default Tag as typeof Tag & { new (): { $props: { onClick?: () => void } } };
                                """)
                        .with("src/components/tag/README.md", page))
                .result()
                .report()
                .diagnostics()
                .stream()
                .map(found -> found.code() + ": " + found.message())
                .toList();
    }

    @Test
    void aPageOfTheLibrarysOwnSiteIsHeldOnlyToWhatItSays() {
        Built built =
                Built.of(LibraryFixture.named("ui").component("field", """
                        <script>export default { props: { size: String, kind: String, tone: String, unlisted: String } }</script>
                        <template><p><input v-bind="$attrs" /></p></template>
                        """).with("examples/docs/field.md", """
                        ## Props
                        | Name | Parameters |
                        |-|-|
                        | size | string |
                        | kind | string |
                        | tone | string |
                        | placeholder | string |
                        | gone | string |
                        ## Props
                        | Name | Description |
                        |-|-|
                        | label | A field of an option |
                        """));

        assertThat(built.result().report().diagnostics())
                .extracting(found -> found.message())
                .containsExactly("Field has no prop 'gone', but its docs list one");
    }

    @Test
    void aListenerPropIsItsEventAndTypesThatListNoPropsPromiseNothing() {
        Built built = Built.of(LibraryFixture.named("ui")
                .component(
                        "menu",
                        "<script>export default { props: { size: String, onOpen: Function } }</script><template><b /></template>")
                .with(
                        "src/components/menu/README.md",
                        "## Props\n" + HEADER
                                + "| size | string | - |\n## Events\n| Event | Description |\n|-|-|\n| open | Opened |")
                .with("src/components/list/index.ts", """
                        export default (window as any).make() as { new (): { $props: { key?: string; class?: string } } };
                        """)
                .with("src/components/list/README.md", "## Props\n" + HEADER + "| items | string | - |"));

        assertThat(built.warnings()).isEmpty();
        assertThat(built.component("List").props()).isEmpty();
    }

    @Test
    void docsThatAreRightGetNoWarning() {
        assertThat(drift("## Props\n" + HEADER + "| size | `'m' \\| 's'` | `m` |\n| class | string | - |\n"
                        + "## Tag Range Props\n" + HEADER + "| max | number | No limit |\n"
                        + "## Tag Item Props\n" + HEADER + "| size | `'xl'` | `s` |\n| label | string | - |\n"
                        + "## 回调参数\n" + HEADER + "| file | File | - |\n"
                        + "## Slots\n| Name | Description |\n| - | - |\n| item | Rendered by a child |\n"
                        + "## Events\n| Event | Description |\n| - | - |\n| close | On closing |\n"))
                .isEmpty();
    }

    @Test
    void eachMistakeIsToldOnce() {
        assertThat(drift("## Props\n" + HEADER + "| size | `'s' \\| 'l'` | `s` |\n| v-model | string | - |\n"))
                .containsExactlyInAnyOrder(
                        "drift-type: The prop 'size' of Tag does not take 'l', but its docs say it does",
                        "drift-default: The default of the prop 'size' of Tag is 'm', but its docs say s",
                        "drift-stale: Tag has no prop 'model-value', but its docs list one",
                        "drift-undocumented: The prop 'max' of Tag is not in its docs' table of props");
    }
}
