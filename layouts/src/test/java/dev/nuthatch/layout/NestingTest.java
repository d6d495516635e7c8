package dev.nuthatch.layout;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.nuthatch.common.diagnostic.LibraryException;
import dev.nuthatch.common.fixture.LibraryFixture;
import dev.nuthatch.common.json.Yaml;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NestingTest {
    private static final String DEEP = "[".repeat(20_000) + "]".repeat(20_000);

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            package.json    | {"name": "ui",%n"x": %s}
            nuthatch.json   | {%n"categories": %s}
            tsconfig.json   | {%n"x": %s}
            src/config.json | {%n"nav": %s}
            vant.config.mjs | export default {%nsite: %s}
            vant.config.mjs | export default {};%nconst unused = %s
            """)
    void aDeepArrayInAConfigurationIsRefusedOnItsLine(String file, String form) {
        assertThatThrownBy(() -> Layouts.read(LibraryFixture.withButton("ui")
                        .with(file, form.formatted(DEEP))
                        .source()))
                .isInstanceOf(LibraryException.class)
                .hasMessageStartingWith(file + ":2: error:")
                .hasMessageContaining("nests deeper than the limit");
    }

    @ParameterizedTest
    @ValueSource(strings = {"[", "- ", "{a: ", "? "})
    void deepYamlIsRefusedOnItsLine(String level) {
        assertThatThrownBy(() -> Yaml.read("a.yaml", "a:\n  " + level.repeat(20_000)))
                .hasMessageStartingWith("a.yaml:2: error: The data nests deeper");
    }

    @Test
    void yamlThatHoldsItselfOrDoublesInSizeIsRefused() {
        String doubling = IntStream.range(0, 24)
                .mapToObj(i -> "a%d: &a%<d [*a%d, *a%<d]\n".formatted(i + 1, i))
                .collect(Collectors.joining("", "a0: &a0 [x]\n", ""));

        assertThatThrownBy(() -> Yaml.read("a.yaml", "a: &a [*a]")).hasMessageContaining("nests deeper");
        assertThatThrownBy(() -> Yaml.read("a.yaml", doubling)).hasMessageContaining("its aliases repeat");
    }

    @Test
    void yamlKeepsItsValuesAsWritten() {
        assertThat(Yaml.read("a.yaml", "ab: " + "😀".repeat(2000)).path("ab").asText())
                .isEqualTo("😀".repeat(2000));
        assertThat(Yaml.read("a.yaml", "a: 1\n---\na: &v 3.10\nb: [*v, true, '1', 2, null]\n"))
                .hasToString("{\"a\":3.10,\"b\":[3.10,true,\"1\",2,null]}");
    }
}
