package dev.nuthatch.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeoutException;
import java.util.stream.Stream;

/** Runs programs. A peer has its own Node and commands first on the PATH. */
final class Shell {
    static final Path CHECKOUT = Path.of(System.getProperty("checkout", "."));
    static final Path WORK = Path.of(System.getProperty("java.io.tmpdir"), "nuthatch-bench");
    static final String NUTHATCH =
            CHECKOUT.resolve("cli/target/nuthatch/bin/nuthatch").toString();

    private Shell() {}

    static ProcessBuilder command(Path folder, String... words) throws IOException {
        ProcessBuilder command = new ProcessBuilder(words)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(Files.createTempFile(Files.createDirectories(WORK.resolve("run")), "output", ".log")
                        .toFile());
        command.environment()
                .putAll(Map.of(
                        "GIT_CONFIG_GLOBAL",
                        "/dev/null",
                        "GIT_AUTHOR_NAME",
                        "Bench",
                        "GIT_COMMITTER_NAME",
                        "Bench",
                        "EMAIL",
                        "bench@localhost",
                        "NO_COLOR",
                        "1"));
        return command;
    }

    static ProcessBuilder peer(Path folder, String script) throws IOException {
        ProcessBuilder command = command(folder, "sh", "-c", script);
        command.environment()
                .merge("PATH", WORK.resolve("node_modules/.bin").toString(), (rest, first) -> first + ":" + rest);
        return command;
    }

    static String run(Path folder, String... words) throws IOException, InterruptedException {
        ProcessBuilder command = command(folder, words);
        finish(command, command.start());
        return output(command);
    }

    static Sample timed(ProcessBuilder command) throws IOException, InterruptedException {
        long start = System.nanoTime();
        Process process = command.start();
        try (Memory memory = new Memory(
                () -> Stream.concat(Stream.of(process.toHandle()), process.descendants()), Duration.ofMillis(200))) {
            finish(command, process);
            return new Sample((System.nanoTime() - start) / 1e9, memory.peak());
        }
    }

    static String output(ProcessBuilder command) throws IOException {
        return new String(Files.readAllBytes(command.redirectOutput().file().toPath()), UTF_8);
    }

    /** Looks often, since this is what ends a timing. */
    static void until(Callable<Boolean> done) throws Exception {
        Instant deadline = Instant.now().plus(Duration.ofMinutes(10));
        while (!done.call()) {
            if (Instant.now().isAfter(deadline)) {
                throw new TimeoutException("Gave up waiting. The logs are in " + WORK.resolve("run"));
            }
            Thread.sleep(15);
        }
    }

    private static void finish(ProcessBuilder command, Process process) throws IOException, InterruptedException {
        process.getOutputStream().close();
        if (process.waitFor() != 0) {
            throw new IOException(command.command() + " failed:\n" + output(command));
        }
    }
}
