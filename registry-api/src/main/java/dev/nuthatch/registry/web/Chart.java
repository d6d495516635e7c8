package dev.nuthatch.registry.web;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.LongFunction;
import java.util.stream.IntStream;

/** Stacked bars, laid out for the template {@code chart}, which draws them as SVG. */
public record Chart(String title, List<Key> keys, List<Rule> rules, List<Bar> bars) {
    private static final int LEFT = 64;
    private static final int WIDTH = 826;
    private static final int BASE = 190;
    private static final int HEIGHT = 176;
    private static final int WIDEST_STEP = 96;
    private static final int LETTER = 7;

    /** {@code values} has one for each series. */
    public record Column(String label, List<Long> values) {}

    public record Key(int series, String name) {}

    public record Rule(int y, String label) {}

    public record Bar(int middle, String label, String tip, List<Block> blocks) {}

    public record Block(int series, int x, int y, int width, int height) {}

    public static Chart of(String title, List<String> series, List<Column> columns, LongFunction<String> unit) {
        long top = roundedUp(columns.stream()
                .mapToLong(column ->
                        column.values().stream().mapToLong(Long::longValue).sum())
                .max()
                .orElse(0));
        int step = Math.min(WIDEST_STEP, WIDTH / Math.max(1, columns.size()));
        int labelEvery = 1
                + LETTER
                        * (1
                                + columns.stream()
                                        .mapToInt(column -> column.label().length())
                                        .max()
                                        .orElse(0))
                        / step;
        List<Bar> bars = new ArrayList<>();
        for (Column column : columns) {
            int left = LEFT + step * bars.size();
            int y = BASE;
            List<Block> blocks = new ArrayList<>();
            StringJoiner tip = new StringJoiner(", ", column.label() + ": ", "");
            for (int i = 0; i < series.size(); i++) {
                int height = (int) (HEIGHT * column.values().get(i) / top);
                y -= height;
                blocks.add(new Block(i, left + step / 5, y, step * 3 / 5, height));
                tip.add(series.get(i) + " " + unit.apply(column.values().get(i)));
            }
            bars.add(new Bar(
                    left + step / 2,
                    (columns.size() - 1 - bars.size()) % labelEvery == 0 ? column.label() : "",
                    tip.toString(),
                    blocks));
        }
        return new Chart(
                title,
                IntStream.range(0, series.size())
                        .mapToObj(i -> new Key(i, series.get(i)))
                        .toList(),
                IntStream.rangeClosed(0, 2)
                        .mapToObj(i -> new Rule(BASE - HEIGHT * i / 2, unit.apply(top * i / 2)))
                        .toList(),
                bars);
    }

    private static long roundedUp(long highest) {
        long magnitude = (long) Math.pow(10, Math.floor(Math.log10((double) Math.max(10, highest))));
        return (highest / magnitude + 1) * magnitude;
    }
}
