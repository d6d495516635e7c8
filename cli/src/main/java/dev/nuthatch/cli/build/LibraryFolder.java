package dev.nuthatch.cli.build;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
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
        return rootOf(existing(folder, command));
    }

    /** False if no {@code DIR} was given and this folder is just where a tarball lies, such as that of downloads. */
    boolean mayHaveSources() throws IOException {
        Path root = path();
        return command.commandLine().getParseResult().hasMatchedPositional(0)
                || Stream.of("package.json", "nuthatch.json", "docs").anyMatch(name -> has(root, name));
    }

    /** From a folder inside a library, the library's root: the nearest with settings or a repository, else with a manifest. */
    public static Path rootOf(Path folder) {
        if (has(folder, "package.json")) {
            return folder;
        }
        List<Path> above = new ArrayList<>();
        for (Path next = folder;
                next != null;
                next = has(next, ".git") || has(next, "nuthatch.json") ? null : next.getParent()) {
            above.add(next);
        }
        Path outermost = above.get(above.size() - 1);
        return has(outermost, "package.json") || has(outermost, "nuthatch.json")
                ? outermost
                : above.stream()
                        .filter(one -> has(one, "package.json"))
                        .findFirst()
                        .orElse(folder);
    }

    private static boolean has(Path folder, String name) {
        return Files.exists(folder.resolve(name));
    }

    public static Path existing(Path folder, CommandSpec command) throws IOException {
        if (!Files.isDirectory(folder)) {
            throw new ParameterException(command.commandLine(), folder + " is not a folder");
        }
        return folder.toRealPath();
    }
}
