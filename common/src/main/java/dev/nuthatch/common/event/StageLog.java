package dev.nuthatch.common.event;

import dev.nuthatch.common.blob.Tree;
import dev.nuthatch.common.diagnostic.Diagnostic;
import dev.nuthatch.common.diagnostic.LibraryException;
import dev.nuthatch.common.diagnostic.WaysIn;
import java.time.Duration;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.Function;
import java.util.function.Supplier;

/** Gathers a stage's report while it runs. Safe to share between threads; steps that overlap are each timed in full. */
public final class StageLog {
    private final Queue<Diagnostic> diagnostics = new ConcurrentLinkedQueue<>();
    private final Map<String, Long> timings = new ConcurrentSkipListMap<>();
    private final Map<String, Long> counts = new ConcurrentSkipListMap<>();
    private final Map<String, String> dependencies = new ConcurrentSkipListMap<>();

    private final Queue<String> notes = new ConcurrentLinkedQueue<>();

    private StageLog() {}

    /** Runs a stage. A fault in the library becomes its result; any other is thrown, to be retried. */
    public static StageResult run(String name, Function<StageLog, Tree> stage) {
        StageLog log = new StageLog();
        Tree output = null;
        try {
            output = log.timed(name, () -> stage.apply(log));
        } catch (LibraryException e) {
            log.report(e.diagnostics());
        } catch (RuntimeException | StackOverflowError e) {
            if (!DeepNesting.caused(e)) {
                throw e;
            }
            log.report(List.of(DeepNesting.ERROR));
        }
        return new StageResult(
                Diagnostic.anyError(log.diagnostics) ? null : output,
                new StageReport(
                        Diagnostic.sorted(WaysIn.named(log.diagnostics)),
                        log.timings,
                        log.counts,
                        log.dependencies,
                        List.copyOf(log.notes)));
    }

    public <T> T timed(String step, Supplier<T> work) {
        long start = System.nanoTime();
        try {
            return work.get();
        } finally {
            timings.merge(step, Duration.ofNanos(System.nanoTime() - start).toMillis(), Long::sum);
        }
    }

    public void count(String name, long amount) {
        counts.merge(name, amount, Long::sum);
    }

    /** Control characters are dropped, since it is shown on a terminal. */
    public void note(String text) {
        notes.add(text.replaceAll("\\p{Cc}", " "));
    }

    public void resolved(Map<String, String> versions) {
        dependencies.putAll(versions);
    }

    public void report(Collection<Diagnostic> found) {
        diagnostics.addAll(found);
    }

    /** Reports the diagnostics, and ends the stage if one of them is an error. */
    public void check(Collection<Diagnostic> found) {
        if (Diagnostic.anyError(found)) {
            throw new LibraryException(found);
        }
        report(found);
    }
}
