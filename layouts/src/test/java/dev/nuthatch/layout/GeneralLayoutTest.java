package dev.nuthatch.layout;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.nuthatch.common.diagnostic.Diagnostic;
import dev.nuthatch.common.fixture.LibraryFixture;
import dev.nuthatch.common.fixture.Mutator;
import dev.nuthatch.common.library.ComponentSource;
import dev.nuthatch.common.library.Framework;
import dev.nuthatch.common.library.Library;
import dev.nuthatch.common.library.Manifest;
import dev.nuthatch.common.library.PageSource;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GeneralLayoutTest {
    private static final String SFC = "<template><b /></template>";
    private static final String EXPORTS_TAG = "export { default as Tag } from './Tag.vue';";

    private static LibraryFixture packageIn(LibraryFixture files, String folder, String fields) {
        return files.with(folder + "package.json", "{" + fields + "}")
                .with(folder + "src/index.ts", EXPORTS_TAG)
                .with(folder + "src/Tag.vue", SFC);
    }

    private static LibraryFixture library() {
        return packageIn(LibraryFixture.empty(), "", "\"name\": \"ui\"");
    }

    private static Library read(LibraryFixture files) {
        return Layouts.read(files.source());
    }

    private static String entryOf(LibraryFixture files) {
        return read(files).packaging().authored().orElseThrow().module();
    }

    private static List<String> components(LibraryFixture files) {
        return read(files).components().stream()
                .map(one -> one.name() + " " + one.definition().module().replace("src/", ""))
                .toList();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '£', textBlock = """
            package-lock.json ¦ {~  "packages": {~    "node_modules/vue": {~      "version": "%s"~    }~  }~}
            pnpm-lock.yaml    ¦ packages:~  vue-demi@0.14.0: {}~  vue@%s: {}
            pnpm-lock.yaml    ¦ packages:~  /vue/%s: {}
            yarn.lock         ¦ "vue@>=2.6":~  version "%s"
            yarn.lock         ¦ "vue@npm:>=2.6":~  version: %s
            """)
    void anOpenPeerRangeIsSettledByTheLockfile(String file, String lines) {
        Map.of("2.7.16", Framework.VUE2, "3.5.1", Framework.VUE3).forEach((version, framework) -> {
            LibraryFixture files = packageIn(
                            LibraryFixture.empty(), "", "\"name\": \"ui\", \"peerDependencies\": {\"vue\": \">=2.6\"}")
                    .with(file, lines.replace("~", "\r\n").formatted(version));

            assertThat(read(files).manifest().framework()).isEqualTo(framework);
            assertThat(read(files).manifest().vueRangeToInstall()).isEqualTo(version);
        });
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '£', textBlock = """
            vite.config.ts   ¦ export default defineConfig({ build: { lib: { entry: resolve(__dirname, 'lib/all.ts') } } })
            vite.config.js   ¦ export default { build: { lib: { entry: fileURLToPath(new URL('./lib/all.ts', import.meta.url)) } } }
            vite.config.mts  ¦ const at = (file) => path.join(import.meta.dirname, file); export default () => ({ build: { lib: { entry: { other: at('src/index.ts'), main: at('lib/all.ts') } } } })
            vite.lib.js      ¦ module.exports = { build: { lib: { entry: 'lib/all' } } }
            vite.config.ts   ¦ export default { build: process.env.LIB ? { lib: { entry: 'lib/all.ts' } } : { outDir: 'docs' } }
            tsdown.config.ts ¦ export default defineConfig([{ entry: ['./lib/all.ts'] }])
            nuthatch.json    ¦ { "entry": "lib/all.ts" }
            package.json     ¦ { "name": "ui", "exports": { ".": "./lib/all.ts" } }
            """)
    void theEntryIsTheOneThatTheLibraryNames(String file, String content) {
        assertThat(entryOf(
                        library().with("lib/all.ts", "export * from '../src';").with(file, content)))
                .isEqualTo("lib/all.ts");
    }

    @Test
    void ofTwoLikelyEntriesTheUserIsAskedForOne() {
        LibraryFixture files = library().with("lib/main.ts", "export { default as Other } from '../src/Tag.vue';");

        assertThatThrownBy(() -> read(files))
                .hasMessageContaining("\"entry\": \"src/index.ts\" or \"entry\": \"lib/main.ts\"");
        assertThat(entryOf(files.with("lib/main.ts", "export * from '../src';")))
                .isEqualTo("lib/main.ts");
    }

    @Test
    void anAppsMainScriptIsNoEntry() {
        assertThat(entryOf(library().with("src/main.ts", "import Tag from './Tag.vue'; createApp(Tag).mount('#app');")))
                .isEqualTo("src/index.ts");
    }

    @ParameterizedTest
    @ValueSource(strings = {"packages/b", "@acme/b"})
    void inAMonorepoThePublishedPackageIsTakenAndTwoNeedASetting(String chosen) {
        LibraryFixture files = LibraryFixture.empty().with("package.json", "{\"private\": true}");
        packageIn(files, "packages/a/", "\"name\": \"@acme/a\"");
        packageIn(files, "packages/inner/", "\"name\": \"inner\", \"private\": true");
        packageIn(files, "packages/react/", "\"name\": \"react-ui\", \"peerDependencies\": {\"react\": \"19\"}");
        packageIn(files, "examples/shop/", "\"name\": \"shop\"");
        assertThat(entryOf(files)).isEqualTo("packages/a/src/index.ts");

        packageIn(files, "packages/b/", "\"name\": \"@acme/b\"");
        assertThatThrownBy(() -> read(files))
                .hasMessageContaining("\"package\": \"packages/a\" or \"package\": \"packages/b\"");
        assertThat(entryOf(files.with("nuthatch.json", "{\"package\": \"" + chosen + "\"}")))
                .isEqualTo("packages/b/src/index.ts");
    }

    @Test
    void componentsAreFoundBehindBarrelsAndWrappersAndNothingElseIs() {
        LibraryFixture files = library()
                .with(
                        "src/index.ts",
                        "export * from '@/all'; export const MAX_SIZE = 1, Theme = { dark: true }; export class Store {}")
                .with("src/all.ts", """
                        import Tag from './Tag.vue';
                        import Group from './Group.vue';
                        import Item from './Item.vue';
                        import Toast from './Toast.vue';
                        export const AcmeTag = withInstall(Tag, { Item });
                        (AcmeTag as any).Group = Group;
                        export * from './several';
                        export { default as Notice } from './notice';
                        export type { Props } from './Tag.vue';
                        export const useTag = () => h(Tag);
                        """)
                .with("src/several.tsx", """
                        export const One = defineComponent(() => () => null), Two = { render() {} };
                        export function Three() { return <b />; }
                        const heading = (level) => defineComponent({ render: () => h('h' + level) });
                        export const H1 = heading(1), Parsed = Parse('a');
                        export function Parse(text) { return text; }
                        """)
                .with(
                        "src/notice.ts",
                        "import Toast from './Toast.vue'; export default { install(app) { app.component('Toast', Toast); } };")
                .with("src/Group.vue", SFC)
                .with("src/Item.vue", SFC)
                .with("src/Toast.vue", SFC);

        assertThat(components(files))
                .containsExactlyInAnyOrder(
                        "AcmeTag Tag.vue",
                        "AcmeTagItem Item.vue",
                        "AcmeTagGroup Group.vue",
                        "One several.tsx",
                        "H1 several.tsx",
                        "Two several.tsx",
                        "Three several.tsx",
                        "Notice Toast.vue");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "import Tag from './Tag.vue'; export default { install(app) { app.component('Tag', Tag); } };",
                "import Tag from './Tag.vue'; export default { Tag, install };",
                "export { default } from './Tag.vue';"
            })
    void aComponentThatIsOnlyInstalledOrIsTheDefaultExportCounts(String entry) {
        assertThat(components(library().with("src/index.ts", entry))).containsExactly("Tag Tag.vue");
    }

    @Test
    void cyclesOfExportsEnd() {
        assertThat(
                        components(
                                library()
                                        .with(
                                                "src/index.ts",
                                                EXPORTS_TAG + "export * from './a'; export { A } from './a';")
                                        .with(
                                                "src/a.ts",
                                                "export * from './index'; export { A } from './index'; export const B = C, C = wrap(B); B.Self = B;")))
                .containsExactly("Tag Tag.vue");
    }

    @Test
    void aTreeThatTheNativeLayoutBuildsKeepsItsComponentsBesideTheEntrys() {
        Library library = read(LibraryFixture.withButton("ui")
                .component("inner", SFC)
                .with("src/Tag.vue", SFC)
                .with("src/index.ts", EXPORTS_TAG + "export { default as AcmeButton } from './components/button';"));

        assertThat(library.components()).extracting(ComponentSource::name).containsExactly("Button", "Inner", "Tag");
        assertThat(library.pages()).extracting(PageSource::name).containsExactly("button");
    }

    @Test
    void aReadmeIsThePageOfTheComponentThatItsFolderIsNamedFor() {
        Library library = read(library()
                .with(
                        "src/index.ts",
                        "export { default as XTabItem } from './tab/Item.vue'; export { default as XTab } from './tab/Tab.vue';")
                .with("src/tab/Item.vue", SFC)
                .with("src/tab/Tab.vue", SFC)
                .with("src/tab/README.md", "# Tab"));

        assertThat(library.pages()).extracting(PageSource::name).containsExactly("x-tab");
    }

    @Test
    void theConfigurationGivesAliasesConstantsAndSassOptions() {
        Library library = read(library().with("vite.config.ts", """
                import pkg from './package.json';
                export default {
                  resolve: { alias: [{ find: '~', replacement: resolve(__dirname, 'src') }, { find: 'x', replacement: findIt() }] },
                  define: { __DEV__: false, __NAME__: JSON.stringify(pkg.name), __TIME__: Date.now() },
                  css: { preprocessorOptions: { scss: { additionalData: '@use "~/theme" as *;', loadPaths: ['src/styles'] } } },
                };
                """));

        assertThat(library.rules().aliases()).containsEntry("~/*", List.of("src/*"));
        assertThat(library.rules().bundling().define()).isEqualTo(Map.of("__DEV__", "false", "__NAME__", "\"ui\""));
        assertThat(library.rules().bundling().additionalData()).isEqualTo(Map.of("scss", "@use \"~/theme\" as *;"));
        assertThat(library.rules().bundling().loadPaths()).containsExactly("src/styles");
        assertThat(library.warnings())
                .extracting(Diagnostic::describe)
                .singleElement()
                .asString()
                .startsWith("vite.config.ts:3: warning: The alias 'x'");
    }

    @Test
    void anOptionOfTheTemplateCompilerIsNotPassedOverInSilence() {
        String config =
                "export default { plugins: [\nvue({ template: { compilerOptions: { whitespace: 'preserve' } } })] };";

        assertThat(read(library().with("vite.config.js", config)).warnings())
                .extracting(found -> found.code() + " " + found.line())
                .containsExactly("unused-config 2");
    }

    @Test
    void aPluginThatMayChangeThePackageIsNamed() {
        String config = """
                import vue from '@vitejs/plugin-vue';
                import dts from 'vite-plugin-dts';
                import inject from 'vite-plugin-css-injected-by-js';
                export default { plugins: [vue(), dts(), inject()], build: { lib: { entry: 'src/index.ts' } } };""";

        assertThat(read(library().with("vite.config.js", config)).warnings())
                .extracting(found -> found.code() + " " + found.line())
                .containsExactly("unused-config 3");
    }

    @Test
    void anEntryWithNoComponentsIsKeptBesideTheFoldersOfTheNativeLayout() {
        assertThat(entryOf(LibraryFixture.withButton("ui").with("src/index.ts", "export const useSize = () => 1;")))
                .isEqualTo("src/index.ts");
    }

    @Test
    void aPromisedPathThatNothingSuppliesIsNamed() {
        Library library = read(library()
                .with("package.json", """
                        {"name": "ui", "exports": {
                          "./date": "./dist/date.js",
                          "./nuxt": "./dist/nuxt.js",
                          "./dark.css": "./dist/dark.css", "./style.css": "./dist/style.css"
                        }}""")
                .with("src/date/index.ts", "")
                .with("src/nuxt.ts", "import { defineNuxtModule } from '@nuxt/kit';"));

        assertThat(library.packaging().deepModules()).containsExactly("src/date/index.ts");
        assertThat(library.warnings())
                .extracting(found -> found.code() + " " + found.line())
                .containsExactly("missing-path 3", "missing-path 4");
    }

    @ParameterizedTest
    @CsvSource({">=2.6, ^2.6.12, VUE2", ">=2.6, ^3.5.0, VUE3", "^2.7 || ^3, 2.7.16, VUE2", "^3.0.0, ^2.7.0, VUE3"})
    void anOpenPeerRangeIsSettledByTheDevelopmentVersion(String peer, String development, Framework expected) {
        String manifest =
                "{\"name\": \"ui\", \"peerDependencies\": {\"vue\": \"%s\"}, \"devDependencies\": {\"vue\": \"%s\"}}";

        assertThat(Manifest.read(
                                library()
                                        .with("package.json", manifest.formatted(peer, development))
                                        .source(),
                                "package.json")
                        .framework())
                .isEqualTo(expected);
    }

    @Test
    void varletsFoldersAreExportsAndOnlyThoseThatCanBeAreInstalled() {
        Library library = read(LibraryFixture.named("@acme/ui")
                .with("varlet.config.mjs", "")
                .with("src/tag/index.ts", "import { withInstall } from '../utils'; export default withInstall(Tag);")
                .with("src/tag/docs/en-US.md", "# Tag")
                .with("src/context/index.ts", "export default { zIndex: 1 };"));

        assertThat(library.components())
                .extracting(one -> one.name() + " " + one.registered())
                .containsExactly("Context false", "Tag true");
        assertThat(library.pages())
                .extracting(PageSource::files)
                .containsExactly(Map.of("en-US", "src/tag/docs/en-US.md"));
    }

    @Test
    void aFlatNavListsComponents() {
        assertThat(components(LibraryFixture.named("ui")
                        .with("src/config.json", "{\"nav\": [{\"name\": \"TurnTable\", \"type\": \"component\"}]}")
                        .with("src/packages/__VUE/turntable/index.vue", SFC)))
                .containsExactly("TurnTable packages/__VUE/turntable/index.vue");
    }

    @Test
    void damagedEntriesManifestsAndConfigurationsGiveALibraryOrADiagnostic() {
        Map<String, String> samples = Map.of(
                "src/index.ts",
                        "import Tag from './Tag.vue'; export * from '@/index'; export const A = wrap(Tag, { Tag }); A.B = Tag; export default { install, ...A };",
                "vite.config.ts",
                        "const r = (p) => resolve(__dirname, p); export default { define: { A: JSON.stringify('a') }, resolve: { alias: { '@': r('src') } }, build: { lib: { entry: [r('src/index.ts')] } } };",
                "package.json",
                        "{\"name\": \"ui\", \"main\": \"lib/a.js\", \"style\": \"lib/t/a.css\", \"exports\": {\"./*\": \"./dist/*\", \"./a/*\": \"./dist/*.js\", \"./b\": \"./b.css\"}}");
        Mutator.fuzz(150, List.of("*", "./", "export ", "'..'", "r("), mutator -> {
            LibraryFixture files = library();
            String damaged = mutator.pick(samples.keySet().stream().sorted().toList());
            samples.forEach((file, text) -> files.with(file, file.equals(damaged) ? mutator.mutate(text) : text));

            assertThat(read(files).components()).isNotEmpty();
        });
    }
}
