package dev.nuthatch.site;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DemoSheetTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            .dark{--bg:#000}                                      | html | class         | dark
            html.dark{color:#fff}                                 | html | class         | dark
            .a{color:red}.b,.dark .card{color:#fff}               | html | class         | dark
            .dark\\:bg-black:is(.dark *){color:#fff}              | html | class         | dark
            .dark\\:bg-black:where(.dark,.dark *){color:#fff}     | html | class         | dark
            @layer base{.ui-theme-dark{--bg:#000}}                | html | class         | ui-theme-dark
            /* a { */ .ui-theme-dark > .cell { color: #fff }      | html | class         | ui-theme-dark
            .a:after{content:"{\\""}.dark-mode .b{color:#fff}     | html | class         | dark-mode
            body.body--dark{color:#fff}                           | body | class         | body--dark
            [data-theme=dark]{color-scheme:dark}                  | html | data-theme    | dark
            :root[theme-mode="dark"] .a{color:#fff}               | html | theme-mode    | dark
            body[ui-theme='dark']{--bg:#000}                      | body | ui-theme      | dark
            html[dark]{--bg:#000}                                 | html | dark          | ``
            """)
    void findsTheSwitchOfADarkTheme(String css, String element, String attribute, String value) {
        assertThat(DemoSheet.of(css).darkTheme().switches())
                .containsExactly(new DemoSheet.Switch(element, attribute, value));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                ".tag--dark .close{color:#fff}",
                ".tooltip.is-dark .arrow{color:#fff}",
                ".tooltip.dark .arrow{color:#fff}",
                ".menu .dark .item{color:#fff}",
                ".dark{color:#333}",
                ".btn-dark{--btn-color:#fff}",
                ".picker__theme_dark{--bg:#000}",
                ".theme--dark.button{--bg:#000}",
                "[data-toaster][data-theme=dark]{--bg:#000}",
                ".darken .a{color:#fff}",
                ".a:after{content:'.dark .b{'}",
                "/* .dark .a{} */",
                ".a{content:'never closed"
            })
    void takesNoComponentsDarkVariantForATheme(String css) {
        assertThat(DemoSheet.of(css).darkTheme().switches()).isEmpty();
    }

    @Test
    void findsTheMediaQuery() {
        assertThat(DemoSheet.of("@media (prefers-color-scheme:dark){a{color:#fff}}")
                        .darkTheme()
                        .media())
                .isTrue();
        assertThat(DemoSheet.of("@media (min-width:0){.dark-text{color:#000}}")
                        .darkTheme()
                        .media())
                .isFalse();
    }

    @Test
    void findsRulesForDemoBlocks() {
        assertThat(DemoSheet.of(".demo-block.demo-button .row{margin:0}").demoBlocks())
                .isTrue();
        assertThat(DemoSheet.of(".demo-block__title,.ui-demo-block{margin:0}").demoBlocks())
                .isFalse();
    }
}
