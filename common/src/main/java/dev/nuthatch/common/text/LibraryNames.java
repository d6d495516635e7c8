package dev.nuthatch.common.text;

import java.util.HexFormat;
import java.util.Locale;

/** The names of libraries in a registry. */
public final class LibraryNames {
    private static final int LONGEST = 64;
    private static final int HASH_LENGTH = 8;

    private LibraryNames() {}

    /** The name of a library that is made for an npm package: {@code @acme/ui} gives {@code acme-ui}. A long one ends in a hash. */
    public static String ofPackage(String packageName) {
        String name = packageName
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^a-z0-9._-]", "-")
                .replaceFirst("^[._-]+", "");
        String hash = HexFormat.of().toHexDigits(packageName.hashCode());
        if (name.isEmpty()) {
            return hash;
        }
        return name.length() <= LONGEST ? name : name.substring(0, LONGEST - HASH_LENGTH - 1) + "-" + hash;
    }
}
