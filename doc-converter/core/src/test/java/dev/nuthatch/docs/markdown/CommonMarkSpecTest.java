package dev.nuthatch.docs.markdown;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nuthatch.common.fixture.LibraryFixture;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Every example of the specification, from the npm package commonmark-spec, before sanitising. */
class CommonMarkSpecTest {
    private static final Pattern EXAMPLE =
            Pattern.compile("^`{32} example\\n(.*?)^\\.\\n(.*?)^`{32}$", Pattern.MULTILINE | Pattern.DOTALL);

    /** The examples that differ on purpose, with what we give. docs/markdown.md lists them. */
    private static final Map<Integer, String> DIFFERENCES = Map.of(
            602,
            "<p>&lt;<a href=\"https://foo.bar/baz\">https://foo.bar/baz</a> bim&gt;</p>\n",
            606,
            "<p>&lt;<a href=\"mailto:foo+@bar.example.com\">foo+@bar.example.com</a>&gt;</p>\n",
            608,
            "<p>&lt; <a href=\"https://foo.bar\">https://foo.bar</a> &gt;</p>\n",
            611,
            "<p><a href=\"https://example.com\">https://example.com</a></p>\n",
            612,
            "<p><a href=\"mailto:foo@bar.example.com\">foo@bar.example.com</a></p>\n");

    static List<Arguments> examples() throws IOException {
        Matcher example = EXAMPLE.matcher(
                Files.readString(LibraryFixture.CHECKOUT.resolve("node_modules/commonmark-spec/spec.txt"))
                        .replace('→', '\t'));
        List<Arguments> examples = new ArrayList<>();
        while (example.find()) {
            examples.add(Arguments.of(examples.size() + 1, example.group(1), example.group(2)));
        }
        assertThat(examples).hasSize(652);
        return examples;
    }

    @ParameterizedTest(name = "example {0}")
    @MethodSource("examples")
    void theExampleGivesTheSpecificationsHtml(int number, String markdown, String expected) {
        String html = RawHtml.of(Markdown.parse("spec.md", markdown)).replaceAll(" " + RawHtml.LINE + "=\"\\d+\"", "");

        assertThat(html).isEqualTo(DIFFERENCES.getOrDefault(number, expected));
    }
}
