package dev.nuthatch.bundle.toolchain;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.nuthatch.common.diagnostic.Diagnostic;
import dev.nuthatch.common.diagnostic.LibraryException;
import dev.nuthatch.common.json.Json;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicLong;
import org.apache.commons.io.FileUtils;
import org.jspecify.annotations.Nullable;

/**
 * The long-lived Node process. It starts on first use and again after it dies. It serves one build at a time, whose
 * requests may overlap. A build that passes a limit kills it, and fails only itself.
 */
public final class NodeWorker implements AutoCloseable {
    private static final int KEPT_ERROR_BYTES = 8192;
    /** How long a cancelled build's request may run on. If it ends by then, the worker keeps its caches. */
    private static final Duration GRACE = Duration.ofSeconds(2);
    /** Exit codes for SIGILL, SIGABRT, SIGBUS (7 on Linux, 10 on macOS) and SIGSEGV: a native compiler's stack ran out. */
    private static final Set<Integer> CRASHES = Set.of(132, 134, 135, 138, 139);

    /** What one build may use. */
    public record Limits(Duration time, int heapMegabytes) {
        public static final Limits USUAL = new Limits(Duration.ofMinutes(10), 2048);
    }

    /** {@code waiting} has the answers that are still to come, by id. */
    private record Running(
            Process process,
            Path scratch,
            Progress progress,
            BufferedWriter requests,
            Map<Long, CompletableFuture<AnswerReader.Frame>> waiting,
            Future<String> lastErrors) {}

    private final Toolchain toolchain;
    private final Limits limits;
    private final ExecutorService pipes = Executors.newCachedThreadPool(work -> {
        Thread thread = new Thread(work, "node-worker-pipe");
        thread.setDaemon(true);
        return thread;
    });
    private volatile @Nullable Running running;
    private final AtomicLong ids = new AtomicLong();
    /** The build's time runs only while a request is out, and so not while npm installs. */
    private long nanosLeft;

    private long busySince;
    private int requestsOut;
    private volatile @Nullable RuntimeException passedLimit;

    public NodeWorker(Toolchain toolchain, Limits limits) {
        this.toolchain = toolchain;
        this.limits = limits;
        this.nanosLeft = limits.time().toNanos();
    }

    /** Starts the process, so that it loads its compilers while the caller does other work. */
    public synchronized void warmUp() {
        started();
    }

    /** The requests that follow share one allowance of time. */
    public synchronized void beginBuild() {
        passedLimit = null;
        nanosLeft = limits.time().toNanos();
    }

    public <I> Protocol.Answer ask(
            Protocol.Context context, Protocol.Snapshot snapshot, Operation<I, ?> operation, I input) {
        if (Thread.currentThread().isInterrupted()) {
            throw new IllegalStateException("The build was interrupted");
        }
        Running worker = started();
        long allowed = startClock();
        CompletableFuture<AnswerReader.Frame> frame = new CompletableFuture<>();
        try {
            long id = ids.incrementAndGet();
            worker.waiting().put(id, frame);
            pipes.execute(
                    () -> send(worker, new Protocol.Request(id, context, snapshot, operation.name(), input), frame));
            Protocol.Answer answer = frame.get(allowed, TimeUnit.NANOSECONDS).answer();
            if (answer.crash() != null) {
                throw new IllegalStateException("The Node worker failed: " + answer.crash());
            }
            return answer;
        } catch (TimeoutException e) {
            throw overLimit(worker, "compiler-timeout", limits.time().toSeconds() + " s (NUTHATCH_LIMITS_BUILD_TIME)");
        } catch (ExecutionException e) {
            throw death(worker);
        } catch (InterruptedException e) {
            frame.orTimeout(GRACE.toMillis(), TimeUnit.MILLISECONDS)
                    .exceptionally(unanswered -> null)
                    .join();
            if (frame.isCompletedExceptionally()) {
                kill(worker);
            }
            Thread.currentThread().interrupt();
            throw new IllegalStateException("The build was interrupted", e);
        } finally {
            stopClock();
        }
    }

    /** Returns the time that is left. */
    private synchronized long startClock() {
        if (passedLimit != null) {
            throw passedLimit;
        }
        if (requestsOut++ == 0) {
            busySince = System.nanoTime();
        }
        return nanosLeft - (System.nanoTime() - busySince);
    }

    private synchronized void stopClock() {
        if (--requestsOut == 0) {
            nanosLeft -= System.nanoTime() - busySince;
        }
    }

