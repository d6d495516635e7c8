package dev.nuthatch.impact.inventory;

/**
 * Where a name is written, so that it can be replaced. It stays on the machine that read the app.
 *
 * @param start an index into the file's text, with LF line ends
 * @param end exclusive
 */
public record Span(int start, int end, Form form) {
    /** How a new name is written in place of the old. */
    public enum Form {
        /** An attribute, key or method, of which only the name changes. */
        NAME,
        /** A Vue event in JSX or in an object, with {@code on} before it. */
        HANDLER,
        /** {@code { size }}, which becomes {@code { tone: size }}. */
        SHORT_KEY,
        /** {@code :size} with no value, which becomes {@code :tone="size"}. */
        SHORT_BINDING,
        /** {@code import { Old }}, which becomes {@code import { New as Old }}. */
        IMPORT
    }
}
