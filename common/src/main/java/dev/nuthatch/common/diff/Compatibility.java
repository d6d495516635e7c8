package dev.nuthatch.common.diff;

/** What semantic versioning promises to those who upgrade. */
public final class Compatibility {
    private Compatibility() {}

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
