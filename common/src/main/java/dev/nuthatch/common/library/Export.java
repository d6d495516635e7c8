package dev.nuthatch.common.library;

/** One export of a module of the library. */
public record Export(String module, String name) {
    public static final String DEFAULT = "default";

    public static Export defaultOf(String module) {
        return new Export(module, DEFAULT);
    }
}
