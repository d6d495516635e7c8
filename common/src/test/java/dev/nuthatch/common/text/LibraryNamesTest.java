package dev.nuthatch.common.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LibraryNamesTest {
    @ParameterizedTest
    @CsvSource({
        "@acme/ui, acme-ui",
        "element-plus, element-plus",
        "JSONStream, jsonstream",
        "@_a/b.js, a-b.js",
        "a~b, a-b"
    })
    void aLibraryIsNamedAfterItsPackage(String packageName, String library) {
        assertThat(LibraryNames.ofPackage(packageName)).isEqualTo(library);
    }

    @Test
    void longNamesStayValidAndApart() {
        assertThat(Stream.of("a".repeat(200) + "1", "a".repeat(200) + "2", "_").map(LibraryNames::ofPackage))
                .doesNotHaveDuplicates()
                .allMatch(name -> name.matches("[a-z0-9][a-z0-9._-]{0,63}"));
    }
}
