package dev.nuthatch.docs.vue;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Converts between indexes into a text and its lines, which here count from 0. */
public final class Lines {
    private final int[] starts;
    private final int length;

    public Lines(String text) {
        this.length = text.length();
        this.starts = IntStream.rangeClosed(0, length)
                .filter(index -> index == 0 || text.charAt(index - 1) == '\n')
                .toArray();
    }

    public int start(int line) {
        return line < starts.length ? starts[line] : length;
    }

    /** The index of its line break. */
    public int end(int line) {
        return line + 1 < starts.length ? starts[line + 1] - 1 : length;
    }

    public int at(int index) {
        int found = Arrays.binarySearch(starts, index);
        return found >= 0 ? found : -found - 2;
    }
}
