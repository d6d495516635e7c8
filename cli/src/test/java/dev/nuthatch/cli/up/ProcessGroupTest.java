package dev.nuthatch.cli.up;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ProcessGroupTest {
    /** Its grandchild has already lost its parent, so no list of descendants has it. */
    private static Process start() throws IOException {
        return new ProcessBuilder(
                        ProcessGroup.command("test", List.of("sh", "-c", "(sleep 120 & echo $!); exec sleep 120")))
                .start();
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void nothingOutlivesTheProgramOrItsStarter(boolean programDies) throws IOException, InterruptedException {
        Process program = start();
        ProcessHandle grandchild = ProcessHandle.of(
                        Long.parseLong(program.inputReader(UTF_8).readLine()))
                .orElseThrow();
        assertThat(grandchild.info().command()).isPresent();

        if (programDies) {
            program.toHandle().destroyForcibly();
        } else {
            program.getOutputStream().close();
        }

        assertThat(program.waitFor(1, TimeUnit.MINUTES)).isTrue();
        for (int tries = 0; tries < 600 && grandchild.info().command().isPresent(); tries++) {
            Thread.sleep(100);
        }
        assertThat(grandchild.info().command()).isEmpty();
    }
}
