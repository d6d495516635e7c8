package dev.nuthatch.layout;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import com.fasterxml.jackson.databind.JsonNode;
import dev.nuthatch.common.diagnostic.Diagnostic;
import dev.nuthatch.common.fixture.LibraryFixture;
import dev.nuthatch.common.json.Json;
import dev.nuthatch.common.library.ComponentSource;
import dev.nuthatch.common.library.Framework;
import dev.nuthatch.common.library.Library;
import dev.nuthatch.common.library.PageSource;
import dev.nuthatch.common.text.TreePaths;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LayoutsTest {
    private static Library read(LibraryFixture fixture) {
        return Layouts.read(fixture.source());
    }

    private static LibraryFixture nutUi() {
        return LibraryFixture.named("@acme/nut")
                .with("src/config.json", """
                { "nav": [{ "name": "基础", "enName": "basic", "packages": [
                  { "name": "CellGroup", "cName": "单元格组", "setup": true, "version": "3.0.0" },
                  { "name": "Toast", "type": "methods" },
                  { "name": "Icon", "exclude": true }
                ] }] }
                """)
                .with("src/packages/__VUE/cellgroup/index.ts", "")
                .with("src/packages/__VUE/cellgroup/doc.md", "")
                .with("src/packages/__VUE/cellgroup/doc.en-US.md", "")
                .with("src/packages/__VUE/cellgroup/doc.taro.md", "")
                .with("src/packages/__VUE/toast/index.ts", "")
                .with("src/packages/__VUE/toast/index.vue", "")
                .with("src/packages/__VUE/icon/doc.md", "");
    }

    @Test
    void aNativeLibraryHasAComponentForEachFolderWithAnIndex() {
        Library library = read(LibraryFixture.withButton("ui")
                .component("date-picker", "")
                .with("src/components/date-picker/style.less", "")
                .with("src/components/shared/colors.ts", "")
                .with("src/components/button/README.zh-CN.md", "")
                .with("docs/start.md", "")
                .with("docs/zh-CN/start.md", ""));

        assertThat(library.components())
                .extracting(ComponentSource::name, ComponentSource::sheets)
                .containsExactly(
                        tuple("Button", List.of()),
                        tuple("DatePicker", List.of("src/components/date-picker/style.less")));
        assertThat(library.pages())
                .extracting(PageSource::name, page -> page.files().keySet())
                .containsExactly(tuple("start", Set.of("en-US", "zh-CN")), tuple("button", Set.of("en-US", "zh-CN")));
    }

    @Test
    void aNutUiLibraryFollowsItsConfig() {
        Library library = read(nutUi());

        assertThat(library.components())
                .extracting(
                        ComponentSource::name,
                        component -> TreePaths.fileName(component.entry().module()),
                        component -> TreePaths.fileName(component.definition().module()))
                .containsExactly(tuple("CellGroup", "index.ts", "index.ts"), tuple("Toast", "index.ts", "index.vue"));
        assertThat(library.pages())
                .extracting(PageSource::name, page -> page.files().keySet())
                .containsExactly(tuple("cellgroup", Set.of("en-US", "zh-CN")), tuple("icon", Set.of("zh-CN")));
    }

    @Test
    void aVantLibraryIsFoundInItsMonorepoAndItsConfigurationIsOnlyRead() {
        Library library = read(LibraryFixture.empty()
                .with("packages/a-tool/vant.config.mjs", "export default {};")
                .with("packages/ui/package.json", "{\"name\": \"ui\"}")
                .with("packages/ui/vant.config.mjs", """
                    import { join } from 'node:path';
                    throw new Error('never run');
                    const basics = [{ path: 'tag', title: `Tag 标签` }];
                    export default {
                      build: { srcDir: 'lib', skipInstall: ['lazy-load'], site: { publicPath: process.env.BASE ?? join(import.meta.dirname) }, configure(config) { return { ...config }; } },
                      site: { ...{ defaultLang: 'zh-CN' }, locales: { 'zh-CN': { title: '我的', nav: [{ title: '基础', items: [...basics] }] } } },
                    };
                    """)
                .with("packages/ui/lib/tag/index.ts", "export default {};")
                .with("packages/ui/lib/tag/README.md", "")
                .with("packages/ui/lib/lazy-load/index.ts", "export { default } from './a';")
                .with("packages/ui/lib/utils/index.ts", "export const a = 1;"));

        assertThat(library.components())
                .extracting(ComponentSource::name, ComponentSource::registered)
                .containsExactly(tuple("LazyLoad", false), tuple("Tag", true));
        assertThat(library.site().title()).isEqualTo("我的");
        assertThat(library.pages())
                .extracting(PageSource::labels, PageSource::categories)
                .containsExactly(tuple(Map.of("zh-CN", "Tag 标签"), Map.of("zh-CN", "基础")));
    }

    @Test
    void aVantConfigurationThatDoesNotParseNamesItsLine() {
        assertThatThrownBy(() -> read(LibraryFixture.named("ui")
                        .with("vant.config.mjs", "import a from 'a';\nexport default {\n  name: ,\n};")))
                .hasMessageStartingWith("vant.config.mjs:3: error");
    }

    @Test
    void aListedComponentWithNoFilesIsAnErrorOnItsLine() {
        assertThatThrownBy(() -> read(nutUi().without("src/packages/__VUE/toast")))
                .hasMessageStartingWith("src/config.json:3: error: 'Toast' has no index");
    }

    @Test
    void aliasesComeFromTsconfigAndWhatItExtends() {
        Library library = read(
                LibraryFixture.withButton("ui")
                        .with("tsconfig.json", "{ \"extends\": \"./config/base\", /* a comment */ }")
                        .with(
                                "config/base.json",
                                "{ \"compilerOptions\": { \"baseUrl\": \"..\", \"paths\": { \"~/*\": [\"lib/*\"], \"out/*\": [\"../*\"] } } }"));

        assertThat(library.rules().aliases())
                .isEqualTo(Map.of(
                        "@/*",
                        List.of("src/*"),
                        "~/*",
                        List.of("lib/*"),
                        "config/*",
                        List.of("config/*"),
                        "src/*",
                        List.of("src/*")));
    }

    @Test
    void settingsMoveTheComponentsFolder() {
        Library library = read(LibraryFixture.named("ui")
                .with("nuthatch.json", "{ \"components\": \"./packages/\" }")
                .with("packages/tag/index.js", "export default {};")
                .with("packages/utils/index.js", "export const a = 1;"));

        assertThat(library.components())
                .extracting(one -> one.entry().module())
                .containsExactly("packages/tag/index.js");
    }

    @Test
    void aLinkIsFollowedOnlyInsideTheLibrary() {
        Library library = read(LibraryFixture.withButton("ui")
                .with("GUIDE.md", "")
                .link("docs/guide.md", "../GUIDE.md")
                .link("docs/secret.md", "../../secret.md"));

        assertThat(library.pages()).extracting(PageSource::name).containsExactly("guide", "button");
        assertThat(library.warnings())
                .extracting(Diagnostic::code, Diagnostic::file)
                .containsExactly(tuple("link-not-followed", "docs/secret.md"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            package.json  | {~"name": "ui",~"version" "1"}       | package.json:3:11: error: Not valid JSON
            package.json  | {~"name": "My UI"}                   | package.json:2: error: "My UI" is not a valid npm package name
            package.json  | {"name": "ui",~"dependencies": []}   | package.json:2: error: dependencies must map
            package.json  | {"name": "ui",~"browserslist": "extends ./x"} | package.json:2: error: The query 'extends ./x' needs
            nuthatch.json | {~"jsx": {"plugin": "./mine.js"}}    | nuthatch.json:2: error: {"plugin":"./mine.js"} is not a valid "jsx"
            nuthatch.json | {~~"colour": "red"}                  | nuthatch.json:3: error: There is no setting "colour"
            nuthatch.json | {~"color": "red}</style>"}           | nuthatch.json:2: error: "red}</style>" is not a valid "color"
            nuthatch.json | {~"logo": "../logo.svg"}             | nuthatch.json:2: error: ../logo.svg is not below the library
            """)
    void aBadConfigurationNamesItsLine(String file, String content, String message) {
        assertThatThrownBy(() -> read(LibraryFixture.withButton("ui").with(file, content.replace('~', '\n'))))
                .hasMessageStartingWith(message)
                .hasMessageContaining("hint:");
    }

    @Test
    void theSchemaHasExactlyTheSettings() throws IOException {
        JsonNode schema = Json.read(
                Files.readAllBytes(LibraryFixture.CHECKOUT.resolve("docs/nuthatch.schema.json")), JsonNode.class);
        Set<String> keys = schema.path("properties")
                .propertyStream()
                .map(Map.Entry::getKey)
                .collect(Collectors.toCollection(TreeSet::new));

        assertThatThrownBy(() -> read(LibraryFixture.withButton("ui").with("nuthatch.json", "{\"x\": 1}")))
                .hasMessageEndingWith("The settings are " + String.join(", ", keys) + ".");
    }

    @ParameterizedTest
    @CsvSource({
        "^2.6.10,true",
        "2.x,true",
        ">=2.5 <3,true",
        "^3.2.0,false",
        "^2.7.0 || ^3.0.0,false",
        ">=2.6,false",
        "*,false"
    })
    void thePeerRangePicksVue2Or3(String range, boolean vue2) {
        assertThat(read(LibraryFixture.withButton("ui").edit("package.json", "^3.5.0", range))
                                .manifest()
                                .framework()
                        == Framework.VUE2)
                .isEqualTo(vue2);
    }
}
