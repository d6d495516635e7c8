package dev.nuthatch.registry.pages;

import dev.nuthatch.registry.web.Amounts;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Gzipped size over the releases, as a small SVG line that starts from zero. {@code points} is in a box of 300 by 56. */
record Sparkline(
        String points, String firstVersion, String firstSize, String lastVersion, String lastSize, boolean drawn) {
    private static final int WIDTH = 300;
    private static final int BASE = 56;
    private static final int HEIGHT = 52;

    /** Takes sizes lowest release first, and at least one above zero. */
    static Sparkline of(List<VersionLines.Sized> sizes) {
        long top = sizes.stream().mapToInt(one -> one.size().gzip()).max().orElseThrow();
        VersionLines.Sized first = sizes.get(0);
        VersionLines.Sized last = sizes.get(sizes.size() - 1);
        return new Sparkline(
                IntStream.range(0, sizes.size())
                        .mapToObj(i -> WIDTH * i / Math.max(1, sizes.size() - 1) + ","
                                + (BASE - (long) HEIGHT * sizes.get(i).size().gzip() / top))
                        .collect(Collectors.joining(" ")),
                first.version(),
                Amounts.bytes(first.size().gzip()),
                last.version(),
                Amounts.bytes(last.size().gzip()),
                sizes.size() > 1);
    }
}
