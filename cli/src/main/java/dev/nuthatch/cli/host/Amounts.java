package dev.nuthatch.cli.host;

import java.time.Duration;
import java.time.format.DateTimeParseException;
import java.util.Locale;

/** Reads times and sizes from the environment, written as the services take them. */
public final class Amounts {
    private Amounts() {}

    public static Duration time(String variable, String usual) {
        return parseTime(variable, Folders.setting(variable).orElse(usual));
    }

    public static long mebibytes(String variable, String usual) {
        String text = Folders.setting(variable).orElse(usual).strip();
        if (!text.matches("\\d{1,9}")) {
            throw new Failure(variable + " must be a whole number of MiB, and is '" + text + "'");
        }
        return Long.parseLong(text);
    }

    static Duration parseTime(String variable, String written) {
        String text = written.strip().toUpperCase(Locale.ROOT);
        try {
            Duration time;
            if (text.matches("\\d+(MS)?")) {
                long count = Long.parseLong(text.replace("MS", ""));
                time = text.endsWith("MS") ? Duration.ofMillis(count) : Duration.ofSeconds(count);
            } else {
                time = Duration.parse((text.startsWith("P") ? "" : text.endsWith("D") ? "P" : "PT") + text);
            }
            if (!time.isNegative()) {
                return time;
            }
        } catch (DateTimeParseException | NumberFormatException unreadable) {
            // Refused below.
        }
        throw new Failure(variable + " must be a time such as 30d, 12h or 90s, and is '" + written + "'");
    }
}
