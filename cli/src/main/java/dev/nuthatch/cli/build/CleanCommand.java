package dev.nuthatch.cli.build;

import dev.nuthatch.common.cache.FolderLock;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code nuthatch clean}. */
@Command(
        name = "clean",
        description = "Remove what a library's builds wrote, and its caches.",
        footer = "%nExample: nuthatch clean")
public final class CleanCommand implements Callable<Integer> {
    @Spec
    CommandSpec command;

    @Mixin
    LibraryFolder folder;

    @Option(
            names = "--out",
            paramLabel = "OUT",
            description = "An output folder to clean besides those that builds on this machine wrote.")
    @Nullable
    Path out;

    @Override
    public Integer call() throws IOException {
        Path library = folder.path();
        LibraryCache cache = LibraryCache.of(library);
        return FolderLock.holding(cache.root(), () -> {
            for (OutputFolder output : Stream.concat(
                            cache.outputs().stream(), Stream.ofNullable(out).map(OutputFolder::new))
                    .toList()) {
                if (output.clean()) {
                    command.commandLine().getOut().println("Removed the build in " + output.folder());
                }
            }
            OutputFolder.remove(cache.root());
            command.commandLine().getOut().println("Removed the caches of " + library);
            return 0;
        });
    }
}
