package dev.nuthatch.registry.mcp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.nuthatch.common.component.Component;
import dev.nuthatch.common.diff.LibraryApi;
import dev.nuthatch.common.json.Json;
import dev.nuthatch.impact.judge.PackageApi;
import dev.nuthatch.registry.web.Problem;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SnippetCheckTest {
    private static final PackageApi API =
            PackageApi.of(new LibraryApi(List.of(Json.read("""
            {"name": "Chip", "tag": "acme-chip", "folder": "chip", "title": "Chip", "unknown": [],
             "props": [{"name": "closable", "type": "boolean", "values": []}],
             "events": [], "slots": [], "methods": [], "cssVariables": [{"name": "--acme-chip-gap"}]}""", Component.class)), Map.of(), List.of("Chip")));

    private static String check(String language, String code) {
        return new SnippetCheck().check(Snippet.of(code, language), "ui", API, "ui 1.0.0");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "\n\n<acme-chip closeable />",
                "\uFEFF<p>\r\n</p>\r<acme-chip closeable />",
                "<!-- A chip -->\n<template>\n<acme-chip closeable />\n</template>",
                "<template v-if=\"a\">\n\n<acme-chip closeable /></template>",
                "<script setup>import { Chip as C } from 'ui';</script>\n\n<C closeable />",
                "\n\n<C closeable />\n<script setup>import { Chip as C } from 'ui';</script>",
                "<script setup>import { Chip as C } from 'ui';</script>\n<template>\n<C closeable /></template>"
            })
    void aComponentOrBareMarkupKeepsItsLineNumbers(String code) {
        assertThat(check("vue", code)).isEqualTo("""
                1 problem with ui 1.0.0.
                - Line 3, Chip: The prop `closeable` does not exist. Did you mean `closable`?
                Checked: Chip""");
    }

    @Test
    void bareJsxMayBeSeveralElements() {
        assertThat(check("jsx", "import { Chip } from 'ui'\n<Chip />\n<Chip closeable />\n"))
                .contains("1 problem", "Line 3")
                .doesNotContain("Not checked");
    }

    @Test
    void rightCodeIsToldWhatWasChecked() {
        assertThat(check("tsx", "import { Chip } from 'ui';\n<Chip closable />;"))
                .isEqualTo("No problems with ui 1.0.0.\nChecked: Chip");
        assertThat(check("ts", "import { Chip } from 'ui';")).endsWith("Checked: Chip");
        assertThat(check("css", "a { --acme-chip-gap: 0 }")).endsWith("Checked: --acme-chip-gap");
    }

    @Test
    void codeThatWasNotCheckedIsNeverCalledRight() {
        assertThatThrownBy(() -> check("vue", "<p>Hello</p>")).hasMessageContaining("uses no import");
        assertThatThrownBy(() -> check("tsx", "const = <<")).hasMessageContaining("could not be parsed: line 1");
    }

    @ParameterizedTest
    @CsvSource({"vue,<a>", "vue,<!---->", "tsx,(", "scss,a{"})
    void nestingUpToTheSizeLimitIsOnlyAToolError(String language, String piece) {
        String code = piece.repeat(Snippet.LONGEST / piece.length());

        assertThatThrownBy(() -> check(language, code)).isInstanceOf(Problem.class);
    }
}
