package dev.nuthatch.layout;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.nuthatch.common.diagnostic.Diagnostic;
import dev.nuthatch.common.diagnostic.LibraryException;
import dev.nuthatch.common.fixture.LibraryFixture;
import dev.nuthatch.common.library.ComponentSource;
import dev.nuthatch.common.library.FormerPath;
import dev.nuthatch.common.library.Framework;
import dev.nuthatch.common.library.Library;
import dev.nuthatch.common.library.MenuItem;
import dev.nuthatch.common.library.Menus;
import dev.nuthatch.common.library.PageSource;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReactLayoutsTest {
    private static final String TAG = "import React from 'react';\nexport default function Tag() { return <b />; }";
    private static final String FOR_REACT = "\"peerDependencies\": {\"react\": \">=18\"}";

    private static LibraryFixture withManifest(String fields) {
        return LibraryFixture.empty().with("package.json", "{\"name\": \"ui\", " + fields + "}");
    }

    private static Library read(LibraryFixture files) {
        return Layouts.read(files.source());
    }

    private static List<String> names(Library library) {
        return library.components().stream().map(ComponentSource::name).toList();
    }

    private static String section(String name, String packages) {
        return "\"" + name + "\": {"
                + packages.replaceAll("(\\w+)", "\"$1\": \"*\"").replace(" \"vue", ", \"vue") + "}";
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', textBlock = """
            react     ¦ ''        ¦ tsx ¦ REACT ¦ false
            react     ¦ vue       ¦ tsx ¦ REACT ¦ false
            ''        ¦ react     ¦ tsx ¦ REACT ¦ false
            ''        ¦ react vue ¦ tsx ¦ REACT ¦ false
            ''        ¦ ''        ¦ tsx ¦ REACT ¦ true
            react vue ¦ ''        ¦ tsx ¦ REACT ¦ true
            react vue ¦ ''        ¦ vue ¦ VUE3  ¦ true
            vue       ¦ react     ¦ vue ¦ VUE3  ¦ false
            ''        ¦ react     ¦ vue ¦ VUE3  ¦ false
            ''        ¦ ''        ¦ vue ¦ VUE3  ¦ false
            """)
    void theFrameworkFollowsThePeersAndThenTheSources(
            String peers, String tools, String extension, Framework expected, boolean warns) {
        Library library =
                read(withManifest(section("peerDependencies", peers) + "," + section("devDependencies", tools))
                        .with("src/index.ts", "export { default as Tag } from './Tag." + extension + "';")
                        .with("src/Tag." + extension, extension.equals("vue") ? "<template><b /></template>" : TAG));

        assertThat(library.manifest().framework()).isEqualTo(expected);
        assertThat(library.warnings().stream().map(Diagnostic::code))
                .isEqualTo(warns ? List.of("unclear-framework") : List.of());
    }

    @Test
    void withBothFrameworksTheWarningNamesAFileOfEachAndTheSettingDecides() {
        LibraryFixture files = withManifest(section("peerDependencies", "react vue"))
                .with("src/index.ts", "export { default as Tag } from './Tag';")
                .with("src/Tag.tsx", TAG)
                .with("src/Old.vue", "<template><b /></template>");

        Diagnostic warning = read(files).warnings().get(0);
        Library chosen = read(files.with("nuthatch.json", "{\"framework\": \"react\"}"));

        assertThat(warning.message()).contains("src/Old.vue uses Vue while src/Tag.tsx uses React", "taken for Vue");
        assertThat(warning.hint()).contains("\"framework\"");
        assertThat(chosen.manifest().framework()).isEqualTo(Framework.REACT);
        assertThat(chosen.warnings()).isEmpty();
    }

    @Test
    void aLibraryForNeitherIsToldSo() {
        LibraryFixture files = withManifest(section("peerDependencies", "svelte"))
                .with("src/index.ts", "export { default as Tag } from './Tag.svelte';");

        assertThatThrownBy(() -> read(files))
                .isInstanceOfSatisfying(
                        LibraryException.class,
                        failure -> assertThat(failure.diagnostics())
                                .anyMatch(one -> one.message().contains("neither vue nor react")));
    }

    @Test
    void theSettingPicksAmongAMonoreposPackages() {
        LibraryFixture files = LibraryFixture.empty()
                .with("package.json", "{\"name\": \"root\", \"private\": true}")
                .with("packages/r/package.json", "{\"name\": \"r\", " + FOR_REACT + "}")
                .with("packages/r/src/index.tsx", TAG)
                .with("packages/v/package.json", "{\"name\": \"v\", " + section("peerDependencies", "vue") + "}")
                .with("packages/v/src/index.ts", "export const Tag = () => h('b');");

        assertThat(read(files).manifest().name()).isEqualTo("v");
        assertThat(read(files.with("nuthatch.json", "{\"framework\": \"react\"}"))
                        .manifest()
                        .name())
                .isEqualTo("r");
    }

    @Test
    void everyFormOfComponentIsFoundAndNothingElse() {
        Library library = read(withManifest(FOR_REACT)
                .with("src/index.tsx", """
                export function Plain({ children }) { return children; }
                export class Old extends React.PureComponent {}
                export const Input = React.forwardRef((props, ref) => <input ref={ref} />);
                export const Row = memo(Plain);
                export const Form = Object.assign(() => <form />, { Item: Row });
                export const Box = styled.div`top: 0`;
                export const Wide = styled(Box)<Props>`left: 0`;
                const iconOf = (name) => forwardRef(() => <i className={name} />);
                export const Star = iconOf('star');
                export const Theme = createContext(() => {});
                export const Sizes = { render: 1 };
                export class Store {}
                export const useSize = () => 1;
                export { toast as default } from './toast';
                """)
                .with("src/toast.ts", "export const toast = () => 1;"));

        assertThat(names(library)).containsExactly("Plain", "Old", "Input", "Row", "Form", "Box", "Wide", "Star");
    }

    @Test
    void aNativeFolderMayExportItsComponentByNameOrHaveNoIndex() {
        Library library = read(withManifest(FOR_REACT)
                .with("src/components/date-picker/index.ts", "export * from './DatePicker';")
                .with("src/components/date-picker/DatePicker.tsx", "export const DatePicker = () => <i />;")
                .with("src/components/tag/Tag.tsx", TAG)
                .with("src/components/tag/README.md", "# Tag")
                .with("src/components/tag/demo/basic.tsx", TAG));

        assertThat(library.components().stream().map(one -> one.entry().name()))
                .containsExactly("DatePicker", "default");
        assertThat(library.pages().get(0).demos()).containsExactly("src/components/tag/demo/basic.tsx");
    }

    @Test
    void aFolderThatTheEntryLeavesOutIsNotExported() {
        Library library = read(withManifest(FOR_REACT)
                .with("src/index.ts", "export { default as Tag } from './components/tag';")
                .with("src/components/tag/index.tsx", TAG)
                .with("src/components/inner/index.tsx", TAG));

        assertThat(names(library)).containsExactly("Tag");
    }

    @Test
    void nutUiReactGivesBothPackagesWhicheverItsManifestIsNamedFor() {
        Library library = read(LibraryFixture.empty()
                .with(
                        "package.json",
                        "{\"name\": \"ui-react-taro\", \"dependencies\": {\"icons\": \"1\", \"icons-taro\": \"1\"}, "
                                + FOR_REACT + "}")
                .with("src/config.json", """
                        { "nav": [{ "name": "基础", "enName": "base", "packages": [
                          { "name": "NavBar", "show": true }, { "name": "Step", "show": false, "exportEmpty": true },
                          { "name": "Draft", "show": false }, { "name": "Icon", "exclude": true } ] }] }
                        """)
                .with("src/packages/navbar/index.ts", "export default () => null;")
                .with("src/packages/navbar/index.taro.ts", "export default () => null;")
                .with("src/packages/navbar/navbar.scss", "")
                .with("src/packages/navbar/doc.md", "# 导航")
                .with("src/packages/navbar/doc.en-US.md", "# NavBar")
                .with("src/packages/navbar/doc.taro.md", "# 导航")
                .with("src/packages/step/index.ts", "export default () => null;"));
        Library taro = library.variants().get("taro");

        assertThat(library.manifest().name()).isEqualTo("ui-react");
        assertThat(library.manifest().packages("dependencies")).containsOnlyKeys("icons");
        assertThat(names(library)).containsExactly("NavBar", "Step");
        assertThat(library.components().get(0).sheets()).containsExactly("src/packages/navbar/navbar.scss");
        assertThat(library.pages().stream().map(PageSource::name)).containsExactly("navbar", "navbar-taro");
        assertThat(library.packaging().formerPaths())
                .contains(new FormerPath("dist/esm/NavBar/style/css", FormerPath.Kind.ENTRY, "navbar/style"));
        assertThat(taro.manifest().name()).isEqualTo("ui-react-taro");
        assertThat(taro.manifest().packages("dependencies")).containsOnlyKeys("icons-taro");
        assertThat(taro.components().get(0).entry().module()).endsWith("index.taro.ts");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '£', textBlock = """
            config/config.ts ¦ { title: 'UI', locales: [['en', 'English'], ['zh', '中文']], navs: NAVS, menus: MENUS }
            .dumirc.ts       ¦ { locales: [{ id: 'en' }, { id: 'zh' }], themeConfig: { name: 'UI', nav: NAVS, sidebar: MENUS } }
            """)
    void dumisPagesLocalesAndMenusAreRead(String file, String config) {
        Library library = read(withManifest(FOR_REACT + ", " + section("devDependencies", "dumi"))
                .with(file, """
                        const NAVS = { en: [{ title: 'Guide', path: '/guide' }], zh: [{ title: '指南', path: '/zh/guide' }] };
                        const MENUS = {
                          '/guide': [{ title: 'Start', path: '/guide/start' }],
                          '/zh/guide': [{ title: '开始', path: '/zh/guide/start' }],
                          '/components': [{ title: 'Basic', children: ['/components/nav-bar'] }],
                        };
                        export default\s""" + config)
                .with("src/index.ts", "export { default as NavBar } from './NavBar';")
                .with("src/NavBar/index.tsx", TAG)
                .with("src/NavBar/index.en.md", "# NavBar")
                .with("src/NavBar/index.zh.md", "# 导航")
                .with("docs/404.en.md", "Gone")
                .with("docs/guide/start.en.md", "# Start")
                .with("docs/guide/start.zh.md", "# 开始"));
        Menus chinese = library.site().config().menus("zh", "en");

        assertThat(library.warnings()).isEmpty();
        assertThat(library.site().title()).isEqualTo("UI");
        assertThat(library.site().defaultLocale()).isEqualTo("en");
        assertThat(library.pages().stream()
                        .map(page -> page.name() + page.files().keySet()))
                .containsExactly("guide/start[en, zh]", "nav-bar[en, zh]");
        assertThat(chinese.inSidebars().map(item -> item.page() == null ? item.label() : item.page()))
                .containsExactly("指南", "guide/start", "Basic", "nav-bar");
        assertThat(chinese.top()).extracting(MenuItem::page).containsExactly("guide/start");
    }
}
