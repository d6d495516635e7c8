package dev.nuthatch.bundle.stage;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nuthatch.common.fixture.LibraryFixture;
import dev.nuthatch.common.text.Names;
import java.util.Arrays;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StylesTest {
    private static String rendering(String... folders) {
        String imports = Arrays.stream(folders)
                .map(folder -> "import " + Names.pascal(folder) + " from '../" + folder + "';")
                .collect(Collectors.joining());
        String tags = Arrays.stream(folders)
                .map(folder -> "<" + Names.pascal(folder) + " />")
                .collect(Collectors.joining());
        return "<script setup>" + imports + "defineOptions({});</script><template><p>" + tags + "</p></template>";
    }

    private static LibraryFixture styled(LibraryFixture library, String folder, String... renders) {
        return library.component(folder, rendering(renders))
                .with("src/components/" + folder + "/style.css", "." + folder + "{top:0}");
    }

    @Test
    void aComponentBringsTheSheetsOfAllThatItRendersDependenciesFirstAndEachOnce() {
        LibraryFixture library = LibraryFixture.named("ui");
        styled(library, "dialog", "popup", "overlay");
        styled(library, "popup", "overlay");
        styled(library, "overlay");
        Built built = Built.of(styled(library, "tag"));

        assertThat(built.stylesOf("dialog")).isEqualTo(".overlay{top:0}.popup{top:0}.dialog{top:0}");
        assertThat(built.stylesOf("tag")).isEqualTo(".tag{top:0}");
        assertThat(built.text("dist/style.css"))
                .isEqualTo(".overlay{top:0}\n.popup{top:0}\n.dialog{top:0}\n.tag{top:0}\n");
        assertThat(built.component("Dialog").dependsOn()).containsExactly("Overlay", "Popup");
    }

    @Test
    void componentsThatRenderEachOtherAgreeOnOneOrder() {
        Built built = Built.of(styled(styled(LibraryFixture.named("ui"), "menu", "item"), "item", "menu"));

        assertThat(built.stylesOf("menu")).isEqualTo(built.stylesOf("item")).contains(".menu{", ".item{");
    }

    @Test
    void aSheetThatSassCopiesInIsPublishedOnce() {
        Built built = Built.of(LibraryFixture.named("ui")
                .component("dialog", rendering())
                .component("popup", rendering())
                .with("nuthatch.json", "{\"sassPrelude\": [\"src/base.scss\"]}")
                .with("src/base.scss", "$gap: 4px; .base { top: 0 }")
                .with("src/components/popup/index.scss", ".popup { top: $gap }")
                .with("src/components/dialog/index.scss", "@import '../popup/index.scss'; .dialog { top: $gap * 2 }"));

        assertThat(built.stylesOf("dialog"))
                .isEqualTo(".base{top:0}.popup{top:4px}.dialog{top:8px}")
                .isEqualTo(built.text("dist/style.css").replace("\n", ""));
    }

    @Test
    void sassLessAndCssLoadThroughAliasesAndInlineTheirImages() {
        Built built = Built.of(LibraryFixture.named("ui")
                .component(
                        "tag", "<script setup>import './a.less'; import './b.css';</script><template><p /></template>")
                .with("src/theme/_sizes.scss", "$gap: 4px;")
                .with("src/theme/sizes.less", "@gap: 5px;")
                .with("src/theme/base.css", ".base { background: url(dot.svg) }")
                .with("src/theme/dot.svg", "<svg/>")
                .with("src/components/tag/a.less", "@import '@/theme/sizes'; .a { top: @gap }")
                .with("src/components/tag/b.css", "@import '../../theme/base.css'; .b { top: 0 }")
                .with("src/components/tag/style.scss", "@use '@/theme/sizes'; .c { top: sizes.$gap }"));

        assertThat(built.stylesOf("tag"))
                .isEqualTo(".a{top:5px}.base{background:url(data:image/svg+xml;base64,PHN2Zy8+)}.b{top:0}.c{top:4px}");
        assertThat(built.text("dist/esm/src/components/tag/Main.vue.mjs")).doesNotContain(".css", ".less");
    }

    @ParameterizedTest
    @CsvSource({"ios 12,true", "chrome 120,false"})
    void prefixesFollowBrowserslist(String query, boolean prefixed) {
        Built built = Built.of(LibraryFixture.named("ui")
                .component("tag", rendering())
                .with(".browserslistrc", "# ours\n[production]\n" + query + "\n[development]\nios 9")
                .with("src/components/tag/style.css", "a { user-select: none }"));

        assertThat(built.stylesOf("tag").contains("-webkit-user-select")).isEqualTo(prefixed);
    }

    @Test
    void vue2ScopesPastDeepAndHasModuleStyles() {
        Built built = Built.of(LibraryFixture.named("ui")
                .edit("package.json", "^3.5.0", "^2.7.0")
                .component("tag", """
            <template><p :class="$style.big">{{ text | upper }}</p></template>
            <script>export default { props: ['text'], filters: { upper: (text) => text } }</script>
            <style scoped lang="scss">p { /deep/ b { top: 0 } }</style>
            <style module>.big { top: 0 }</style>
            """));

        Matcher css = Pattern.compile("p\\[(data-v-\\w+)] b\\{top:0}\\.(big_\\w+)\\{top:0}")
                .matcher(built.stylesOf("tag"));
        assertThat(css.matches()).as(built.stylesOf("tag")).isTrue();
        assertThat(built.text("dist/esm/src/components/tag/Main.vue.mjs")).contains(css.group(1), css.group(2));
    }

    @Test
    void aScriptCanHaveASheetAsTextAndATemplateAnImageWithAnyName() {
        Built built = Built.of(
                LibraryFixture.named("ui")
                        .with("src/components/tag/图 1.png", "png")
                        .with("src/components/tag/a.scss", "a { top: 1px + 1px }")
                        .component(
                                "tag",
                                "<script setup>import css from './a.scss?inline'</script><template><img src=\"./图 1.png\" :title=\"css\" /></template>"));

        assertThat(built.text("dist/ui.umd.js")).contains("data:image/png;base64,cG5n", "a{top:2px}");
        assertThat(built.text("dist/style.css")).isEmpty();
    }

    @Test
    void scopedBoundAndModuleStylesMatchTheScript() {
        Built built = Built.of(LibraryFixture.named("ui").component("tag", """
                <script setup>defineProps(['tone'])</script>
                <template><p :class="$style.big" /></template>
                <style scoped>p { color: v-bind(tone) }</style>
                <style module>.big { top: 0 }</style>
                """));

        Matcher css = Pattern.compile("p\\[(data-v-\\w+)]\\{color:var\\(--(\\w+)\\)}\\.(big_\\w+)\\{top:0}")
                .matcher(built.stylesOf("tag"));
        assertThat(css.matches()).as(built.stylesOf("tag")).isTrue();
        assertThat(built.text("dist/esm/src/components/tag/Main.vue.mjs"))
                .contains(css.group(1), css.group(2), css.group(3));
    }

    @Test
    void aSheetThatSassCopiesInAfterALayerStatementStaysThere() {
        Built built = Built.of(LibraryFixture.named("ui")
                .component("dialog", rendering())
                .component("popup", rendering())
                .with("src/components/popup/index.scss", "@layer high { a { top: 0 } }")
                .with("src/components/dialog/index.scss", "@layer low, high; @import '../popup/index.scss';"));

        assertThat(built.stylesOf("dialog")).isEqualTo("@layer low,high;@layer high{a{top:0}}");
    }

    @ParameterizedTest
    @CsvSource({"^3.13.0,a{scale:1.5}", "^4.0.0,a{scale:3 / 2}"})
    void lessDividesAsTheVersionThatTheLibraryDeclaresDoes(String range, String css) {
        assertThat(Built.of(LibraryFixture.named("ui")
                                .edit(
                                        "package.json",
                                        "\"peerD",
                                        "\"devDependencies\": {\"less\": \"" + range + "\"},\n\"peerD")
                                .component("tag", rendering())
                                .with("src/components/tag/style.less", "a { scale: 3 / 2 }"))
                        .stylesOf("tag"))
                .isEqualTo(css);
    }

    @Test
    void theImagesOfAnImageSetAreInlined() {
        assertThat(Built.of(LibraryFixture.named("ui")
                                .component("tag", rendering())
                                .with("src/components/tag/a.png", "png")
                                .with("src/components/tag/style.css", "a { background: image-set('a.png' 1x) }"))
                        .stylesOf("tag"))
                .contains("data:image/png;base64,cG5n")
                .doesNotContain("a.png");
    }

    @Test
    void aLineSeparatorInASheetIsJustText() {
        assertThat(Built.of(LibraryFixture.named("ui")
                                .component(
                                        "tag",
                                        "<template><b /></template><style>b::after { content: 'a\u2028b' }</style>"))
                        .stylesOf("tag"))
                .contains("a\\2028 b");
    }

    @Test
    void aFileOfAPackageThatOnlyASheetNamesIsInlinedByTheFirstBuild() {
        LibraryFixture library = LibraryFixture.named("ui-" + UUID.randomUUID())
                .edit("package.json", "\"peerD", "\"devDependencies\": {\"is-number\": \"7.0.0\"},\n\"peerD")
                .component(
                        "tag", "<template><b /></template><style>b { background: url('~is-number/LICENSE') }</style>");

        assertThat(Built.of(library).stylesOf("tag")).contains("base64,");
    }
}
