package dev.nuthatch.cli.admin;

import com.fasterxml.jackson.databind.JsonNode;
import dev.nuthatch.cli.host.Failure;
import dev.nuthatch.cli.up.LocalInstance;
import dev.nuthatch.cli.up.SecretKeys;
import dev.nuthatch.common.backup.BackupFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.apache.commons.io.file.PathUtils;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code nuthatch restore}. */
@Command(
        name = "restore",
        description = "Make a new data folder from a backup.",
        footer = "%nExample: nuthatch restore nuthatch-2026-12-18.zip --data /srv/nuthatch")
public final class RestoreCommand implements Callable<Integer> {
    @Spec
    CommandSpec command;

    @Parameters(paramLabel = "FILE", description = "What nuthatch backup wrote.")
    Path file = Path.of("");

    @Option(names = "--data", paramLabel = "DIR", description = "An empty or new folder. Default: .nuthatch")
    Path data = Path.of(".nuthatch");

    @Option(
            names = "--key-file",
            paramLabel = "FILE",
            description = "The key of the backup's credentials: " + SecretKeys.FILE + " of the old data folder.")
    @Nullable
    Path keyFile;

    @Override
    public Integer call() throws IOException, InterruptedException {
        if (Files.exists(data) && !PathUtils.isEmpty(data)) {
            throw new Failure(data + " is not empty. Choose another folder with --data");
        }
        try (BackupFile backup = new BackupFile(file)) {
            command.commandLine().getErr().println("Restoring " + VerifyCommand.summary(backup));
        }
        if (keyFile != null) {
            SecretKeys.copy(keyFile, data);
        }
        try (LocalInstance instance = LocalInstance.start(
                data, Map.of("NUTHATCH_RESTORE_FROM", file.toAbsolutePath().toString()))) {
            instance.forgoExample();
            new Registry(instance.url(), Optional.of(instance.token()))
                    .list("/libraries").stream()
                            .map(library -> library.path("secretProblem"))
                            .filter(JsonNode::isTextual)
                            .forEach(problem -> command.commandLine().getErr().println("Warning: " + problem.asText()));
        }
        command.commandLine().getOut().println("Restored. Start it with: nuthatch up --data " + data);
        return 0;
    }
}
