package dev.nuthatch.common.library;

/**
 * A path that the library's former build published, and that its users still import. In the kinds that lead to scripts,
 * a {@code *} in the path stands for the same text in the subject.
 */
public record FormerPath(String path, Kind kind, String subject) {

    /** What the path leads to. The comments give the subject. */
    public enum Kind {
        /** An entry of the package: empty for the root, else such as {@code button} or {@code button/style}. */
        ENTRY,
        /** A module of the library, by its path without an extension. */
        MODULE,
        /** The CSS of one component's own sheets, by its slug; with none, that of the base sheets. */
        OWN_CSS,
        /** The CSS of all that one component renders, by its slug; with none, that of the library. */
        ALL_CSS,
        /** The UMD file; {@code .min} for the minified one. */
        UMD,
        /** A copy of a file of the library, or of the sheets and assets in a folder. */
        SOURCE,
        /** A copy of a file of the library, or of all but the tests and demos in a folder. */
        FILES,
        /** The CSS of one sheet, compiled by itself. */
        SHEET,
        /** Another name for a file of the package. */
        ALIAS,
        /** A declaration file with the types of the root entry. */
        TYPES,
        /** A file with the subject as its text. */
        TEXT
    }
}
