package dev.nuthatch.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class UpIT {
    @Test
    void dataSurvivesAStopAndAKillAndNoProcessIsLeft() throws IOException {
        Path data = Run.folder("restarted");
        int port = Instance.freePort();
        Instance first = new Instance(data, port, Map.of(), "--no-example");
        Author author = new Author(first, "kept");
        author.release("1.0.0");
        byte[] tarball = first.get(author.tarball("1.0.0")).body();
        assertThat(first.column("/api/v1/libraries", "name")).containsExactly("kept");
        List<ProcessHandle> orphans = processesOf(first);
        first.launcher().destroyForcibly();
        first.launcher().onExit().join();

        Instance second = new Instance(data, port, Map.of(), "--no-example");
        assertThat(orphans).noneMatch(UpIT::runs);
        List<ProcessHandle> stopped = processesOf(second);
        Instance.signal("INT", second.launcher());
        await().atMost(Instance.PATIENCE)
                .until(() -> !second.launcher().isAlive() && stopped.stream().noneMatch(UpIT::runs));

        try (Instance third = new Instance(data, port, Map.of(), "--no-example")) {
            assertThat(third.get(author.tarball("1.0.0")).body()).isEqualTo(tarball);
            assertThat(author.push("main").ok()).contains("Build 2 succeeded");
        }
    }

    private static List<ProcessHandle> processesOf(Instance instance) throws IOException {
        long postgres = Long.parseLong(Files.readAllLines(instance.data.resolve("postgres/postmaster.pid"))
                .get(0));
        return Stream.concat(instance.launcher().descendants(), ProcessHandle.of(postgres).stream())
                .toList();
    }

    /** A process that has ended and that no parent has collected counts as alive, but has no command. */
    private static boolean runs(ProcessHandle process) {
        return process.isAlive() && process.info().command().isPresent();
    }

    @Test
    void aTakenPortOrDataFolderGetsOneLine() throws IOException {
        Instance running = Instance.shared();

        assertThat(Run.in(Run.folder("port"), Run.NUTHATCH, "up", "--port", String.valueOf(running.port))
                        .failed(1))
                .hasLineCount(1)
                .contains("Port " + running.port + " is taken");
        assertThat(Run.in(Run.SCRATCH, Run.NUTHATCH, "up", "--data", running.data.toString())
                        .failed(1))
                .hasLineCount(1)
                .contains("Another nuthatch up is using");
    }

    @Test
    void aMissingPrerequisiteGetsOneLine() throws IOException {
        ProcessBuilder command = Run.command(Run.SCRATCH, Run.NUTHATCH, "up");
        command.environment().put("JAVA_HOME", Run.folder("no-java").toString());

        assertThat(Run.of(command).failed(1)).hasLineCount(1).contains("Java 17 or later is needed");
    }
}
