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
        /** A tag, or the name in an attribute of a template, where it may have hyphens. */
        MARKUP,
        /** A key, a method or an attribute in JSX. */
        NAME,
        /** {@code { size }}, which becomes {@code { tone: size }}. */
        SHORT_KEY,
        /** {@code :size} with no value, which becomes {@code :tone="size"}. */
        SHORT_BINDING,
        /** {@code import { Old }}, which becomes {@code import { New as Old }}. */
        IMPORT
    }
}
