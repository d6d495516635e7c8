package dev.nuthatch.impact.report;

import com.fasterxml.jackson.databind.JsonNode;
import dev.nuthatch.common.json.Json;
import dev.nuthatch.impact.inventory.Element;
import dev.nuthatch.impact.inventory.Inventory;
import dev.nuthatch.impact.inventory.Member;
import dev.nuthatch.impact.inventory.Place;
import dev.nuthatch.impact.inventory.Reference;
import java.io.UncheckedIOException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Checks every field of a report. JSON from outside may have null wherever a record promises a value. */
final class ReportRules {
    static final String NO_OBJECT = "The report is not a JSON object";
    static final String SPLIT = "Report the app's folders one by one, each under a name of its own";

    private static final int MOST_PACKAGES = 10;
    private static final int LONGEST_NAME = 500;

    private static final Pattern VERSION = Pattern.compile("[0-9A-Za-z.+-]{1,256}");
    private static final Pattern FILE = Pattern.compile("(?!/|(.*/)?\\.\\.(/|$))\\P{Cc}+");

    private ReportRules() {}

    static void check(@Nullable UsageReport report) {
        if (report == null) {
            throw new UsageReport.Invalid(NO_OBJECT);
        }
        require(matches(report.app(), UsageReport.APP), "app", UsageReport.APP_FORM);
        List<UsageReport.Dependency> packages = report.packages();
        require(
                packages != null && !packages.isEmpty() && packages.size() <= MOST_PACKAGES,
                "packages",
                "a list of 1 to " + MOST_PACKAGES + " packages");
        Set<String> names = new HashSet<>();
        each(report.packages(), "packages", (used, at) -> {
            require(matches(used.name(), UsageReport.PACKAGE), at + ".name", "a package's name");
            require(names.add(used.name()), at + ".name", "in the report only once");
            require(matches(used.version(), VERSION), at + ".version", "one version, such as 1.2.3");
            inventory(given(used.inventory(), at + ".inventory"), at + ".inventory");
        });
        int entries = report.packages().stream()
                .mapToInt(used -> used.inventory().size())
                .sum();
        if (entries > UsageReport.MOST_ENTRIES) {
            throw new UsageReport.Invalid("The report has " + entries + " entries, and the limit is "
                    + UsageReport.MOST_ENTRIES + ". " + SPLIT);
        }
    }

    private static void inventory(Inventory inventory, String field) {
        each(inventory.mentions(), field + ".mentions", (mention, at) -> {
            place(mention.place(), at);
            reference(mention.reference(), at);
        });
        each(inventory.elements(), field + ".elements", ReportRules::element);
        each(inventory.cssVariables(), field + ".cssVariables", (variable, at) -> {
            place(variable.place(), at);
            name(variable.name(), at + ".name");
        });
    }

    private static void element(Element element, String field) {
        place(element.place(), field);
        reference(element.reference(), field);
        each(element.members(), field + ".members", (member, at) -> {
            given(member.kind(), at + ".kind");
            if (member.name() != null) {
                name(member.name(), at + ".name");
            }
            require(member.line() > 0, at + ".line", "1 or more");
            each(
                    member.values(),
                    at + ".values",
                    (value, where) -> require(
                            isLiteral(value),
                            where,
                            "a literal of up to " + Member.LONGEST_VALUE + " characters, as JSON"));
        });
    }

    private static void place(@Nullable Place given, String owner) {
        Place place = given(given, owner + ".place");
        name(place.file(), owner + ".place.file");
        require(matches(place.file(), FILE), owner + ".place.file", "a path inside the app, with no control character");
        require(place.line() > 0, owner + ".place.line", "1 or more");
    }

    private static void reference(@Nullable Reference given, String owner) {
        Reference reference = given(given, owner + ".reference");
        given(reference.way(), owner + ".reference.way");
        name(reference.subpath(), owner + ".reference.subpath");
        name(reference.name(), owner + ".reference.name");
    }

    private static void name(@Nullable String name, String field) {
        require(
                name != null && name.length() <= LONGEST_NAME,
                field,
                "a text of up to " + LONGEST_NAME + " characters");
    }

    private static boolean isLiteral(String value) {
        try {
            return value.length() <= Member.LONGEST_VALUE
                    && Json.read(value, JsonNode.class).isValueNode();
        } catch (UncheckedIOException notJson) {
            return false;
        }
    }

    private static boolean matches(@Nullable String text, Pattern form) {
        return text != null && form.matcher(text).matches();
    }

    private static <T> void each(List<T> items, String field, BiConsumer<T, String> check) {
        for (int i = 0; i < items.size(); i++) {
            String at = field + "[" + i + "]";
            check.accept(given(items.get(i), at), at);
        }
    }

    private static <T> T given(@Nullable T value, String field) {
        if (value == null) {
            throw new UsageReport.Invalid(field + " is missing");
        }
        return value;
    }

    private static void require(boolean holds, String field, String form) {
        if (!holds) {
            throw new UsageReport.Invalid(field + " must be " + form);
        }
    }
}
