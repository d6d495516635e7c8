package dev.nuthatch.bundle.stage;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.nuthatch.common.fixture.LibraryFixture;
import dev.nuthatch.common.json.Json;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PackageCheckTest {
    private static final String FOLDER = "src/components/tag/";

    /** The code is on the second line of the component's index. */
    private static LibraryFixture exporting(String code) {
        return LibraryFixture.named("ui")
                .component("tag", "<template><b /></template>")
                .with(FOLDER + "dot.png", "png")
                .with(FOLDER + "types.ts", "export type Size = 's';")
                .with(FOLDER + "index.ts", "export { default } from './Main.vue';\n" + code);
    }

    private static LibraryFixture declaring(LibraryFixture library, String section, String name, String range) {
        return section.equals("peerDependencies")
                ? library.edit("package.json", "\"vue\":", "\"%s\": \"%s\", \"vue\":".formatted(name, range))
                : library.edit(
                        "package.json",
                        "\"peerD",
                        "\"%s\": {\"%s\": \"%s\"},\n\"peerD".formatted(section, name, range));
    }

    private static JsonNode manifest(Built built) {
        return Json.read(built.text("package.json"), JsonNode.class);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '£', textBlock = """
            export const a = () => __DEV__ && 1;                                  ¦ undefined-constant
            export const a = () => ({ APP_VERSION });                             ¦ undefined-constant
            export const a = () => ref(0);                                        ¦ missing-import
            export const a = (path: string) => new URL(path, import.meta.url);    ¦ left-unbuilt
            export const a = () => new URL('./gone.svg', import.meta.url);        ¦ missing-import
            export const a = () => new URL('../../../../x.svg', import.meta.url); ¦ outside-library
            export const a = (name: string) => import(`./gone/${name}.ts`);       ¦ left-unbuilt
            export const a = () => import(/* @vite-ignore */ './gone.js');        ¦ missing-import
            export const a = (all: string) => import.meta.glob(all);              ¦ unsupported-glob
            export const a = import.meta.glob('../../../../*');                   ¦ outside-library
            export const a = () => require.context('.', true, /png/, 'lazy');     ¦ left-unbuilt
            export const a = () => require('vue');                                ¦ left-unbuilt
            export { default as a } from './dot.png?w=400';                       ¦ unsupported-query
            export { default as a } from './dot.png?component';                   ¦ unsupported-query
            export { default as a } from 'vue/nothing';                           ¦ missing-import
            export type { Size } from './gone';                                   ¦ missing-types
            export type { Colour } from './types';                                ¦ missing-types
            export type { Colour } from 'not-declared';                           ¦ missing-types
            export const a = (size: Sise): void => {};                            ¦ missing-types
            """)
    void whatWouldBreakInEveryAppIsAnErrorAtItsSourceLine(String code, String expected) {
        assertThat(Built.of(exporting(code)).error()).isEqualTo(expected + " " + FOLDER + "index.ts:2");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '£', textBlock = """
            export const a = () => new AMap.Map();                 ¦ undefined-global
            export const a = () => process.env.API_URL;            ¦ undefined-variable
            export const a = () => import.meta.env.VITE_API;       ¦ undefined-variable
            export const a = import.meta.glob('./none/*.ts');      ¦ empty-glob
            export const a = (timer: NodeJS.Timeout): void => {};  ¦ missing-types
            """)
    void whatAnAppCouldSupplyIsAWarning(String code, String expected) {
        assertThat(Built.of(exporting(code)).warnings()).containsExactly(expected + " " + FOLDER + "index.ts:2");
    }

    @Test
    void codeThatOnlyLooksUnbuiltPasses() {
        Built built = Built.of(exporting("""
                        export { default as dot } from './dot.png?v=2';
                        const MAX_SIZE = 1;
                        export const a = (url: string, { A_B, c: [D_E] }: any) => [
                          typeof __DEV__ !== 'undefined' && __DEV__, __VUE_PROD_DEVTOOLS__, (window as any).APP_VERSION, { X_Y: MAX_SIZE },
                          'import.meta.glob __DEV__', import(url), new URL(url, location.href), process.env.NODE_ENV, A_B, D_E,
                          import.meta.env.DEV, import.meta.hot, typeof require === 'function' && require('vue'),
                        ];
                        export type Keys<T> = { [K in keyof T]: T[K] extends Array<infer U> ? U : [first: HTMLElement] };
                        """)
                .with(FOLDER + "style.css", "a::after { content: '@apply $x theme(a)' } a[href$=b] { top: 0 }"));

        assertThat(built.warnings()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "a { @apply p-2; }",
                "@tailwind base;",
                "a { color: theme(colors.red) }",
                ".a { &-b { top: 0 } }",
                "@custom-media --s (width < 1px);"
            })
    void cssThatNeedsAPluginIsAnError(String css) {
        assertThat(Built.of(exporting("").with(FOLDER + "style.css", "b { top: 0 }\n" + css))
                        .error())
                .isEqualTo("left-unbuilt " + FOLDER + "style.css:2");
    }

    @Test
    void aFaultInAComponentsBlocksIsPlacedInItsFile() {
        assertThat(Built.of(exporting("")
                                .with(
                                        FOLDER + "Main.vue",
                                        "<template><b /></template>\n<style scoped>\nb { @apply p-2 }</style>"))
                        .error())
                .isEqualTo("left-unbuilt " + FOLDER + "Main.vue:3");
        assertThat(Built.of(exporting("")
                                .with(FOLDER + "Main.vue", "<script setup>\n// __DEV__\nconsole.log(__DEV__)</script>"))
                        .error())
                .isEqualTo("undefined-constant " + FOLDER + "Main.vue:3");
    }

    @ParameterizedTest
    @ValueSource(strings = {"is-number", "vue-router"})
    void aRouterThatIsUndeclaredOrOnlyForDevelopmentBecomesAPeer(String declared) {
        Built built = Built.of(
                declaring(exporting("export { useRoute } from 'vue-router';"), "devDependencies", declared, "^4.0.0"));

        assertThat(manifest(built).at("/peerDependencies/vue-router").asText()).isEqualTo(">=4.0.0");
        assertThat(manifest(built).has("peerDependenciesMeta")).isFalse();
        assertThat(built.warnings()).containsExactly("peer-added " + FOLDER + "index.ts:2");
    }

    @Test
    void aPackageThatOnlyTheDeclarationsImportBecomesAnOptionalPeer() {
        Built built = Built.of(exporting("export type { Router } from 'vue-router';"));

        assertThat(manifest(built)
                        .at("/peerDependenciesMeta/vue-router/optional")
                        .asBoolean())
                .isTrue();
        assertThat(built.warnings()).containsExactly("peer-added " + FOLDER + "index.ts:2");
    }

    @Test
    void aPeerThatRequireCannotLoadIsAWarning() {
        assertThat(Built.of(declaring(
                                exporting("export { noop } from 'lodash-es';"),
                                "peerDependencies",
                                "lodash-es",
                                "^4.17.21"))
                        .warnings())
                .containsExactly("esm-only " + FOLDER + "index.ts:2");
    }

    @Test
    void withViteSvgLoaderAnSvgFileIsAComponentUnlessAUrlIsAskedFor() {
        Built built = Built.of(declaring(
                        exporting(
                                "export { default as Dot } from './dot.svg'; export { default as url } from './dot.svg?url';"),
                        "devDependencies",
                        "vite-svg-loader",
                        "^5.0.0")
                .with(FOLDER + "dot.svg", "<?xml version='1.0'?><svg width='7'><text>{{ a }}</text></svg>")
                .with("vite.config.ts", "import svg from 'vite-svg-loader'; export default { plugins: [svg()] };"));

        assertThat(built.text("dist/ui.umd.js")).contains("<text>{{ a }}</text>", "innerHTML", "data:image/svg+xml");
    }

    @Test
    void filesThatWentIntoNoPackageAreNamed() {
        Built built = Built.of(exporting("export { default as css } from './text.css?inline';")
                .with(FOLDER + "text.css", "a { top: 0 }")
                .with(FOLDER + "style.scss", "@use 'parts/used';")
                .with(FOLDER + "parts/_used.scss", "")
                .with(FOLDER + "Forgotten.vue", "<template><b /></template>")
                .with(FOLDER + "tag.scss", "a { top: 0 }")
                .with(FOLDER + "__tests__/Host.vue", "<template><b /></template>")
                .with("src/styles/base.css", "a { top: 0 }")
                .with("postcss.config.js", "export default {};"));

        assertThat(built.warnings())
                .containsExactly(
                        "unused-config postcss.config.js:1",
                        "unused-file " + FOLDER + "Forgotten.vue:1",
                        "unused-file " + FOLDER + "tag.scss:1",
                        "unused-file src/styles/base.css:1");
    }
}
