package dev.nuthatch.registry.audit;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.nuthatch.registry.harness.Bundle;
import dev.nuthatch.registry.harness.Registry;
import dev.nuthatch.registry.harness.Surroundings;
import dev.nuthatch.registry.harness.TestLibrary;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** The entries of pushes, publishes, imports and fetches are checked by the tests of the whole stack. */
@QuarkusTest
class AuditLogTest {
    @Inject
    Registry registry;

    @Inject
    AuditLog log;

    private List<String> entries(String library) {
        return registry.admin("GET", "/api/v1/audit?library=" + library, Map.of())
                .path("items")
                .valueStream()
                .map(entry -> entry.path("actor").asText() + " | "
                        + entry.path("action").asText() + " | "
                        + entry.path("detail").asText())
                .toList();
    }

    @Test
    void itSaysWhoDidWhatAndOutlivesTheLibrary() {
        TestLibrary library = registry.newLibrary();
        String name = library.name();
        library.publish("1.0.0", Bundle.of("Button"));
        JsonNode made = registry.admin("POST", library.api("/tokens"), Map.of("scope", "write", "label", "CI"));
        String token = made.path("token").asText();
        String ci = "token " + made.path("id") + " (CI)";
        String tag = "/npm/-/package/" + name + "/dist-tags/stable";

        registry.request("POST", "/login", "token=" + token);
        registry.send(token, "PATCH", library.api("/versions/1.0.0"), Map.of("deprecated", "Old\nand slow"));
        registry.send(token, "PUT", "/npm/" + name, Map.of("versions", Map.of("1.0.0", Map.of("deprecated", ""))));
        registry.request("PUT", tag, "\"1.0.0\"", "Authorization", "Bearer " + token);
        registry.send(token, "DELETE", tag, Map.of());
        registry.admin("PATCH", library.api(""), Map.of("private", true, "gate", "warn"));
        registry.admin("DELETE", library.api("/tokens/" + made.path("id")), Map.of());
        registry.admin("DELETE", library.api(""), Map.of());

        assertThat(entries(name))
                .containsExactly(
                        "admin | library-delete | It had the package " + name,
                        "admin | token-revoke | " + ci,
                        "admin | library-change | private: false → true",
                        ci + " | dist-tag | " + name + "@stable removed",
                        ci + " | dist-tag | " + name + "@stable → 1.0.0",
                        ci + " | deprecate | 1.0.0 is no longer deprecated",
                        ci + " | deprecate | 1.0.0: Old and slow",
                        ci + " | sign-in | From 127.0.0.1, with a browser",
                        "admin | token-create | " + ci + " with the scope write",
                        "admin | library-create | ");
    }

    @Test
    void aSecretIsNamedAndNeverShown() {
        TestLibrary library = registry.newLibrary();
        registry.admin("PATCH", library.api(""), Map.of("remoteCredential", "hush", "webhookSecret", "hush"));
        registry.admin("PATCH", library.api(""), Map.of("webhookSecret", ""));

        assertThat(entries(library.name()))
                .startsWith(
                        "admin | library-change | webhookSecret removed",
                        "admin | library-change | remoteCredential set; webhookSecret set");
    }

    @Test
    void whatIsRefusedOrChangesNothingLeavesNoEntry() {
        TestLibrary library = registry.newLibrary();
        registry.send(Surroundings.ADMIN_TOKEN, "PATCH", library.api(""), Map.of("private", true, "gate", "ajar"));
        registry.admin("PATCH", library.api(""), Map.of("private", false));

        assertThat(entries(library.name())).containsExactly("admin | library-create | ");
    }

    @Test
    void onlyOldEntriesExpire() {
        String library = registry.newName();
        for (int days : List.of(401, 399)) {
            log.record("admin", Action.PUSH, library, days + " days");
            QuarkusTransaction.requiringNew()
                    .run(() -> log.update(
                            "at = ?1 where detail = ?2", Instant.now().minus(Duration.ofDays(days)), days + " days"));
        }
        log.expire();

        assertThat(entries(library)).containsExactly("admin | push | 399 days");
    }
}
