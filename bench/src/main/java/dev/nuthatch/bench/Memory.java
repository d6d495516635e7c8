package dev.nuthatch.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Watches the resident memory of some processes, added up, so that what they share counts once for each. Linux only. */
final class Memory implements AutoCloseable {
    private static final Pattern RESIDENT = Pattern.compile("VmRSS:\\s*(\\d+)");

    private final ScheduledExecutorService thread = Executors.newSingleThreadScheduledExecutor();
    private final AtomicLong peak = new AtomicLong();

    Memory(Supplier<Stream<ProcessHandle>> processes, Duration every) {
        var unused = thread.scheduleAtFixedRate(
                () -> peak.accumulateAndGet(of(processes.get()), Math::max),
                0,
                every.toMillis(),
                TimeUnit.MILLISECONDS);
    }

    /** In MiB. */
    static long of(Stream<ProcessHandle> processes) {
        return processes.mapToLong(Memory::kibibytes).sum() >> 10;
    }

    long peak() {
        return peak.get();
    }

    private static long kibibytes(ProcessHandle process) {
        try {
            return RESIDENT.matcher(Files.readString(Path.of("/proc/" + process.pid() + "/status")))
                    .results()
                    .mapToLong(line -> Long.parseLong(line.group(1)))
                    .sum();
        } catch (IOException ended) {
            return 0;
        }
    }

    @Override
    public void close() {
        thread.shutdownNow();
    }
}
