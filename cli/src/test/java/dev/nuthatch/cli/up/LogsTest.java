package dev.nuthatch.cli.up;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LogsTest {
    @Test
    void aFullLogIsMovedAsideWhileItsWriterGoesOn(@TempDir Path folder) throws IOException {
        Path log = folder.resolve("kafka.log");
        try (OutputStream writer = new FileOutputStream(log.toFile(), true)) {
            for (String line : List.of("The very first line\n", "Second\n", "Third\n", "Fourth\n")) {
                writer.write(line.getBytes(UTF_8));
                new Logs(folder, 0).rotate();
                new Logs(folder, 10).rotate();
            }
        }

        assertThat(Files.readString(log)).isEqualTo("Fourth\n");
        assertThat(Files.readString(folder.resolve("kafka.log.1"))).isEqualTo("Second\nThird\n");
        assertThat(folder.toFile().list()).hasSize(2);
    }
}
