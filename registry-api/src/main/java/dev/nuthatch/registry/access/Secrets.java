package dev.nuthatch.registry.access;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.nuthatch.common.blob.Hashes;
import java.security.SecureRandom;
import java.util.HexFormat;

/** The random texts of tokens and sessions. They are too long to guess, so a plain hash is safe to store. */
final class Secrets {
    private static final SecureRandom RANDOM = new SecureRandom();

    private Secrets() {}

    static String random() {
        byte[] random = new byte[24];
        RANDOM.nextBytes(random);
        return HexFormat.of().formatHex(random);
    }

    static String hash(String secret) {
        return Hashes.of(secret.getBytes(UTF_8));
    }
}
