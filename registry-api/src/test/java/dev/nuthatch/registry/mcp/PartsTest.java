package dev.nuthatch.registry.mcp;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class PartsTest {
    private static List<String> all(String answer) {
        List<String> parts = new ArrayList<>();
        do {
            parts.add(Parts.of(answer, parts.size() + 1));
        } while (parts.get(parts.size() - 1).endsWith("\"part\": " + (parts.size() + 1) + "]"));
        return parts;
    }

    @Test
    void aShortAnswerIsWhole() {
        assertThat(all("One\n\nTwo")).containsExactly("One\n\nTwo");
        assertThatThrownBy(() -> Parts.of("One", 2)).hasMessage("There is no part 2: the answer has 1");
    }

    @Test
    void codeThatIsCutStaysCodeInBothParts() {
        List<String> parts = all(Fences.around("let a = `b`;\n```\n".repeat(1000), "ts"));

        assertThat(parts).hasSize(2).allMatch(part -> part.startsWith("````ts\n"));
        assertThat(parts.get(0)).endsWith("\n````\n\n[Part 1 of 2. For more, repeat the call with \"part\": 2]");
        assertThat(parts.get(1)).endsWith("\n````\n\n[Part 2 of 2]");
    }

    @Test
    void thePartsAreWithinTheLimitAndLoseNothing() {
        Random random = new Random(16);
        List<String> pieces = List.of("word ", "\n", "\n## Heading\n", "😀", "字");
        for (int run = 0; run < 30; run++) {
            StringBuilder answer = new StringBuilder();
            while (answer.length() < 40_000) {
                answer.append(
                        pieces.get(random.nextInt(pieces.size())).repeat(1 + random.nextInt(1 << random.nextInt(14))));
            }
            List<String> parts = all(answer.toString()).stream()
                    .map(part -> new String(
                            part.substring(0, part.lastIndexOf("[Part")).getBytes(UTF_8), UTF_8))
                    .toList();

            assertThat(parts).allMatch(part -> part.length() <= Parts.LONGEST + 2);
            assertThat(String.join("", parts).replaceAll("\\s", ""))
                    .isEqualTo(answer.toString().replaceAll("\\s", ""));
        }
    }
}
