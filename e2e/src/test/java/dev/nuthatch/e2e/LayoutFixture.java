package dev.nuthatch.e2e;

import dev.nuthatch.common.fixture.LibraryFixture;
import dev.nuthatch.common.json.Json;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * The same small library in each layout: Button, Popup, and Dialog and Toast, which both render Popup.
 *
 * @param formerPaths what the layout's former build published
 */
record LayoutFixture(String name, int vue, LibraryFixture files, List<String> formerPaths) {
    private static final List<String> COMPONENTS = List.of("Button", "Dialog", "Popup", "Toast");
    private static final String INSTALL =
            "Object.assign(component, { install: (app) => app.component(component.name, component) });\n";

    static List<LayoutFixture> all() {
        return List.of(general(), nativeLayout(), nutUi4(), nutUi2(), vant());
    }

    @Override
    public String toString() {
        return name;
    }

    private static LibraryFixture library() {
        return LibraryFixture.named("ui").with("nuthatch.json", "{\"umdName\": \"Ui\"}");
    }

    private static String sfc(String component, String popupPath, int vue) {
        String tag = component.toLowerCase(Locale.ROOT);
        boolean popup = tag.equals("dialog") || tag.equals("toast");
        String template = "<template><div :class=\"['x-%s', size]\">%s</div></template>\n"
                .formatted(tag, popup ? "<Popup />" : "<slot />");
        String imports = popup ? "import Popup from '" + popupPath + "';" : "";
        return template
                + (vue == 2
                        ? "<script>%s export default { name: 'x-%s', components: { %s }, props: { size: { type: String, default: 'm' } } }</script>"
                                .formatted(imports, tag, popup ? "Popup" : "")
                        : "<script setup lang=\"ts\">%s defineOptions({ name: 'X%s' }); withDefaults(defineProps<{ size?: 's' | 'm' }>(), { size: 'm' })</script>"
                                .formatted(imports, component));
    }

    private static String index(String file) {
        return "import component from './" + file + "';\n" + INSTALL + "export default component;\n";
    }

    private static LayoutFixture general() {
        LibraryFixture files = library()
                .edit(
                        "package.json",
                        "\"peerD",
                        "\"sideEffects\": [\"*.css\"], \"module\": \"es/index.mjs\", \"style\": \"dist/ui.css\",\n\"peerD")
                .with("src/vars.scss", "$gap: 1px !default;");
        StringBuilder entry = new StringBuilder();
        for (String component : COMPONENTS) {
            String tag = component.toLowerCase(Locale.ROOT);
            entry.append("export { default as %s } from './%s';\n".formatted(component, tag));
            files.with("src/" + tag + "/index.ts", index("Main.vue") + "import './main.scss';")
                    .with("src/" + tag + "/Main.vue", sfc(component, "../popup", 3))
                    .with("src/" + tag + "/main.scss", "@import '@/vars'; .x-" + tag + " { margin: $gap }");
        }
        return new LayoutFixture(
                "general",
                3,
                files.with("src/index.ts", entry.toString()),
                List.of("dist/ui.css", "es/index.mjs", "es/button", "es/button/index.mjs"));
    }

    private static LayoutFixture nativeLayout() {
        LibraryFixture files = library().with("src/vars.scss", "$gap: 1px !default;");
        for (String component : COMPONENTS) {
            String folder = "src/components/" + component.toLowerCase(Locale.ROOT);
            files.with(folder + "/index.ts", index("Main.vue"))
                    .with(folder + "/Main.vue", sfc(component, "../popup", 3))
                    .with(
                            folder + "/style.scss",
                            "@import '@/vars'; .x-" + component.toLowerCase(Locale.ROOT) + " { margin: $gap }");
        }
        return new LayoutFixture("native", 3, files, List.of());
    }

