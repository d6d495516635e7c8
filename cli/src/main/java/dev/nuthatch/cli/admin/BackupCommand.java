package dev.nuthatch.cli.admin;

import dev.nuthatch.cli.host.Failure;
import dev.nuthatch.common.backup.BackupFile;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code nuthatch backup}. */
@Command(
        name = "backup",
        description = "Write all that a registry has to one file, while it runs.",
        footer = "%nExample: nuthatch backup nuthatch-2026-12-18.zip")
public final class BackupCommand implements Callable<Integer> {
    @Spec
    CommandSpec command;

    @Mixin
    Target target;

    @Parameters(paramLabel = "FILE", description = "The zip to write. It must not exist.")
    Path file = Path.of("");

    @Override
    public Integer call() throws IOException, InterruptedException {
        if (Files.exists(file)) {
            throw new Failure(file + " exists. Choose another name");
        }
        // A temporary file can be read only by its owner, as befits one with the remotes' credentials.
        Path draft = Files.createTempFile(
                Files.createDirectories(file.toAbsolutePath().resolveSibling("")), ".backup", ".part");
        try {
            command.commandLine().getErr().println("Writing the backup");
            target.use(registry -> {
                try (InputStream zip = registry.open("GET", "/storage/backup", null);
                        FileOutputStream out = new FileOutputStream(draft.toFile())) {
                    long size = zip.transferTo(out);
                    out.getFD().sync();
                    return size;
                } catch (IOException e) {
                    throw new Failure("The backup was cut short (" + e.getMessage()
                            + "). If the disk is not full, run nuthatch verify");
                }
            });
            try (BackupFile backup = new BackupFile(draft)) {
                String summary = VerifyCommand.summary(backup);
                Files.move(draft, file);
                command.commandLine().getOut().println("Wrote " + summary + " to " + file);
            }
            return 0;
        } finally {
            Files.deleteIfExists(draft);
        }
    }
}
