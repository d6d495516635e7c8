package dev.nuthatch.bench;

import java.util.List;
import java.util.Locale;

/** One run. {@code mebibytes} is 0 where memory was not watched. */
record Sample(double seconds, long mebibytes) {
    /** The median time, and the highest memory. */
    static Sample of(List<Sample> runs) {
        double[] times = runs.stream().mapToDouble(Sample::seconds).sorted().toArray();
        return new Sample(
                (times[(times.length - 1) / 2] + times[times.length / 2]) / 2,
                runs.stream().mapToLong(Sample::mebibytes).max().orElse(0));
    }

    static Sample since(long startNanos) {
        return new Sample((System.nanoTime() - startNanos) / 1e9, 0);
    }

    @Override
    public String toString() {
        return String.format(Locale.ROOT, "%.2f s", seconds) + (mebibytes == 0 ? "" : ", " + mebibytes + " MiB");
    }
}
