package dev.nuthatch.docs.page;

import dev.nuthatch.docs.page.Rewrite.Piece;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * dumi's options for one demo: the attributes of its tag, and the {@code name: value} lines of the comment that its code
 * starts with. An attribute wins.
 *
 * @param code the demo's code without that comment
 * @param skippedLines how many lines the comment took
 */
record DemoOptions(Map<String, String> values, String code, int skippedLines) {
    private static final Pattern COMMENT = Pattern.compile("(?s)\\s*+/\\*\\*(.{0,4000}?)\\*/\\s*+");
    private static final Pattern OPTION = Pattern.compile("(?m)^[ \\t]*+\\*?[ \\t]*+((?:title|desc|description|debug"
            + "|inline|compact|iframe|transform|background|defaultShowCode|hideActions)(?:\\.[\\w-]++)?):(.*)$");

    static DemoOptions of(String source, Map<String, String> attributes) {
        Map<String, String> values = new HashMap<>();
        Matcher comment = COMMENT.matcher(source);
        if (comment.lookingAt()) {
            OPTION.matcher(comment.group(1))
                    .results()
                    .forEach(line ->
                            values.put(line.group(1), line.group(2).strip().replaceFirst("^(['\"])(.*)\\1$", "$2")));
        }
        int end = values.isEmpty() ? 0 : comment.end();
        values.putAll(attributes);
        int lines =
                (int) source.substring(0, end).chars().filter(c -> c == '\n').count();
        return new DemoOptions(values, source.substring(end), lines);
    }

    /** A switch is on if it is there, unless it says {@code false}. */
    boolean has(String name) {
        return values.containsKey(name) && !values.get(name).matches("\\{?false}?");
    }

    /** Its title and description. One for a locale, such as {@code title.zh-CN}, is for a page with {@code .zh} in its name. */
    List<Piece> captions(Origin place) {
        List<Piece> pieces = new ArrayList<>();
        text(place.file(), "title").ifPresent(title -> pieces.add(new Piece("**" + title + "**\n", place)));
        text(place.file(), "description", "desc").ifPresent(words -> pieces.add(new Piece(words + "\n", place)));
        return pieces;
    }

    private Optional<String> text(String page, String... names) {
        Stream<String> translated = values.keySet().stream()
                .sorted()
                .filter(key -> Stream.of(names).anyMatch(name -> key.startsWith(name + ".")))
                .filter(key -> page.matches(".*\\." + key.split("[.-]", -1)[1] + "[.-].*"));
        return Stream.concat(translated, Stream.of(names))
                .map(key -> values.getOrDefault(key, "").strip())
                .filter(words -> !words.isEmpty())
                .findFirst();
    }
}