    @Override
    public void close() {
        pipes.shutdownNow();
        Optional.ofNullable(running).ifPresent(worker -> {
            kill(worker);
            worker.progress().close();
        });
    }

    private static void send(Running worker, Protocol.Request request, CompletableFuture<?> answer) {
        // Node takes these two for line ends as well.
        String line = Json.text(request).replace("\u2028", "\\u2028").replace("\u2029", "\\u2029") + "\n";
        try {
            synchronized (worker.requests()) {
                worker.requests().write(line);
                worker.requests().flush();
            }
        } catch (IOException e) {
            answer.completeExceptionally(e);
        }
    }

    private static void receive(Running worker) {
        try (InputStream output = worker.process().getInputStream()) {
            AnswerReader reader = new AnswerReader(output);
            while (true) {
                AnswerReader.Frame frame = reader.next();
                requireNonNull(worker.waiting().remove(frame.id())).complete(frame);
            }
        } catch (IOException | RuntimeException end) {
            // From here on nothing can be sent, so no request is left waiting.
            kill(worker);
            worker.waiting().values().forEach(answer -> answer.completeExceptionally(end));
        }
    }

    private RuntimeException death(Running worker) {
        String errors;
        try {
            errors = worker.lastErrors().get(2, TimeUnit.SECONDS);
        } catch (ExecutionException | TimeoutException | InterruptedException e) {
            errors = "";
        }
        kill(worker);
        if (errors.contains("heap out of memory")) {
            return overLimit(worker, "compiler-memory", limits.heapMegabytes() + " MiB (NUTHATCH_LIMITS_WORKER_MIB)");
        }
        if (passedLimit == null && CRASHES.contains(worker.process().exitValue())) {
            return stop(
                    worker,
                    Diagnostic.error(
                                    "nested-too-deep",
                                    "The compiler crashed, as it does on code that is nested too deeply")
                            .withHint("Look for a generated expression with thousands of operators or elements."));
        }
        return requireNonNullElse(
                passedLimit, new IllegalStateException("The Node worker ended unexpectedly. " + errors.strip()));
    }

    private RuntimeException overLimit(Running worker, String code, String limit) {
        return stop(
                worker,
                Diagnostic.error(code, "The compiler was stopped at the limit of " + limit)
                        .withHint("Look for a Sass or Less loop that never ends, or a very large generated file."));
    }

    /** Names the file that was being compiled. The build's other requests end with the same fault. */
    private RuntimeException stop(Running worker, Diagnostic cause) {
        RuntimeException fault;
        synchronized (this) {
            fault = requireNonNullElse(
                    passedLimit,
                    new LibraryException(worker.progress()
                            .unfinished()
                            .map(file -> cause.at(file, 1))
                            .orElse(cause)));
            passedLimit = fault;
        }
        kill(worker);
        return fault;
    }

    private synchronized Running started() {
        Running current = running;
        if (current != null && current.process().isAlive()) {
            return current;
        }
        if (current != null) {
            current.progress().close();
        }
        try {
            Path scratch = Files.createTempDirectory("nuthatch-worker");
            Progress progress = new Progress(scratch);
            Process process =
                    WorkerCommand.of(toolchain, limits.heapMegabytes(), scratch).start();
            Running fresh = new Running(
                    process,
                    scratch,
                    progress,
                    process.outputWriter(UTF_8),
                    new ConcurrentHashMap<>(),
                    pipes.submit(() -> tail(process.getErrorStream())));
            pipes.execute(() -> receive(fresh));
            current = fresh;
        } catch (IOException e) {
            throw new UncheckedIOException("Could not start the Node worker", e);
        }
        running = current;
        return current;
    }

    private static String tail(InputStream stream) throws IOException {
        String kept = "";
        byte[] buffer = new byte[KEPT_ERROR_BYTES];
        for (int count = stream.read(buffer); count >= 0; count = stream.read(buffer)) {
            kept += new String(buffer, 0, count, UTF_8);
            kept = kept.substring(Math.max(0, kept.length() - KEPT_ERROR_BYTES));
        }
        return kept;
    }

    private static void kill(Running worker) {
        List<ProcessHandle> children = worker.process().descendants().toList();
        worker.process().toHandle().destroyForcibly();
        children.forEach(ProcessHandle::destroyForcibly);
        worker.process().onExit().join();
        FileUtils.deleteQuietly(worker.scratch().toFile());
    }
}
