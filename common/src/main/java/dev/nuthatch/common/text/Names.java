package dev.nuthatch.common.text;

import java.util.Arrays;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The spellings that Vue treats as one name. */
public final class Names {
    private static final Pattern SEPARATORS = Pattern.compile("[^\\p{L}\\p{N}]+");
    private static final Pattern AFTER_HYPHEN = Pattern.compile("-(\\w)");

    private static final Pattern WORD_START = Pattern.compile("(?<=\\w)(?=[A-Z])");

    private Names() {}

    /** {@code NutDatePicker} to {@code nut-date-picker}. As in Vue, each capital starts a word. */
    public static String kebab(String name) {
        return WORD_START.matcher(name).replaceAll("-").toLowerCase(Locale.ROOT);
    }

    /** {@code date-picker} to {@code DatePicker}. */
    public static String pascal(String name) {
        return Arrays.stream(SEPARATORS.split(name))
                .filter(word -> !word.isEmpty())
                .map(word -> word.substring(0, 1).toUpperCase(Locale.ROOT) + word.substring(1))
                .collect(Collectors.joining());
    }

    /** {@code getting-started} to {@code Getting started}. */
    public static String words(String name) {
        String spaced = name.replaceAll("[-_]+", " ").strip();
        return spaced.isEmpty() ? name : spaced.substring(0, 1).toUpperCase(Locale.ROOT) + spaced.substring(1);
    }

    /** {@code file-list} to {@code fileList}. */
    public static String camel(String name) {
        return AFTER_HYPHEN.matcher(name).replaceAll(match -> match.group(1).toUpperCase(Locale.ROOT));
    }

    /** An event as a template listens to it: {@code click-overlay}, but {@code update:modelValue}. */
    public static String event(String name) {
        return name.startsWith("update:") ? camel(name) : kebab(name);
    }

    /** Lower case without separators, to compare names whatever their spelling. */
    public static String folded(String name) {
        // Every push folds thousands of names, and most are ASCII.
        StringBuilder kept = new StringBuilder(name.length());
        for (int i = 0; i < name.length(); i++) {
            char next = name.charAt(i);
            if (next >= 128) {
                return SEPARATORS.matcher(name).replaceAll("").toLowerCase(Locale.ROOT);
            }
            if (Character.isLetterOrDigit(next)) {
                kept.append(Character.toLowerCase(next));
            }
        }
        return kept.toString();
    }
}
