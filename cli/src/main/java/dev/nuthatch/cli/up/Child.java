package dev.nuthatch.cli.up;

import static java.util.Objects.requireNonNull;

import dev.nuthatch.cli.host.Failure;
import dev.nuthatch.common.blob.Hashes;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A Java process of the stack. Once it has been ready, it is started again whenever it dies. */
final class Child {
    private static final int MOST_BAD_REPORTS = 5;
    /** Long enough to restore a backup, or to fetch what dev mode needs. */
    private static final Duration START_LIMIT = Duration.ofMinutes(30);

    private static final Duration STOP_LIMIT = Duration.ofSeconds(10);
    private static final Duration RESTART_DELAY = Duration.ofSeconds(2);
    private static final Duration POLL = Duration.ofMillis(100);

    private final String name;
    private final ProcessBuilder command;
    private final Path log;
    private final Path pidFile;
    private final PrintWriter out;
    private @Nullable Process process;
    private boolean stopped;
    private int badReports;

    Child(String name, ProcessBuilder program, Map<String, String> environment, DataFolder data, PrintWriter out)
            throws IOException {
        this.name = name;
        this.log = data.log(name);
        this.pidFile = data.folder("run").resolve(name + ".pid");
        this.out = out;
        // Ctrl+C reaches every process of the terminal. The children ignore it, so that we can stop them in order.
        this.command = program.command(Stream.concat(
                                Stream.of("sh", "-c", "trap '' INT; exec \"$@\"", name), program.command().stream())
                        .toList())
                .directory(data.root().toFile())
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.appendTo(log.toFile()));
        command.environment().remove("NUTHATCH_ADMIN_TOKEN");
        command.environment().putAll(environment);
    }

    static ProcessBuilder java(List<String> options, String... arguments) {
        return new ProcessBuilder(Stream.of(
                        List.of(Path.of(System.getProperty("java.home"), "bin", "java")
                                .toString()),
                        options,
                        List.of(arguments))
                .flatMap(List::stream)
                .toList());
    }

    /** The options of every child's JVM, and some more. */
    static List<String> options(DataFolder data, String... more) {
        return Stream.concat(
                        Stream.of(
                                marker(data),
                                "-XX:+UseSerialGC",
                                "-XX:+ExitOnOutOfMemoryError",
                                "-XX:ReservedCodeCacheSize=128m",
                                // No code here runs often enough to repay the optimising compiler, and its profiling
                                // slows a push by a third.
                                "-XX:TieredStopAtLevel=1",
                                "-Xms32m"),
                        Stream.of(more))
                .toList();
    }

    String name() {
        return name;
    }

    /** One that goes on reporting a fault which it cannot mend is killed, and so started again. */
    synchronized void noteHealth(boolean sound) {
        badReports = sound ? 0 : badReports + 1;
        if (badReports == MOST_BAD_REPORTS && process != null) {
            process.destroyForcibly();
        }
    }

    /** Ends the children that a killed launcher left running on this data. */
    static void stopOrphans(DataFolder data, int port) {
        List<ProcessHandle> orphans = ProcessHandle.allProcesses()
                .filter(other -> other.info()
                        .arguments()
                        .filter(arguments -> List.of(arguments).contains(marker(data)))
                        .isPresent())
                .flatMap(orphan -> Stream.concat(Stream.of(orphan), orphan.descendants()))
                .toList();
        orphans.forEach(ProcessHandle::destroyForcibly);
        orphans.forEach(Child::awaitExit);
        // A process that is ending gives up its sockets last.
        if (!orphans.isEmpty()) {
            awaitBriefly(() -> Ports.isFree(port));
        }
    }

    private static String marker(DataFolder data) {
        return "-Dstarted.for.nuthatch="
                + Hashes.ofValues(data.root().toString()).substring(0, 16);
    }

    synchronized void start() throws IOException {
        if (!stopped) {
            process = command.start();
            Files.writeString(pidFile, process.pid() + "\n");
        }
    }

    void awaitReady(BooleanSupplier ready) throws InterruptedException {
        Instant deadline = Instant.now().plus(START_LIMIT);
        while (!ready.getAsBoolean()) {
            if (!isAlive() || Instant.now().isAfter(deadline)) {
                throw new Failure(name
                        + (isAlive()
                                ? " was not ready within " + START_LIMIT.toMinutes() + " minutes"
                                : " stopped while starting")
                        + ". See " + log);
            }
            Thread.sleep(POLL.toMillis());
        }
        supervise();
    }

    private synchronized boolean isAlive() {
        return process != null && process.isAlive();
    }

    private synchronized void supervise() {
        var unused = requireNonNull(process)
                .onExit()
                .thenRunAsync(
                        this::restart,
                        CompletableFuture.delayedExecutor(RESTART_DELAY.toMillis(), TimeUnit.MILLISECONDS));
    }

    private synchronized void restart() {
        if (!stopped) {
            out.println(name + " stopped, and is being started again. See " + log);
            try {
                start();
            } catch (IOException e) {
                out.println(name + " could not be started: " + e.getMessage());
            }
            supervise();
        }
    }

    /** Asks all to stop at once, and kills those that take too long. */
    static void stopAll(List<Child> children) {
        List<ProcessHandle> running =
                children.stream().flatMap(child -> child.beginStop().stream()).toList();
        running.forEach(Child::awaitExit);
        running.forEach(ProcessHandle::destroyForcibly);
        children.forEach(child -> child.pidFile.toFile().delete());
    }

    /** Gives the process and its own children, such as the JVM that dev mode starts. */
    private synchronized List<ProcessHandle> beginStop() {
        stopped = true;
        List<ProcessHandle> family = Stream.ofNullable(process)
                .flatMap(own -> Stream.concat(Stream.of(own.toHandle()), own.descendants()))
                .toList();
        family.forEach(ProcessHandle::destroy);
        return family;
    }

    private static void awaitExit(ProcessHandle process) {
        // One that has ended and that no parent has collected counts as alive, but has no command.
        awaitBriefly(() -> !process.isAlive() || process.info().command().isEmpty());
    }

    private static void awaitBriefly(BooleanSupplier done) {
        Instant deadline = Instant.now().plus(STOP_LIMIT);
        while (!done.getAsBoolean() && Instant.now().isBefore(deadline)) {
            LockSupport.parkNanos(POLL.toNanos());
        }
    }
}
