package dev.nuthatch.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.ResourceLock;

@ResourceLock(Instance.SHARED)
class UpIT {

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
