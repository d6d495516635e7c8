package dev.nuthatch.common.script;

import dev.nuthatch.common.diagnostic.Diagnostic;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What an expression is worth, as far as its syntax tells. What only running it would tell is {@link Unknown}. */
public sealed interface Value {
    /** {@code undefined}, {@code null}, or a property that is certainly not there. */
    record Absent() implements Value {}

    /** @param file where it is written, or empty if that is not known */
    record Text(String value, int line, String file) implements Value {
        public Text(String value, int line) {
            this(value, line, "");
        }
    }

    record Numeric(double value) implements Value {}

    record Bool(boolean value) implements Value {}

    /** An array. An unknown item may stand for any number of items, as after a spread. */
    record Items(List<Value> values) implements Value {}

    /**
     * An object, with its properties in the order of the text.
     *
     * @param others a spread or a computed key that may add any other property
     */
    record Fields(Map<String, Value> values, @Nullable Unknown others) implements Value {}

    /** @param source the start of the code that could not be read */
    record Unknown(String file, int line, String source) implements Value {
        /** A warning that names the place and the code. {@code setting} says what the value was needed for. */
        public Diagnostic warning(String setting) {
            return Diagnostic.warning("unreadable-config", setting + " cannot be read without running '" + source + "'")
                    .at(file, line);
        }
    }

    /** The property at the end of a path. It is unknown if an object on the way is. */
    default Value get(String... path) {
        Value value = this;
        for (String name : path) {
            if (value instanceof Fields fields) {
                value = fields.values().getOrDefault(name, fields.others() == null ? new Absent() : fields.others());
            } else if (!(value instanceof Unknown)) {
                return new Absent();
            }
        }
        return value;
    }

    default Optional<String> text() {
        return this instanceof Text text ? Optional.of(text.value()) : Optional.empty();
    }

    /** An array's items. An unknown value gives itself as its one item, and any other gives none. */
    default List<Value> items() {
        return this instanceof Items items ? items.values() : this instanceof Unknown ? List.of(this) : List.of();
    }
}
