package dev.nuthatch.common.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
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

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            GB18030      | 按需引入
            GBK          | 這個按鈕用來開始一個操作，可以設定大小和顏色。
            Big5         | 按鈕大小
            Big5         | 這個按鈕用來開始一個操作，可以設定大小和顏色。
            Shift_JIS    | 表示設定
            Shift_JIS    | これはボタンの説明です
            EUC-JP       | これはボタンの説明です
            ISO-2022-JP  | これはボタンの説明です
            EUC-KR       | 버튼 크기
            EUC-KR       | 이 버튼은 작업을 시작합니다. 크기와 색상을 바꿀 수 있습니다.
            windows-1251 | Эта кнопка запускает действие, и её размер можно изменить.
            KOI8-R       | Эта кнопка запускает действие, и её размер можно изменить.
            windows-1252 | Größe
            windows-1252 | Informação não disponível
            windows-1252 | It’s “small” – © 2026
            """)
    void aLegacyEncodingIsReadRightInEveryKindOfFile(String charset, String words) {
        Map<String, String> forms = Map.of(
                "a.md", "# Button\n%s\n",
                "a.ts", "export const props = {};\nexport const label = '%s';\n",
                "a.scss", ".a { color: red }\n/* %s */\n",
                "a.json", "{\n\"description\": \"%s\"}");
        forms.forEach((path, form) -> IntStream.of(1, 500).forEach(times -> {
            String text = form.formatted(words).repeat(times);
            DecodedText decoded = DecodedText.of(path, text.getBytes(Charset.forName(charset)));

            assertThat(decoded.text()).isEqualTo(text);
            assertThat(decoded.notice().describe()).startsWith(path + ":2: warning: The file is not UTF-8");
        }));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            windows-1251 | Кнопка
            KOI8-R       | кнопка
            windows-1250 | Przycisk służy do wysyłania zgłoszeń
            windows-1250 | Tlačítko spouští akci a může měnit barvu
            windows-1254 | Bu düğme bir işlem başlatır
            windows-1253 | Αυτό το κουμπί ξεκινά μια ενέργεια και αλλάζει χρώμα
            windows-1256 | يبدأ هذا الزر إجراء ويمكن تغيير حجمه
            """)
    void anEncodingThatCannotBeToldIsRefusedRatherThanMisread(String charset, String words) {
        byte[] bytes = ("# Title\n" + words + "\n").getBytes(Charset.forName(charset));

        assertThatThrownBy(() -> DecodedText.of("a.md", bytes))
                .hasMessageStartingWith("a.md:2: error")
                .hasMessageContaining("Save the file as UTF-8");
    }

    @Test
    void aNulCharacterIsNamedAsTheCause() {
        assertThatThrownBy(() -> DecodedText.of("a.md", (TEXT + "\0").getBytes(StandardCharsets.UTF_8)))
                .hasMessageStartingWith("a.md:4: error: The file holds a NUL character");
    }

    @Test
    void utf8WithAStrayByteIsRefusedOnThatLine() {
        byte[] bytes = (TEXT + "caf?").getBytes(StandardCharsets.UTF_8);
        bytes[bytes.length - 1] = (byte) 0xe9;

        assertThatThrownBy(() -> DecodedText.of("a.md", bytes)).hasMessageStartingWith("a.md:4: error");
    }

    @ParameterizedTest
    @CsvSource({"windows-1250,ł", "Shift_JIS,①", "gb2312,宋"})
    void aStylesheetIsReadAsItsCharsetRuleSays(String label, String character) {
        String sheet = "@charset \"%s\";\n.a::after { content: '" + character + "' }";
        Charset saved = Charset.forName(label.equals("Shift_JIS") ? "windows-31j" : label);

        DecodedText decoded = DecodedText.of("a.css", sheet.formatted(label).getBytes(saved));

        assertThat(decoded.text()).isEqualTo(sheet.formatted("UTF-8"));
        assertThat(decoded.notice()).isNull();
    }
}
