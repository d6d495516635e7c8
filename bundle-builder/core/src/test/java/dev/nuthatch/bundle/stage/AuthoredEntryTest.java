package dev.nuthatch.bundle.stage;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.nuthatch.common.component.BundleFiles;
import dev.nuthatch.common.fixture.LibraryFixture;
import dev.nuthatch.common.json.Json;
import org.junit.jupiter.api.Test;

class AuthoredEntryTest {
    private static LibraryFixture library() {
        return LibraryFixture.named("ui")
                .with("src/index.ts", """
                        import './base.css';
                        export * from './all';
                        export { useSize } from './size';
                        """)
                .with(
                        "src/all.ts",
                        "export { default as XTag } from './Tag.vue';\nexport { default as XCard } from './Card.vue';\nexport { default as XIcon } from './Icon.vue';")
                .with("src/base.css", ".base { top: 0 }")
                .with("src/size.ts", "export const useSize = () => 's';")
                .with("src/Icon.vue", "<template><i /></template><style>.icon { top: 0 }</style>")
                .with("src/Card.vue", "<template><p /></template><style>.card { top: 0 }</style>")
                .with("src/Tag.vue", """
                        <script setup lang="ts">
                        import { XIcon } from './all';
                        import { useSize } from './size';
                        defineProps<{ tone?: 'calm' | 'loud' }>();
                        </script>
                        <template><XIcon :class="useSize()" /></template>
                        <style>.tag { top: 0 }</style>
                        """);
    }

    private static LibraryFixture with(LibraryFixture library, String fields) {
        return library.edit("package.json", "\"peerD", fields + ",\n\"peerD");
    }

    private static String[] exportsOf(Built built) {
        return Built.BLOBS.getJson(built.output().hashOf(BundleFiles.EXPORTS), String[].class);
    }

    @Test
    void theEntryKeepsItsNamesAndGainsWhatItLacks() {
        Built built = Built.of(library().with("src/unreached.ts", "const = ;"));

        assertThat(exportsOf(built)).containsExactly("XCard", "XIcon", "XTag", "install", "useSize", "version");
        assertThat(built.component("XTag").props().get(0).values()).containsExactly("calm", "loud");
        assertThat(built.warnings()).isEmpty();
    }

    @Test
    void filesBelongToComponentsByTheirImportsThoughTheyShareAFolderAndAnIndex() {
        Built built = Built.of(library());
        Built edited = Built.of(library().edit("src/size.ts", "'s'", "'m'"));

        assertThat(built.component("XTag").dependsOn()).containsExactly("XIcon");
        assertThat(built.stylesOf("x-tag"))
                .contains(".base{", ".icon{", ".tag{")
                .doesNotContain(".card{");
        assertThat(built.stylesOf("x-card")).isEqualTo(".base{top:0}.card{top:0}");
        assertThat(edited.fingerprint("XTag")).isNotEqualTo(built.fingerprint("XTag"));
        assertThat(edited.fingerprint("XCard")).isEqualTo(built.fingerprint("XCard"));
    }

    @Test
    void theWholeSheetIsInTheOrderOfTheEntrysImports() {
        Built built = Built.of(
                library()
                        .with(
                                "src/index.ts",
                                "export { default as XCard } from './Card.vue';\nimport './base.css';\nexport { default as XIcon } from './Icon.vue';"));

        assertThat(built.text("dist/style.css")).isEqualTo(".card{top:0}\n.base{top:0}\n.icon{top:0}\n");
    }

    @Test
    void anEntryDoesNotChangeWhatAFolderOfTheNativeLayoutGets() {
        Built plain = Built.of(LibraryFixture.withButton("ui"));
        Built built = Built.of(LibraryFixture.withButton("ui")
                .with("src/index.ts", "export { default as AcmeButton } from './components/button';"));

        assertThat(exportsOf(built)).containsExactly("AcmeButton", "Button", "install", "version");
        assertThat(built.fingerprint("Button")).isEqualTo(plain.fingerprint("Button"));
        assertThat(built.component("Button")).isEqualTo(plain.component("Button"));
        assertThat(built.text("package.json")).isEqualTo(plain.text("package.json"));
    }

    @Test
    void anEntryMayExportAFolderUnderItsUsualName() {
        Built built = Built.of(LibraryFixture.withButton("ui")
                .with("src/index.ts", "export { default as Button } from './components/button';"));

        assertThat(exportsOf(built)).containsExactly("Button", "install", "version");
        assertThat(built.warnings()).isEmpty();
    }

    @Test
    void aBrokenFolderFailsTheBuildOnlyIfTheEntryReachesIt() {
        LibraryFixture library = library().component("draft", "<script setup>const = 1</script>");
        Built built = Built.of(library);

        assertThat(exportsOf(built)).contains("XTag").doesNotContain("Draft");
        assertThat(built.warnings())
                .containsExactly(
                        "invalid-component src/components/draft/Main.vue:1",
                        "unused-file src/components/draft/Main.vue:1");
        assertThat(Built.of(library.edit("src/index.ts", "'./size';", "'./size'; import './components/draft';"))
                        .error())
                .isEqualTo("syntax-error src/components/draft/Main.vue:1");
    }

    @Test
    void aPromisedSheetThatWouldBeEmptyIsNamed() {
        assertThat(Built.of(with(LibraryFixture.named("ui"), "\"style\": \"dist/ui.css\"")
                                .with("src/index.ts", "export { default as Tag } from './Tag.vue';")
                                .with("src/Tag.vue", "<template><b /></template>"))
                        .warnings())
                .containsExactly("missing-path package.json:4");
    }

