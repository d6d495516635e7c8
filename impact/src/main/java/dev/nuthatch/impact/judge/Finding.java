package dev.nuthatch.impact.judge;

import com.fasterxml.jackson.annotation.JsonIgnore;
import dev.nuthatch.common.diff.Change;
import dev.nuthatch.impact.inventory.Place;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One use in an app that needs attention.
 *
 * @param kind as in a {@link Change}
 * @param change one of removed, added, changed and deprecated; against one version, unknown, invalid, missing or deprecated
 * @param certain false where the app's code or a package could not be read far enough to tell
 * @param message with code between backticks
 * @param replacement the name that the library states, or else the likeliest new one
 * @param aspect what changed of a member that is still there: {@code values}, {@code type}, {@code required} or {@code default}
 * @param cause the change in the diff, if it has one for this
 * @param edits what a rename that the library states takes; none for any other finding
 */
public record Finding(
        String file,
        int line,
        @Nullable String component,
        String kind,
        String name,
        String change,
        boolean certain,
        String message,
        @Nullable String replacement,
        @Nullable String aspect,
        @JsonIgnore @Nullable Change cause,
        @JsonIgnore List<Edit> edits) {
    static final Comparator<Finding> BY_PLACE =
            Comparator.comparing(Finding::file).thenComparingInt(Finding::line);

    /** Replaces a part of a file's text, with LF line ends. */
    public record Edit(int start, int end, UnaryOperator<String> rewrite) {}

    /** What is used, and where. */
    record Subject(Place place, @Nullable String component, String kind, String name) {
        Finding found(String change, boolean certain, String message) {
            return new Finding(
                    place.file(),
                    place.line(),
                    component,
                    kind,
                    name,
                    change,
                    certain,
                    message,
                    null,
                    null,
                    null,
                    List.of());
        }

        Finding found(Change cause, boolean certain, String message) {
            String change = cause.change() == Change.Type.UNKNOWN
                    ? cause.aspect() == null ? "removed" : "changed"
                    : cause.change().name().toLowerCase(Locale.ROOT);
            return found(change, certain, message).about(cause.aspect(), cause);
        }

        /** The start of a message. */
        String words() {
            return "The " + kind.replace("cssVariable", "CSS variable") + " " + code(name);
        }

        Finding deprecated(boolean certain, String words) {
            return found("deprecated", certain, words() + " is deprecated" + (words.isEmpty() ? "." : ": " + words));
        }
    }

    /** A backtick of its own would end the code. */
    static String code(String text) {
        return "`" + text.replace('`', '\'') + "`";
    }

    Finding about(@Nullable String part, @Nullable Change found) {
        return new Finding(
                file, line, component, kind, name, change, certain, message, replacement, part, found, edits);
    }

    Finding replacedBy(@Nullable String other, List<Edit> rename) {
        return new Finding(
                file,
                line,
                component,
                kind,
                name,
                change,
                certain,
                message,
                other,
                aspect,
                cause,
                certain ? rename : List.of());
    }

    Finding uncertain(String why) {
        return new Finding(
                file,
                line,
                component,
                kind,
                name,
                change,
                false,
                message + " " + why,
                replacement,
                aspect,
                cause,
                List.of());
    }

    /** In the order of the files, with one for each thing on a line. A certain one stands for an uncertain twin. */
    static List<Finding> distinct(List<Finding> all) {
        Map<List<Object>, Finding> kept = new LinkedHashMap<>();
        for (Finding next : all) {
            kept.merge(
                    Arrays.asList(next.file, next.line, next.component, next.kind, next.name, next.change, next.aspect),
                    next,
                    (one, other) -> one.certain != other.certain
                            ? one.certain ? one : other
                            : one.replacedBy(
                                    one.replacement,
                                    Stream.concat(one.edits.stream(), other.edits.stream())
                                            .toList()));
        }
        return kept.values().stream().sorted(BY_PLACE).toList();
    }
}
