package dev.nuthatch.cli.impact;

import static java.util.Objects.requireNonNull;

import dev.nuthatch.common.diagnostic.Diagnostic;
import dev.nuthatch.common.text.DecodedText;
import dev.nuthatch.impact.judge.Finding;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Writes renames into an app's files. Every other byte stays as it is, whatever the encoding and the line ends. */
final class Fixes {
    private static final Pattern LINE_END = Pattern.compile("\r\r\n|\r\n|\r|\n");

    record Applied(List<Finding> findings, List<Diagnostic> warnings) {
        static final Applied NONE = new Applied(List.of(), List.of());
    }

    private Fixes() {}

    static Applied apply(AppFolder app, List<Finding> findings) throws IOException {
        Map<String, List<Finding>> byFile = findings.stream()
                .filter(finding -> !finding.edits().isEmpty())
                .collect(Collectors.groupingBy(Finding::file, TreeMap::new, Collectors.toList()));
        Applied applied = new Applied(new ArrayList<>(), new ArrayList<>());
        for (var file : byFile.entrySet()) {
            String path = file.getKey();
            Optional<byte[]> edited = edited(
                    path,
                    app.bytes(path),
                    file.getValue().stream()
                            .flatMap(one -> one.edits().stream())
                            .toList());
            if (edited.isPresent() && Files.isWritable(app.folder().resolve(path))) {
                Files.write(app.folder().resolve(path), edited.get());
                applied.findings().addAll(file.getValue());
            } else {
                String cause = edited.isPresent()
                        ? "This user may not write the file"
                        : "The file cannot be written again in its encoding";
                applied.warnings()
                        .add(Diagnostic.warning("not-fixed", cause).in(path).withHint("Rename its uses by hand."));
            }
        }
        return applied;
    }

    /** Empty if encoding the text again would change other bytes. */
    static Optional<byte[]> edited(String path, byte[] bytes, List<Finding.Edit> edits) {
        DecodedText decoded = DecodedText.of(path, bytes);
        Charset charset = decoded.charset();
        String written = new String(bytes, charset);
        if (!Arrays.equals(written.getBytes(charset), bytes)) {
            return Optional.empty();
        }
        StringBuilder text = new StringBuilder(written);
        NavigableMap<Integer, Integer> shifts = shiftsOf(written);
        NavigableMap<Integer, Finding.Edit> byStart = new TreeMap<>();
        edits.forEach(edit -> byStart.putIfAbsent(edit.start(), edit));
        for (Finding.Edit edit : byStart.descendingMap().values()) {
            int shift = requireNonNull(shifts.floorEntry(edit.start())).getValue();
            String old = decoded.text().substring(edit.start(), edit.end());
            text.replace(
                    edit.start() + shift, edit.end() + shift, edit.rewrite().apply(old));
        }
        return Optional.of(text.toString().getBytes(charset));
    }

    /** By the start of each line in the decoded text, how much later that line starts in the text as written. */
    private static NavigableMap<Integer, Integer> shiftsOf(String written) {
        int shift = (int) written.chars().takeWhile(c -> c == 0xfeff).count();
        NavigableMap<Integer, Integer> shifts = new TreeMap<>(Map.of(0, shift));
        for (MatchResult end : LINE_END.matcher(written).results().toList()) {
            shift += end.group().length() - 1;
            shifts.put(end.end() - shift, shift);
        }
        return shifts;
    }
}
