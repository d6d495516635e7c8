package dev.nuthatch.docs.library;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.nuthatch.common.json.Json;
import dev.nuthatch.common.library.Framework;
import dev.nuthatch.common.text.DecodedText;
import dev.nuthatch.docs.page.PageConverter;
import dev.nuthatch.docs.page.Surroundings;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Attribute;
import org.jsoup.nodes.Element;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Pages glued together at random from the pieces that parsers and sanitisers get wrong. */
class ConversionPropertiesTest {
    private static final List<String> PIECES = List.of(
            "\n",
            "\n\n",
            " ",
            "    ",
            "\t",
            "# ",
            "## Props\n",
            "> ",
            "- ",
            "- [x] ",
            "1. ",
            "---\n",
            "a: b\n",
            "|",
            "| a | b |\n",
            "| - | - |\n",
            "\\",
            "*",
            "**",
            "~~",
            "`",
            "```",
            "```vue\n",
            ":::",
            ":::demo\n",
            ":::tip ",
            "> demo: button ",
            "[",
            "]",
            "](",
            ")",
            "![",
            "[r]: ",
            "[r]",
            "{#",
            "}",
            "{{",
            "%",
            "%00",
            "#",
            "#/",
            "../",
            "\"",
            "'",
            "=",
            "中",
            "：",
            "😀",
            "\0",
            "\ufdd0",
            "&",
            "&#x6a;",
            "&colon;",
            "&lt;",
            "<",
            ">",
            "</",
            "/>",
            "<!--",
            "-->",
            "<![CDATA[",
            "<?",
            "<script>",
            "</script>",
            "<a ",
            "</a>",
            "<img ",
            "<svg>",
            "<math>",
            "<style>",
            "<iframe ",
            "<noscript>",
            "<textarea>",
            "<table>",
            "<tr>",
            "<td>",
            "<div ",
            "<form>",
            "<details ",
            "<pre>",
            "<input ",
            "href=",
            "src=",
            "title=\"",
            "onerror=alert(1)",
            "ontoggle=x ",
            "style=",
            "data-line=",
            "data-demo=",
            "javascript:alert(1)",
            "JaVa\tScript:x",
            "data:text/html,x",
            "vbscript:x",
            "https://example.com/",
            "$",
            "$$",
            "[^a]",
            "[^a]: ",
            "[!TIP]",
            "[[toc]]",
            "<<< ",
            "<Badge text=",
            "</Badge>",
            "<video ",
            ":tada:",
            "{target=",
            "// [!code ++]",
            "---\nlayout: home\nhero:\n  name: ",
            "\n---\n",
            "v-model",
            "--x");
    private static final Pattern SAFE_URL =
            Pattern.compile("(?is)(https?://|//|mailto:|tel:|data:image/).*|[\\w%./#*-]*");

    private static final Surroundings NOTHING = new Surroundings() {
        @Override
        public Optional<String> ask(Question question, String subject) {
            return Optional.empty();
        }

        @Override
        public DecodedText read(String path) {
            throw new AssertionError(path);
        }
    };

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5})
    void conversionNeverThrowsAndLetsNoScriptThrough(long seed) {
        Random random = new Random(seed);
        for (int round = 0; round < 2000; round++) {
            String markdown = random.ints(1 + random.nextInt(40), 0, PIECES.size())
                    .mapToObj(PIECES::get)
                    .collect(Collectors.joining());
            Element page = Jsoup.parseBodyFragment(html(markdown)).body();

            assertThat(
                            page.select(
                                    "script, style, iframe, object, embed, svg, math, form, link, meta, base, noscript, textarea, template"))
                    .as(markdown)
                    .isEmpty();
            for (Element element : page.getAllElements()) {
                for (Attribute attribute : element.attributes()) {
                    assertThat(attribute.getKey())
                            .as(markdown)
                            .doesNotStartWith("on")
                            .isNotIn("style", "srcdoc");
                    if (attribute.getKey().matches("href|src")) {
                        assertThat(attribute.getValue()).as(markdown).matches(SAFE_URL);
                    }
                }
            }
        }
    }

    private static String html(String markdown) {
        try {
            return PageConverter.convert("docs/a.md", new DecodedText(markdown, UTF_8, null), NOTHING, Framework.VUE3)
                    .page()
                    .html();
        } catch (RuntimeException e) {
            throw new AssertionError("Converting threw on: " + Json.text(markdown), e);
        }
    }
}
