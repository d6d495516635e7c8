package dev.nuthatch.docs.page;

import dev.nuthatch.common.diagnostic.LibraryException;
import dev.nuthatch.common.text.DecodedText;
import dev.nuthatch.common.text.TreePaths;
import dev.nuthatch.docs.page.Surroundings.Question;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Lines of a file that a page takes in, by {@code @include} or {@code <<<}.
 *
 * @param lines never with a line end
 */
record Excerpt(String file, List<Line> lines) {
    record Line(int number, String text) {}

    interface Reader {
        /** The file that {@code target} names, in the file {@code from}. */
        Excerpt read(String target, String from) throws Unavailable;
    }

    /** Why a file or a part of it cannot be taken in. The message is written for the author. */
    static final class Unavailable extends Exception {
        private final String hint;

        Unavailable(String message, String hint) {
            super(message);
            this.hint = hint;
        }

        String hint() {
            return hint;
        }
    }

    /** The comments that fold a region in an editor, in the usual languages. */
    private static final Pattern MARKER = Pattern.compile(
            "(?i)\\s*+(?:(?://|/\\*|<!--|\\(\\*|--|::|@?REM\\s|#pragma\\s|#)\\s*+#?)(end\\s?)?region\\b\\s*+(.*?)\\s*+(?:\\*/|-->|\\*\\))?\\s*+");

    static Excerpt of(String file, String text) {
        List<Line> lines = new ArrayList<>();
        for (String line : text.split("\n", -1)) {
            lines.add(new Line(lines.size() + 1, line));
        }
        return new Excerpt(file, lines);
    }

    /** The file that {@code target} names: below the docs folder if it starts with {@code @}, or else beside {@code from}. */
    static Excerpt read(String target, String from, Surroundings surroundings, Findings findings) throws Unavailable {
        String slashed = target.replace('\\', '/');
        String relative = slashed.replaceFirst("^@?/*", "");
        Optional<String> wanted = slashed.startsWith("@")
                ? surroundings
                        .ask(Question.DOCS_FOLDER, relative)
                        .flatMap(folder -> TreePaths.resolve(folder, relative))
                : TreePaths.resolve(TreePaths.parent(from), relative);
        String path = wanted.filter(
                        file -> surroundings.ask(Question.FILE_HASH, file).isPresent())
                .orElseThrow(() -> new Unavailable(
                        "There is no file " + target,
                        "Give a path relative to this file, or start it with @/ for the docs folder."
                                + " A generated file must be committed, or sent with publish --include."));
        if (surroundings.isLfsPointer(path)) {
            throw new Unavailable(target + " is a Git LFS pointer", "Commit the file itself.");
        }
        try {
            DecodedText source = surroundings.read(path);
            findings.add(source.notice());
            return of(path, source.text());
        } catch (LibraryException notText) {
            throw new Unavailable(target + " is not text in a known encoding", "Save it as UTF-8.");
        }
    }

    /** What lies between {@code #region name} and its {@code #endregion}. Regions of one name are joined. */
    Optional<Excerpt> region(String name) {
        List<Line> inside = new ArrayList<>();
        boolean closed = false;
        int depth = 0;
        for (Line line : lines) {
            Matcher marker = line.text().length() > 200 ? null : MARKER.matcher(line.text());
            if (marker == null || !marker.matches()) {
                if (depth > 0) {
                    inside.add(line);
                }
            } else if (marker.group(1) == null) {
                depth += depth > 0 || marker.group(2).equals(name) ? 1 : 0;
            } else if (depth > 0) {
                depth = marker.group(2).equals(name) ? 0 : depth - 1;
                closed |= depth == 0;
            }
        }
        return closed ? Optional.of(new Excerpt(file, inside)) : Optional.empty();
    }

    /** Counts from 1 within this excerpt, and includes both ends. */
    Excerpt range(int first, int last) throws Unavailable {
        if (first > Math.min(last, lines.size())) {
            throw new Unavailable(
                    "The range of lines takes nothing from " + TreePaths.fileName(file),
                    "Write {first,last}, counting from 1. Either may be left out.");
        }
        return new Excerpt(file, lines.subList(Math.max(first, 1) - 1, Math.min(last, lines.size())));
    }

    String text() {
        return String.join("\n", lines.stream().map(Line::text).toList());
    }
}
