package dev.nuthatch.e2e;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.nuthatch.common.backup.BackupFile;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.sql.SQLException;

/** A library with secrets in clear, as Nuthatch 0.1.0 stored them. That release's recording has none. */
final class ClearSecrets {
    private static final String ROW =
            "4\twith-secrets\t\\N\t0\t2026-01-01 00:00:00+00\tt\tWARN\t/nowhere\tme:old-password\told-hook-secret\t0\t\\N\t\\N\t\\N\n";

    private ClearSecrets() {}

    /** Gives a copy of the backup. */
    static Path addTo(Path backup) throws IOException {
        Path copy = Files.copy(backup, Run.folder("clear").resolve("backup.zip"));
        try (FileSystem zip = FileSystems.newFileSystem(copy)) {
            Files.writeString(zip.getPath(BackupFile.TABLES + "library"), ROW, StandardOpenOption.APPEND);
        }
        return copy;
    }

    /** Gives what is stored. */
    static String assertEncryptedAndUsable(Instance nuthatch) throws IOException, SQLException {
        String stored = nuthatch.sql(
                        "select remote_credential || webhook_secret from library where name = 'with-secrets'")
                .get(0);
        assertThat(stored).doesNotContain("old-");
        Path file = Files.write(
                Run.folder("encrypted").resolve("backup.zip"),
                nuthatch.asAdmin("GET", "/api/v1/storage/backup", "").body());
        try (BackupFile backup = new BackupFile(file)) {
            assertThat(new String(backup.open(BackupFile.TABLES + "library").readAllBytes(), UTF_8))
                    .contains("with-secrets")
                    .doesNotContain("old-password", "old-hook-secret", nuthatch.read("secrets/secret-key"));
        }
        assertThat(nuthatch.admin("GET", "/api/v1/libraries/with-secrets")
                        .path("secretProblem")
                        .isNull())
                .isTrue();
        assertThat(nuthatch.send(
                                "POST",
                                "/hooks/with-secrets",
                                "{}",
                                "X-Gitee-Event",
                                "Note Hook",
                                "X-Gitee-Token",
                                "old-hook-secret")
                        .statusCode())
                .isEqualTo(200);
        return stored;
    }
}
