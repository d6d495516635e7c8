package dev.nuthatch.registry.pages;

import dev.nuthatch.registry.web.Amounts;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Locale;

/** A time as the template {@code day} shows it: the date, with the hour in a tooltip. */
record Day(String iso, String label, String exact) {
    private static final DateTimeFormatter FORM = DateTimeFormatter.ofPattern("d MMM uuuu", Locale.ENGLISH);

    static Day of(Instant time) {
        return new Day(time.toString(), FORM.format(time.atOffset(ZoneOffset.UTC)), Amounts.time(time));
    }
}