    @Test
    void anEntryAndAFolderAtTheRootDoNotCollideWithWhatIsGenerated() {
        Built built = Built.of(with(
                        LibraryFixture.named("ui"),
                        "\"main\": \"dist/ui.js\", \"exports\": {\".\": \"./dist/ui.js\", \"./all\": \"./dist/ui.js\"}")
                .with("index.ts", "export { default as Tag } from './tag';\nexport const own = 1;")
                .with("tag/index.ts", "export { default } from './Tag.vue';")
                .with("tag/Tag.vue", "<template><b /></template>"));

        assertThat(built.text("dist/esm/_index.mjs")).contains("own = 1");
        assertThat(exportsOf(built)).contains("Tag", "own");
        assertThat(built.text("package.json")).contains("\"./all\"");
        assertThat(built.warnings()).isEmpty();
    }

    @Test
    void thePathsThatTheManifestPromisesAreKept() {
        Built built = Built.of(with(library(), """
                        "main": "dist/ui.umd.cjs", "module": "dist/ui.js", "style": "dist/main.css",
                        "exports": { "./size": "./dist/size.js", "./css": "./dist/main.css", "./dark.css": "./dist/dark.css" },
                        "scripts": { "css": "sass src/main.scss dist/main.css && sass src/dark.scss:dist/dark.css" }""")
                .with("src/main.scss", ".main { top: 1px + 1px }")
                .with("src/dark.scss", ".dark { top: 0 }"));
        JsonNode exports = Json.read(built.text("package.json"), JsonNode.class).get("exports");

        assertThat(exports.at("/.~1size/import").asText()).isEqualTo("./dist/esm/src/size.mjs");
        assertThat(exports.at("/.~1dist~1ui.js/import").asText()).isEqualTo("./dist/esm/index.mjs");
        assertThat(exports.get("./css").asText()).isEqualTo("./dist/main.css");
        assertThat(built.text("dist/main.css"))
                .contains(".main{top:2px}", ".tag{")
                .doesNotContain(".dark");
        assertThat(built.text("dist/dark.css")).isEqualTo(".dark{top:0}\n");
        assertThat(built.text("dist/ui.umd.cjs")).contains("XTag");
    }

    @Test
    void aScriptThatActsOnImportIsKeptUnlessTheLibrarySaysThatNoneDoes() {
        LibraryFixture library = library().edit("src/size.ts", "export", "document.title = 'a';\nexport");

        assertThat(Built.of(library).text("package.json"))
                .contains("./dist/esm/src/size.mjs", "./dist/esm/src/index.mjs");
        assertThat(Built.of(with(library, "\"sideEffects\": false")).text("package.json"))
                .doesNotContain("./dist/esm/src/index.mjs");
    }

    @Test
    void constantsAndSassOptionsComeFromTheConfiguration() {
        Built built = Built.of(library()
                .with("vite.config.ts", """
                        import { version } from './package.json';
                        export default {
                          define: { __VERSION__: JSON.stringify(version) },
                          css: { preprocessorOptions: { scss: { additionalData: '@use "gaps" as *;', loadPaths: ['src/theme'] } } },
                        };""")
                .edit("src/size.ts", "'s'", "__VERSION__ as string")
                .with("src/theme/_gaps.scss", "$gap: 3px;")
                .edit("src/Card.vue", "<style>.card { top: 0 }", "<style lang='scss'>.card { top: $gap }"));

        assertThat(built.text("dist/esm/src/size.mjs")).contains("\"1.0.0\"");
        assertThat(built.stylesOf("x-card")).contains(".card{top:3px}");
    }

    private static LibraryFixture withTailwind(String css) {
        return with(library(), "\"devDependencies\": { \"tailwindcss\": \"^4.1.0\" }")
                .with("src/base.css", css);
    }

    @Test
    void tailwindGivesTheUtilitiesThatTheSourcesNameAndAppliesThem() {
        LibraryFixture library = withTailwind("@import 'tailwindcss';\n@theme { --color-brand: #123456; }")
                .with(
                        "src/Card.vue",
                        "<template><p class='text-brand' /></template><style>@reference './base.css'; .card { @apply flex }</style>")
                .with("src/Card.test.ts", "'underline'");

        assertThat(Built.of(library).text("dist/style.css"))
                .contains(".text-brand{color:var(--color-brand)}", "#123456", ".card{display:flex}")
                .doesNotContain(".underline", ".italic");
        assertThat(Built.of(library.with("src/classes.ts", "'italic'")).text("dist/style.css"))
                .contains(".italic{");
    }

    @Test
    void aTailwindPluginIsRefusedByName() {
        assertThat(Built.of(withTailwind("@import 'tailwindcss';\n@plugin 'daisyui';"))
                        .error())
                .isEqualTo("code-in-style src/base.css:2");
    }

    @Test
    void aCapitalisedFunctionIsAComponentIfTheLibraryDeclaresThatPlugin() {
        Built built = Built.of(with(
                        LibraryFixture.named("ui"),
                        "\"devDependencies\": { \"babel-plugin-vue-function-component\": \"1\" }")
                .with("src/index.ts", "export { Hello } from './Hello';")
                .with("src/Hello.tsx", """
                        interface Props { who: string }
                        export function Hello(props: Props) { return () => <b>{props.who}</b>; }
                        """));

        assertThat(built.text("dist/esm/src/Hello.mjs"))
                .containsIgnoringWhitespaces(
                        "defineComponent(function Hello(props)", "who: { type: String, required: true }");
        assertThat(built.component("Hello").props()).extracting("name").containsExactly("who");
    }
}
