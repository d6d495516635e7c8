package dev.nuthatch.cli.admin;

import com.fasterxml.jackson.databind.JsonNode;
import dev.nuthatch.common.backup.BackupFile;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code nuthatch verify}. */
@Command(
        name = "verify",
        description = "Check every stored hash of a registry, or of a backup.",
        footer = "%nExample: nuthatch verify --data /srv/nuthatch")
public final class VerifyCommand implements Callable<Integer> {
    @Spec
    CommandSpec command;

    @Mixin
    Target target;

    @Parameters(arity = "0..1", paramLabel = "FILE", description = "A backup to check instead.")
    @Nullable
    Path file;

    @Override
    public Integer call() throws IOException, InterruptedException {
        PrintWriter out = command.commandLine().getOut();
        if (file != null) {
            try (BackupFile backup = new BackupFile(file)) {
                out.println("Checked " + summary(backup) + ": 0 problems");
                return 0;
            }
        }
        command.commandLine().getErr().println("Reading all that is stored");
        JsonNode outcome = target.use(registry -> registry.call("POST", "/storage/verify", null));
        outcome.path("problems").forEach(problem -> out.println(problem.asText()));
        out.printf(
                "Checked %s blobs, %s tarballs and %s git objects: %d problems%n",
                outcome.path("blobs"),
                outcome.path("tarballs"),
                outcome.path("gitObjects"),
                outcome.path("problems").size());
        return outcome.path("problems").isEmpty() ? 0 : 1;
    }

    /** Throws unless the backup is sound. */
    static String summary(BackupFile backup) throws IOException {
        return backup.verify().blobs() + " blobs and "
                + backup.names(BackupFile.GIT).size() + " repositories";
    }
}
