package dev.nuthatch.bundle.toolchain;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;

/** A program that was run to its end. */
public record CommandRun(int exitCode, String output, String errors) {
    private static final Set<Process> RUNNING = ConcurrentHashMap.newKeySet();

    static {
        // An npm that outlived us would go on writing to a folder whose lock is free.
        Runtime.getRuntime().addShutdownHook(new Thread(() -> RUNNING.forEach(Process::destroyForcibly)));
    }

    /** Throws if the program cannot start or outlasts the limit. */
    public static CommandRun of(List<String> command, Path folder, Duration limit) throws IOException {
        return of(command, folder, limit, Map.of());
    }

    /** {@code variables} are added to our own environment. */
    static CommandRun of(List<String> command, Path folder, Duration limit, Map<String, String> variables)
            throws IOException {
        ProcessBuilder builder = new ProcessBuilder(command);
        builder.environment().putAll(variables);
        Path output = Files.createTempFile("nuthatch", ".out");
        Path errors = Files.createTempFile("nuthatch", ".err");
        try {
            Process process = builder.directory(folder.toFile())
                    .redirectOutput(output.toFile())
                    .redirectError(errors.toFile())
                    .start();
            RUNNING.add(process);
            try {
                process.getOutputStream().close();
                if (!process.waitFor(limit.toMillis(), TimeUnit.MILLISECONDS)) {
                    throw new IOException(command.get(0) + " did not end within " + limit.toSeconds() + " s");
                }
                return new CommandRun(
                        process.exitValue(),
                        new String(Files.readAllBytes(output), UTF_8),
                        new String(Files.readAllBytes(errors), UTF_8));
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                throw new IOException(command.get(0) + " was interrupted", e);
            } finally {
                process.destroyForcibly();
                RUNNING.remove(process);
            }
        } finally {
            Files.delete(output);
            Files.delete(errors);
        }
    }
}
