package dev.nuthatch.registry.access;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.nuthatch.registry.harness.Bundle;
import dev.nuthatch.registry.harness.Registry;
import dev.nuthatch.registry.harness.Surroundings;
import dev.nuthatch.registry.harness.TestLibrary;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What each kind of token allows, and when that ends. AccessIT checks that every route is guarded. */
@QuarkusTest
class AccessTest {
    @Inject
    Registry registry;

    private TestLibrary library;

    @BeforeEach
    void publishAPrivateLibrary() {
        library = registry.newLibrary();
        library.publish("1.0.0", Bundle.of("Button"));
        setPrivate(true);
    }

    private void setPrivate(boolean value) {
        registry.admin("PATCH", library.api(""), Map.of("private", value));
    }

    private JsonNode issue(TestLibrary owner, String scope) {
        return registry.admin("POST", owner.api("/tokens"), Map.of("scope", scope));
    }

    private int status(String token, String method, String path, Map<String, ?> body) {
        return registry.send(token, method, path, body).statusCode();
    }

    /** Of the library, its components, its packument and its tarball. */
    private List<Integer> reads(String token) {
        String npm = "/npm/" + library.name();
        return Stream.of(
                        library.api(""),
                        library.api("/versions/1.0.0/components"),
                        npm,
                        npm + "/-/" + library.name() + "-1.0.0.tgz")
                .map(path -> status(token, "GET", path, Map.of()))
                .toList();
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            none,    404, 401, 401
            unknown, 404, 401, 401
            foreign, 404, 403, 403
            read,    200, 403, 403
            write,   200, 200, 403
            admin,   200, 200, 200
            """)
    void eachTokenReadsWritesAndAdministersAsFarAsItsScope(String kind, int read, int write, int administer) {
        String token = switch (kind) {
            case "none" -> Registry.NO_TOKEN;
            case "unknown" -> "nh_unknown";
            case "admin" -> Surroundings.ADMIN_TOKEN;
            case "foreign" ->
                issue(registry.newLibrary(), "write").path("token").asText();
            default -> issue(library, kind).path("token").asText();
        };

        assertThat(reads(token)).containsOnly(read);
        assertThat(registry.send(token, "GET", "/api/v1/libraries?limit=1000", Map.of())
                        .body()
                        .contains('"' + library.name() + '"'))
                .isEqualTo(read == 200);
        assertThat(status(token, "PATCH", library.api("/versions/1.0.0"), Map.of("deprecated", "Old")))
                .isEqualTo(write);
        assertThat(status(token, "GET", library.api("/tokens"), Map.of())).isEqualTo(administer);
    }

    @Test
    void answersThatWereServedInPublicAreGoneOnceTheLibraryIsPrivate() {
        setPrivate(false);
        assertThat(reads(Registry.NO_TOKEN)).containsOnly(200);
        assertThat(reads(Registry.NO_TOKEN)).as("from memory").containsOnly(200);

        setPrivate(true);
        assertThat(reads(Registry.NO_TOKEN)).containsOnly(404);
    }

    @Test
    void revokingEndsOneTokenAtOnceAndOnlyThroughItsOwnLibrary() {
        JsonNode revoked = issue(library, "read");
        String token = revoked.path("token").asText();
        String kept = issue(library, "read").path("token").asText();
        String path = "/tokens/" + revoked.path("id");

        assertThat(status(
                        Surroundings.ADMIN_TOKEN,
                        "DELETE",
                        registry.newLibrary().api(path),
                        Map.of()))
                .isEqualTo(404);
        assertThat(reads(token)).containsOnly(200);

        registry.admin("DELETE", library.api(path), Map.of());
        assertThat(reads(token)).containsOnly(404);
        assertThat(reads(kept)).containsOnly(200);
    }

    @Test
    void aDeletedLibrarysTokenDoesNotOpenTheNextOfItsName() {
        String token = issue(library, "write").path("token").asText();
        registry.admin("DELETE", library.api(""), Map.of());
        registry.admin("POST", "/api/v1/libraries", Map.of("name", library.name(), "private", true));
        library.publish("1.0.0", Bundle.of("Button"));

        assertThat(reads(token)).containsOnly(404);
    }
}
