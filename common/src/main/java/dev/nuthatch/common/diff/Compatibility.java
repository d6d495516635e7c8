package dev.nuthatch.common.diff;

import dev.nuthatch.common.diagnostic.Diagnostic;

/** What semantic versioning promises to those who upgrade. */
public final class Compatibility {
    public static final String CODE = "breaking-change";

    private Compatibility() {}

    /** For a breaking change that a version does not announce. {@code earlier} names what it was compared with. */
    public static Diagnostic warning(Change change, String earlier) {
        String version = earlier.matches("\\d+\\.\\d+\\.\\d+") ? nextBreaking(earlier) : "a major version";
        return Diagnostic.warning(CODE, "Breaking since " + earlier + ": " + change.describe())
                .withHint("Keep the old form working, or release this as " + version + ".");
    }

    /** Whether going from one version to the other may break: from a prerelease, to another major, or below 1.0 to another minor. */
    public static boolean mayBreak(String from, String to) {
        return from.contains("-") || !nextBreaking(from).equals(nextBreaking(to));
    }

    /** The lowest version after a release that may break its users. */
    public static String nextBreaking(String release) {
        String[] parts = release.split("\\.", 3);
        return parts[0].equals("0")
                ? "0." + (Long.parseLong(parts[1]) + 1) + ".0"
                : (Long.parseLong(parts[0]) + 1) + ".0.0";
    }
}
