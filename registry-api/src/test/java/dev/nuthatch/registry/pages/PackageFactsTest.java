package dev.nuthatch.registry.pages;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nuthatch.common.json.Json;
import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PackageFactsTest {
    @ParameterizedTest
    @CsvSource({
        "git+https://example.test/acme/ui.git,https://example.test/acme/ui",
        "https://user:secret@example.test/ui/,https://example.test/ui",
        "javascript:alert(1)//https://example.test,''",
        "git@example.test:acme/ui.git,''"
    })
    void onlyAWebAddressIsLinkedAndWithoutItsCredentials(String written, String linked) {
        var manifest = Json.object();
        manifest.putObject("repository").put("url", written);

        assertThat(PackageFacts.of(manifest).links().stream()
                        .map(PackageFacts.Link::url)
                        .collect(Collectors.joining()))
                .isEqualTo(linked);
    }
}
