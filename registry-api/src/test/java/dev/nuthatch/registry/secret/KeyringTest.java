package dev.nuthatch.registry.secret;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Optional;
import org.junit.jupiter.api.Test;

class KeyringTest {
    private static final String OLD = "0".repeat(64);
    private static final String NEW = "1".repeat(64);
    private static final String SECRET = "me:pä$$ 密码";

    private final String stored = keys(OLD).protect(SECRET, "ui", "remoteCredential");

    private static Keyring keys(String texts) {
        return new Keyring(() -> Optional.of(texts));
    }

    /** Another implementation of HKDF and AES-GCM made this value. */
    @Test
    void theStoredFormatStaysReadable() {
        assertThat(keys(OLD)
                        .read(
                                "nuthatch-encrypted:1:jaV9ByjNqNILGQ51B9OeOBsyqSjHiEjdRBg0r9D0vLoUFIPW",
                                "ui",
                                "webhookSecret"))
                .isEqualTo("a secret");
    }

    @Test
    void aNewKeyTakesOverFromTheOld() {
        String rotated = keys(NEW + ", " + OLD).protect(stored, "ui", "remoteCredential");

        assertThat(keys(NEW).read(rotated, "ui", "remoteCredential")).isEqualTo(SECRET);
        assertThat(keys(NEW).protect(rotated, "ui", "remoteCredential")).isEqualTo(rotated);
    }

    @Test
    void aWrongOrMissingKeyNamesTheRemedyAndChangesNothing() {
        for (Keyring wrong : new Keyring[] {keys(NEW), keys("")}) {
            assertThat(wrong.protect(stored, "ui", "remoteCredential")).isEqualTo(stored);
            assertThatThrownBy(() -> wrong.read(stored, "ui", "remoteCredential"))
                    .hasMessageContainingAll("remoteCredential of ui", "NUTHATCH_SECRET_KEY", "set the secret again");
        }
    }

    @Test
    void withNoKeySecretsStayAsTheyWere() {
        assertThat(keys("").protect(SECRET, "ui", "webhookSecret")).isEqualTo(SECRET);
        assertThat(keys("").read(SECRET, "ui", "webhookSecret")).isEqualTo(SECRET);
    }

    @Test
    void aValueThatWasMovedOrDamagedDoesNotDecrypt() {
        assertThatThrownBy(() -> keys(OLD).read(stored, "other", "remoteCredential"))
                .isInstanceOf(UnreadableSecretException.class);
        assertThatThrownBy(() -> keys(OLD).read(stored, "ui", "forgeToken"))
                .isInstanceOf(UnreadableSecretException.class);
        for (int length = Keyring.PREFIX.length(); length < stored.length() - 4; length++) {
            String cut = stored.substring(0, length);
            assertThatThrownBy(() -> keys(OLD).read(cut, "ui", "remoteCredential"))
                    .isInstanceOf(UnreadableSecretException.class);
        }
    }

    @Test
    void webhooksAreSignedAsInTheStandardsExample() {
        assertThat(StandardWebhooks.sign(
                        "whsec_MfKQ9r8GKYqrTwjUPD8ILPZIo2LaLaSw",
                        "msg_p5jXN8AQM9LWM0D4loKWxJek",
                        "1614265330",
                        "{\"test\": 2432232314}".getBytes(UTF_8)))
                .isEqualTo("v1,g0hM9SsE+OTPJTGt/tmIKtSyZlE3uFJELVlNIOLJ1OE=");
    }
}
