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

/** A Java process of the stack. It is started again when it dies: a few times while starting, and always once it has been ready. */
final class Child {
    private static final int MOST_BAD_REPORTS = 5;
    /** Long enough to restore a backup, or to fetch what dev mode needs. */
    private static final Duration START_LIMIT = Duration.ofMinutes(30);

    /** On a slow machine, a service can give up on a neighbour that is still starting or stopping. */
    private static final int MOST_STARTS = 3;

    /** After this, one that was asked to stop is killed. */
    private static final Duration STOP_LIMIT = Duration.ofSeconds(10);
    /** For a killed process to be gone. */
    private static final Duration KILL_LIMIT = Duration.ofMinutes(5);

    /** For its port to be free. Another program may have taken it, so this is shorter. */
    private static final Duration PORT_LIMIT = Duration.ofMinutes(1);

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
        this.command = program.command(ProcessGroup.command(name, program.command()))
                .directory(data.root().toFile())
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.appendTo(log.toFile()));
        command.environment().remove("NUTHATCH_ADMIN_TOKEN");
        if (!name.equals("registry-api")) {
            command.environment().remove("NUTHATCH_OIDC_CLIENT_SECRET");
        }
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
        kill(orphans);
        // A process that is ending loses its arguments first, and its sockets last. Only a killed launcher leaves pid
        // files.
        if (!orphans.isEmpty() || Files.exists(data.root().resolve("run/registry-api.pid"))) {
            waitUntil(PORT_LIMIT, () -> Ports.isFree(port));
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

    /** Whether a child is ready. Asking may also start what the child is waiting for. */
    @FunctionalInterface
    interface Readiness {
        boolean check() throws IOException;
    }

    void awaitReady(Readiness ready) throws IOException, InterruptedException {
        Instant deadline = Instant.now().plus(START_LIMIT);
        int starts = 1;
        while (!ready.check()) {
            if (Instant.now().isAfter(deadline)) {
                throw new Failure(name + " was not ready within " + START_LIMIT.toMinutes() + " minutes. See " + log);
            } else if (!isAlive()) {
                if (starts++ == MOST_STARTS) {
                    throw new Failure(name + " stopped while starting, " + MOST_STARTS + " times. See " + log);
                }
                Thread.sleep(RESTART_DELAY.toMillis());
                start();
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
        waitUntil(STOP_LIMIT, () -> running.stream().allMatch(Child::hasEnded));
        kill(running);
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

    private static void kill(List<ProcessHandle> processes) {
        processes.forEach(ProcessHandle::destroyForcibly);
        waitUntil(KILL_LIMIT, () -> processes.stream().allMatch(Child::hasEnded));
    }

    /** One that has ended and that no parent has collected counts as alive, but has no command. */
    private static boolean hasEnded(ProcessHandle process) {
        return !process.isAlive() || process.info().command().isEmpty();
    }

    private static void waitUntil(Duration limit, BooleanSupplier done) {
        Instant deadline = Instant.now().plus(limit);
        while (!done.getAsBoolean() && Instant.now().isBefore(deadline)) {
            LockSupport.parkNanos(POLL.toNanos());
        }
    }
}
