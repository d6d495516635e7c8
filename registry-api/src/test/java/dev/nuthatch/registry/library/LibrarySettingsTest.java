package dev.nuthatch.registry.library;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.nuthatch.registry.web.Fields;
import dev.nuthatch.registry.web.Requests;
import java.io.ByteArrayInputStream;
import java.util.List;
import org.junit.jupiter.api.Test;

class LibrarySettingsTest {
    private static final String BODY = """
            {"private": true, "gate": "reject", "pollSeconds": 5, "allowedPackages": ["@acme/ui"],
             "remote": "https://me:p%40ss@git.example.com:8443/acme/ui.git"}""";

    @Test
    void anyBodyIsAppliedOrRefused() {
        Requests.fuzz(List.of("\\u0000", "%00", "%zz", "file://", "[::1]"), random -> {
            LibraryRow library = new LibraryRow();
            library.name = "ui";
            library.allowedPackages = "[]";
            byte[] body = random.mutate(BODY).getBytes(UTF_8);

            LibrarySettings.apply(Fields.read(new ByteArrayInputStream(body), LibrarySettings.FIELDS), library);

            // PostgreSQL would refuse a NUL.
            assertThat(library.remoteUrl + library.remoteCredential + library.readAllowedPackages())
                    .doesNotContain("\0");
        });
    }
}
