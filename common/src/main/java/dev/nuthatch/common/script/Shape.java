package dev.nuthatch.common.script;

import java.util.List;
import java.util.Map;

/** The outline of a top-level value: enough to tell a component from a constant, and to see through a wrapper. */
public sealed interface Shape {
    /** Another variable. */
    record Name(String name) implements Shape {}

    /** @param callee the last name before the brackets, such as {@code extend} in {@code Vue.extend(...)} */
    record Call(String callee, List<Shape> arguments) implements Shape {}

    /** An object literal, with the properties in the order of the text. */
    record Fields(Map<String, Shape> fields, List<Shape> spreads) implements Shape {}

    /**
     * @param renders whether it has JSX or calls {@code h}
     * @param isFactory whether it calls {@code defineComponent}
     * @param isReactFactory whether it calls {@code forwardRef} or {@code memo}
     */
    record Function(boolean renders, boolean isFactory, boolean isReactFactory) implements Shape {
        public Function(boolean renders, boolean isFactory) {
            this(renders, isFactory, false);
        }
    }

    /** @param base the text of what it extends, or an empty one */
    record Subclass(String base) implements Shape {}

    record Other() implements Shape {}
}
