package dev.nuthatch.registry.secret;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.crypto.tink.Aead;
import com.google.crypto.tink.subtle.AesGcmJce;
import com.google.crypto.tink.subtle.Hkdf;
import jakarta.inject.Singleton;
import java.security.GeneralSecurityException;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jboss.logging.Logger;

/**
 * Encrypts with AES-256-GCM. A stored value is either ciphertext, which has a prefix, or clear text, as stored by an
 * earlier Nuthatch or with no key configured. The name of each secret is authenticated with it, so a value that is
 * copied to another library or column does not decrypt.
 */
@Singleton
public class Keyring {
    public static final String PREFIX = "nuthatch-encrypted:1:";

    private static final Logger LOG = Logger.getLogger(Keyring.class);
    private static final int KEY_BYTES = 32;

    private final List<Aead> keys;

    public Keyring(SecretSettings settings) {
        List<String> texts = Stream.of(settings.secretKey().orElse("").split("[,\\s]+", -1))
                .filter(text -> !text.isEmpty())
                .toList();
        if (!texts.isEmpty() && texts.get(0).length() < KEY_BYTES) {
            LOG.warnf(
                    "NUTHATCH_SECRET_KEY has fewer than %d characters. Make a key with `openssl rand -hex 32`, and put it first: NEW,OLD",
                    KEY_BYTES);
        }
        this.keys = texts.stream().map(Keyring::derive).toList();
    }

    private static Aead derive(String text) {
        try {
            return new AesGcmJce(Hkdf.computeHkdf(
                    "HmacSha256", text.getBytes(UTF_8), new byte[0], PREFIX.getBytes(UTF_8), KEY_BYTES));
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException(e);
        }
    }

    public boolean hasKey() {
        return !keys.isEmpty();
    }

    public static boolean isEncrypted(String stored) {
        return stored.startsWith(PREFIX);
    }

    /**
     * The value as it should be stored: encrypted with the first key. It is returned unchanged if it already is, if there
     * is no key, or if no key decrypts it, so that a start with the wrong key destroys nothing.
     */
    public String protect(String stored, String library, String field) {
        String name = name(library, field);
        if (!hasKey()
                || (isEncrypted(stored) && decrypt(keys.get(0), stored, name).isPresent())) {
            return stored;
        }
        return clearText(stored, name).map(secret -> encrypt(secret, name)).orElse(stored);
    }

    /** @throws UnreadableSecretException if no key decrypts it */
    public String read(String stored, String library, String field) {
        return clearText(stored, name(library, field))
                .orElseThrow(() -> new UnreadableSecretException("The " + field + " of " + library
                        + (hasKey()
                                ? " was encrypted with a key that NUTHATCH_SECRET_KEY does not have"
                                : " is encrypted, and NUTHATCH_SECRET_KEY is not set")
                        + ". Add that key there (nuthatch up keeps its keys in secrets/secret-key of the data folder) and"
                        + " restart. If the key is lost, set the secret again with nuthatch library set"));
    }

    /** It is part of the stored format. */
    private static String name(String library, String field) {
        return library + "/" + field;
    }

    private Optional<String> clearText(String stored, String name) {
        return isEncrypted(stored)
                ? keys.stream()
                        .flatMap(key -> decrypt(key, stored, name).stream())
                        .findFirst()
                : Optional.of(stored);
    }

    private String encrypt(String secret, String name) {
        try {
            return PREFIX
                    + Base64.getEncoder()
                            .encodeToString(keys.get(0).encrypt(secret.getBytes(UTF_8), name.getBytes(UTF_8)));
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException(e);
        }
    }

    private static Optional<String> decrypt(Aead key, String stored, String name) {
        try {
            byte[] ciphertext = Base64.getDecoder().decode(stored.substring(PREFIX.length()));
            return Optional.of(new String(key.decrypt(ciphertext, name.getBytes(UTF_8)), UTF_8));
        } catch (GeneralSecurityException | IllegalArgumentException anotherKeyOrDamaged) {
            return Optional.empty();
        }
    }
}
