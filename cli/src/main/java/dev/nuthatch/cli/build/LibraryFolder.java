package dev.nuthatch.cli.build;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The {@code DIR} that most commands take. */
public final class LibraryFolder {
    @Spec(Spec.Target.MIXEE)
    CommandSpec command;

    @Parameters(arity = "0..1", paramLabel = "DIR", description = "The library. Default: this folder.")
    Path folder = Path.of(".");

    public Path path() throws IOException {
        return existing(folder, command);
    }

    public static Path existing(Path folder, CommandSpec command) throws IOException {
        if (!Files.isDirectory(folder)) {
            throw new ParameterException(command.commandLine(), folder + " is not a folder");
        }
        return folder.toRealPath();
    }
}
