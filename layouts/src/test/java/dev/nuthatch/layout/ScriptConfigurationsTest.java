package dev.nuthatch.layout;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import dev.nuthatch.common.diagnostic.Diagnostic;
import dev.nuthatch.common.fixture.LibraryFixture;
import dev.nuthatch.common.library.Library;
import dev.nuthatch.common.library.PageSource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ScriptConfigurationsTest {
    private static LibraryFixture vant(String fields) {
        return LibraryFixture.named("ui")
                .with("vant.config.mjs", "import more from './more.mjs';\nexport default {\n" + fields + "\n};")
                .with("src/cell/index.ts", "export default {};")
                .with("src/cell/README.md", "")
                .with("src/tag/index.ts", "export default {};")
                .with("src/tag/README.md", "");
    }

    private static LibraryFixture nutUi(String additionalData) {
        return LibraryFixture.named("ui")
                .with("src/config.json", "{\"nav\": [{\"packages\": [{\"name\": \"Tag\"}]}]}")
                .with("src/packages/__VUE/tag/index.vue", "")
                .with("src/a.scss", "")
                .with("src/_b.scss", "")
                .with("vite.config.build.ts", """
                        const theme: string = '@import "@/a.scss";';
                        export default defineConfig({ css: { preprocessorOptions: { scss: { additionalData:
                          %s } } } });
                        """.formatted(additionalData));
    }

    @Test
    void aPageThatAReadableNavLeavesOutIsNotListed() {
        Library library = Layouts.read(vant("site: { nav: [{ items: [{ path: 'tag', title: 'async loading' }] }] }")
                .source());

        assertThat(library.pages())
                .extracting(page -> page.labels().get("zh-CN"), PageSource::listed)
                .containsExactly(tuple("async loading", true), tuple(null, false));
        assertThat(library.warnings()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "nav: [{ items: [{ path: 'tag' }, ...list.map(item)] }]",
                "nav: [{ items: [{ path: 'tag' }] }, { items: list.map(item) }]",
                "nav: [{ items: [{ path: 'tag' }] }, ...more]",
                "nav: [{ items: [{ path: 'tag' }, { path: more.name }] }]",
                "locales: { ...more, 'en-US': { nav: [{ items: [{ path: 'tag' }] }] } }"
            })
    void aNavThatCannotBeReadIsAWarningAndEveryPageIsListed(String site) {
        Library library = Layouts.read(vant("site: { " + site + " }").source());

        assertThat(library.pages())
                .extracting(PageSource::name, PageSource::listed)
                .containsExactly(tuple("tag", true), tuple("cell", true));
        assertThat(library.warnings())
                .extracting(Diagnostic::code, Diagnostic::file, Diagnostic::line)
                .containsExactly(tuple("unreadable-config", "vant.config.mjs", 3));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            build: { srcDir: more ? 'a' : 'src' }   | build.srcDir
            build: { skipInstall: ['a', ...more] }  | build.skipInstall
            build: { css: more }                    | build.css.base
            name: more.name                         | name
            ...more                                 | build.srcDir
            """)
    void aValueThatShapesThePackageAndCannotBeReadIsAnError(String fields, String setting) {
        assertThatThrownBy(() -> Layouts.read(vant(fields).source()))
                .hasMessageStartingWith("vant.config.mjs:3: error: " + setting + " cannot be read without running");
    }

    @Test
    void aSettingStandsInForAValueThatCannotBeRead() {
        assertThat(Layouts.read(vant("build: { srcDir: more, css: more }")
                                .with("nuthatch.json", "{\"components\": \"src\", \"styles\": []}")
                                .source())
                        .components())
                .hasSize(2);
        assertThat(Layouts.read(nutUi("more()")
                                .with("nuthatch.json", "{\"sassPrelude\": [\"src/a.scss\"]}")
                                .source())
                        .rules()
                        .sassPrelude())
                .containsExactly("src/a.scss");
    }

    @Test
    void additionalDataIsReadHoweverItIsWritten() {
        assertThat(Layouts.read(nutUi("`${theme}\n// @import '@/old';\n@use './src/b' as *;`")
                                .source())
                        .rules()
                        .sassPrelude())
                .containsExactly("src/a.scss", "src/_b.scss");
    }

    @ParameterizedTest
    @ValueSource(strings = {"(text) => theme + text", "'$size: 1px;'"})
    void additionalDataThatCannotBeHonouredIsAnError(String value) {
        assertThatThrownBy(() -> Layouts.read(nutUi(value).source()))
                .hasMessageStartingWith("vite.config.build.ts:3: error: additionalData")
                .hasMessageContaining("sassPrelude");
    }
}
