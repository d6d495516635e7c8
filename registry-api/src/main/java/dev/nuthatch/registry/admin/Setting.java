package dev.nuthatch.registry.admin;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.nuthatch.registry.library.LibraryRow;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One of a library's settings as a form has it.
 *
 * @param field its name in REST
 * @param stored a secret's column, of which only whether it is set is ever shown
 */
record Setting(
        Kind kind,
        String field,
        String label,
        String help,
        List<String> choices,
        Function<LibraryRow, @Nullable Object> stored) {

    enum Kind {
        FLAG,
        CHOICE,
        TEXT,
        NUMBER,
        LIST,
        SECRET
    }

    public record Choice(String value, boolean selected) {
        static List<Choice> among(List<String> values, String selected) {
            return values.stream()
                    .map(value -> new Choice(value, value.equals(selected)))
                    .toList();
        }
    }

    /** {@code type} is that of a text box, and empty for a checkbox or a choice. */
    public record Input(
            String field,
            String label,
            String help,
            String type,
            String typed,
            boolean flag,
            boolean checked,
            boolean numeric,
            boolean secret,
            List<Choice> choices,
            boolean hasSecret) {}

    static Setting of(Kind kind, String field, String label, String help) {
        return new Setting(kind, field, label, help, List.of(), library -> null);
    }

    static Setting choice(String field, String label, String help, String... choices) {
        return new Setting(Kind.CHOICE, field, label, help, List.of(choices), library -> null);
    }

    static Setting secret(String field, String label, String help, Function<LibraryRow, @Nullable Object> stored) {
        return new Setting(Kind.SECRET, field, label, help, List.of(), stored);
    }

    Input input(LibraryRow library, String value) {
        String type = switch (kind) {
            case FLAG, CHOICE -> "";
            case TEXT, LIST -> "text";
            case NUMBER -> "number";
            case SECRET -> "password";
        };
        return new Input(
                field,
                label,
                help,
                type,
                kind == Kind.SECRET ? "" : value,
                kind == Kind.FLAG,
                value.equals("true"),
                kind == Kind.NUMBER,
                kind == Kind.SECRET,
                Choice.among(choices, value),
                stored.apply(library) != null);
    }

    /** Adds it to a body as REST takes it, which then checks the value. A secret that is left blank stays as it is. */
    void copy(Form form, ObjectNode body) {
        String text = form.text(field);
        switch (kind) {
            case FLAG -> body.put(field, form.isChecked(field));
            case CHOICE, TEXT -> body.put(field, text);
            case NUMBER -> {
                if (text.matches("\\d{1,9}")) {
                    body.put(field, Integer.parseInt(text));
                } else {
                    body.put(field, text);
                }
            }
            case LIST ->
                Stream.of(text.split("[,\\s]+", -1))
                        .filter(item -> !item.isEmpty())
                        .forEach(body.putArray(field)::add);
            case SECRET -> {
                if (!text.isEmpty() || form.isChecked("remove-" + field)) {
                    body.put(field, text);
                }
            }
        }
    }
}
