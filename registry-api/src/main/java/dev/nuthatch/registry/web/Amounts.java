package dev.nuthatch.registry.web;

import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Locale;

/** Numbers and times as pages show them. */
public final class Amounts {
    private Amounts() {}

    public static String bytes(long count) {
        return Math.abs(count) < 1000 ? count + " B" : String.format(Locale.ROOT, "%.1f kB", count / 1000.0);
    }

    public static String millis(long count) {
        return count < 1000 ? count + " ms" : String.format(Locale.ROOT, "%.1f s", count / 1000.0);
    }

    /** A number with its noun. */
    public static String count(long number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }

    public static String time(Instant time) {
        return DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm 'UTC'", Locale.ROOT)
                .format(time.atOffset(ZoneOffset.UTC));
    }
}
