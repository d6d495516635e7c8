package dev.nuthatch.common.docs;

import dev.nuthatch.common.blob.Hashes;
import org.jspecify.annotations.Nullable;

/**
 * A single-file component or a story, for bundle-builder to compile.
 *
 * @param id stays the same while the demo keeps its place, so an edited page finds the last good demo
 * @param file the Markdown file that holds it, or the demo's own file
 * @param line where it starts in that file
 * @param source null if the demo is the whole file
 * @param story the export to render, if the file is one of Storybook's stories
 */
public record Demo(
        String id,
        String file,
        int line,
        @Nullable String source,
        @Nullable String story) {

    public Demo(String id, String file, int line, @Nullable String source) {
        this(id, file, line, source, null);
    }

    public static Demo ofStory(String path, int line, String export) {
        return new Demo(Hashes.ofValues(path, export).substring(0, 16), path, line, null, export);
    }

    /** The same demo, written in another file than its page's. */
    public Demo writtenAt(String path, int inLine) {
        return new Demo(id, path, inLine, source, story);
    }

    public static Demo ofFile(String path) {
        return new Demo(id(path, 0), path, 1, null);
    }

    /** The demo that is the {@code ordinal}th in a Markdown file, counted from 1. */
    public static Demo inline(String path, int ordinal, int line, String source) {
        return new Demo(id(path, ordinal), path, line, source);
    }

    private static String id(String path, int ordinal) {
        return Hashes.ofValues(path, ordinal).substring(0, 16);
    }
}
