package dev.nuthatch.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.nuthatch.common.blob.AtomicFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.BiConsumer;
import java.util.function.UnaryOperator;
import org.apache.commons.io.file.PathUtils;

/**
 * A library to build, in a git repository of its own.
 *
 * @param component a script or single-file component to change
 * @param page a Markdown file to change, and {@code pagePath} its URL below the version
 */
record Subject(String name, Path folder, String component, String page, String pagePath) {
    private static final String SFC = """
            <script setup lang="ts">
            import { computed } from 'vue';
            import { classes, type Size } from '../../shared';
            IMPORT
            defineOptions({ name: 'GenNAME' });
            const props = withDefaults(defineProps<{ size?: Size; label?: string; step?: number; disabled?: boolean }>(), { size: 'm', label: '', step: 1 });
            const count = defineModel<number>({ default: 0 });
            const emit = defineEmits<{ change: [value: number] }>();
            const names = computed(() => classes('gen-FOLDER', props.size));
            function raise() {
              count.value += props.step;
              emit('change', count.value);
            }
            </script>
            <template><div :class="names"><button :disabled="disabled" @click="raise">{{ label }} {{ count }}</button>CHILD<slot :count="count" /></div></template>
            """;
    private static final String TSX = """
            import { defineComponent, type PropType } from 'vue';
            import { classes, type Size } from '../../shared';
            IMPORT
            export default defineComponent({
              name: 'GenNAME',
              props: { size: { type: String as PropType<Size>, default: 'm' }, label: String, step: { type: Number, default: 1 }, disabled: Boolean, modelValue: { type: Number, default: 0 } },
              emits: ['change', 'update:modelValue'],
              setup(props, { emit, slots }) {
                function raise() {
                  emit('update:modelValue', props.modelValue + props.step);
                  emit('change', props.modelValue + props.step);
                }
                return () => <div class={classes('gen-FOLDER', props.size)}><button disabled={props.disabled} onClick={raise}>{props.label}</button>CHILD{slots.default?.()}</div>;
              },
            });
            """;
    private static final String PAGE =
            "# NAME\n\nCounts upwards, in steps. It is one of many that a benchmark made.\n\n## Usage\n\n> demo: FOLDER basic\n\n"
                    + "## A case\n\nGive it a `step` to count **faster**, and a `size` to fit its place.\n\n```vue\n<template>\n  <gen-FOLDER v-model=\"count\" :step=\"2\" size=\"s\" />\n</template>\n```\n\n"
                            .repeat(4)
                    + """
            ## Props

            | Prop | Description | Type | Default |
            | --- | --- | --- | --- |
            | v-model | The count | `number` | `0` |
            | size | How large it is | `'s' \\| 'm' \\| 'l'` | `'m'` |
            | label | The text of its button | `string` | - |
            | step | What a click adds | `number` | `1` |
            | disabled | Takes no clicks | `boolean` | `false` |
            """;

    /** Two of three are single-file components, and the rest TSX. Each has a Sass sheet, a demo, and a page in two languages. */
    static Subject generated(int components) throws IOException, InterruptedException {
        Path folder = Shell.WORK.resolve("run/generated-" + components);
        BiConsumer<String, String> write =
                (path, text) -> AtomicFile.write(folder.resolve(path), text.getBytes(UTF_8), false);
        StringBuilder index = new StringBuilder();
        for (int i = 0; i < components; i++) {
            int at = i;
            UnaryOperator<String> filled = text -> text.replace("NAME", "Part" + at)
                    .replace("FOLDER", "part" + at)
                    .replace("IMPORT", at % 10 == 0 ? "" : "import Inner from '../part" + at / 10 * 10 + "';")
                    .replace("CHILD", at % 10 == 0 ? "" : "<Inner />");
            String directory = "src/components/part" + i + "/";
            write.accept(directory + (i % 3 == 2 ? "Main.tsx" : "Main.vue"), filled.apply(i % 3 == 2 ? TSX : SFC));
            write.accept(
                    directory + "index.ts",
                    "import './style.scss';\nexport { default } from './Main" + (i % 3 == 2 ? "" : ".vue") + "';\n");
            write.accept(
                    directory + "style.scss",
                    filled.apply(
                            "@use '../../theme';\n.gen-FOLDER { color: theme.$ink; @each $name, $gap in theme.$gaps { &--#{$name} { padding: $gap; } } }\n"));
            write.accept(
                    directory + "demo/basic.vue",
                    filled.apply("<template><gen-FOLDER label=\"Count\" /></template>\n"));
            write.accept(directory + "README.md", filled.apply(PAGE));
            write.accept(
                    directory + "README.zh-CN.md", filled.apply(PAGE).replace("Counts upwards, in steps.", "按步长向上计数。"));
            index.append(filled.apply("export { default as NAME } from './components/FOLDER';\n"));
        }
        write.accept("src/index.ts", index.toString());
        write.accept(
                "src/shared.ts",
                "export type Size = 's' | 'm' | 'l';\nexport const classes = (block: string, size: Size) => [block, `${block}--${size}`];\n");
        write.accept("src/_theme.scss", "$ink: #123;\n$gaps: (s: 2px, m: 4px, l: 8px);\n");
        write.accept(
                "package.json",
                "{\"name\": \"generated-" + components
                        + "\", \"version\": \"1.0.0\", \"type\": \"module\", \"peerDependencies\": {\"vue\": \"^3.5.0\"}}");
        Peers.configure(write);
        return new Subject(
                        "generated-" + components,
                        folder,
                        "src/components/part1/Main.vue",
                        "src/components/part1/README.md",
                        "en-US/part1")
                .committed();
    }

    /** The original is left alone. */
    static Subject copyOf(Path library, String component, String page, String pagePath)
            throws IOException, InterruptedException {
        Path folder = Shell.WORK.resolve("run/library");
        PathUtils.copyDirectory(library, Files.createDirectories(folder));
        return new Subject("library", folder, component, page, pagePath).committed();
    }

    private Subject committed() throws IOException, InterruptedException {
        Shell.run(
                folder,
                "sh",
                "-c",
                "rm -rf .git && git init --quiet && git add --all && git commit --quiet --message Start");
        return this;
    }

    /** Commits a change of code, which no minifier can drop. */
    void changeComponent() throws IOException, InterruptedException {
        String code = "\nif (typeof globalThis.run" + System.nanoTime() + " === 'string') console.log('run');\n";
        change(
                component,
                text -> component.endsWith(".vue") ? text.replaceFirst("</script>", code + "$0") : text + code);
    }

    /** Commits a new paragraph, and returns its text. */
    String changePage() throws IOException, InterruptedException {
        String mark = "Run" + System.nanoTime();
        change(page, text -> text + "\n" + mark + "\n");
        return mark;
    }

    private void change(String path, UnaryOperator<String> edit) throws IOException, InterruptedException {
        Files.writeString(folder.resolve(path), edit.apply(Files.readString(folder.resolve(path))));
        Shell.run(folder, "git", "commit", "--quiet", "--message", "Change", path);
    }
}
