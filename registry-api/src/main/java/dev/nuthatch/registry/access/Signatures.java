package dev.nuthatch.registry.access;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.nuthatch.common.blob.Hashes;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.util.HexFormat;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;

/** Proofs that someone knows a secret. */
public final class Signatures {
    private static final String ALGORITHM = "HmacSHA256";

    private Signatures() {}

    /** In lower-case hex. */
    public static String hmac(String secret, byte[] content) {
        try {
            Mac mac = Mac.getInstance(ALGORITHM);
            mac.init(new SecretKeySpec(secret.getBytes(UTF_8), ALGORITHM));
            return HexFormat.of().formatHex(mac.doFinal(content));
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Compares digests, which have one length, so the time taken tells nothing of either text. */
    public static boolean same(String given, String expected) {
        return MessageDigest.isEqual(
                Hashes.digest("SHA-256", given.getBytes(UTF_8)), Hashes.digest("SHA-256", expected.getBytes(UTF_8)));
    }
}
