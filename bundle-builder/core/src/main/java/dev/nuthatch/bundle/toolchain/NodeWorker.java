package dev.nuthatch.bundle.toolchain;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.nuthatch.common.diagnostic.Diagnostic;
import dev.nuthatch.common.diagnostic.LibraryException;
import dev.nuthatch.common.json.Json;
import java.io.BufferedReader;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;

/**
 * The long-lived Node process. It starts on first use and again after it dies, and takes one request at a time. A
 * request that passes a limit kills it, and fails only its own build.
 */
public final class NodeWorker implements AutoCloseable {
    private static final int KEPT_ERROR_BYTES = 8192;

    /** What one build may use. */
    public record Limits(Duration time, int heapMegabytes) {
        public static final Limits USUAL = new Limits(Duration.ofMinutes(10), 2048);
    }

    private record Running(
            Process process, BufferedReader answers, BufferedWriter requests, Future<String> lastErrors) {}

    private final Toolchain toolchain;
    private final Limits limits;
    private final ExecutorService pipes = Executors.newCachedThreadPool(work -> {
        Thread thread = new Thread(work, "node-worker-pipe");
        thread.setDaemon(true);
        return thread;
    });
    private volatile @Nullable Running running;
    private long nanosLeft;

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
        nanosLeft = limits.time().toNanos();
    }

    public synchronized Protocol.Answer ask(Protocol.Request request) {
        long start = System.nanoTime();
        Running worker = started();
        Protocol.Answer answer;
        try {
            answer = Json.read(
                    pipes.submit(() -> exchange(worker, Json.text(request))).get(nanosLeft, TimeUnit.NANOSECONDS),
                    Protocol.Answer.class);
        } catch (TimeoutException e) {
            stop();
            throw overLimit(
                    "compiler-timeout",
                    "The compiler was stopped at the limit of " + limits.time().toSeconds()
                            + " s (NUTHATCH_LIMITS_BUILD_TIME)");
        } catch (ExecutionException e) {
            throw death(worker);
        } catch (InterruptedException e) {
            stop();
            Thread.currentThread().interrupt();
            throw new IllegalStateException("The build was interrupted", e);
        }
        nanosLeft -= System.nanoTime() - start;
        if (answer.crash() != null) {
            stop();
            throw new IllegalStateException("The Node worker failed: " + answer.crash());
        }
        return answer;
    }

    @Override
    public void close() {
        pipes.shutdownNow();
        stop();
    }

    private static String exchange(Running worker, String request) throws IOException {
        worker.requests().write(request);
        worker.requests().write('\n');
        worker.requests().flush();
        String answer = worker.answers().readLine();
        if (answer == null || !answer.endsWith("}")) {
            throw new IOException("The worker gave no whole answer");
        }
        return answer;
    }

    private RuntimeException death(Running worker) {
        String errors;
        try {
            errors = worker.lastErrors().get(2, TimeUnit.SECONDS);
        } catch (ExecutionException | TimeoutException | InterruptedException e) {
            errors = "";
        }
        stop();
        return errors.contains("heap out of memory")
                ? overLimit(
                        "compiler-memory",
                        "The compiler was stopped at the limit of " + limits.heapMegabytes()
                                + " MiB (NUTHATCH_LIMITS_WORKER_MIB)")
                : new IllegalStateException("The Node worker ended unexpectedly. " + errors.strip());
    }

    private static LibraryException overLimit(String code, String message) {
        return new LibraryException(Diagnostic.error(code, message)
                .withHint("Look for a Sass or Less loop that never ends, or a very large generated file."));
    }

    private Running started() {
        Running current = running;
        if (current != null && current.process().isAlive()) {
            return current;
        }
        ProcessBuilder command = new ProcessBuilder(
                        toolchain.node(),
                        "--expose-gc",
                        "--max-old-space-size=" + limits.heapMegabytes(),
                        toolchain.workerScript().toString())
                .directory(toolchain.home().toFile());
        // The worker handles pushed files, so it gets none of the service's secrets.
        command.environment().clear();
        command.environment()
                .putAll(Map.of(
                        "NODE_ENV",
                        "production",
                        "NO_COLOR",
                        "1",
                        "NODE_COMPILE_CACHE",
                        toolchain.home().resolve("compile-cache").toString()));
        try {
            Process process = command.start();
            current = new Running(
                    process,
                    process.inputReader(UTF_8),
                    process.outputWriter(UTF_8),
                    pipes.submit(() -> tail(process.getErrorStream())));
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

    private void stop() {
        Running current = running;
        running = null;
        if (current != null) {
            current.process().descendants().forEach(ProcessHandle::destroyForcibly);
            current.process().destroyForcibly();
        }
    }
}
