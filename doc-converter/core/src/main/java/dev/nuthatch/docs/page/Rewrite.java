package dev.nuthatch.docs.page;

import dev.nuthatch.common.diagnostic.Diagnostic;
import dev.nuthatch.common.diagnostic.LibraryException;
import dev.nuthatch.docs.markdown.Markdown;
import dev.nuthatch.docs.vue.Lines;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Changes to a page's text, after which each line still knows where it was written. */
final class Rewrite {
    /**
     * Markdown to put in.
     *
     * @param origin that of its first line
     * @param demo what runs, if this is a {@code :::demo} container
     */
    record Piece(String text, Origin origin, Demos.@Nullable Placed demo) {
        Piece(String text, Origin origin) {
            this(text, origin, null);
        }
    }

    private record Edit(int start, int end, List<Piece> pieces, boolean isBlock) {}

    /** Each demo has a copy of the page's script, so a small page could otherwise grow without end. */
    private static final long MOST_ADDED = 4L * Markdown.MOST_BYTES;

    private static final Pattern MARKS = Pattern.compile("^((?:[ \\t>]++|(?:[-*+]|\\d{1,9}[.)]) )*+).*");

    private final String text;
    private final Lines lines;
    private final Findings findings;
    private final List<Edit> edits = new ArrayList<>();
    private long added;

    private final StringBuilder result = new StringBuilder();
    private final List<Origin> origins = new ArrayList<>();
    private final Map<Integer, Demos.Placed> demos = new HashMap<>();

    Rewrite(String text, Findings findings) {
        this.text = text;
        this.lines = new Lines(text);
        this.findings = findings;
    }

    String text() {
        return text;
    }

    Lines lines() {
        return lines;
    }

    Origin originOf(int index) {
        return findings.origin(lines.at(index) + 1);
    }

    void warn(int index, String code, String message, String hint) {
        findings.warn(lines.at(index) + 1, code, message, hint);
    }

    /** The marks that keep a line in the list or the quote that this index is in. */
    String indentAt(int index) {
        String before = text.substring(Math.max(lines.start(lines.at(index)), index - 200), index);
        String marks = MARKS.matcher(before).replaceFirst("$1");
        return marks.isBlank() && marks.length() >= 4 ? "" : marks.replaceAll("[^\\s>]", " ");
    }

    /** Replaces text within a line. */
    void inline(int start, int end, String replacement) {
        edits.add(new Edit(start, end, List.of(new Piece(replacement, originOf(start))), false));
    }

    /** Replaces text with lines that have an empty one above and below. */
    void block(int start, int end, List<Piece> pieces) {
        added += pieces.stream().mapToLong(piece -> piece.text().length()).sum();
        if (added > MOST_ADDED) {
            Origin place = originOf(start);
            throw new LibraryException(Diagnostic.error(
                            "page-too-large", "The sources of the page's demos pass the limit of 8 MiB")
                    .at(place.file(), place.line())
                    .withHint("Split the page, and move data from its script to a file that the script imports."));
        }
        edits.add(new Edit(start, end, pieces, true));
    }

    void append(List<Piece> pieces) {
        block(text.length(), text.length(), pieces);
    }

    boolean isEmpty() {
        return edits.isEmpty();
    }

    /** The new text. From then on, the findings count its lines. */
    String apply() {
        edits.sort(Comparator.comparingInt(Edit::start).thenComparingInt(Edit::end));
        origins.add(originOf(0));
        int copied = 0;
        for (Edit edit : edits) {
            if (edit.start() >= copied) {
                copy(copied, edit.start());
                insert(edit);
                copied = edit.end();
            }
        }
        copy(copied, text.length());
        findings.setOrigins(origins);
        return result.toString();
    }

    /** By the line of its container in the new text. */
    Map<Integer, Demos.Placed> demos() {
        return demos;
    }

    private void copy(int start, int end) {
        result.append(text, start, end);
        for (int line = lines.at(start) + 1; line <= lines.at(end); line++) {
            origins.add(findings.origin(line + 1));
        }
    }

    private void insert(Edit edit) {
        if (!edit.isBlock()) {
            edit.pieces().forEach(piece -> result.append(piece.text().replace('\n', ' ')));
            return;
        }
        String indent = indentAt(edit.start());
        // An empty line straight after a list's marker would end the item.
        int lineStart = lines.start(lines.at(edit.start()));
        if (!text.substring(Math.max(lineStart, edit.start() - 200), edit.start())
                .matches("[\\s>]*+[-*+\\d.)]++\\s++")) {
            newLine(indent, originOf(edit.start()));
        }
        for (Piece piece : edit.pieces()) {
            int number = piece.origin().line();
            if (piece.demo() != null) {
                demos.put(origins.size() + 1, piece.demo());
            }
            for (String line : piece.text().split("\n", -1)) {
                newLine(indent, new Origin(piece.origin().file(), piece.demo() == null ? number++ : number));
                result.append(line);
            }
        }
        newLine(indent, originOf(edit.end()));
    }

    private void newLine(String indent, Origin origin) {
        result.append('\n').append(indent);
        origins.add(origin);
    }
}
