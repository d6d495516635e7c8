package dev.nuthatch.common.blob;

import dev.nuthatch.common.json.Json;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The names of blobs: SHA-256 in lower-case hex. */
public final class Hashes {
    private static final Pattern FORM = Pattern.compile("[0-9a-f]{64}");

    private Hashes() {}

    public static String of(byte[] content) {
        return HexFormat.of().formatHex(digest("SHA-256", content));
    }

    /** The hash of some values' JSON, for cache keys and fingerprints. */
    public static String ofValues(Object... values) {
        return of(Json.bytes(values));
    }

    public static boolean isHash(@Nullable String text) {
        return text != null && FORM.matcher(text).matches();
    }

    public static byte[] digest(String algorithm, byte[] content) {
        try {
            return MessageDigest.getInstance(algorithm).digest(content);
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalArgumentException(algorithm, e);
        }
    }
}
