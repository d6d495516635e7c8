package dev.nuthatch.bundle.stage;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A TypeScript type made at random. The parts of a function are its parameters and then its result.
 *
 * @param text a leaf's source, or the name of an object's field
 */
record RandomType(Form form, String text, boolean optional, List<RandomType> parts) {
    private static final List<String> LEAVES = List.of(
            "'a'", "'b'", "'c'", "1", "2", "string", "number", "boolean", "true", "null", "Date", "`${number}px`");

    enum Form {
        LEAF,
        UNION,
        ARRAY,
        TUPLE,
        OBJECT,
        FIELD,
        FUNCTION
    }

    static RandomType any(Random random, int depth) {
        return switch (depth == 0 ? 0 : random.nextInt(8)) {
            case 0, 1 -> leaf(LEAVES.get(random.nextInt(LEAVES.size())));
            case 2, 3 -> of(Form.UNION, some(random, 2, depth));
            case 4 -> of(random.nextBoolean() ? Form.ARRAY : Form.TUPLE, List.of(any(random, depth - 1)));
            case 5, 6 -> object(random, depth);
            default -> function(random, depth);
        };
    }

    static RandomType object(Random random, int depth) {
        List<RandomType> types = some(random, 1, depth);
        return of(
                Form.OBJECT,
                IntStream.range(0, types.size())
                        .mapToObj(i -> field("f" + i, i > 0 && random.nextBoolean(), types.get(i)))
                        .toList());
    }

    static RandomType function(Random random, int depth) {
        return of(Form.FUNCTION, some(random, 2, depth));
    }

    static RandomType leaf(String text) {
        return new RandomType(Form.LEAF, text, false, List.of());
    }

    private static RandomType of(Form form, List<RandomType> parts) {
        return new RandomType(form, "", false, parts);
    }

    private static RandomType field(String name, boolean optional, RandomType type) {
        return new RandomType(Form.FIELD, name, optional, List.of(type));
    }

    private static List<RandomType> some(Random random, int least, int depth) {
        return Stream.generate(() -> any(random, depth - 1))
                .limit(least + random.nextInt(2))
                .toList();
    }

    /** A change that breaks no use: wider if the library takes the value, and narrower if it hands it out. */
    RandomType eased(Random random, boolean taken) {
        if (form == Form.FIELD && optional != taken && random.nextBoolean()) {
            return field(text, taken, parts.get(0));
        } else if (form == Form.FIELD || (!parts.isEmpty() && random.nextBoolean())) {
            int i = random.nextInt(parts.size());
            boolean isParameter = form == Form.FUNCTION && i < parts.size() - 1;
            return with(i, part -> part.eased(random, taken != isParameter));
        } else if (form == Form.OBJECT) {
            return inserted(0, field("more", taken, any(random, 0)));
        } else if (taken) {
            return text.matches("'.'") && random.nextBoolean()
                    ? leaf("string")
                    : of(Form.UNION, List.of(this, any(random, 0)));
        }
        return form == Form.UNION
                ? parts.get(random.nextInt(parts.size()))
                : text.matches("string|number|boolean")
                        ? leaf(text.equals("string") ? "'a'" : text.equals("number") ? "1" : "true")
                        : this;
    }

    /** Any change at all. */
    RandomType changed(Random random) {
        int choice = random.nextInt(6);
        if (form == Form.FIELD || (choice < 2 && !parts.isEmpty())) {
            return form == Form.FIELD && choice == 0
                    ? field(text, !optional, parts.get(0))
                    : with(random.nextInt(parts.size()), part -> part.changed(random));
        } else if (choice == 2 && parts.size() > 1) {
            List<RandomType> fewer = new ArrayList<>(parts);
            fewer.remove(form == Form.FUNCTION ? parts.size() - 2 : parts.size() - 1);
            return of(form, fewer);
        } else if (choice == 3 && (form == Form.OBJECT || form == Form.FUNCTION || form == Form.TUPLE)) {
            RandomType more = any(random, 0);
            return inserted(parts.size() - 1, form == Form.OBJECT ? field("more", false, more) : more);
        }
        return choice == 4 ? any(random, 1) : eased(random, random.nextBoolean());
    }

