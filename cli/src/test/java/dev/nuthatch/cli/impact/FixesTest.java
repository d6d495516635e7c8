package dev.nuthatch.cli.impact;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nuthatch.common.text.DecodedText;
import dev.nuthatch.impact.judge.Finding;
import java.nio.charset.Charset;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FixesTest {
    @ParameterizedTest
    @CsvSource({"UTF-8,false", "UTF-8,true", "UTF-16LE,true", "UTF-16BE,false", "GB18030,false"})
    void onlyTheNamesChangeWhateverTheEncodingAndLineEnds(String encoding, boolean marked) {
        String text = (marked ? "\ufeff" : "") + "kind // 这个按钮的种类决定了它的颜色和大小，请不要随便修改\r\n\r\n<a kind />\n图\rkind";
        Charset charset = Charset.forName(encoding);
        byte[] bytes = text.getBytes(charset);
        List<Finding.Edit> edits = Pattern.compile("kind")
                .matcher(DecodedText.of("a.js", bytes).text())
                .results()
                .map(found -> new Finding.Edit(found.start(), found.end(), old -> "tone: " + old))
                .toList();
        assertThat(Fixes.edited("a.js", bytes, edits).orElseThrow())
                .isEqualTo(text.replace("kind", "tone: kind").getBytes(charset));
    }
}
