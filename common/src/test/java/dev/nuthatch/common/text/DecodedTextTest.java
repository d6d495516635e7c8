package dev.nuthatch.common.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.Charset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DecodedTextTest {
    private static final String TEXT = "# 按钮 Button\n\n支持按需引入组件。\n";

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32BE", "GB18030"})
    void aFileWithAMarkAndWindowsLineEndsGivesTheCleanText(String charset) {
        assertThat(DecodedText.of("a.md", ("\ufeff" + TEXT.replace("\n", "\r\n")).getBytes(Charset.forName(charset)))
                        .text())
                .isEqualTo(TEXT);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-16LE", "UTF-16BE", "GB18030"})
    void aFileWithNoMarkGivesTheCleanText(String charset) {
        assertThat(DecodedText.of("a.md", TEXT.getBytes(Charset.forName(charset)))
                        .text())
                .isEqualTo(TEXT);
    }

    @Test
    void aGuessedEncodingIsToldWithItsFirstLine() {
        DecodedText decoded =
                DecodedText.of("a.md", "# Menu\nUn café très légère\n".getBytes(Charset.forName("windows-1252")));

        assertThat(decoded.text()).isEqualTo("# Menu\nUn café très légère\n");
        assertThat(decoded.notice().describe()).startsWith("a.md:2: warning:").contains("windows-1252");
    }

    @Test
    void anEncodingThatCannotBeToldIsRefusedRatherThanMisread() {
        byte[] japanese = "# Title\nこれはボタンの説明です\n".getBytes(Charset.forName("Shift_JIS"));

        assertThatThrownBy(() -> DecodedText.of("a.md", japanese))
                .hasMessageContaining("a.md:2: error")
                .hasMessageContaining("Save the file as UTF-8");
    }
}
