package dev.nuthatch.bundle.stage;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.nuthatch.common.component.BundleFiles;
import dev.nuthatch.common.fixture.LibraryFixture;
import dev.nuthatch.common.json.Json;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class ReactPackageTest {
    private static final String CLIENT = "\"use client\";";
    private static Built built;

    private static LibraryFixture library() {
        return LibraryFixture.empty()
                .with("package.json", """
                        {
                          "name": "ui",
                          "dependencies": { "rc-util": "5.44.4", "use-sync-external-store": "1.2.0" },
                          "peerDependencies": { "react": "^18.0.0", "react-dom": "^18.0.0" }
                        }
                        """)
                .with("src/index.ts", """
                        export { Tag, TagProps } from './tag';
                        export { default as Card } from './card/Card';
                        export { Tip } from './tip';
                        export { size } from './size';
                        """)
                .with("src/size.ts", "export const size = () => 's';")
                .with("src/tag/index.ts", "export * from './Tag';")
                .with("src/tag/Tag.tsx", """
                        // It has state.
                        'use client';
                        import useMergedState from 'rc-util/lib/hooks/useMergedState';
                        import styles from './tag.module.scss';
                        export interface TagProps { tone?: 'calm' | 'loud' }
                        export const Tag = ({ tone }: TagProps) => <b className={styles.tag}>{useMergedState(tone)[0]}</b>;
                        """)
                .with("src/tag/tag.module.scss", "$top: 1px; .tag { top: $top }")
                .with("src/card/Card.js", "import './card.less';\nexport default () => <><i /><i /></>;")
                .with("src/card/card.less", "@top: 2px; .card { top: @top }")
                .with("src/tip/index.ts", "\ufeff// For browsers.\r\n'use client';\r\nexport { Tip } from './Tip';")
                .with("src/tip/Tip.tsx", """
                        import { createPortal } from 'react-dom';
                        import { useSyncExternalStore } from 'use-sync-external-store/shim';
                        useSyncExternalStore.toString();
                        export function Tip() { return createPortal(<i />, document.body); }
                        """);
    }

    private static JsonNode manifestOf(Built one) {
        return Json.read(one.text("package.json"), JsonNode.class);
    }

    @BeforeAll
    static void build() {
        built = Built.of(library());
    }

    @Test
    void thePackageHasNothingOfVues() {
        assertThat(built.warnings()).isEmpty();
        assertThat(Built.BLOBS.getJson(built.output().hashOf(BundleFiles.EXPORTS), String[].class))
                .containsExactly("Card", "Tag", "Tip", "size", "version");
        assertThat(built.text("package.json")).doesNotContain("vue", "resolver", "web-types");
        assertThat(built.text("dist/esm/index.d.mts")).doesNotContain("vue", "install");
    }

    @Test
    void reactIsImportedByModulesAndIsAGlobalForTheUmdFile() {
        assertThat(built.text("dist/esm/src/card/Card.mjs")).contains("from \"react/jsx-runtime\"");
        assertThat(built.text("dist/cjs/src/tip/Tip.cjs")).contains("require(\"react-dom\")");
        assertThat(built.text("dist/ui.umd.js"))
                .contains("global.React", "global.ReactDOM", "createElement")
                .doesNotContain("SECRET_INTERNALS", "react/jsx-runtime");
        assertThat(built.text("dist/ui.umd.js"))
                .as("a dependency requires React, and only the wrapper may")
                .containsOnlyOnce("require(\"react\")");
    }

    @Test
    void aLibraryForReact17ImportsNoJsxRuntime() {
        Built older = Built.of(library().edit("package.json", "\"react\": \"", "\"react\": \"^17.0.0 || "));

        assertThat(older.text("dist/esm/src/card/Card.mjs")).contains("runtime/jsx-runtime.mjs");
        assertThat(older.text("dist/esm/runtime/jsx-runtime.mjs")).contains("createElement", "from \"react\"");
    }

    @Test
    void useClientStaysOnItsModuleOrMovesToWhatItsIndexExports() {
        for (String module : new String[] {"tag/Tag", "tip/Tip"}) {
            assertThat(built.text("dist/esm/src/" + module + ".mjs")).startsWith(CLIENT);
            assertThat(built.text("dist/cjs/src/" + module + ".cjs")).startsWith(CLIENT);
        }
        for (String module : new String[] {"index", "src/index", "src/size", "src/card/Card"}) {
            assertThat(built.text("dist/esm/" + module + ".mjs")).doesNotContain(CLIENT);
        }
    }

    @Test
    void aComponentsSubpathIsBehindTheEntrysUseClient() {
        Built whole = Built.of(library().edit("src/index.ts", "export { Tag,", "'use client';\nexport { Tag,"));

        assertThat(whole.text("dist/esm/src/index.mjs")).startsWith(CLIENT);
        assertThat(whole.text("dist/esm/src/card/Card.mjs")).startsWith(CLIENT);
    }

    @Test
    void aBundlersBannerCountsAsTheEntrysUseClient() {
        Built whole = Built.of(library()
                .with(
                        "tsup.config.ts",
                        "export default { entry: ['src/index.ts'], banner: { js: \"'use client'\" } };"));

        assertThat(whole.text("dist/esm/src/index.mjs")).startsWith(CLIENT);
        assertThat(whole.text("dist/cjs/src/card/Card.cjs")).startsWith(CLIENT);
    }

    @Test
    void aDefaultImportOfCompiledCommonJsIsUnwrapped() {
        assertThat(built.text("dist/esm/src/tag/Tag.mjs"))
                .contains("var useMergedState = useMergedState$module?.__esModule ? useMergedState$module.default");
    }

    @Test
    void aTypeMayBeExportedLikeAValue() {
        assertThat(built.text("dist/esm/src/index.mjs")).doesNotContain("TagProps");
        assertThat(built.text("dist/esm/src/index.d.mts")).contains("TagProps");
    }

    @Test
    void bundlersGetEachComponentWithItsOwnStyles() {
        assertThat(manifestOf(built).at("/exports/.~1card/module").asText())
                .isEqualTo("./dist/esm/runtime/styled/card/index.mjs");
        assertThat(built.text("dist/esm/runtime/styled/card/index.mjs")).contains("card/style.mjs");
        assertThat(built.text("dist/esm/runtime/styled/index.mjs")).doesNotContain(".css");
        assertThat(built.stylesOf("card")).isEqualTo(".card{top:2px}");
        assertThat(built.stylesOf("tag")).matches("\\.tag_\\w+\\{top:1px}");
    }

    @Test
    void valuesAreShortenedAndDeclarationsAreNotMerged() {
        Built styled = Built.of(library()
                .with("src/card/card.less", ".card { margin: 0px !important; margin-left: 0.50px; --gap: 0px }"));

        assertThat(styled.stylesOf("card")).isEqualTo(".card{margin:0!important;margin-left:.5px;--gap: 0px}");
    }

    @Test
    void aSheetThatTheReadmeNamesIsPublishedAndLeftToTheApp() {
        Built documented = Built.of(library().with("README.md", "# UI\n\n    import 'ui/assets/index.css';\n"));

        assertThat(documented.text("assets/index.css")).contains(".card{top:2px}");
        assertThat(manifestOf(documented).at("/exports/.").has("module")).isFalse();
    }

    @Test
    void theFormerPackagesFoldersAreKept() {
        Built older = Built.of(library()
                .edit(
                        "package.json",
                        "\"name\"",
                        "\"main\": \"./lib/index\", \"types\": \"lib/index.d.ts\", \"files\": [\"lib\", \"themes\"], \"name\"")
                .with("themes/dark.scss", ".card { color: white }"));

        assertThat(manifestOf(older).at("/exports/.~1lib~1*/import").asText()).isEqualTo("./dist/esm/src/*.mjs");
        assertThat(older.text("lib/index.d.ts")).doesNotContain("default");
        assertThat(older.text("themes/dark.scss")).contains("white");
    }

    @Test
    void aSheetImportedByNameNeedsABuildThatInlinesIt() {
        LibraryFixture library = library()
                .with("src/size.ts", "import text from './size.css';\nexport const size = () => text;")
                .with("src/size.css", ".size { top: 3px }");

        assertThat(Built.of(library).error()).isEqualTo("missing-export src/size.ts:1");
        assertThat(Built.of(library.edit(
                                "package.json",
                                "\"name\"",
                                "\"scripts\": { \"build\": \"microbundle --css inline\" }, \"name\""))
                        .text("dist/ui.umd.js"))
                .contains(".size{top:3px}");
    }
}