    private static LayoutFixture nutUi4() {
        LibraryFixture files = library()
                .with("src/packages/styles/variables.scss", "$gap: 1px !default;")
                .with("src/packages/locale/index.ts", "export default {};")
                .with("src/packages/locale/lang/en-US.ts", "export default { ok: 'OK' };")
                .with(
                        "src/config.json",
                        Json.text(Map.of(
                                "nav",
                                List.of(Map.of(
                                        "name",
                                        "基础",
                                        "packages",
                                        COMPONENTS.stream()
                                                .map(name -> Map.of("name", name, "setup", true))
                                                .toList())))));
        for (String component : COMPONENTS) {
            String tag = component.toLowerCase(Locale.ROOT);
            String folder = "src/packages/__VUE/" + tag;
            files.with(folder + "/index.ts", index(tag + ".vue"))
                    .with(folder + "/" + tag + ".vue", sfc(component, "../popup", 3))
                    .with(
                            folder + "/index.scss",
                            (tag.equals("dialog") ? "@import '../popup/index.scss';" : "") + ".x-" + tag
                                    + " { margin: $gap }");
        }
        return new LayoutFixture(
                "NutUI 4",
                3,
                files,
                List.of(
                        "dist/style.css",
                        "dist/packages/button/style",
                        "dist/packages/button/style/css",
                        "dist/packages/button/index.mjs",
                        "dist/packages/button/index.css",
                        "dist/packages/locale/lang/en-US",
                        "dist/styles/variables.scss",
                        "dist/styles/themes/default.scss"));
    }

    private static LayoutFixture nutUi2() {
        LibraryFixture files = library()
                .edit("package.json", "^3.5.0", "^2.6.10")
                .with("src/styles/index.scss", "$gap: 1px !default;")
                .with("src/locales/lang/en-US.js", "export default {};")
                .with(
                        "src/config.json",
                        Json.text(Map.of(
                                "sorts",
                                List.of("基础"),
                                "packages",
                                COMPONENTS.stream()
                                        .map(name -> Map.of("name", name, "sort", "0"))
                                        .toList())))
                .with(
                        "src/nutui.js",
                        "import Button from './packages/button';\nexport default { install: (Vue) => Vue.use(Button) };")
                .with(
                        "types/index.d.ts",
                        "import Vue from 'vue';\nexport declare class Button extends Vue { size: 's' | 'm' }\ndeclare const plugin: { install(vue: typeof Vue): void };\nexport default plugin;\n");
        for (String component : COMPONENTS) {
            String tag = component.toLowerCase(Locale.ROOT);
            String file = "src/packages/" + tag + "/";
            files.with(file + "index.js", "import './" + tag + ".scss';\n" + index(tag + ".vue"))
                    .with(file + tag + ".vue", sfc(component, "../popup/popup.vue", 2))
                    .with(file + tag + ".scss", ".x-" + tag + " { margin: $gap }");
        }
        return new LayoutFixture(
                "NutUI 2",
                2,
                files,
                List.of(
                        "dist/ui.css",
                        "dist/ui.scss",
                        "dist/packages/button/button.js",
                        "dist/packages/button/button.css",
                        "dist/locales/lang/en-US",
                        "dist/styles/index.scss"));
    }

    private static LayoutFixture vant() {
        LibraryFixture files = LibraryFixture.empty()
                .with("nuthatch.json", "{\"umdName\": \"Ui\"}")
                .with("packages/ui/vant.config.mjs", "export default { name: 'ui' };")
                .with(
                        "packages/ui/package.json",
                        "{\"name\": \"ui\", \"version\": \"1.0.0\", \"peerDependencies\": {\"vue\": \"^3.5.0\"}}")
                .with("packages/ui/src/style/vars.scss", "$gap: 1px !default;")
                .with("packages/ui/src/style/base.less", ":root { --base: 1 }")
                .with("packages/ui/src/locale/lang/en-US.ts", "export default {};");
        for (String component : COMPONENTS) {
            String tag = component.toLowerCase(Locale.ROOT);
            boolean popup = tag.equals("dialog") || tag.equals("toast");
            String folder = "packages/ui/src/" + tag;
            files.with(folder + "/index.ts", index(component))
                    .with(folder + "/index.scss", "@import '../style/vars'; .x-" + tag + " { margin: $gap }")
                    .with(folder + "/" + component + ".tsx", """
                            import { defineComponent, type PropType } from 'vue';
                            %s
                            export default defineComponent({
                              name: 'x-%s',
                              props: { size: { type: String as PropType<'s' | 'm'>, default: 'm' } },
                              setup: (props, { slots }) => () => <div class={['x-%2$s', props.size]}>%s</div>,
                            });
                            """.formatted(
                                    popup ? "import Popup from '../popup';" : "",
                                    tag,
                                    popup ? "<Popup />" : "{slots.default?.()}"));
        }
        return new LayoutFixture(
                "Vant CLI",
                3,
                files,
                List.of(
                        "es",
                        "es/button",
                        "es/button/style",
                        "es/button/style/index",
                        "es/button/index.css",
                        "lib/index.css",
                        "es/locale/lang/en-US",
                        "es/button/Button.mjs"));
    }
}
