package dev.nuthatch.registry.library;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.nuthatch.registry.harness.Bundle;
import dev.nuthatch.registry.harness.MockServer;
import dev.nuthatch.registry.harness.Registry;
import dev.nuthatch.registry.harness.Surroundings;
import dev.nuthatch.registry.harness.TestLibrary;
import dev.nuthatch.registry.secret.Keyring;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class StoredSecretsTest {
    private static final Keyring NEWEST = new Keyring(() -> Optional.of(Surroundings.SECRET_KEY));

    @Inject
    Registry registry;

    @Inject
    Libraries libraries;

    @Inject
    StoredSecrets secrets;

    private TestLibrary library;

    @BeforeEach
    void createTheLibrary() {
        library = registry.newLibrary();
    }

    private LibraryRow row() {
        return library.locked(row -> row);
    }

    /** As another process would have stored it. With no key, that is in clear. */
    private void storeCredential(String key) {
        String value = new Keyring(() -> Optional.of(key)).protect("me:pass", library.name(), "remoteCredential");
        QuarkusTransaction.requiringNew()
                .run(() -> libraries.update("remoteCredential = ?1 where name = ?2", value, library.name()));
    }

    @Test
    void everySecretIsStoredEncrypted() {
        registry.admin(
                "PATCH",
                library.api(""),
                Map.of(
                        "remoteCredential",
                        "hush-1",
                        "webhookSecret",
                        "hush-1",
                        "forgeToken",
                        "hush-1",
                        "notifySecret",
                        "hush-1",
                        "forge",
                        "gitea",
                        "forgeApiUrl",
                        "http://127.0.0.1:1",
                        "forgeRepository",
                        "acme/ui"));

        assertThat(LibrarySecret.values()).allSatisfy(secret -> {
            assertThat(secret.stored(row()).orElseThrow())
                    .startsWith(Keyring.PREFIX)
                    .doesNotContain("hush-1");
            assertThat(secret.read(row(), NEWEST)).contains("hush-1");
        });
        assertThat(library.json("").toString())
                .contains("\"hasForgeToken\":true")
                .doesNotContain("hush-1", Keyring.PREFIX);
        assertThat(registry.send(Registry.NO_TOKEN, "GET", library.api(""), Map.of())
                        .body())
                .doesNotContain("forge", "notify");
    }

    @Test
    void whatIsInClearOrUnderAnOlderKeyIsEncryptedWithTheNewest() {
        for (String key : new String[] {"", Surroundings.OLD_SECRET_KEY}) {
            storeCredential(key);

            secrets.encryptAll();

            assertThat(row().remoteCredential).startsWith(Keyring.PREFIX);
            assertThat(LibrarySecret.REMOTE_CREDENTIAL.read(row(), NEWEST)).contains("me:pass");
        }
    }

    @Test
    void aLostKeyStopsOnlyWhatNeedsTheSecret() {
        try (MockServer remote = new MockServer()) {
            storeCredential("a-key-that-this-registry-never-had");
            String stored = row().remoteCredential;
            library.locked(row -> row.remoteUrl = remote.url() + "/acme/ui.git");
            registry.admin("PATCH", library.api(""), Map.of("pollSeconds", 0));

            secrets.encryptAll();
            library.publish("1.0.0", Bundle.of("Button size"));

            await().atMost(Duration.ofMinutes(1))
                    .untilAsserted(() -> assertThat(
                                    library.json("").path("fetchProblem").asText())
                            .contains("NUTHATCH_SECRET_KEY")
                            .isEqualTo(library.json("").path("secretProblem").asText()));
            assertThat(remote.requests).isEmpty();
            assertThat(row().remoteCredential).isEqualTo(stored);
            assertThat(registry.admin("PATCH", library.api(""), Map.of("remote", "", "remoteCredential", "new"))
                            .path("secretProblem")
                            .isNull())
                    .isTrue();
        }
    }
}
