package dev.nuthatch.layout;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.nuthatch.common.diagnostic.Diagnostic;
import dev.nuthatch.common.fixture.LibraryFixture;
import dev.nuthatch.common.library.ComponentSource;
import dev.nuthatch.common.library.Library;
import dev.nuthatch.common.library.PageSource;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FileNamesTest {
    private static final String TAG = "src/components/tag/";

    private static LibraryFixture withTag() {
        return LibraryFixture.named("ui").component("tag", "");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            nuthatch.json   | {}                                        | src/components/tag/     | Index.ts  | Style.scss | readme.md
            nuthatch.json   | {}                                        | src/components/tag/     | index.vue | Index.less | Readme.MD
            nuthatch.json   | {}                                        | src/components/tag/     | Index.vue | style.css  | README.markdown
            vant.config.mjs | export default {}                         | src/tag/                | Index.tsx | Index.less | readme.md
            src/config.json | {"nav": [{"packages": [{"name": "Tag"}]}]} | src/packages/__VUE/tag/ | Index.vue | Index.scss | Doc.md
            src/config.json | {"packages": [{"name": "Tag"}]}           | src/packages/tag/       | Index.js  | Tag.scss   | DOC.md
            """)
    void everyLayoutTakesFilesInAnyCase(
            String config, String content, String folder, String entry, String sheet, String page) {
        Library library = Layouts.read(LibraryFixture.named("ui")
                .with(config, content)
                .with(folder + entry, "export default {}")
                .with(folder + sheet, "")
                .with(folder + page, "")
                .with(folder + "Demo/Index.vue", "")
                .source());

        assertThat(library.components())
                .extracting(ComponentSource::name, one -> one.entry().module(), ComponentSource::sheets)
                .containsExactly(tuple("Tag", folder + entry, List.of(folder + sheet)));
        assertThat(library.pages())
                .extracting(one -> List.copyOf(one.files().values()), PageSource::demos)
                .containsExactly(tuple(List.of(folder + page), List.of(folder + "Demo/Index.vue")));
        assertThat(library.warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "README.zh-cn.md,zh-CN",
        "README.zh_CN.md,zh-CN",
        "README-zh_CN.md,zh-CN",
        "readme_zh-hant-tw.md,zh-Hant-TW",
        "README_CN.md,zh-CN",
        "README-ja.md,ja",
        "README.EN-us.md,en-US"
    })
    void aTranslationIsTakenInAnySpelling(String file, String locale) {
        assertThat(Layouts.read(withTag().with(TAG + file, "").source()).pages())
                .extracting(PageSource::name, PageSource::files)
                .containsExactly(tuple("tag", Map.of(locale, TAG + file)));
    }

    @ParameterizedTest
    @CsvSource({
        "start.zh_cn.md,start,zh-CN",
        "quick-start-zh_CN.md,quick-start,zh-CN",
        "start-zh-cn.md,start,zh-CN",
        "zh_CN/start.md,start,zh-CN",
        "how-to.md,how-to,en-US",
        "what-to-do.md,what-to-do,en-US",
        "to-do/start.md,to-do/start,en-US",
        "vue.js.md,vue.js,en-US"
    })
    void aGuideHasALocaleOnlyIfItsNameCannotBeWords(String file, String name, String locale) {
        assertThat(Layouts.read(withTag().with("docs/" + file, "").source()).pages())
                .filteredOn(PageSource::listed)
                .extracting(PageSource::name, PageSource::files)
                .containsExactly(tuple(name, Map.of(locale, "docs/" + file)));
    }

    @Test
    void aGuideThatIsNowATranslationKeepsItsFormerUrl() {
        assertThat(Layouts.read(withTag().with("docs/start.zh-cn.md", "").source())
                        .pages())
                .extracting(PageSource::name, page -> page.files().keySet().toString(), PageSource::listed)
                .containsExactly(tuple("start.zh-cn", "[en-US]", false), tuple("start", "[zh-CN]", true));
    }

    @Test
    void ofTwoFilesWithOneRoleTheStandardOneIsTakenAndTheOtherReported() {
        Library library = Layouts.read(withTag()
                .with(TAG + "Index.ts", "export default {}")
                .with(TAG + "style.scss", "")
                .with(TAG + "Style.scss", "")
                .with(TAG + "README.zh-CN.md", "")
                .with(TAG + "README.zh_CN.md", "")
                .source());

        assertThat(library.components())
                .extracting(one -> one.entry().module(), ComponentSource::sheets)
                .containsExactly(tuple(TAG + "index.ts", List.of(TAG + "style.scss")));
        assertThat(library.warnings())
                .extracting(Diagnostic::code, Diagnostic::file)
                .containsExactlyInAnyOrder(
                        tuple("duplicate-file", TAG + "Index.ts"),
                        tuple("duplicate-file", TAG + "Style.scss"),
                        tuple("duplicate-page", TAG + "README.zh_CN.md"));
    }

    @Test
    void onlyADefaultExportMakesSharedCodeAComponent() {
        Library library = Layouts.read(withTag()
                .with("src/components/utils/index.ts", "export const defaultLocale = 'en';")
                .with("src/components/parts/Index.ts", "export { default as Part } from './Part.vue';")
                .with("src/components/parts/Part.vue", "")
                .with("src/components/card/index.ts", "export const sizes = [];")
                .with("src/components/card/index.vue", "")
                .with("src/components/404/index.vue", "")
                .source());

        assertThat(library.components())
                .extracting(one -> one.entry().module(), ComponentSource::index)
                .containsExactly(
                        tuple("src/components/card/index.vue", "src/components/card/index.ts"),
                        tuple(TAG + "index.ts", TAG + "index.ts"));
        assertThat(library.warnings()).extracting(Diagnostic::code).containsExactly("invalid-component");
    }

    @Test
    void aPageThatIsNotUsedIsReportedAndADeveloperNoteIsNot() {
        LibraryFixture fixture = withTag();
        List<String> unused = List.of("docs/a.mdx", TAG + "doc.md", TAG + "README.old.md", TAG + "docs/README.md");
        List<String> notes =
                List.of("src/components/README.md", TAG + "CHANGELOG.md", TAG + "test/a.md", "docs/.vitepress/a.md");
        unused.forEach(path -> fixture.with(path, ""));
        notes.forEach(path -> fixture.with(path, ""));

        assertThat(Layouts.read(fixture.source()).warnings())
                .allMatch(warning -> warning.code().equals("unused-page"))
                .extracting(Diagnostic::file)
                .containsExactlyInAnyOrderElementsOf(unused);
    }
}
