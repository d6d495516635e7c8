package dev.nuthatch.registry.pages;

import dev.nuthatch.common.diff.Change;
import java.util.List;
import java.util.stream.IntStream;

/** A change as a line of a page. */
record Note(boolean breaking, List<Words> words) {
    record Words(String text, boolean code) {}

    static Note of(Change change) {
        String[] parts = change.sentence().split("`", -1);
        return new Note(
                change.breaking(),
                IntStream.range(0, parts.length)
                        .mapToObj(i -> new Words(parts[i], i % 2 == 1))
                        .toList());
    }
}