    RandomType with(int i, UnaryOperator<RandomType> change) {
        List<RandomType> changed = new ArrayList<>(parts);
        changed.set(i, change.apply(parts.get(i)));
        return new RandomType(form, text, optional, changed);
    }

    private RandomType inserted(int i, RandomType part) {
        List<RandomType> more = new ArrayList<>(parts);
        more.add(i, part);
        return of(form, more);
    }

    /** One of its spellings. Parts may be moved to {@code declarations}, as aliases and interfaces. */
    String spelt(Random random, List<String> declarations) {
        List<String> texts = new ArrayList<>(
                parts.stream().map(part -> part.spelt(random, declarations)).toList());
        if (form == Form.UNION || form == Form.OBJECT) {
            Collections.shuffle(texts, random);
        }
        String spelt = switch (form) {
            case LEAF -> text.equals("boolean") && random.nextBoolean() ? "(false | true)" : text;
            case UNION -> "(" + String.join(" | ", texts) + ")";
            case ARRAY -> random.nextBoolean() ? texts.get(0) + "[]" : "Array<" + texts.get(0) + ">";
            case TUPLE -> "[" + String.join(", ", texts) + "]";
            case OBJECT -> "{ " + String.join("; ", texts) + " }";
            case FIELD -> text + (optional ? "?: " : ": ") + texts.get(0);
            case FUNCTION -> "((%s) => %s)".formatted(parameters(random, declarations), texts.get(texts.size() - 1));
        };
        if (form == Form.FIELD || random.nextInt(5) > 0) {
            return spelt;
        }
        String name = "Named" + random.nextInt(Integer.MAX_VALUE);
        declarations.add(
                form == Form.OBJECT && random.nextBoolean()
                        ? "interface " + name + " " + spelt
                        : "type " + name + " = " + spelt + ";");
        return name;
    }

    /** A function's, with names and types. */
    String parameters(Random random, List<String> declarations) {
        String stem = random.nextBoolean() ? "p" : "value";
        return IntStream.range(0, parts.size() - 1)
                .mapToObj(i -> stem + i + ": " + parts.get(i).spelt(random, declarations))
                .collect(Collectors.joining(", "));
    }

    /** Expressions of this type that name each field and parameter, which assignability alone would not miss. */
    Stream<String> samples(Random random, List<String> declarations) {
        Stream<String> whole = Stream.of("some<" + spelt(random, declarations) + ">()");
        return Stream.concat(
                whole,
                switch (form) {
                    case UNION -> parts.stream().flatMap(part -> part.samples(random, declarations));
                    case ARRAY -> parts.get(0).samples(random, declarations).map(item -> "[" + item + "]");
                    case OBJECT ->
                        Stream.of(parts.stream()
                                .map(field -> field.text + ": "
                                        + field.parts
                                                .get(0)
                                                .samples(random, declarations)
                                                .reduce("", (a, b) -> b))
                                .collect(Collectors.joining(", ", "{ ", " }")));
                    default -> Stream.<String>of();
                });
    }

    /** Statements that use all of a value of this type. */
    String reads(String value, Random random, List<String> declarations) {
        return "take<%s>(%s);".formatted(spelt(random, declarations), value)
                + switch (form) {
                    case OBJECT ->
                        parts.stream()
                                .map(field -> field.optional
                                        ? "take<unknown>(%s.%s);".formatted(value, field.text)
                                        : field.parts.get(0).reads(value + "." + field.text, random, declarations))
                                .collect(Collectors.joining());
                    case ARRAY -> parts.get(0).reads(value + "[0]", random, declarations);
                    case FUNCTION ->
                        parts.subList(0, parts.size() - 1).stream()
                                .map(part -> part.samples(random, declarations).reduce("", (a, b) -> b))
                                .collect(Collectors.joining(", ", value + "(", ");"));
                    default -> "";
                };
    }
}
