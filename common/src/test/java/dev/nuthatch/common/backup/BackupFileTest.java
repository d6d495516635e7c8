package dev.nuthatch.common.backup;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.nuthatch.common.blob.Hashes;
import dev.nuthatch.common.fixture.Mutator;
import dev.nuthatch.common.json.Json;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BackupFileTest {
    private static final byte[] BLOB = "A blob".getBytes(UTF_8);
    private static final String CONTENTS =
            Json.text(new BackupFile.Contents(BackupFile.FORMAT, "3", List.of("library"), 1));

    private static byte[] zip(String contents) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (var file : List.of(
                    Map.entry(BackupFile.CONTENTS, contents.getBytes(UTF_8)),
                    Map.entry(BackupFile.TABLES + "library", "1\tui\n".getBytes(UTF_8)),
                    Map.entry(BackupFile.BLOBS + Hashes.of(BLOB), BLOB))) {
                ZipEntry entry = new ZipEntry(file.getKey());
                entry.setTime(0);
                zip.putNextEntry(entry);
                zip.write(file.getValue());
            }
        }
        return bytes.toByteArray();
    }

    @Test
    void aDamagedBackupIsRefusedWithAMessageOrHasWhatItSays(@TempDir Path folder) {
        Mutator.fuzz(500, List.of("null,", "\"tables\":null,"), random -> {
            byte[] damaged = switch (random.below(3)) {
                case 0 -> zip(random.mutate(CONTENTS));
                case 1 -> random.mutate(zip(CONTENTS));
                default -> {
                    byte[] whole = zip(CONTENTS);
                    whole[random.below(whole.length)] = (byte) random.below(256);
                    yield whole;
                }
            };
            try (BackupFile backup = new BackupFile(Files.write(folder.resolve("backup.zip"), damaged))) {
                assertThat(backup.verify().schema()).isNotNull();
                assertThat(backup.blob(Hashes.of(BLOB))).isEqualTo(BLOB);
            } catch (IOException | UncheckedIOException refused) {
                assertThat(refused.getMessage()).containsIgnoringCase("backup");
            }
        });
    }
}
