package dev.nuthatch.impact.report;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonMappingException;
import dev.nuthatch.common.json.Json;
import dev.nuthatch.impact.inventory.Inventory;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** What one app uses of one library. It has several packages if it uses a variant as well. */
public record UsageReport(String app, List<Dependency> packages) {
    public static final int MOST_MIB = 8;
    public static final int MOST_ENTRIES = 50_000;

    public static final Pattern APP = Pattern.compile("[\\p{L}\\p{N}@][\\p{L}\\p{M}\\p{N}@._/-]{0,99}");
    public static final String APP_FORM =
            "up to 100 letters, digits and any of @ . _ / -, starting with a letter, a digit or @";

    /** Looser than npm's rule for new packages, which older ones need not meet. */
    public static final Pattern PACKAGE = Pattern.compile("\\p{Graph}{1,214}");

    /** @param version the npm version that the app has */
    public record Dependency(String name, String version, Inventory inventory) {}

    /** The message names the field or the limit. */
    public static final class Invalid extends RuntimeException {
        Invalid(String message) {
            super(message);
        }
    }

    /** Reads a report from anyone. The caller limits its bytes. */
    public static UsageReport read(byte[] json) {
        try {
            UsageReport report = Json.read(json, UsageReport.class);
            ReportRules.check(report);
            return report;
        } catch (UncheckedIOException e) {
            throw new Invalid(describe(e));
        }
    }

    /** Throws {@link Invalid} if a registry would refuse it for its form or its size. */
    public void check() {
        ReportRules.check(this);
        int bytes = Json.bytes(this).length;
        if (bytes > MOST_MIB << 20) {
            throw new Invalid(
                    "The report has " + bytes + " bytes, and the limit is " + MOST_MIB + " MiB. " + ReportRules.SPLIT);
        }
    }

    /** Jackson's own message quotes the body and names classes. */
    private static String describe(UncheckedIOException fault) {
        if (fault.getCause() instanceof JsonMappingException wrong
                && !(wrong.getCause() instanceof JsonProcessingException)
                && !wrong.getPath().isEmpty()) {
            return wrong.getPath().stream()
                            .map(step -> step.getIndex() < 0 ? "." + step.getFieldName() : "[" + step.getIndex() + "]")
                            .collect(Collectors.joining())
                            .substring(1)
                    + " has a value of the wrong kind";
        }
        return ReportRules.NO_OBJECT;
    }
}
