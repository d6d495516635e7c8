package dev.nuthatch.cli.admin;

import java.time.Instant;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeParseException;
import java.time.temporal.ChronoUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads the value of {@code --expires}. */
final class Expiry implements ITypeConverter<Instant> {
    private static final Pattern FROM_NOW = Pattern.compile("([1-9]\\d{0,4})([dh])");

    @Override
    public Instant convert(String text) {
        Matcher span = FROM_NOW.matcher(text);
        if (span.matches()) {
            return Instant.now()
                    .truncatedTo(ChronoUnit.SECONDS)
                    .plus(
                            Long.parseLong(span.group(1)),
                            span.group(2).equals("d") ? ChronoUnit.DAYS : ChronoUnit.HOURS);
        }
        try {
            return text.contains("T")
                    ? OffsetDateTime.parse(text).toInstant()
                    : LocalDate.parse(text).atStartOfDay().toInstant(ZoneOffset.UTC);
        } catch (DateTimeParseException e) {
            throw new TypeConversionException(
                    "'" + text + "' is not like 90d, 12h, 2030-01-31 or 2030-01-31T18:00:00Z");
        }
    }
}
